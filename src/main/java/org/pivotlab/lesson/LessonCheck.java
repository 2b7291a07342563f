package org.pivotlab.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pivotlab.format.InputException;
import org.pivotlab.task.Demonstration;
import org.pivotlab.task.UnavailableGoal;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;
import org.pivotlab.work.Attempt;

/** Plays every task of a lesson, to prove that it can be done. */
public final class LessonCheck {
    private static final int VARIANTS_TRIED = 8;

    private LessonCheck() {}

    /** The faults of a lesson, and of several students' variants if it has them. */
    public static List<InputException> faults(Lesson lesson) {
        List<InputException> faults = new ArrayList<>();
        for (int variant = 0; faults.isEmpty() && variant < (lesson.isPersonal() ? VARIANTS_TRIED : 1); variant++) {
            try {
                Lesson tried = variant == 0 ? lesson : lesson.forStudent(String.valueOf(variant));
                tried.tasks().forEach(task -> play(tried, task).ifPresent(faults::add));
            } catch (InputException e) {
                faults.add(e);
            }
        }
        return faults;
    }

    /**
     * What came of trying every set of a story's numbers that a student can get.
     *
     * @param skipped the positions of the sets that break the promise, from 1
     * @param fault the first that was found, which names its numbers
     */
    public record Sets(int all, List<Integer> skipped, Optional<InputException> fault) {}

    /** Empty unless the lesson's numbers vary. */
    public static Optional<Sets> everySet(Lesson lesson) {
        if (lesson.numbers().isEmpty()) {
            return Optional.empty();
        }
        List<Integer> skipped = new ArrayList<>();
        try {
            StoryNumbers story = new StoryNumbers(lesson.source().orElseThrow().markdown());
            Optional<InputException> fault = Optional.empty();
            for (int set = 0; set < story.sets().size() && fault.isEmpty(); set++) {
                if (story.isUsed(set)) {
                    fault = faultWith(lesson, story.sets().get(set));
                } else {
                    skipped.add(set + 1);
                }
            }
            return Optional.of(new Sets(story.sets().size(), List.copyOf(skipped), fault));
        } catch (InputException e) {
            return Optional.of(new Sets(0, List.of(), Optional.of(e)));
        }
    }

    private static Optional<InputException> faultWith(Lesson lesson, Map<String, String> numbers) {
        try {
            Lesson tried = lesson.withNumbers(numbers);
            for (Task task : tried.tasks()) {
                Optional<InputException> fault = play(tried, task);
                if (fault.isPresent()) {
                    throw fault.get();
                }
            }
            return Optional.empty();
        } catch (InputException e) {
            String named = numbers.entrySet().stream()
                    .map(entry -> entry.getKey() + " = " + entry.getValue())
                    .collect(Collectors.joining(", "));
            return Optional.of(new InputException(e.place(), "marking.vary.fault", named, e.reason()));
        }
    }

    /** Returns the lesson, or throws its first fault. */
    public static Lesson sound(Lesson lesson) throws InputException {
        List<InputException> faults = faults(lesson);
        if (!faults.isEmpty()) {
            throw faults.get(0);
        }
        return lesson;
    }

    private static Optional<InputException> play(Lesson lesson, Task task) {
        if (task.recorded() || task.goal() instanceof UnavailableGoal) {
            return Optional.empty();
        }
        Attempt attempt = Attempt.begin(lesson.exercises().get(task.problem()));
        if (task.isMetByMoves()
                && task.goal().check(attempt.snapshot(), Map.of()).isDone()) {
            return Optional.of(new InputException(task.place(), "input.task.trivial"));
        }
        Optional<Demonstration> demonstration = task.goal().demonstrate();
        demonstration.ifPresent(attempt::play);
        if (demonstration.isPresent()
                && task.goal()
                        .check(attempt.snapshot(), demonstration.get().answer())
                        .isDone()) {
            return Optional.empty();
        }
        String key = "input.task.why." + task.kind();
        Message why = Message.of(demonstration.isEmpty() && Words.has(key) ? key : "input.task.why.other");
        return Optional.of(new InputException(task.place(), "input.task.impossible", why));
    }
}
