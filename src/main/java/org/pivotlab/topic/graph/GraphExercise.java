package org.pivotlab.topic.graph;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.graph.NodePositions;
import org.pivotlab.explain.proof.NamedTheorem;
import org.pivotlab.explain.proof.ProofNumbers;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.format.graph.GraphFile;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.graph.GraphAchievement;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.graph.GraphProblem;
import org.pivotlab.graphdata.Graph;
import org.pivotlab.lp.Sense;
import org.pivotlab.network.CostTable;
import org.pivotlab.network.Hungarian;
import org.pivotlab.network.Network;
import org.pivotlab.network.StartRule;
import org.pivotlab.report.TopicReport;
import org.pivotlab.task.Goals;
import org.pivotlab.task.ViewId;
import org.pivotlab.text.Words;
import org.pivotlab.topic.graph.explain.GraphPresenter;
import org.pivotlab.topic.graph.explain.GraphReport;
import org.pivotlab.topic.graph.explain.ProblemPositions;
import org.pivotlab.topic.graph.proof.GraphTheorem;
import org.pivotlab.work.TopicProblem;
import org.pivotlab.work.TopicWork;

/** A problem on a graph, as lessons, commands and handouts see it. */
record GraphExercise(GraphKind kind, GraphProblem subject) implements TopicProblem {
    @Override
    public List<Passage> statement(int mostEntries) {
        return GraphReport.statement(subject);
    }

    @Override
    public List<Passage> summary(int mostEntries) {
        if (subject instanceof Network network && network.tableRows() > 0) {
            int rows = network.tableRows();
            return List.of(Passage.say(
                    Tone.MUTED,
                    Hungarian.suits(network) ? "hungarian.summary" : "transport.summary",
                    rows,
                    network.graph().size() - rows));
        }
        return List.of(Passage.say(
                Tone.MUTED,
                "graph.summary",
                Words.say(kind.key()),
                subject.graph().size(),
                subject.graph().arcs().size()));
    }

    @Override
    public boolean isStatedByItsPages() {
        return true;
    }

    @Override
    public boolean isOneOfSeveral() {
        return kind == GraphKind.MATCHING && subject.graph().arcs().stream().noneMatch(Graph.Arc::matched);
    }

    @Override
    public NodePositions positions(Graph typed) {
        return typed.size() == subject.graph().size() ? ProblemPositions.of(subject) : NodePositions.of(typed);
    }

    @Override
    public Set<ViewId> pages() {
        return ViewId.GRAPH_PAGES;
    }

    @Override
    public boolean fitsWindow(String text) {
        // What a reader adds to a graph does not count against it.
        try {
            return GraphFile.Size.WINDOW.allows(subject.graph())
                    || kind.read(text, Limits.WINDOW).topic().isPresent();
        } catch (InputException tooLarge) {
            return false;
        }
    }

    @Override
    public Goals<?> goals() {
        return new Goals<>(GraphGoals.kinds(subject.method().goals()), subject);
    }

    @Override
    public Optional<String> usualGoal() {
        return Optional.of("proof");
    }

    @Override
    public Sentence question() {
        return Sentence.say("export.ask.graph");
    }

    @Override
    public TopicWork begin() {
        return new GraphWork<>(GraphPresenter.of(subject));
    }

    @Override
    public TopicReport report(Optional<String> rules, PrintWriter progress) {
        return new GraphAnswerReport(kind, subject);
    }

    @Override
    public Optional<TopicReport> reportBy(String method) {
        if (!(subject instanceof Network network) || network.tableRows() == 0) {
            return Optional.empty();
        } else if (method.equals(Words.spelling(GraphAchievement.HUNGARIAN)) && Hungarian.suits(network)) {
            return Optional.of(new GraphAnswerReport(
                    kind,
                    network,
                    () -> new Hungarian(new CostTable(network)).answer(),
                    List.of(GraphMove.of(GraphMove.Verb.REDUCE_ROWS))));
        }
        return Words.constant(StartRule.class, method).map(rule -> new StartReport(network, rule));
    }

    @Override
    public Optional<String> pageName(ViewId page) {
        return (kind == GraphKind.TRANSPORT && page == ViewId.GRAPH)
                ? Optional.of(Words.say("transport.page"))
                : Optional.empty();
    }

    @Override
    public Optional<TopicProblem> withSense(Sense sense) {
        return subject instanceof Network network
                ? Optional.of(new GraphExercise(kind, network.withSense(sense)))
                : Optional.empty();
    }

    @Override
    public List<NamedTheorem> theorems() {
        return Stream.of(GraphTheorem.values())
                .filter(theorem -> theorem.isAbout(subject))
                .map(NamedTheorem.class::cast)
                .toList();
    }

    @Override
    public ProofNumbers proofInKey(NamedTheorem theorem) {
        return ((GraphTheorem) theorem).inKey(subject);
    }
}
