package org.pivotlab.topic.graph.explain;

import static org.pivotlab.explain.Phrases.muted;
import static org.pivotlab.explain.Phrases.phrase;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pivotlab.exact.Rational;
import org.pivotlab.exact.Summation;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.graph.GraphPane;
import org.pivotlab.explain.graph.GraphWords;
import org.pivotlab.formula.Dialect;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formula.Line;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.graph.GraphAnswer;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.graph.GraphMove.Verb;
import org.pivotlab.graphdata.Parts;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.lp.Variable;
import org.pivotlab.network.Allocation;
import org.pivotlab.network.CostTable;
import org.pivotlab.network.Network;
import org.pivotlab.network.NetworkSimplex;
import org.pivotlab.network.Potentials;
import org.pivotlab.network.StartRule;
import org.pivotlab.network.Transportation;
import org.pivotlab.network.Tree;
import org.pivotlab.step.Judgement;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;
import org.pivotlab.topic.graph.explain.GraphPresenter.Standing;

/** The transportation method: the student fills a start cell by cell, and then moves amounts round loops. */
class TransportPresenter extends GraphPresenter<Transportation.State> {

    /** The network simplex method's reasons, in the words of cells and loops. */
    private static final Map<String, String> IN_A_TABLE = Map.ofEntries(
            Map.entry("graph.network.cycle", "transport.simplex.cycle"),
            Map.entry("graph.network.in-tree", "transport.simplex.in-tree"),
            Map.entry("graph.network.tree", "transport.simplex.tree"),
            Map.entry("graph.network.phase-one", "transport.simplex.phase-one"),
            Map.entry("graph.network.phase-two", "transport.simplex.phase-two"),
            Map.entry("graph.network.off-cycle", "transport.simplex.off-cycle"),
            Map.entry("graph.network.grows", "transport.simplex.grows"),
            Map.entry("graph.network.too-far", "transport.simplex.too-far"),
            Map.entry("graph.network.no-saving", "transport.simplex.no-saving"),
            Map.entry("graph.network.degenerate", "transport.simplex.degenerate"),
            Map.entry("graph.network.pivoted", "transport.simplex.pivoted"),
            Map.entry("byhand.done.prices", "transport.simplex.prices"),
            Map.entry("byhand.done.reduced-costs", "transport.simplex.reduced-costs"));

    private final Transportation method;
    private final CostTable table;
    private final NetworkPresenter network;
    private final TransportBoxes boxes;

    /** The last part of the keys that are worded one way for costs and another for profits. */
    private final String sense;

    TransportPresenter(Network given, Transportation method) {
        super(given, new GraphWords(method.table().graph(), true, false));
        this.method = method;
        table = method.table();
        network = new NetworkPresenter(table.network());
        boxes = new TransportBoxes(method);
        sense = given.maximizing() ? "profit" : "cost";
    }

    static TransportPresenter forTable(Network given) {
        Transportation method = given.transportation();
        return method.hungarian()
                .<TransportPresenter>map(other -> new AssignmentPresenter(given, method, other))
                .orElseGet(() -> new TransportPresenter(given, method));
    }

    @Override
    public Transportation method() {
        return method;
    }

    @Override
    String stem() {
        return "network";
    }

    @Override
    public String helpKeys() {
        return "transport.help";
    }

    @Override
    public Dialect numbers() {
        return typed();
    }

    @Override
    public List<Verb> modes(Transportation.State state) {
        return switch (method.stage(state)) {
            case SHORT -> List.of(Verb.DUMMY);
            case FILLING ->
                state.rule()
                        .map(rule -> List.of(rule.verb()))
                        .orElse(List.of(Verb.NORTHWEST, Verb.LEAST_COST, Verb.VOGEL, Verb.TREE));
            case ZEROS -> List.of(Verb.ZERO);
            case SIMPLEX, HUNGARIAN -> List.of(Verb.PIVOT);
        };
    }

    @Override
    public String mode(Verb verb) {
        return verb == Verb.TREE ? "graph.mode.basis" : super.mode(verb);
    }

    @Override
    public Optional<GraphMove> suggest(Transportation.State state, Verb mode) {
        return (mode == Verb.TREE && modes(state).contains(mode))
                ? method.simplex().suggest(state.simplex())
                : method.suggest(state, StartRule.of(mode).orElse(StartRule.NORTHWEST));
    }

    @Override
    Optional<BoxForm> boxes(GraphDisplay<Transportation.State> display) {
        return boxes.form(display);
    }

    private static GraphDisplay<NetworkSimplex.State> asNetwork(GraphDisplay<Transportation.State> display) {
        GraphMove draft = display.is(Verb.PIVOT)
                ? GraphMove.over(
                        Verb.PIVOT, display.draft().items().stream().limit(1).toList())
                : display.draft();
        return new GraphDisplay<>(
                display.state().simplex(), draft, display.coached(), display.flags(), display.places());
    }

    @Override
    public Reply click(Transportation.State state, GraphMove draft, Parts part) {
        if (!part.areArcs()) {
            return Reply.drafting(draft);
        } else if (draft.verb() == Verb.DUMMY) {
            return Reply.refusing(draft, Message.of("graph.tell.dummy"));
        }
        return (draft.verb() == Verb.TREE || draft.verb() == Verb.PIVOT)
                ? network.click(state.simplex(), draft, part)
                : Reply.making(GraphMove.over(draft.verb(), part.items()));
    }

    @Override
    public Reply click(GraphDisplay<Transportation.State> display, Parts part) {
        Optional<Loop> loop = Loop.of(table, display);
        if (part.areArcs() && loop.isPresent() && !Loop.isGiven(display)) {
            return trace(display, loop.get(), part.items().get(0));
        }
        Reply reply = click(display.state(), asNetwork(display).draft(), part);
        return (reply.complete()
                        && display.byHand()
                        && StartRule.of(reply.draft().verb()).isPresent())
                ? beforeTyping(display, reply.draft(), reply.draft())
                : reply;
    }

    /** A move that breaks a rule is stopped before its numbers are asked for. */
    private Reply beforeTyping(GraphDisplay<Transportation.State> display, GraphMove move, GraphMove draft) {
        Judgement<Message> judgement = method.judge(display.state(), move);
        return (!judgement.isLegal() || judgement.quality() == Judgement.Quality.POOR)
                ? Reply.refusing(display.draft(), judgement.reasons().get(0))
                : Reply.drafting(draft);
    }

    private Reply trace(GraphDisplay<Transportation.State> display, Loop loop, int cell) {
        Tree tree = display.state().simplex().tree().orElseThrow();
        GraphMove traced = GraphMove.over(Verb.PIVOT, loop.shown());
        if (loop.traced() == 1 && !tree.arcs().contains(cell)) {
            return Reply.drafting(cell == loop.entering() ? fresh(Verb.PIVOT) : GraphMove.of(Verb.PIVOT, cell));
        } else if (!loop.isClosed()) {
            return Reply.unless(loop.fault(table, tree, cell), traced, traced.with(cell), false);
        } else if (cell == loop.entering()) {
            return Reply.drafting(display.draft());
        }
        GraphMove pivot = GraphMove.of(Verb.PIVOT, loop.entering(), cell);
        return display.byHand() ? beforeTyping(display, pivot, traced.with(cell)) : Reply.making(pivot);
    }

    @Override
    public List<GraphMove> buttons(GraphDisplay<Transportation.State> display) {
        return switch (method.simplex().stage(display.state().simplex())) {
            case BROKEN, PHASE_ONE_DONE -> network.buttons(asNetwork(display));
            default -> display.is(Verb.DUMMY) ? List.of(GraphMove.of(Verb.DUMMY)) : List.of();
        };
    }

    @Override
    public Remark report(Judgement<Message> judgement) {
        Message reason = judgement.reasons().get(0);
        String key = IN_A_TABLE.getOrDefault(reason.key(), reason.key());
        return super.report(Judgement.of(judgement.quality(), new Message(key, reason.arguments())));
    }

    @Override
    public Sentence hint(GraphMove move, boolean outright) {
        String own = "transport.hint." + Words.spelling(move.verb()) + "." + sense;
        return (!outright && Words.has(own)) ? Sentence.say(own) : super.hint(move, outright);
    }

    @Override
    public Optional<Remark> prompt(GraphDisplay<Transportation.State> display) {
        Allocation allocation = display.state().allocation();
        int size = method.simplex().treeSize();
        return switch (method.stage(display.state())) {
            case SHORT -> Optional.of(Remark.say(Tone.ACCENT, "transport.prompt.short", shortage()));
            case FILLING -> {
                String key =
                        switch (display.draft().verb()) {
                            case NORTHWEST -> "transport.prompt.northwest";
                            case LEAST_COST -> "transport.prompt.least-cost." + sense;
                            case VOGEL ->
                                allocation.penalties().isEmpty()
                                        ? "transport.prompt.forced"
                                        : "transport.prompt.vogel." + sense;
                            default -> "transport.prompt.tree";
                        };
                yield Optional.of(Remark.say(
                        Tone.ACCENT, key, size, display.draft().items().size()));
            }
            case ZEROS -> {
                String key = allocation.isComplete() ? "transport.prompt.zero" : "transport.prompt.stuck";
                yield Optional.of(
                        Remark.say(Tone.ACCENT, key, size, allocation.cells().size()));
            }
            case SIMPLEX, HUNGARIAN -> display.state().simplex().tree().flatMap(tree -> promptAt(tree, display));
        };
    }

    private Optional<Remark> promptAt(Tree tree, GraphDisplay<Transportation.State> display) {
        Loop loop = Loop.of(table, display).orElse(null);
        if (loop != null) {
            Parts entering = Parts.arc(loop.entering());
            if (display.coached() && !tree.improving().contains(loop.entering())) {
                Rational loss = tree.reduced(loop.entering()).abs();
                return Optional.of(words.remark(Tone.WARNING, "transport.simplex.no-saving", entering, loss));
            }
            return Optional.of(
                    loop.isClosed()
                            ? words.remark(Tone.LEAVING, "transport.prompt.leaving", entering)
                            : words.remark(Tone.ENTERING, "transport.prompt.loop", entering));
        }
        return switch (method.simplex().stage(display.state().simplex())) {
            case IMPROVABLE ->
                Optional.of(Remark.say(
                        Tone.ENTERING, "transport.prompt.entering." + (tree.isPhaseOne() ? "phase-one" : sense)));
            case PHASE_ONE_DONE -> Optional.of(Remark.say(Tone.ACCENT, "transport.prompt.phase-two"));
            default -> network.prompt(asNetwork(display));
        };
    }

    private Rational shortage() {
        return table.amount(table.dummyRow().orElseThrow());
    }

    @Override
    public GraphPane main(GraphDisplay<Transportation.State> display) {
        return new TransportSheet(this, display).pane();
    }

    /** A basis that is chosen freely, or is not feasible, is drawn as a tree. A dummy row has no place there. */
    @Override
    public GraphPane side(GraphDisplay<Transportation.State> display) {
        boolean broken = method.simplex().stage(display.state().simplex()) == NetworkSimplex.Stage.BROKEN;
        if ((display.is(Verb.TREE) || broken) && table.dummyRow().isEmpty()) {
            return network.main(asNetwork(display));
        }
        return GraphPane.of("working", asTyped(new TransportWorking(this, display).formula()));
    }

    @Override
    boolean showsWorking() {
        return true;
    }

    @Override
    public Standing standing(Transportation.State state) {
        NetworkSimplex.Stage stage = method.simplex().stage(state.simplex());
        Standing standing;
        if (!state.balanced()) {
            Rational demand = Summation.over(table.columns(), table::amount);
            standing = new Standing(
                    new Formula.Table(List.of(
                            line("transport.total.supply", strong(demand.minus(shortage()))),
                            line("transport.total.demand", strong(demand)))),
                    Remark.say(Tone.WARNING, "transport.short"));
        } else if (stage == NetworkSimplex.Stage.INFEASIBLE) {
            standing = network.standing(state.simplex());
        } else {
            standing = totals(state);
        }
        return asTyped(standing);
    }

    /** Each amount times its cell's number. */
    @Override
    Optional<Formula> total(Transportation.State state) {
        return state.simplex()
                .tree()
                .filter(tree -> !tree.isPhaseOne() && state.hungarian().isEmpty())
                .map(tree -> {
                    List<Line> lines = new ArrayList<>();
                    table.cells().stream()
                            .filter(cell -> !tree.flow(cell).isZero())
                            .forEach(cell -> lines.add(Line.of(
                                    Formula.row(Formula.prose(words.arcName(cell)), Formula.gap(1)),
                                    Formula.row(
                                            Formulas.FILL,
                                            Formulas.brief(tree.flow(cell)),
                                            Formula.operator("×"),
                                            PaperSums.operand(table.entry(cell)),
                                            Formulas.EQUALS),
                                    Formulas.brief(tree.flow(cell).times(table.entry(cell)))
                                            .flushRight())));
                    lines.add(Line.of(
                                    muted("transport.total." + sense),
                                    Formulas.EMPTY,
                                    strong(table.network().own(tree.total())).flushRight())
                            .underRule());
                    return asTyped(new Formula.Table(lines));
                });
    }

    /** Totals are in decimals if the table is. */
    final Standing asTyped(Standing standing) {
        Remark verdict = standing.verdict();
        return new Standing(
                asTyped(standing.working()), new Remark(verdict.tone(), typed().translate(verdict.sentence())));
    }

    private Standing totals(Transportation.State state) {
        Allocation allocation = state.allocation();
        List<Line> lines = new ArrayList<>();
        if (state.rule().isPresent()) {
            String key = allocation.isComplete() ? "transport.total.start." : "transport.total.so-far.";
            lines.add(line(key + sense, strong(allocation.total())));
        }
        Optional<Tree> plan = state.simplex()
                .tree()
                .filter(tree -> !tree.isPhaseOne() && tree.broken().isEmpty());
        lines.add(line(
                "transport.total." + sense,
                plan.map(tree -> strong(table.network().own(tree.total())))));
        Rational optimum =
                method.certificate(state).flatMap(GraphAnswer::objective).orElse(null);
        if (optimum == null) {
            return new Standing(new Formula.Table(lines), Remark.say(Tone.MUTED, "transport.unproved." + sense));
        }
        Potentials potentials = new Potentials(table, plan.orElseThrow());
        Rational bound =
                Summation.over(table.lines(), line -> table.amount(line).times(potentials.of(line)));
        lines.add(line("transport.total.bound", strong(bound)));
        Sentence verdict = table.dummyRow().stream()
                .flatMap(row -> table.cellsOf(row).stream())
                .filter(cell -> !plan.get().flow(cell).isZero())
                .map(cell -> words.say(
                        "transport.short-of",
                        Parts.node(table.column(cell)),
                        plan.get().flow(cell)))
                .reduce(Sentence.say("transport.optimal." + sense, optimum), Sentence::then);
        return new Standing(new Formula.Table(lines), new Remark(Tone.GOOD, verdict));
    }

    @Override
    public Formula score(Transportation.State state) {
        if (state.simplex().tree().isPresent()) {
            return asTyped(network.score(state.simplex()));
        }
        int cells = state.allocation().cells().size();
        return state.balanced()
                ? Formula.prose(Words.say(
                                "transport.cells", cells, method.simplex().treeSize()))
                        .in(Tone.MUTED)
                : muted("transport.unbalanced");
    }

    @Override
    public Formula proved(Transportation.State state) {
        return state.balanced() ? super.proved(state) : phrase("transport.no-plan");
    }

    /** The program is that of the table as it was given, of which a plan with a dummy row is no point. */
    private Optional<NetworkSimplex.State> inProgram(Transportation.State state) {
        return table.dummyRow().isEmpty() ? Optional.of(state.simplex()) : Optional.empty();
    }

    @Override
    Optional<List<Rational>> point(Transportation.State state) {
        return inProgram(state).flatMap(network::point);
    }

    @Override
    Optional<List<Rational>> multipliers(Transportation.State state) {
        return inProgram(state).flatMap(network::multipliers);
    }

    @Override
    public Optional<Set<Variable>> basis(Transportation.State state, StandardForm form) {
        return inProgram(state).flatMap(simplex -> network.basis(simplex, form));
    }

    @Override
    Collection<Integer> chosenArcs(Transportation.State state) {
        return inProgram(state).map(network::chosenArcs).orElse(List.of());
    }
}
