package org.pivotlab.work;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.ProblemSheet;
import org.pivotlab.explain.proof.LinearTheorem;
import org.pivotlab.explain.proof.NamedTheorem;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.format.Notice;
import org.pivotlab.format.ProblemFile;
import org.pivotlab.format.Reading;
import org.pivotlab.format.given.Given;
import org.pivotlab.format.mupad.MupadReader;
import org.pivotlab.format.plain.ProblemWriter;
import org.pivotlab.formula.Tone;
import org.pivotlab.geometry.Axes;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Sense;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.tableau.Layout;
import org.pivotlab.task.Goals;
import org.pivotlab.task.ViewId;
import org.pivotlab.task.lp.LinearGoals;
import org.pivotlab.text.Words;
import org.pivotlab.util.Lists;

/**
 * A problem of a lesson, with the text that it was read from.
 *
 * @param topic what the text states, if not a linear program; the reading is then of the program that models it
 */
public record Exercise(String text, Reading reading, Axes axes, Optional<TopicProblem> topic) {
    /** Reads a linear program. Of a text that defines several, it is the main one. */
    public static Exercise read(String text, Limits limits) throws InputException {
        return of(text, ProblemFile.read(text, limits));
    }

    public static Exercise of(String text, Reading reading) {
        return new Exercise(text, reading, Axes.first(reading.problem()), Optional.empty());
    }

    /** Reads a text as the given kind, or with none as a linear program. */
    public static Exercise readAs(Optional<ProblemKind> kind, String text, Limits limits) throws InputException {
        return kind.isPresent() ? kind.get().read(text, limits) : read(text, limits);
    }

    public static Exercise of(String text, TopicProblem topic, List<Notice> notices) {
        Problem program = topic.subject().program();
        return new Exercise(text, new Reading(program, notices), Axes.first(program), Optional.of(topic));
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

    /** If the text is a dictionary or a tableau to go on from, the layout that looks like it. */
    public Optional<Layout> layout() {
        return Given.of(text, reading).map(Given::layout);
    }

    public Optional<ProblemKind> kind() {
        return topic.map(TopicProblem::kind);
    }

    /**
     * The problem typeset, and notes on it. A topic's table is left out if it has more entries than there is room for.
     */
    public List<Passage> statement(int mostEntries) {
        return topic.map(own -> own.statement(mostEntries)).orElseGet(() -> Stream.<Passage>concat(
                        Stream.of(new Passage.Shown(ProblemSheet.of(problem()))),
                        ProblemSheet.substitutions(new StandardForm(problem())).stream()
                                .map(note -> Passage.say(Tone.MUTED, note)))
                .toList());
    }

    /** What a tool or a page is called for this problem. */
    public String nameOf(ViewId view) {
        return topic.flatMap(own -> own.pageName(view))
                .orElseGet(() -> Words.say("window.tool." + Words.spelling(view)));
    }

    public Goals<?> goals() {
        return topic.<Goals<?>>map(TopicProblem::goals).orElseGet(() -> new Goals<>(LinearGoals.KINDS, problem()));
    }

    /** The theorems that can be proved on it. */
    public List<NamedTheorem> theorems() {
        return topic.map(TopicProblem::theorems).orElseGet(() -> List.of(LinearTheorem.values()));
    }

    /** Whether the window can step through it. */
    public boolean fitsWindow() {
        return topic.map(own -> own.fitsWindow(text)).orElseGet(() -> Limits.WINDOW.allow(problem()));
    }

    public Exercise withNotices(List<Notice> others) {
        return new Exercise(text, reading.withNotices(others), axes, topic);
    }

    public Exercise seenOn(Axes others) {
        return new Exercise(text, reading, others, topic);
    }

    /**
     * The text that saved work is tied to. It leaves out the names in a topic's problem, which a translation may
     * change.
     */
    public String essence() {
        return topic.map(own -> own.subject().essence()).orElseGet(text::strip);
    }

    public boolean isSameAs(Exercise other) {
        return (topic.isPresent() || other.topic.isPresent())
                ? essence().equals(other.essence())
                : problem().equals(other.problem());
    }

    /**
     * The problem with this sense. The calls of a MuPAD text are kept, but not its notice of which sense was assumed.
     */
    public Exercise withSense(Sense sense) {
        if (topic.isPresent()) {
            return of(text, topic.get().withSense(sense).orElseThrow(), notices());
        }
        Optional<Given> given = Given.of(text, reading).flatMap(read -> read.withSense(sense));
        if (given.isPresent()) {
            List<Notice> ofFile = notices().stream()
                    .filter(notice -> notice.message().key().matches("(?:input\\.)?file\\..*"))
                    .toList();
            Reading settled = given.get().reading();
            return of(given.get().text(), settled).withNotices(Lists.concat(ofFile, settled.notices()));
        }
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
