package org.pivotlab.topic.graph.explain;

import static org.pivotlab.explain.Phrases.phrase;
import static org.pivotlab.formula.Formula.gap;
import static org.pivotlab.formula.Formula.operator;
import static org.pivotlab.formula.Formula.row;
import static org.pivotlab.formula.Formula.upright;
import static org.pivotlab.formula.Formulas.EMPTY;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.graph.GraphDiagramBuilder;
import org.pivotlab.explain.graph.GraphPane;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Tone;
import org.pivotlab.graph.CoverProblem;
import org.pivotlab.graph.Covering;
import org.pivotlab.graph.GraphAchievement;
import org.pivotlab.graph.GraphAnswer;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.graph.GraphMove.Verb;
import org.pivotlab.graph.Matching;
import org.pivotlab.graphdata.Parts;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;
import org.pivotlab.topic.graph.explain.GraphPresenter.Standing;

/** Vertex cover: a ladder of bounds, and the two algorithms that come within a factor of 2. */
final class CoverPresenter extends GraphPresenter<Covering.State> {
    private final CoverProblem cover;
    private final Covering method;
    private final boolean weighted;

    CoverPresenter(CoverProblem cover) {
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
    public List<Verb> modes(Covering.State state) {
        return List.of(Verb.COVER, Verb.MATCH, Verb.ROUND, Verb.RAISE);
    }

    @Override
    public Verb modeAfter(Covering.State state, Verb before) {
        return before == Verb.RELAX ? Verb.ROUND : before;
    }

    @Override
    public Optional<GraphMove> suggest(Covering.State state, Verb mode) {
        GraphAchievement achievement =
                switch (mode) {
                    case ROUND -> GraphAchievement.ROUNDING;
                    case RAISE -> GraphAchievement.PRIMAL_DUAL;
                    default -> GraphAchievement.MAXIMUM;
                };
        return method.has(state, achievement) ? method.suggest(state) : method.toward(state, achievement);
    }

    @Override
    public Formula proved(Covering.State state) {
        return method.certificate(state).orElseThrow().status() == GraphAnswer.Status.OPTIMAL || isForced(state)
                ? super.proved(state)
                : phrase("graph.cover.within");
    }

    @Override
    Optional<Set<Integer>> proposed(Covering.State state, Verb mode) {
        return mode == Verb.MATCH ? Optional.of(state.matching()) : state.own().filter(unused -> mode == Verb.COVER);
    }

    @Override
    public Reply click(Covering.State state, GraphMove draft, Parts part) {
        if (draft.verb() == Verb.COVER
                || (draft.verb() == Verb.ROUND && state.fractional().isPresent())) {
            return togglingNode(draft, part);
        } else if (!part.areArcs() || draft.verb() == Verb.ROUND) {
            return Reply.drafting(draft);
        }
        GraphMove next = draft.toggling(part.items().get(0));
        return draft.verb() == Verb.RAISE
                ? Reply.making(next)
                : Reply.unless(
                        Matching.clash(graph, next.items())
                                .map(node -> Message.of("graph.cover.clash", Parts.node(node))),
                        draft,
                        next,
                        false);
    }

    @Override
    public List<GraphMove> buttons(GraphDisplay<Covering.State> display) {
        if (display.is(Verb.ROUND) && display.state().fractional().isEmpty()) {
            return List.of(GraphMove.of(Verb.RELAX));
        }
        return display.draft().items().isEmpty() || isProposed(display) ? List.of() : List.of(display.draft());
    }

    @Override
    public Optional<Remark> prompt(GraphDisplay<Covering.State> display) {
        Covering.State state = display.state();
        if (display.is(Verb.RAISE) && method.open(state).isEmpty()) {
            return Optional.of(words.remark(
                    Tone.ACCENT,
                    "graph.cover.paid-up",
                    cover.weight(method.paid(state)),
                    Rational.sum(state.prices())));
        }
        return Optional.of(
                        display.is(Verb.ROUND) && state.fractional().isEmpty()
                                ? Verb.RELAX
                                : display.draft().verb())
                .filter(verb -> verb != Verb.ROUND || state.rounded().isEmpty())
                .filter(verb -> verb != Verb.COVER || !method.has(state, GraphAchievement.SMALLEST_COVER))
                .map(verb -> words.remark(Tone.ACCENT, "graph.cover.prompt." + Words.spelling(verb)));
    }

    private Formula weight(int node) {
        return weighted ? Formulas.bracketed(Formulas.brief(graph.amount(node))).in(Tone.MUTED) : EMPTY;
    }

    @Override
    public GraphPane main(GraphDisplay<Covering.State> display) {
        Covering.State state = display.state();
        List<Integer> picked = display.draft().items();
        GraphDiagramBuilder builder = new GraphDiagramBuilder(words, display.places())
                .arcs(graph.allArcs())
                .notes(this::weight);
        Collection<Integer> chosen = picked;
        if (display.is(Verb.MATCH)) {
            return builder.thick(picked, Tone.ACCENT).pane("cover", display.flags());
        } else if (display.is(Verb.RAISE)) {
            List<Rational> loads = method.loads(state);
            chosen = method.paid(state);
            builder.arcs(graph.allArcs(), edge -> {
                Rational price = state.prices().get(edge);
                return price.isZero() ? EMPTY : Formulas.brief(price).boldIn(Tone.ACCENT);
            });
            builder.notes(node -> row(
                    Formulas.brief(loads.get(node)).boldIn(Tone.ACCENT),
                    gap(0.25),
                    Formulas.bracketed(Formulas.brief(graph.amount(node))).in(Tone.MUTED)));
        } else if (display.is(Verb.ROUND) && state.fractional().isPresent()) {
            Covering.Fractional fractional = state.fractional().get();
            chosen = picked.isEmpty() ? state.rounded().orElse(Set.of()) : picked;
            builder.arcs(graph.allArcs(), edge -> {
                Rational price = fractional.prices().get(edge);
                return price.isZero() ? EMPTY : Formulas.brief(price).in(Tone.ACCENT);
            });
            builder.notes(node -> row(
                    Formulas.brief(fractional.shares().get(node)).boldIn(Tone.OBJECTIVE),
                    gap(weighted ? 0.25 : 0),
                    weight(node)));
        }
        Collection<Integer> nodes = chosen;
        if (display.coached()) {
            builder.thick(
                    graph.arcsWhere(arc -> nodes.contains(arc.from()) || nodes.contains(arc.to())), Tone.OBJECTIVE);
        }
        String name = display.is(Verb.RAISE) ? "prices" : display.is(Verb.ROUND) ? "fractional" : "cover";
        return builder.mark(nodes, Tone.OBJECTIVE, true).pane(name, display.flags());
    }

    /** A line of the ladder, with the lower bound that the amount is at most twice, if there is one. */
    private static Formula.Line rung(String key, Optional<Rational> amount, Optional<Rational> lowerBound) {
        Formula twice = lowerBound
                .map(Formulas::brief)
                .map(bound ->
                        row(operator("≤"), upright("2"), operator("×"), bound).in(Tone.MUTED))
                .orElse(EMPTY);
        return line(key, amount.map(number -> row(strong(number), twice)));
    }

    /** The ladder of bounds, from the covers at the top down to the lower bounds. */
    @Override
    public GraphPane side(GraphDisplay<Covering.State> display) {
        Covering.State state = display.state();
        Optional<Rational> fractional = state.fractional().map(Covering.Fractional::value);
        Optional<Rational> prices = Optional.of(Rational.sum(state.prices())).filter(sum -> !sum.isZero());
        Optional<Rational> duals = state.fractional().map(known -> Rational.sum(known.prices()));
        Optional<Rational> matching = Optional.of(cover.worth(state.matching())).filter(worth -> !worth.isZero());
        List<Formula.Line> lines = List.of(
                rung("graph.cover.rung.primal-dual", primalDualCover(state).map(cover::weight), prices),
                rung("graph.cover.rung.rounded", state.rounded().map(cover::weight), fractional),
                rung("graph.cover.rung.own", state.own().map(cover::weight), Optional.empty()),
                rung("graph.cover.rung.fractional-cover", fractional, Optional.empty())
                        .underRule(),
                rung("graph.cover.rung.fractional-matching", duals, Optional.empty()),
                rung("graph.cover.rung.prices", prices, Optional.empty()).underRule(),
                rung("graph.cover.rung.matching", matching, Optional.empty()));
        return GraphPane.of("ladder", new Formula.Table(lines));
    }

    /** The nodes whose weight the prices have paid in full, once they cover every edge. */
    private Optional<Set<Integer>> primalDualCover(Covering.State state) {
        return method.open(state).isEmpty() ? Optional.of(method.paid(state)) : Optional.empty();
    }

    private Optional<Set<Integer>> lightest(Covering.State state) {
        return Stream.of(state.own(), state.rounded(), primalDualCover(state))
                .flatMap(Optional::stream)
                .min(Comparator.comparing(cover::weight));
    }

    private Rational bound(Covering.State state) {
        return Collections.max(List.of(
                cover.worth(state.matching()),
                Rational.sum(state.prices()),
                state.fractional().map(Covering.Fractional::value).orElse(Rational.ZERO)));
    }

    /** The largest number of which every weight is a multiple, and so every cover's weight too. */
    private Rational grain() {
        BigInteger denominator = Rational.commonDenominator(graph.amounts());
        return Rational.of(
                graph.amounts().stream()
                        .map(weight -> weight.timesMultiple(denominator))
                        .reduce(BigInteger.ZERO, BigInteger::gcd),
                denominator);
    }

    /** Whether the next lighter weight that a cover could have is below the bound. */
    private boolean isForced(Covering.State state) {
        return lightest(state)
                .filter(nodes -> cover.weight(nodes).minus(grain()).compareTo(bound(state)) < 0)
                .isPresent();
    }

    @Override
    public Standing standing(Covering.State state) {
        Rational low = bound(state);
        Optional<Rational> high = lightest(state).map(cover::weight);
        Formula working = new Formula.Table(List.of(
                line("graph.cover.best", high.map(GraphPresenter::strong)),
                line(
                        "graph.cover.bound",
                        Optional.of(low).filter(sum -> !sum.isZero()).map(GraphPresenter::strong))));
        if (high.isEmpty() || low.isZero()) {
            return new Standing(working, words.remark(Tone.MUTED, "graph.cover.unproved"));
        } else if (high.get().equals(low)) {
            return new Standing(working, words.remark(Tone.GOOD, "graph.cover.met", low));
        } else if (isForced(state)) {
            Rational lighter = high.get().minus(grain());
            return new Standing(working, words.remark(Tone.GOOD, "graph.cover.forced", high.get(), lighter, low));
        }
        Tone tone = method.certificate(state).isPresent() ? Tone.GOOD : Tone.ACCENT;
        String key = method.has(state, GraphAchievement.SMALLEST_COVER) ? "graph.cover.searched" : "graph.cover.factor";
        return new Standing(
                working, words.remark(tone, key, low, high.get(), high.get().dividedBy(low)));
    }

    @Override
    public Formula score(Covering.State state) {
        return row(
                Formulas.brief(bound(state)),
                operator("≤"),
                phrase("graph.cover.least"),
                lightest(state)
                        .map(nodes -> row(operator("≤"), Formulas.brief(cover.weight(nodes))))
                        .orElse(EMPTY));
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
