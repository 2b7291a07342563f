package org.pivotlab.lesson;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pivotlab.format.InputException;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.Plan;
import org.pivotlab.simplex.Procedure;
import org.pivotlab.simplex.Rule;
import org.pivotlab.task.AttemptSnapshot;
import org.pivotlab.task.UnavailableGoal;
import org.pivotlab.task.Verdict;
import org.pivotlab.text.Message;
import org.pivotlab.util.Lists;
import org.pivotlab.work.Attempt;
import org.pivotlab.work.MupadCalls;

/** What a student has done in a lesson. */
public final class Work {
    private final Lesson lesson;
    private final List<Attempt> attempts;
    // Answers to tasks that a revision of the lesson has dropped are kept too.
    private final Map<String, Response> responses = new LinkedHashMap<>();
    private final Revision.Changes changes;
    private String student;
    private Plan plan;
    private int active;
    private boolean onReview;

    private Work(Lesson lesson, List<Attempt> attempts) {
        this(lesson, attempts, Map.of(), Revision.Changes.NONE);
    }

    Work(Lesson lesson, List<Attempt> attempts, Map<String, Response> responses, Revision.Changes changes) {
        this.lesson = lesson;
        this.attempts = new ArrayList<>(attempts);
        this.responses.putAll(responses);
        this.changes = changes;
        IntStream.range(0, attempts.size()).forEach(this::expectFirstGoal);
        student = lesson.isKeyedByNumber()
                ? ""
                : lesson.source().map(Lesson.Source::student).orElse("");
        plan = new Plan(
                lesson.details()
                        .procedure()
                        .or(() -> lesson.details().notation().flatMap(layout -> layout.book()
                                .start()))
                        .orElse(Procedure.PRIMAL),
                lesson.details().rule().orElse(Rule.DANTZIG));
    }

    private void expectFirstGoal(int problem) {
        attempts.get(problem)
                .topicWork()
                .ifPresent(topic -> topic.expect(lesson.tasks().stream()
                        .filter(task -> task.problem() == problem)
                        .map(Task::goal)
                        .findFirst()));
    }

    public static Work begin(Lesson lesson) {
        return new Work(lesson, lesson.exercises().stream().map(Attempt::begin).toList());
    }

    /** As {@link #begin}, but after the calls that a MuPAD text on its own makes. */
    public static Work replayed(Lesson lesson) {
        Work work = begin(lesson);
        work.active = lesson.chief();
        try {
            for (Attempt attempt : lesson.source().isPresent() ? List.<Attempt>of() : work.attempts) {
                MupadCalls.into(attempt);
            }
        } catch (InputException e) {
            throw new IllegalStateException("The calls were tried when the text was read", e);
        }
        return work;
    }

    public Lesson lesson() {
        return lesson;
    }

    /** One attempt for each of the lesson's problems. */
    public List<Attempt> attempts() {
        return Collections.unmodifiableList(attempts);
    }

    /** The responses, by task id. */
    Map<String, Response> responses() {
        return responses;
    }

    public Response response(Task task) {
        return responses.getOrDefault(task.id(), Response.NONE);
    }

    public void respond(Task task, UnaryOperator<Response> change) {
        responses.put(task.id(), change.apply(response(task)));
    }

    /** Takes the work as it is now, to be judged on any thread. An answer counts whether or not it has been checked. */
    public Supplier<Verdict> judgement(Task task) {
        AttemptSnapshot snapshot = attempts.get(task.problem()).snapshot();
        Response response = response(task);
        Optional<Supplier<Attempt>> own = ownMoves(task);
        return () -> {
            if (!task.isMetByMoves() && !response.isAnswered()) {
                return Verdict.OPEN;
            }
            Verdict verdict = task.goal().check(snapshot, response.answer());
            if (verdict.isDone()
                    && own.isPresent()
                    && !task.goal().check(own.get().get().snapshot(), Map.of()).isDone()) {
                return Verdict.underWay("task.own");
            }
            if (verdict.equals(Verdict.OPEN)
                    && own.isPresent()
                    && snapshot.current().isAutomatic()) {
                return Verdict.underWay("marking.automatic");
            }
            if (!task.recorded()
                    || verdict.status() == Verdict.Status.UNREADABLE
                    || task.goal() instanceof UnavailableGoal) {
                return verdict;
            }
            if (task.isMetByMoves() && !response.checked()) {
                return Verdict.OPEN;
            }
            return verdict.status() == Verdict.Status.RECORDED ? verdict : Verdict.RECORDED;
        };
    }

    /** Empty if every move counts toward the task. */
    private Optional<Supplier<Attempt>> ownMoves(Task task) {
        return task.own() ? attempts.get(task.problem()).ownMoves() : Optional.empty();
    }

    /** What the work earns on a task. */
    public Mark mark(Task task) {
        Optional<Attempt> own = ownMoves(task).map(Supplier::get);
        Mark mark = Marker.mark(task, own.orElse(attempts.get(task.problem())), response(task));
        if (own.isPresent() && mark.status() != Mark.Status.RIGHT) {
            mark = new Mark(mark.status(), mark.points(), mark.feedback().then(Sentence.say("marking.automatic")));
        }
        boolean stands = mark.status() == Mark.Status.RIGHT || mark.status() == Mark.Status.TO_MARK;
        return stands || !changes.doubtful().contains(task.id())
                ? mark
                : new Mark(
                        Mark.Status.CHANGED,
                        mark.points(),
                        Sentence.say("marking.changed").then(mark.feedback()));
    }

    /** How the lesson has been revised since the work was done, one message for each change. */
    public List<Message> changes() {
        return changes.messages();
    }

    /** The id that a task had when the work was done; empty if the task is new. */
    public Optional<String> idWhenDone(Task task) {
        return changes.equals(Revision.Changes.NONE)
                ? Optional.of(task.id())
                : Optional.ofNullable(changes.oldIds().get(task.id()));
    }

    /** The student's number, if the lesson asks for one; otherwise nothing. */
    public String number() {
        return lesson.isKeyedByNumber() ? lesson.source().orElseThrow().student() : "";
    }

    /** Marks the work as open for an instructor's review, in which no task hides anything. This is never saved. */
    public void putOnReview() {
        onReview = true;
    }

    public boolean isOnReview() {
        return onReview;
    }

    public String student() {
        return student;
    }

    /** Changes the student's name, unless it was the name that chose the problems. */
    public void setStudent(String name) {
        if (!lesson.isPersonal() || lesson.isKeyedByNumber()) {
            student = name;
        }
    }

    /** The method and the pivot rule that the Step button follows. */
    public Plan plan() {
        return plan;
    }

    public void setPlan(Plan chosen) {
        plan = chosen;
    }

    /** The position of the problem that is on view. */
    public int active() {
        return active;
    }

    public void setActive(int problem) {
        active = Objects.checkIndex(problem, attempts.size());
    }

    /** Forgets the moves on one problem. */
    public void restart(int problem) {
        attempts.set(problem, Attempt.begin(lesson.exercises().get(problem)));
        expectFirstGoal(problem);
    }

    /** The same work under a revision of the prose and tasks, or a translation; nothing if it has other problems. */
    public Optional<Work> under(Lesson revised) {
        boolean sameProblems = revised.exercises().size() == attempts.size()
                && IntStream.range(0, attempts.size())
                        .allMatch(i -> (lesson.isOwnModel(i) && revised.isModelled(i))
                                || revised.exercises()
                                        .get(i)
                                        .isSameAs(lesson.exercises().get(i)));
        return sameProblems ? carriedTo(revised) : Optional.empty();
    }

    /** Whether it is the work of the student whose variant this is, if that is anyone's. */
    public boolean isOfStudent(Lesson variant) {
        if (!variant.isPersonal()) {
            return true;
        }
        String own = lesson.source().map(Lesson.Source::student).orElse("");
        String other = variant.source().orElseThrow().student();
        return variant.isKeyedByNumber()
                ? Version.plainNumber(own).equalsIgnoreCase(Version.plainNumber(other))
                : own.equalsIgnoreCase(other);
    }

    /** What is unchanged of the work in any revision of its lesson; nothing if that is another lesson. */
    public Optional<Work> carriedTo(Lesson revised) {
        try {
            Revision revision = new Revision(WorkFile.saved(this), revised);
            if (!revision.isOfThisLesson()) {
                return Optional.empty();
            }
            Work carried = revision.carry(old -> Optional.of(attempts.get(old)));
            carried.active = revision.newPosition(active);
            return Optional.of(carried.withChoicesOf(this));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /**
     * Makes, on any thread, the work with the tasks after a model set on what the student has written. The moves on an
     * earlier model go.
     */
    public Callable<Work> withModel(int position, Problem model) {
        Map<Integer, Problem> models = new HashMap<>(lesson.models());
        models.put(position, model);
        Map<String, Response> answers = new LinkedHashMap<>(responses);
        return () -> {
            Lesson own = lesson.withModels(Map.copyOf(models));
            List<Attempt> kept = Lists.tabulate(
                    attempts.size(),
                    i -> i == position
                            ? Attempt.begin(own.exercises().get(i))
                            : attempts.get(i).under(own.exercises().get(i)));
            Work work = new Work(own, kept, answers, Revision.Changes.NONE);
            work.active = position;
            return work.withChoicesOf(this);
        };
    }

    /** Whether the tasks after a model are already set on this one. */
    public boolean hasModel(int position, Problem model) {
        return model.equals(lesson.models().get(position));
    }

    private Work withChoicesOf(Work earlier) {
        setStudent(earlier.student);
        plan = earlier.plan;
        onReview = earlier.onReview;
        return this;
    }
}
