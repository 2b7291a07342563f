package org.pivotlab.lesson;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.ProblemSheet;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.game.PayoffSheet;
import org.pivotlab.figure.Tone;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.format.MupadReader;
import org.pivotlab.format.Notice;
import org.pivotlab.format.ProblemFile;
import org.pivotlab.format.ProblemWriter;
import org.pivotlab.format.Reading;
import org.pivotlab.game.Game;
import org.pivotlab.geometry.Axes;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Sense;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.lp.Subject;

/**
 * A problem of a lesson, with the text that it was read from.
 *
 * @param subject what the text states, if not a linear program; the reading is then of the program that models it
 */
public record Exercise(String text, Reading reading, Axes axes, Optional<Subject> subject) {
    /** The chief problem of the text. */
    public static Exercise read(String text, Limits limits) throws InputException {
        return of(text, ProblemFile.read(text, limits));
    }

    static Exercise of(String text, Reading reading) {
        return new Exercise(text, reading, Axes.first(reading.problem()), Optional.empty());
    }

    static Exercise of(String text, Subject subject, List<Notice> notices) {
        Problem program = subject.program();
        return new Exercise(text, new Reading(program, notices), Axes.first(program), Optional.of(subject));
    }

    public static Exercise of(Problem problem) {
        return of(ProblemWriter.write(problem), new Reading(problem, List.of()));
    }

    public Problem problem() {
        return reading.problem();
    }

    public List<Notice> notices() {
        return reading.notices();
    }

    public Optional<Topic> topic() {
        return subject.map(Topic::of);
    }

    /** The problem typeset, and notes on it. A subject's table is left out if it has more entries than there is room for. */
    public List<Passage> statement(int mostEntries) {
        if (subject.orElse(null) instanceof Game game) {
            return PayoffSheet.statement(game, mostEntries);
        }
        return Stream.<Passage>concat(
                        Stream.of(new Passage.Shown(ProblemSheet.of(problem()))),
                        ProblemSheet.substitutions(new StandardForm(problem())).stream()
                                .map(note -> new Passage.Said(new Remark(Tone.MUTED, note))))
                .toList();
    }

    public Exercise withNotices(List<Notice> others) {
        return new Exercise(text, reading.withNotices(others), axes, subject);
    }

    Exercise seenOn(Axes others) {
        return new Exercise(text, reading, others, subject);
    }

    /** What saved work is tied to. A translation may rename the parts of a subject. */
    String essence() {
        return subject.map(Subject::essence).orElseGet(text::strip);
    }

    boolean isSameAs(Exercise other) {
        return (subject.isPresent() || other.subject.isPresent())
                ? essence().equals(other.essence())
                : problem().equals(other.problem());
    }

    /** The calls of a MuPAD text are kept, but not its notice of which sense was assumed. */
    public Exercise withSense(Sense sense) {
        Problem turned = problem().withObjective(sense, problem().objective());
        List<Notice> others = notices().stream()
                .filter(notice -> !MupadReader.isAssumption(notice))
                .toList();
        return new Exercise(
                ProblemWriter.exactly(turned),
                new Reading(turned, others, reading.syntax(), reading.origins(), reading.name(), reading.calls()),
                axes,
                Optional.empty());
    }
}
