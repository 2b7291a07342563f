package org.pivotlab.explain.graph;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.Tables;
import org.pivotlab.figure.Formula;
import org.pivotlab.figure.Notation;
import org.pivotlab.figure.Sentence;
import org.pivotlab.figure.Tone;
import org.pivotlab.graph.Act;
import org.pivotlab.graph.DoublyStochastic;
import org.pivotlab.graph.Parts;
import org.pivotlab.graph.Peeling;
import org.pivotlab.step.Judgement;
import org.pivotlab.text.Message;

/** A doubly stochastic matrix: the student picks a positive entry in each row and column, and that permutation comes off. */
final class PeelingGuide extends Guide<Peeling.State> {
    private final Peeling method;
    private final int order;

    PeelingGuide(DoublyStochastic matrix) {
        super(matrix, false);
        method = matrix.method();
        order = matrix.order();
    }

    @Override
    public Peeling method() {
        return method;
    }

    @Override
    String stem() {
        return "peel";
    }

    @Override
    public List<Act.Verb> modes(Peeling.State state) {
        return List.of(Act.Verb.PEEL);
    }

    @Override
    public Reply click(Peeling.State state, Act draft, Parts part) {
        Act next = part.areArcs() ? draft.toggling(part.items().get(0)) : draft;
        return Reply.unless(
                method.fault(state, next.items()), draft, next, next.items().size() == order);
    }

    @Override
    public List<Act> buttons(Scene<Peeling.State> scene) {
        return List.of();
    }

    @Override
    public Optional<Remark> prompt(Scene<Peeling.State> scene) {
        return Optional.of(words.remark(
                        Tone.ACCENT,
                        "graph.peel.prompt",
                        order,
                        scene.draft().items().size()))
                .filter(unused -> !scene.state().isEmpty());
    }

    @Override
    public Board main(Scene<Peeling.State> scene) {
        List<Integer> columns = graph.nodesWhere(node -> node >= order);
        Function<Integer, Formula> name =
                node -> scene.cell(Formula.prose(graph.name(node)).in(Tone.MUTED), words.node(node), Optional.empty());
        BiFunction<Integer, Integer, Formula> entry = (row, column) -> graph.edge(row, column)
                .map(edge -> scene.cell(
                        Notation.brief(scene.state().left().get(edge))
                                .in(scene.state().left().get(edge).isZero() ? Tone.MUTED : Tone.PLAIN),
                        words.arc(edge),
                        Optional.of(Tone.ENTERING)
                                .filter(tone -> scene.draft().items().contains(edge))))
                .orElse(Notation.centred(Formula.upright("0").in(Tone.MUTED)));
        return Board.of(
                "left",
                asTyped(Tables.of(
                        Formula.Line.of(Stream.concat(
                                        Stream.of(Notation.EMPTY),
                                        columns.stream().map(name))
                                .toList()),
                        graph.nodesWhere(node -> node < order).stream()
                                .map(row -> Formula.Line.of(Stream.concat(
                                                Stream.of(name.apply(row)),
                                                columns.stream().map(column -> entry.apply(row, column)))
                                        .toList()))
                                .toList())));
    }

    @Override
    public Board side(Scene<Peeling.State> scene) {
        return new Painting(words, scene.places())
                .arcs(graph.allArcs().stream()
                        .filter(edge -> !scene.state().left().get(edge).isZero())
                        .toList())
                .thick(scene.draft().items(), Tone.ENTERING)
                .board("support", scene);
    }

    @Override
    public Standing standing(Peeling.State state) {
        List<Formula.Line> terms = IntStream.range(0, state.weights().size())
                .mapToObj(k -> Formula.Line.of(List.of(
                        Tables.cell(strong(state.weights().get(k))),
                        Formula.operator("×"),
                        Notation.list(state.permutations().get(k).stream()
                                .map(edge -> Formula.prose(words.arcName(edge)))
                                .toList()))))
                .toList();
        return new Standing(
                terms.isEmpty() ? Notation.EMPTY : asTyped(new Formula.Table(terms)),
                method.certificate(state).isPresent()
                        ? words.remark(Tone.GOOD, "graph.peel.proved", terms.size())
                        : likeTheMatrix(words.remark(
                                Tone.MUTED, "graph.peel.unproved", Rational.ONE.minus(Rational.sum(state.weights())))));
    }

    @Override
    public Remark report(Judgement<Message> judgement) {
        return likeTheMatrix(super.report(judgement));
    }

    private Remark likeTheMatrix(Remark remark) {
        return new Remark(remark.tone(), typed().translate(remark.sentence()));
    }

    @Override
    public Formula score(Peeling.State state) {
        return asTyped(Sentence.say("graph.peel.score", Rational.ONE.minus(Rational.sum(state.weights())))
                .unbroken());
    }

    @Override
    Optional<List<Rational>> point(Peeling.State state) {
        return Optional.of(method.start().left());
    }

    @Override
    Optional<List<Rational>> multipliers(Peeling.State state) {
        return Optional.of(indicator(graph.size(), graph.nodesWhere(node -> node < order)));
    }

    @Override
    Collection<Integer> chosenArcs(Peeling.State state) {
        return state.permutations().isEmpty()
                ? List.of()
                : state.permutations().get(state.permutations().size() - 1);
    }
}
