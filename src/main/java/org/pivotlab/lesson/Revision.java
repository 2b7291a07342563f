package org.pivotlab.lesson;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.lp.FreshNames;
import org.pivotlab.lp.Problem;
import org.pivotlab.task.generate.Variation;
import org.pivotlab.task.lp.ModelGoal;
import org.pivotlab.text.Message;
import org.pivotlab.util.Pairing;
import org.pivotlab.work.Attempt;
import org.pivotlab.work.AttemptCodec;
import org.pivotlab.work.Exercise;
import org.pivotlab.work.Renaming;

/** Carries work over to a revision of its lesson, problem by problem and task by task, and says what changed. */
final class Revision {
    /**
     * The work as it was saved.
     *
     * @param outline of the lesson that it was done on, if that can be read
     * @param numbers those that were drawn for the student's story
     */
    record Saved(
            String title,
            Optional<Outline> outline,
            Map<String, String> numbers,
            List<SavedProblem> problems,
            Map<String, Response> responses) {}

    /**
     * @param doubtful the tasks on which work that is wrong now may have been right before
     * @param oldIds by the new ones
     */
    record Changes(List<Message> messages, Set<String> doubtful, Map<String, String> oldIds) {
        static final Changes NONE = new Changes(List.of(), Set.of(), Map.of());
    }

    private final Saved saved;
    private final Lesson revised;
    private final Optional<Outline> outline;
    private final ProblemMatching problems;
    private final List<TaskText> before;
    private final List<TaskText> after;
    private final Pairing tasks;
    private final boolean translated;

    private final List<Message> changes = new ArrayList<>();
    private final Set<String> doubtful = new HashSet<>();
    private final Map<String, String> oldIds = new HashMap<>();

    Revision(Saved saved, Lesson revised) throws InputException {
        this.saved = saved;
        this.revised = revised;
        outline = revised.source().isPresent()
                ? Optional.of(Outline.of(revised.source().get().markdown()))
                : Optional.empty();
        problems = new ProblemMatching(saved.problems(), revised);
        after = outline.map(Outline::tasks).orElse(List.of());
        // With no copy to go by, an answer belongs to the task that has its id.
        before = saved.outline().map(Outline::tasks).orElse(after);
        translated = !saved.title().equals(revised.title())
                && (!translates().isEmpty() || !revised.details().translates().isEmpty());
        tasks = new Pairing(before.size(), after.size());
        pairTasks();
    }

    private String translates() throws InputException {
        return saved.outline().isEmpty()
                ? ""
                : saved.outline().get().matter().fields().text("translates").orElse("");
    }

    private void pairTasks() {
        BiPredicate<TaskText, TaskText> id = (old, now) -> old.id().equals(now.id());
        BiPredicate<TaskText, TaskText> named = (old, now) -> old.named() && now.named();
        BiPredicate<TaskText, TaskText> ask = (old, now) -> old.ask().equals(now.ask());
        BiPredicate<TaskText, TaskText> problem =
                (old, now) -> problems.oldOf(now.problem()).equals(Optional.of(old.problem()));
        BiPredicate<TaskText, TaskText> settings =
                (old, now) -> old.hasSettingsOf(now, text -> problems.renaming(now.problem())
                        .map(known -> known.carry(text))
                        .orElse(text));
        BiPredicate<TaskText, TaskText> options =
                (old, now) -> Set.copyOf(old.options()).equals(Set.copyOf(now.options()));
        List<BiPredicate<TaskText, TaskText>> tests = List.of(
                id.and(named.or((old, now) -> saved.outline().isEmpty())),
                id.and(problem).and(ask).and(settings).and(options),
                problem.and(ask).and(settings).and(options),
                problem.and(ask).and((old, now) -> !old.ask().isEmpty()),
                problem.and(id).and(settings).and((old, now) -> translated),
                problem.and(settings).and(options).and(named.negate()),
                problem.and(named.negate()));
        for (BiPredicate<TaskText, TaskText> test : tests) {
            tasks.pair((old, now) ->
                    before.get(old).kind().equals(after.get(now).kind()) && test.test(before.get(old), after.get(now)));
        }
    }

    private boolean hasTitle() throws InputException {
        return revised.titles().contains(saved.title()) || revised.titles().contains(translates());
    }

    /** Where a problem of the work is now; the first, if it is gone. */
    int newPosition(int old) {
        return problems.newOf(old).orElse(0);
    }

    int keptProblems() {
        return problems.kept();
    }

    /** Whether the work was done on some version of this lesson. */
    boolean isOfThisLesson() throws InputException {
        if (problems.kept() > 0) {
            return true;
        }
        if (saved.outline().isEmpty() || outline.isEmpty()) {
            return false;
        }
        boolean own = saved.problems().stream().anyMatch(SavedProblem::own);
        // The same recipe gives other problems only to another student.
        if (!own && saved.outline().get().recipe().equals(outline.get().recipe())) {
            return false;
        }
        boolean sharesAQuestion = IntStream.range(0, after.size()).anyMatch(now -> tasks.oldOf(now)
                .map(old -> before.get(old).ask())
                .filter(ask -> !ask.isEmpty() && ask.equals(after.get(now).ask()))
                .isPresent());
        return own ? (hasTitle() || sharesAQuestion) : (hasTitle() && sharesAQuestion);
    }

    /** The work on the revised lesson. The function gives the attempts that are already in memory, by old position. */
    Work carry(IntFunction<Optional<Attempt>> live) throws InputException {
        Lesson lesson = revised.withModels(problems.models(revised));
        if (!hasTitle() && !translated) {
            changes.add(Message.of("marking.title", saved.title()));
        }
        Set<Integer> unsettled = new HashSet<>();
        List<Attempt> attempts = new ArrayList<>();
        for (int now = 0; now < lesson.exercises().size(); now++) {
            attempts.add(attempt(now, lesson.exercises().get(now), live, unsettled));
        }
        changes.addAll(problems.dropped());
        if (!saved.numbers().equals(revised.numbers()) && saved.outline().isPresent()) {
            changes.add(Message.of("marking.numbers"));
            IntStream.range(0, attempts.size()).forEach(unsettled::add);
        }
        Map<String, Response> responses = responses(unsettled);
        return new Work(
                lesson,
                attempts,
                responses,
                new Changes(List.copyOf(changes), Set.copyOf(doubtful), Map.copyOf(oldIds)));
    }

    /** Adds the problem to the unsettled ones if work that is wrong on it now may have been right before. */
    private Attempt attempt(int now, Exercise exercise, IntFunction<Optional<Attempt>> live, Set<Integer> unsettled)
            throws InputException {
        Attempt attempt = Attempt.begin(exercise);
        Integer old = problems.oldOf(now).orElse(null);
        if (old == null) {
            changes.add(Message.of("marking.problem.new", now + 1));
            return attempt;
        }
        SavedProblem earlier = saved.problems().get(old);
        if (earlier.own() && isAnotherModel(old, now)) {
            changes.add(Message.of("marking.problem.model", now + 1));
            unsettled.add(now);
        }
        if (earlier.own() && earlier.model().isEmpty()) {
            return attempt;
        }
        if (earlier.exercise().isSameAs(exercise)) {
            Optional<Attempt> known = live.apply(old);
            if (known.isEmpty()) {
                AttemptCodec.replay(attempt, earlier.moves(), old + 1);
            }
            return known.map(same -> same.under(exercise)).orElse(attempt);
        }
        Optional<Renaming> renaming = problems.renaming(now);
        if (renaming.isPresent() && replays(attempt, renaming.get().carry(earlier.moves()))) {
            boolean inOrder = renaming.get().keepsOrder();
            changes.add(Message.of(inOrder ? "marking.problem.renamed" : "marking.problem.reordered", now + 1));
            if (!inOrder) {
                unsettled.add(now);
            }
            return attempt;
        }
        changes.add(Message.of("marking.problem.changed", now + 1));
        unsettled.add(now);
        return Attempt.begin(exercise);
    }

    /** Whether the problem that the student was to model has been changed, as far as can be told. */
    private boolean isAnotherModel(int old, int now) throws InputException {
        Problem wanted = revised.exercises().get(now).problem();
        if (!saved.problems().get(old).exercise().problem().variables().equals(wanted.variables())) {
            return true;
        }
        List<Markdown.Fence> stated = saved.outline().map(Outline::problems).orElse(List.of());
        if (old >= stated.size() || !Outline.is(stated.get(old), "problem") || revised.isOwnModel(now)) {
            // A copy has only the story to go by.
            return saved.outline().isPresent()
                    && !translated
                    && !saved.outline()
                            .get()
                            .figures()
                            .equals(outline.orElseThrow().figures());
        }
        String text = stated.get(old).text();
        return !text.equals(outline.orElseThrow().problems().get(now).text())
                && !new ModelGoal(wanted)
                        .compare(Exercise.read(Variation.fill(Outline.unmasked(text), saved.numbers()), Limits.WINDOW)
                                .problem())
                        .isDone();
    }

    private static boolean replays(Attempt attempt, JsonNode moves) {
        try {
            AttemptCodec.replay(attempt, moves, 1);
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    private Map<String, Response> responses(Set<Integer> unsettled) {
        Map<String, Response> left = new LinkedHashMap<>(saved.responses());
        Map<String, Response> carried = new LinkedHashMap<>();
        for (int now = 0; now < after.size(); now++) {
            TaskText task = after.get(now);
            Task read = revised.tasks().get(now);
            TaskText earlier = tasks.oldOf(now).map(before::get).orElse(null);
            if (earlier == null) {
                changes.add(Message.of("marking.task.new", read.id()));
                doubtful.add(read.id());
                // It may be an old task that has come back.
                if (before.stream().noneMatch(old -> old.id().equals(task.id())) && left.containsKey(task.id())) {
                    carried.put(read.id(), left.remove(task.id()));
                }
                continue;
            }
            TaskChange change = new TaskChange(earlier, task, problems.renaming(task.problem()), translated);
            changes.addAll(change.messages());
            oldIds.put(read.id(), earlier.id());
            Optional<Response> response = Optional.ofNullable(left.remove(earlier.id()));
            response.ifPresent(known -> carried.put(read.id(), change.carry(known)));
            boolean tried = response.filter(Response::isAnswered).isPresent()
                    || (read.isMetByMoves()
                            && earlier.problem() < saved.problems().size()
                            && saved.problems().get(earlier.problem()).hasMoves());
            boolean moved = saved.outline().isPresent()
                    && !problems.oldOf(task.problem()).equals(Optional.of(earlier.problem()));
            if (tried && (change.mayChangeTheMark() || moved || unsettled.contains(task.problem()))) {
                doubtful.add(read.id());
            }
        }
        IntStream.range(0, before.size())
                .filter(old -> tasks.newOf(old).isEmpty())
                .forEach(old -> changes.add(
                        Message.of("marking.task.dropped", before.get(old).id())));
        // The answers to dropped tasks are kept, under ids that no task has.
        Set<String> taken = revised.tasks().stream().map(Task::id).collect(Collectors.toSet());
        left.forEach((id, response) -> carried.put(
                FreshNames.unused(id, name -> taken.contains(name) || carried.containsKey(name)), response));
        return carried;
    }
}
