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
import org.pivotlab.task.lp.TableauGoal;
import org.pivotlab.work.Attempt;

/**
 * What a student was asked in a task, and what they answered, in short.
 *
 * @param answer empty if there is none, or if it is made of moves that only the window can show
 */
public record GivenAnswer(Sentence question, Sentence answer) {
    /** A whole class's answers are held in memory. */
    private static final int LONGEST = 10_000;

    private static final int MOST_PIVOTS = 12;

    static GivenAnswer of(Work work, Task task) {
        if (task.isMetByMoves()) {
            return new GivenAnswer(task.question(), pivots(work.attempts().get(task.problem())));
        }
        Map<String, String> typed = work.response(task).answer();
        List<Blank> blanks = task.goal().blanks();
        String first = typed.getOrDefault(blanks.get(0).key(), "");
        return new GivenAnswer(
                task.question(),
                joined(blanks.stream()
                        .filter(blank -> blank.when().isEmpty() || blank.when().contains(first))
                        .filter(blank -> !typed.getOrDefault(blank.key(), "").isBlank())
                        .map(blank -> filled(blank, typed))));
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
