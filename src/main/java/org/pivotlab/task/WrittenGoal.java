package org.pivotlab.task;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.format.ProblemReader;
import org.pivotlab.format.Reading;
import org.pivotlab.format.plain.ProblemWriter;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lp.Problem;

/** A goal that is met by writing a linear program. */
public interface WrittenGoal extends Goal {
    String KEY = "problem";
    List<Blank> BLANKS = List.of(Blank.of(KEY, Blank.Kind.PROBLEM, Map.of()));
    /** Room for a form with slacks and split variables. */
    Limits LIMITS = new Limits(2 * Limits.WINDOW.variables(), 2 * Limits.WINDOW.variables());

    static Reading read(Map<String, String> answer, Limits limits) throws Entries.Unreadable {
        try {
            return ProblemReader.read(answer.getOrDefault(KEY, ""), limits);
        } catch (InputException e) {
            throw new Entries.Unreadable(
                    "task.unreadable", e.place().line(), e.place().column(), e.reason());
        }
    }

    /** The program in an answer, if it can be read. */
    static Optional<Problem> problemIn(Map<String, String> answer) {
        try {
            return Optional.of(read(answer, LIMITS).problem());
        } catch (Entries.Unreadable e) {
            return Optional.empty();
        }
    }

    Verdict compare(Problem written);

    /** What becomes of a right answer that has no sign line. */
    default Verdict withoutSigns(Verdict right, Problem written) {
        return new Verdict(right.status(), right.feedback().then(Sentence.say("task.signs")));
    }

    /** One right answer. */
    Problem expected();

    /** A last hint, which gives the first line of the expected answer. */
    default Sentence firstLineHint() {
        return Sentence.say(
                "task.hint.starts",
                ProblemWriter.write(expected()).lines().findFirst().orElseThrow());
    }

    @Override
    default List<Blank> blanks() {
        return BLANKS;
    }

    @Override
    default Verdict check(AttemptSnapshot snapshot, Map<String, String> answer) {
        try {
            Reading reading = read(answer, LIMITS);
            Verdict verdict = compare(reading.problem());
            if (verdict.isDone()) {
                boolean unsigned = reading.notices().stream()
                        .anyMatch(notice -> notice.message().key().equals("input.sign.none"));
                return unsigned ? withoutSigns(verdict, reading.problem()) : verdict;
            }
            Sentence feedback = reading.notices().stream()
                    .filter(notice -> !notice.message().key().equals("input.sign.none"))
                    .limit(1)
                    .map(notice -> Sentence.plain(notice.message().text()))
                    .reduce(verdict.feedback(), Sentence::then);
            return new Verdict(verdict.status(), feedback);
        } catch (Entries.Unreadable e) {
            return e.verdict;
        }
    }

    @Override
    default Optional<Demonstration> demonstrate() {
        return Optional.of(expected())
                .filter(problem -> !problem.variables().isEmpty())
                .map(problem -> Demonstration.byAnswer(Map.of(KEY, ProblemWriter.write(problem))));
    }
}
