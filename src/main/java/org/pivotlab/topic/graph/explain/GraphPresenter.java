package org.pivotlab.topic.graph.explain;

import static org.pivotlab.explain.Phrases.muted;
import static org.pivotlab.explain.Phrases.phrase;
import static org.pivotlab.formula.Formula.gap;
import static org.pivotlab.formula.Formula.prose;
import static org.pivotlab.formula.Formula.row;
import static org.pivotlab.formula.Formula.upright;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.Tables;
import org.pivotlab.explain.graph.GraphPane;
import org.pivotlab.explain.graph.GraphWords;
import org.pivotlab.explain.graph.NodePositions;
import org.pivotlab.formula.Dialect;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formula.Line;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.graph.CoverProblem;
import org.pivotlab.graph.DoublyStochastic;
import org.pivotlab.graph.GraphMethod;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.graph.GraphMove.Verb;
import org.pivotlab.graph.GraphProblem;
import org.pivotlab.graph.MatchingProblem;
import org.pivotlab.graph.Order;
import org.pivotlab.graphdata.Graph;
import org.pivotlab.graphdata.Parts;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.lp.Variable;
import org.pivotlab.network.FlowProblem;
import org.pivotlab.network.Network;
import org.pivotlab.step.Judgement;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;
import org.pivotlab.util.Lists;

/** Shows one method on a graph, and turns the student's clicks into its moves. */
public abstract class GraphPresenter<S> {
    private static final int BRIEF = 13;

    /**
     * What a click does.
     *
     * @param complete whether the draft is now a move, to be made
     */
    public record Reply(GraphMove draft, boolean complete, Optional<Message> objection) {
        static Reply drafting(GraphMove draft) {
            return new Reply(draft, false, Optional.empty());
        }

        static Reply making(GraphMove move) {
            return new Reply(move, true, Optional.empty());
        }

        static Reply refusing(GraphMove draft, Message objection) {
            return new Reply(draft, false, Optional.of(objection));
        }

        /** The longer draft, which may be complete, unless there is a fault in it. */
        static Reply unless(Optional<Message> fault, GraphMove draft, GraphMove longer, boolean complete) {
            return new Reply(fault.isPresent() ? draft : longer, complete && fault.isEmpty(), fault);
        }
    }

    /** What has been proved so far, with the working above the verdict. */
    public record Standing(Formula working, Remark verdict) {}

    public final GraphProblem problem;
    public final GraphWords words;
    final Graph graph;

    GraphPresenter(GraphProblem problem, boolean directed) {
        this(problem, new GraphWords(problem.graph(), directed, problem instanceof CoverProblem));
    }

    /** The words may be for a larger graph, if the method adds to it. */
    GraphPresenter(GraphProblem problem, GraphWords words) {
        this.problem = problem;
        graph = problem.graph();
        this.words = words;
    }

    public static GraphPresenter<?> of(GraphProblem problem) {
        if (problem instanceof Network network) {
            return network.tableRows() > 0 ? TransportPresenter.forTable(network) : new NetworkPresenter(network);
        } else if (problem instanceof FlowProblem flow) {
            return new FlowPresenter(flow);
        } else if (problem instanceof MatchingProblem matching) {
            return new MatchingPresenter(matching);
        } else if (problem instanceof CoverProblem cover) {
            return new CoverPresenter(cover);
        }
        return problem instanceof Order order
                ? new OrderPresenter(order)
                : new PeelingPresenter((DoublyStochastic) problem);
    }

    public abstract GraphMethod<S> method();

    /** The middle part of its resource keys, which are {@code graph.STEM.*}. */
    abstract String stem();

    /** The kinds of move that clicks can put together here; at least one. */
    public abstract List<Verb> modes(S state);

    /** The mode to go on in after a move. */
    public Verb modeAfter(S state, Verb before) {
        return modes(state).contains(before) ? before : modes(state).get(0);
    }

    /** The method's next move, for a student who is working in this mode. */
    public Optional<GraphMove> suggest(S state, Verb mode) {
        return method().suggest(state);
    }

    /** What the history says of a state that has a certificate. */
    public Formula proved(S state) {
        return phrase("window.graph.proved");
    }

    public GraphMove fresh(Verb mode) {
        return GraphMove.of(mode);
    }

    /** The draft that clicks start from. A set that has been proposed is on view, so they add to it or take from it. */
    public final GraphMove resumed(S state, Verb mode) {
        return proposed(state, mode).map(items -> GraphMove.over(mode, items)).orElseGet(() -> fresh(mode));
    }

    /** The set that was last proposed in this mode. */
    Optional<Set<Integer>> proposed(S state, Verb mode) {
        return Optional.empty();
    }

    /** Whether the draft is the set that was last proposed, unchanged. */
    final boolean isProposed(GraphDisplay<S> display) {
        return proposed(display.state(), display.draft().verb())
                .equals(Optional.of(Set.copyOf(display.draft().items())));
    }

    public abstract Reply click(S state, GraphMove draft, Parts part);

    /** For a method whose clicks depend on the help level. */
    public Reply click(GraphDisplay<S> display, Parts part) {
        return click(display.state(), display.draft(), part);
    }

    /** What the student is to type now. The main pane or the side pane has a slot for each box. */
    public final Optional<BoxForm> form(GraphDisplay<S> display) {
        return display.byHand() ? boxes(display).filter(form -> !form.boxes().isEmpty()) : Optional.empty();
    }

    /** What would be typed by hand. */
    Optional<BoxForm> boxes(GraphDisplay<S> display) {
        return Optional.empty();
    }

    /** The stem of the keys that say what each help level does. */
    public String helpKeys() {
        return "graph.help";
    }

    /** How the numbers in its sentences are written. */
    public Dialect numbers() {
        return Dialect.PLAIN;
    }

    /** Whether the side pane has the sums behind the main one, which a worked solution then gives too. */
    boolean showsWorking() {
        return false;
    }

    /** The words for the graph as it was given, which its program is about. */
    final GraphWords givenWords() {
        return new GraphWords(graph, words.directed(), words.nodesAreVariables());
    }

    /** The moves that have a button. */
    public abstract List<GraphMove> buttons(GraphDisplay<S> display);

    /** The resource key of a move's button. */
    public String button(GraphMove move) {
        return "graph.do." + Words.spelling(move.verb());
    }

    /** The resource key of a mode's button. */
    public String mode(Verb verb) {
        return "graph.mode." + Words.spelling(verb);
    }

    /** What a move did, or why it cannot be made. */
    public Remark report(Judgement<Message> judgement) {
        Remark report = words.report(judgement);
        return new Remark(report.tone(), numbers().translate(report.sentence()));
    }

    /** What to do next; empty at the end. */
    public abstract Optional<Remark> prompt(GraphDisplay<S> display);

    public abstract GraphPane main(GraphDisplay<S> display);

    public abstract GraphPane side(GraphDisplay<S> display);

    public abstract Standing standing(S state);

    /** For a worked solution, the sum that gives the state's value. */
    Optional<Formula> total(S state) {
        return Optional.empty();
    }

    /** The state's value in a few words, for the history. */
    public abstract Formula score(S state);

    /** The state as values of the program's variables, if it gives them. */
    abstract Optional<List<Rational>> point(S state);

    /** The state as multipliers of the program's rows, if it gives them. */
    abstract Optional<List<Rational>> multipliers(S state);

    /** The state as a basis of the program, if it is one. */
    public Optional<Set<Variable>> basis(S state, StandardForm form) {
        return Optional.empty();
    }

    /** The arcs that stand out in the incidence matrix. */
    Collection<Integer> chosenArcs(S state) {
        return List.of();
    }

    /** The display of a state, with nothing picked and nothing flagged. */
    public final GraphDisplay<S> still(S state, NodePositions places) {
        return new GraphDisplay<>(state, resumed(state, modes(state).get(0)), true, Map.of(), places);
    }

    /** The problem as it is set. */
    public GraphPane statement(NodePositions places) {
        return main(new GraphDisplay<>(
                method().start(), fresh(modes(method().start()).get(0)), false, Map.of(), places));
    }

    /** A path's next node, from a click on it or on the arc that leads to it. */
    final int nextNode(GraphMove path, Parts part) {
        int item = part.items().get(0);
        if (!part.areArcs()) {
            return item;
        }
        Graph.Arc arc = graph.arc(item);
        return !path.items().isEmpty() && arc.touches(path.last()) ? arc.other(path.last()) : arc.from();
    }

    /** A click on a node adds it to the draft or takes it out; a click on an arc does nothing. */
    static Reply togglingNode(GraphMove draft, Parts part) {
        return Reply.drafting(
                part.areArcs() ? draft : draft.toggling(part.items().get(0)));
    }

    static List<Rational> indicator(int size, Collection<Integer> members) {
        return Lists.tabulate(size, k -> Rational.of(members.contains(k) ? 1 : 0));
    }

    /** A line of a {@link Standing}: a label, and an amount or a dash. */
    static Line line(String key, Optional<Formula> amount) {
        return Line.of(Tables.left(muted(key)), amount.orElse(upright("–").in(Tone.MUTED)));
    }

    static Line line(String key, Formula amount) {
        return line(key, Optional.of(amount));
    }

    static Formula strong(Rational number) {
        return Formulas.brief(number).boldIn(Tone.OBJECTIVE);
    }

    static Formula strong(int count) {
        return strong(Rational.of(count));
    }

    /** The table in decimals if the graph's numbers are short decimals, as they were probably typed. */
    final Formula asTyped(Formula table) {
        return typed().translate(table);
    }

    final Dialect typed() {
        return new Dialect(Map.of(), graph.hasShortDecimals());
    }

    /** What to look for, or with {@code outright} the move itself. */
    public Sentence hint(GraphMove move, boolean outright) {
        String key = (outright ? "graph.tell." : "graph.hint.") + Words.spelling(move.verb());
        return move.verb() == Verb.PIVOT
                ? words.say(key, Parts.arc(move.items().get(0)), Parts.arc(move.last()))
                : words.say(key, move.parts());
    }

    /** A move in a word or two, for the history. */
    public Formula brief(GraphMove move) {
        if (move.verb() == Verb.PIVOT) {
            return row(
                    prose(words.arcName(move.items().get(0)) + " ↑").in(Tone.ENTERING),
                    gap(0.4),
                    prose(words.arcName(move.last()) + " ↓").in(Tone.LEAVING));
        }
        String names = words.formula(move.parts()).text().replace(" ", "");
        boolean few = !move.items().isEmpty() && names.length() <= BRIEF;
        return prose(Words.say("graph.brief." + Words.spelling(move.verb())) + (few ? " " + names : ""))
                .in(Tone.ACCENT);
    }
}
