package org.pivotlab.explain.graph;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Remark;
import org.pivotlab.figure.Formula;
import org.pivotlab.figure.Notation;
import org.pivotlab.figure.Tone;
import org.pivotlab.graph.Act;
import org.pivotlab.graph.Answer;
import org.pivotlab.graph.CoverProblem;
import org.pivotlab.graph.Covering;
import org.pivotlab.graph.Feat;
import org.pivotlab.graph.Matching;
import org.pivotlab.graph.Parts;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;

/** Vertex cover: a ladder of bounds, and the two algorithms that come within a factor of 2. */
final class CoverGuide extends Guide<Covering.State> {
    private final CoverProblem cover;
    private final Covering method;
    private final boolean weighted;

    CoverGuide(CoverProblem cover) {
        super(cover, false);
        this.cover = cover;
        method = cover.method();
        weighted = graph.nodes().stream().anyMatch(node -> !node.amount().equals(Rational.ONE));
    }

    @Override
    public Covering method() {
        return method;
    }

    @Override
    String stem() {
        return "cover";
    }

    @Override
    public List<Act.Verb> modes(Covering.State state) {
        return List.of(Act.Verb.COVER, Act.Verb.MATCH, Act.Verb.ROUND, Act.Verb.RAISE);
    }

    @Override
    public Act.Verb modeAfter(Covering.State state, Act.Verb before) {
        return before == Act.Verb.RELAX ? Act.Verb.ROUND : before;
    }

    @Override
    public Optional<Act> suggest(Covering.State state, Act.Verb mode) {
        Feat feat =
                switch (mode) {
                    case ROUND -> Feat.ROUNDING;
                    case RAISE -> Feat.PRIMAL_DUAL;
                    default -> Feat.MAXIMUM;
                };
        return method.has(state, feat) ? method.suggest(state) : method.toward(state, feat);
    }

    @Override
    public Formula proved(Covering.State state) {
        return method.certificate(state).orElseThrow().status() == Answer.Status.OPTIMAL
                ? super.proved(state)
                : Formula.prose(Words.say("graph.cover.within"));
    }

    @Override
    public Reply click(Covering.State state, Act draft, Parts part) {
        if (draft.verb() == Act.Verb.COVER
                || (draft.verb() == Act.Verb.ROUND && state.fractional().isPresent())) {
            return togglingNode(draft, part);
        } else if (!part.areArcs() || draft.verb() == Act.Verb.ROUND) {
            return Reply.drafting(draft);
        }
        Act next = draft.toggling(part.items().get(0));
        return draft.verb() == Act.Verb.RAISE
                ? Reply.making(next)
                : Reply.unless(
                        Matching.clash(graph, next.items())
                                .map(node -> Message.of("graph.cover.clash", Parts.node(node))),
                        draft,
                        next,
                        false);
    }

    @Override
    public List<Act> buttons(Scene<Covering.State> scene) {
        if (scene.is(Act.Verb.ROUND) && scene.state().fractional().isEmpty()) {
            return List.of(Act.of(Act.Verb.RELAX));
        }
        return scene.draft().items().isEmpty() ? List.of() : List.of(scene.draft());
    }

    @Override
    public Optional<Remark> prompt(Scene<Covering.State> scene) {
        Covering.State state = scene.state();
        if (scene.is(Act.Verb.RAISE) && method.open(state).isEmpty()) {
            return Optional.of(words.remark(
                    Tone.ACCENT,
                    "graph.cover.paid-up",
                    cover.weight(method.paid(state)),
                    Rational.sum(state.prices())));
        }
        return Optional.of(
                        scene.is(Act.Verb.ROUND) && state.fractional().isEmpty()
                                ? Act.Verb.RELAX
                                : scene.draft().verb())
                .filter(verb -> verb != Act.Verb.ROUND || state.rounded().isEmpty())
                .filter(verb -> verb != Act.Verb.COVER || !method.has(state, Feat.SMALLEST_COVER))
                .map(verb -> words.remark(Tone.ACCENT, "graph.cover.prompt." + Words.spelling(verb)));
    }

    private Formula weight(int node) {
        return weighted ? Notation.bracketed(Notation.brief(graph.amount(node))).in(Tone.MUTED) : Notation.EMPTY;
    }

    @Override
    public Board main(Scene<Covering.State> scene) {
        Covering.State state = scene.state();
        List<Integer> picked = scene.draft().items();
        Painting painting =
                new Painting(words, scene.places()).arcs(graph.allArcs()).notes(this::weight);
        Collection<Integer> chosen = picked;
        if (scene.is(Act.Verb.MATCH)) {
            return painting.thick(picked.isEmpty() ? state.matching() : picked, Tone.ACCENT)
                    .board("cover", scene);
        } else if (scene.is(Act.Verb.RAISE)) {
            List<Rational> loads = method.loads(state);
            chosen = method.paid(state);
            painting.arcs(
                            graph.allArcs(),
                            edge -> state.prices().get(edge).isZero()
                                    ? Notation.EMPTY
                                    : Notation.brief(state.prices().get(edge)).boldIn(Tone.ACCENT))
                    .notes(node -> Formula.row(
                            Notation.brief(loads.get(node)).boldIn(Tone.ACCENT),
                            Formula.gap(0.25),
                            Notation.bracketed(Notation.brief(graph.amount(node)))
                                    .in(Tone.MUTED)));
        } else if (scene.is(Act.Verb.ROUND) && state.fractional().isPresent()) {
            Covering.Fractional fractional = state.fractional().get();
            chosen = picked.isEmpty() ? state.rounded().orElse(Set.of()) : picked;
            painting.arcs(
                            graph.allArcs(),
                            edge -> fractional.prices().get(edge).isZero()
                                    ? Notation.EMPTY
                                    : Notation.brief(fractional.prices().get(edge))
                                            .in(Tone.ACCENT))
                    .notes(node -> Formula.row(
                            Notation.brief(fractional.shares().get(node)).boldIn(Tone.OBJECTIVE),
                            Formula.gap(weighted ? 0.25 : 0),
                            weight(node)));
        } else if (scene.is(Act.Verb.COVER) && picked.isEmpty()) {
            chosen = state.own().orElse(Set.of());
        }
        Collection<Integer> nodes = chosen;
        return painting.thick(
                        scene.coached()
                                ? graph.arcsWhere(arc -> nodes.contains(arc.from()) || nodes.contains(arc.to()))
                                : List.of(),
                        Tone.OBJECTIVE)
                .mark(nodes, Tone.OBJECTIVE, true)
                .board(scene.is(Act.Verb.RAISE) ? "prices" : scene.is(Act.Verb.ROUND) ? "fractional" : "cover", scene);
    }

    private static Formula.Line rung(String key, Optional<Rational> amount, Optional<Rational> against) {
        Formula factor = amount.flatMap(weight -> against.map(bound -> Formula.row(
                                Formula.operator("≤"),
                                Formula.upright("2"),
                                Formula.operator("×"),
                                Notation.brief(bound))
                        .in(Tone.MUTED)))
                .orElse(Notation.EMPTY);
        return line(key, amount.map(number -> Formula.row(strong(number), factor)));
    }

    /** From the covers at the top down to the lower bounds. */
    @Override
    public Board side(Scene<Covering.State> scene) {
        Covering.State state = scene.state();
        Optional<Rational> fractional = state.fractional().map(Covering.Fractional::value);
        Optional<Rational> prices = Optional.of(Rational.sum(state.prices())).filter(sum -> !sum.isZero());
        return Board.of(
                "ladder",
                new Formula.Table(List.of(
                        rung(
                                "graph.cover.rung.primal-dual",
                                Optional.of(cover.weight(method.paid(state)))
                                        .filter(unused -> method.open(state).isEmpty()),
                                prices),
                        rung("graph.cover.rung.rounded", state.rounded().map(cover::weight), fractional),
                        rung("graph.cover.rung.own", state.own().map(cover::weight), Optional.empty()),
                        rung("graph.cover.rung.fractional-cover", fractional, Optional.empty())
                                .underRule(),
                        rung(
                                "graph.cover.rung.fractional-matching",
                                state.fractional().map(known -> Rational.sum(known.prices())),
                                Optional.empty()),
                        rung("graph.cover.rung.prices", prices, Optional.empty())
                                .underRule(),
                        rung(
                                "graph.cover.rung.matching",
                                Optional.of(cover.worth(state.matching())).filter(worth -> !worth.isZero()),
                                Optional.empty()))));
    }

    private Optional<Set<Integer>> lightest(Covering.State state) {
        return Stream.of(
                        state.own(),
                        state.rounded(),
                        Optional.of(method.paid(state))
                                .filter(nodes -> method.open(state).isEmpty()))
                .flatMap(Optional::stream)
                .min(Comparator.comparing(cover::weight));
    }

    private Rational bound(Covering.State state) {
        return Collections.max(List.of(
                cover.worth(state.matching()),
                Rational.sum(state.prices()),
                state.fractional().map(Covering.Fractional::value).orElse(Rational.ZERO)));
    }

    @Override
    public Standing standing(Covering.State state) {
        Rational low = bound(state);
        Optional<Rational> high = lightest(state).map(cover::weight);
        Formula working = new Formula.Table(List.of(
                line("graph.cover.best", high.map(Guide::strong)),
                line(
                        "graph.cover.bound",
                        Optional.of(low).filter(sum -> !sum.isZero()).map(Guide::strong))));
        if (high.isEmpty() || low.isZero()) {
            return new Standing(working, words.remark(Tone.MUTED, "graph.cover.unproved"));
        }
        return new Standing(
                working,
                high.get().equals(low)
                        ? words.remark(Tone.GOOD, "graph.cover.met", low)
                        : words.remark(
                                method.certificate(state).isPresent() ? Tone.GOOD : Tone.ACCENT,
                                method.has(state, Feat.SMALLEST_COVER) ? "graph.cover.searched" : "graph.cover.factor",
                                low,
                                high.get(),
                                high.get().dividedBy(low)));
    }

    @Override
    public Formula score(Covering.State state) {
        return Formula.row(
                Notation.brief(bound(state)),
                Formula.operator("≤"),
                Formula.prose(Words.say("graph.cover.least")),
                lightest(state)
                        .map(nodes -> Formula.row(Formula.operator("≤"), Notation.brief(cover.weight(nodes))))
                        .orElse(Notation.EMPTY));
    }

    @Override
    Optional<List<Rational>> point(Covering.State state) {
        return state.fractional().map(Covering.Fractional::shares).or(() -> lightest(state)
                .map(nodes -> indicator(graph.size(), nodes)));
    }

    @Override
    Optional<List<Rational>> multipliers(Covering.State state) {
        return Optional.of(state.fractional()
                .map(Covering.Fractional::prices)
                .orElseGet(() -> Rational.sum(state.prices()).isZero()
                        ? graph.allArcs().stream()
                                .map(edge -> cover.worth(state.matching().contains(edge) ? List.of(edge) : List.of()))
                                .toList()
                        : state.prices()));
    }

    @Override
    Collection<Integer> chosenArcs(Covering.State state) {
        return state.matching();
    }
}
