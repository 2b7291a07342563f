package org.pivotlab.topic.graph.explain;

import static org.pivotlab.explain.Phrases.muted;
import static org.pivotlab.explain.Phrases.phrase;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.graph.GraphPane;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.graph.GraphMove.Verb;
import org.pivotlab.graphdata.Parts;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.lp.Variable;
import org.pivotlab.lp.WeightedSum;
import org.pivotlab.network.FlowProof;
import org.pivotlab.network.Network;
import org.pivotlab.network.NetworkSimplex;
import org.pivotlab.network.Tree;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;
import org.pivotlab.topic.graph.explain.GraphPresenter.Standing;

/** The network simplex method: the student picks a tree, and then an arc to enter and one to leave. */
final class NetworkPresenter extends GraphPresenter<NetworkSimplex.State> {
    private final Network network;
    private final NetworkSimplex method;

    NetworkPresenter(Network network) {
        super(network, true);
        this.network = network;
        method = network.simplex();
    }

    @Override
    public NetworkSimplex method() {
        return method;
    }

    @Override
    String stem() {
        return "network";
    }

    @Override
    public List<Verb> modes(NetworkSimplex.State state) {
        if (state.tree().isPresent()) {
            return List.of(Verb.PIVOT);
        }
        return hasCapacities() ? List.of(Verb.TREE, Verb.FULL) : List.of(Verb.TREE);
    }

    private boolean hasCapacities() {
        return graph.arcs().stream().anyMatch(arc -> arc.capacity().isPresent());
    }

    @Override
    public Verb modeAfter(NetworkSimplex.State state, Verb before) {
        return modes(state).get(0);
    }

    @Override
    Optional<Set<Integer>> proposed(NetworkSimplex.State state, Verb mode) {
        return mode == Verb.FULL ? Optional.of(state.full()) : Optional.empty();
    }

    @Override
    public Reply click(NetworkSimplex.State state, GraphMove draft, Parts part) {
        int arc = part.items().get(0);
        NetworkSimplex.Stage stage = method.stage(state);
        if (!part.areArcs()) {
            return Reply.drafting(draft);
        } else if (draft.verb() == Verb.FULL) {
            return graph.arc(arc).capacity().isPresent()
                    ? Reply.drafting(draft.toggling(arc))
                    : Reply.refusing(draft, Message.of("graph.network.uncapped", part));
        } else if (stage == NetworkSimplex.Stage.CHOOSING) {
            GraphMove next = draft.toggling(arc);
            int size = next.items().size();
            return method.forest(next.items()).size() < size
                    ? Reply.refusing(draft, Message.of("graph.network.cycle", part))
                    : new Reply(next, size == method.treeSize(), Optional.empty());
        } else if (stage != NetworkSimplex.Stage.IMPROVABLE && stage != NetworkSimplex.Stage.OPTIMAL) {
            return method.suggest(state)
                    .map(move -> Reply.refusing(draft, Message.of("graph.tell." + Words.spelling(move.verb()))))
                    .orElse(Reply.drafting(draft));
        }
        Tree tree = state.tree().orElseThrow();
        if (tree.arcs().contains(arc)) {
            return draft.items().isEmpty()
                    ? Reply.refusing(draft, Message.of("graph.network.in-tree", part))
                    : Reply.making(draft.with(arc));
        } else if (draft.items().contains(arc)) {
            return tree.arc(arc).capacity().isPresent()
                    ? Reply.making(draft.with(arc))
                    : Reply.drafting(fresh(Verb.PIVOT));
        }
        return Reply.drafting(GraphMove.of(Verb.PIVOT, arc));
    }

    @Override
    public List<GraphMove> buttons(GraphDisplay<NetworkSimplex.State> display) {
        NetworkSimplex.Stage stage = method.stage(display.state());
        if (display.is(Verb.FULL)) {
            return List.of(display.draft());
        } else if (stage == NetworkSimplex.Stage.BROKEN || stage == NetworkSimplex.Stage.PHASE_ONE_DONE) {
            return method.goodMoves(display.state());
        }
        Tree tree = display.state().tree().orElse(null);
        if (tree == null || tree.isPhaseOne()) {
            return List.of();
        }
        return display.picked(Verb.PIVOT).stream()
                .filter(entering -> tree.improving().contains(entering))
                .filter(entering -> display.coached()
                        ? tree.limiting(entering).isEmpty()
                        : tree.arc(entering).capacity().isEmpty())
                .map(entering -> GraphMove.of(Verb.RAY, entering))
                .toList();
    }

    @Override
    public Optional<Remark> prompt(GraphDisplay<NetworkSimplex.State> display) {
        NetworkSimplex.Stage stage = method.stage(display.state());
        List<Integer> picked = display.draft().items();
        if (display.is(Verb.FULL)) {
            return Optional.of(words.remark(Tone.ACCENT, "graph.network.prompt.full"));
        } else if (stage == NetworkSimplex.Stage.CHOOSING) {
            Sentence tree = words.say("graph.network.prompt.tree", method.treeSize(), picked.size());
            boolean unsaid = hasCapacities() && display.state().full().isEmpty();
            return Optional.of(
                    new Remark(Tone.ACCENT, unsaid ? tree.then(Sentence.say("graph.network.prompt.others")) : tree));
        } else if (display.state().tree().isEmpty()) {
            return Optional.empty();
        }
        Tree tree = display.state().tree().orElseThrow();
        if (!picked.isEmpty()) {
            return Optional.of(promptToLeave(tree, display.draft().last(), display.coached()));
        }
        return switch (stage) {
            case BROKEN -> {
                int arc = tree.broken().get(0);
                yield Optional.of(
                        words.remark(Tone.WARNING, "graph.network.prompt.broken", Parts.arc(arc), tree.flow(arc)));
            }
            case PHASE_ONE_DONE -> Optional.of(words.remark(Tone.ACCENT, "graph.network.prompt.phase-two"));
            case IMPROVABLE -> Optional.of(promptToEnter(tree));
            default -> Optional.empty();
        };
    }

    private Remark promptToEnter(Tree tree) {
        if (network.maximizing() && !tree.isPhaseOne()) {
            return words.remark(Tone.ENTERING, "graph.network.prompt.profit");
        }
        boolean anyFull = tree.outside().stream().anyMatch(tree::isFull);
        return words.remark(
                Tone.ENTERING, anyFull ? "graph.network.prompt.entering-or-full" : "graph.network.prompt.entering");
    }

    private Remark promptToLeave(Tree tree, int entering, boolean coached) {
        Parts arc = Parts.arc(entering);
        if (coached && !tree.improving().contains(entering)) {
            return words.remark(
                    Tone.WARNING,
                    "graph.network.no-saving",
                    arc,
                    tree.reduced(entering).abs());
        }
        boolean capped = tree.arc(entering).capacity().isPresent();
        return words.remark(
                Tone.LEAVING, capped ? "graph.network.prompt.leaving-or-own" : "graph.network.prompt.leaving", arc);
    }

    @Override
    public GraphPane main(GraphDisplay<NetworkSimplex.State> display) {
        return new NetworkSheet(this, network, display).drawing(method.proof(display.state()));
    }

    @Override
    public GraphPane side(GraphDisplay<NetworkSimplex.State> display) {
        NetworkSheet sheet = new NetworkSheet(this, network, display);
        return sheet.isAsking(Verb.PRICES) ? sheet.nodeTable() : sheet.arcTable();
    }

    @Override
    public String helpKeys() {
        return "byhand.help";
    }

    @Override
    Optional<BoxForm> boxes(GraphDisplay<NetworkSimplex.State> display) {
        NetworkSimplex.State state = display.state();
        return method.unworked(state).stream()
                .findFirst()
                .map(verb -> new NetworkBoxes(network, words, state.tree().orElseThrow()).form(verb));
    }

    @Override
    public Standing standing(NetworkSimplex.State state) {
        FlowProof proof = method.certificate(state)
                .flatMap(checked -> method.proof(state))
                .orElse(null);
        if (proof instanceof FlowProof.Imbalance set) {
            String key = set.starved() ? "graph.network.starved" : "graph.network.glutted";
            return new Standing(
                    new Formula.Table(
                            List.of(line(key + ".need", strong(set.need())), line(key + ".room", strong(set.room())))),
                    words.remark(Tone.GOOD, key, Parts.nodes(set.nodes())));
        }
        Optional<Tree> real = state.tree().filter(tree -> !tree.isPhaseOne());
        Optional<Rational> bound = multipliers(state)
                .map(numbers -> DualitySheets.sum(problem.program(), numbers))
                .filter(WeightedSum::isBound)
                .map(WeightedSum::right);
        Formula working = new Formula.Table(List.of(
                line(
                        network.maximizing() ? "graph.network.profit" : "graph.network.cost",
                        real.filter(tree -> tree.broken().isEmpty()).map(tree -> strong(network.own(tree.total())))),
                line("graph.network.bound", bound.map(network::own).map(GraphPresenter::strong))));
        if (proof instanceof FlowProof.Endless unbounded) {
            Parts cycle = Parts.arcs(new TreeSet<>(unbounded.cycle()));
            return new Standing(working, words.remark(Tone.GOOD, "graph.network.unbounded", cycle));
        } else if (proof != null) {
            Rational total = network.own(real.orElseThrow().total());
            return new Standing(working, words.remark(Tone.GOOD, "graph.network.optimal", total));
        }
        String key = real.isPresent() || state.tree().isEmpty() ? "graph.network.unproved" : "graph.network.seeking";
        return new Standing(working, words.remark(Tone.MUTED, key));
    }

    @Override
    public Formula score(NetworkSimplex.State state) {
        return state.tree()
                .map(tree -> tree.broken().isEmpty()
                        ? Formulas.equation(
                                Formula.italic(tree.isPhaseOne() ? "w" : "z"),
                                Formulas.brief(tree.isPhaseOne() ? tree.total() : network.own(tree.total())))
                        : phrase("graph.network.not-feasible").in(Tone.BAD))
                .orElseGet(() -> muted("graph.network.no-tree-yet"));
    }

    @Override
    Optional<List<Rational>> point(NetworkSimplex.State state) {
        return state.tree().filter(tree -> !tree.isPhaseOne()).map(Tree::flows);
    }

    /** The prices; then a reduced cost of the right sign for each bound. */
    @Override
    Optional<List<Rational>> multipliers(NetworkSimplex.State state) {
        return state.tree().filter(tree -> !tree.isPhaseOne()).map(tree -> Stream.of(
                        tree.prices().stream(),
                        Network.capped(graph).stream()
                                .map(arc -> Collections.min(List.of(tree.reduced(arc), Rational.ZERO))),
                        Network.floored(graph).stream()
                                .map(arc -> Collections.max(List.of(tree.reduced(arc), Rational.ZERO))))
                .flatMap(Function.identity())
                .toList());
    }

    /**
     * The tree's arcs, and the slack of one cheapest node in each piece. An arc that a bound holds up is basic in place
     * of that bound's slack.
     */
    @Override
    public Optional<Set<Variable>> basis(NetworkSimplex.State state, StandardForm form) {
        return state.tree().filter(tree -> !tree.isPhaseOne()).map(tree -> {
            List<Boolean> slacks = new ArrayList<>(Collections.nCopies(graph.size(), false));
            graph.piecesWithout(List.of())
                    .forEach(piece ->
                            slacks.set(Collections.min(piece, Comparator.comparing(tree.prices()::get)), true));
            Network.capped(graph).forEach(arc -> slacks.add(!tree.isFull(arc)));
            Network.floored(graph).forEach(arc -> slacks.add(tree.arcs().contains(arc) || tree.isFull(arc)));
            return Stream.concat(
                            form.decisions().stream()
                                    .filter(x -> tree.arcs().contains(x.source())
                                            || tree.isFull(x.source())
                                            || !graph.arc(x.source()).lower().isZero()),
                            form.slacks().stream().filter(slack -> slacks.get(slack.source())))
                    .collect(Collectors.toSet());
        });
    }

    @Override
    Collection<Integer> chosenArcs(NetworkSimplex.State state) {
        return state.tree().map(Tree::arcs).orElse(Set.of());
    }
}
