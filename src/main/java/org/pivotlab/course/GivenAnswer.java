package org.pivotlab.course;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lesson.Task;
import org.pivotlab.lesson.Work;
import org.pivotlab.simplex.Move;
import org.pivotlab.task.Blank;
import org.pivotlab.task.Goal;
import org.pivotlab.task.RecordedGoal;
import org.pivotlab.task.lp.TableauGoal;
import org.pivotlab.work.Attempt;

/**
 * What a student was asked in a task, and what they answered, in short.
 *
 * @param answer empty if there is none, or if it is made of moves that only the window can show
 * @param expected the right answer, for the instructor, where the lesson holds it ready
 */
public record GivenAnswer(Sentence question, Sentence answer, Sentence expected) {
    /** A whole class's answers are held in memory. */
    private static final int LONGEST = 10_000;

    private static final int MOST_PIVOTS = 12;

    static GivenAnswer of(Work work, Task task) {
        if (task.isMetByMoves()) {
            return new GivenAnswer(task.question(), pivots(work.attempts().get(task.problem())), Sentence.EMPTY);
        }
        return new GivenAnswer(
                task.question(), typed(task.goal(), work.response(task).answer()), expected(task));
    }

    /** Other goals would have to be solved again for each student. */
    private static Sentence expected(Task task) {
        Goal goal = task.followThrough().map(Task.FollowThrough::set).orElse(task.goal());
        if (goal instanceof RecordedGoal words) {
            return words.sample().orElse(Sentence.EMPTY);
        }
        return List.of("number", "choice", "model", "range").contains(task.kind())
                ? goal.demonstrate().map(right -> typed(goal, right.answer())).orElse(Sentence.EMPTY)
                : Sentence.EMPTY;
    }

    private static Sentence typed(Goal goal, Map<String, String> typed) {
        List<Blank> blanks = goal.blanks();
        String first = typed.getOrDefault(blanks.get(0).key(), "");
        return joined(blanks.stream()
                .filter(blank -> blank.when().isEmpty() || blank.when().contains(first))
                .filter(blank -> !typed.getOrDefault(blank.key(), "").isBlank())
                .map(blank -> filled(blank, typed)));
    }

    private static Sentence filled(Blank blank, Map<String, String> typed) {
        String text = typed.getOrDefault(blank.key(), "").strip();
        if (blank.kind() == Blank.Kind.TABLEAU) {
            Set<String> notBoxes = Set.of(TableauGoal.LAYOUT, TableauGoal.ENTERING, TableauGoal.LEAVING);
            return Sentence.say(
                    "marks.answer.boxes",
                    typed.entrySet().stream()
                            .filter(box -> !notBoxes.contains(box.getKey())
                                    && !box.getValue().isBlank())
                            .count());
        }
        if (!blank.options().isEmpty()) {
            return joined(Stream.of(text.split(",", -1))
                    .distinct()
                    .flatMap(value -> Stream.ofNullable(blank.options().get(value))));
        }
        Sentence words = text.length() > LONGEST
                ? Sentence.say("marks.answer.long", text.substring(0, LONGEST))
                : Sentence.plain(text);
        return blank.label().equals(Formulas.EMPTY)
                ? words
                : Sentence.of(blank.label()).then(Sentence.plain("=")).then(words);
    }

    /** Those that lead to the dictionary at which the student stopped. */
    private static Sentence pivots(Attempt attempt) {
        List<Move.Pivot> pivots = attempt.history().current().path().stream()
                .flatMap(entry -> entry.move().stream())
                .filter(Move.Pivot.class::isInstance)
                .map(Move.Pivot.class::cast)
                .toList();
        return pivots.size() > MOST_PIVOTS
                ? Sentence.say("marks.answer.pivots", pivots.size())
                : joined(pivots.stream()
                        .map(pivot -> Sentence.say("marks.answer.pivot", pivot.entering(), pivot.leaving())));
    }

    private static Sentence joined(Stream<Sentence> parts) {
        return parts.reduce((before, next) -> Sentence.say("marks.answer.and", before, next))
                .orElse(Sentence.EMPTY);
    }
}
