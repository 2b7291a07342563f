package org.pivotlab.explain.graph;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.Tables;
import org.pivotlab.figure.Dialect;
import org.pivotlab.figure.Formula;
import org.pivotlab.figure.Notation;
import org.pivotlab.figure.Tone;
import org.pivotlab.graph.Act;
import org.pivotlab.graph.CoverProblem;
import org.pivotlab.graph.DoublyStochastic;
import org.pivotlab.graph.Graph;
import org.pivotlab.graph.GraphMethod;
import org.pivotlab.graph.GraphProblem;
import org.pivotlab.graph.MatchingProblem;
import org.pivotlab.graph.Order;
import org.pivotlab.graph.Parts;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.lp.Variable;
import org.pivotlab.network.FlowProblem;
import org.pivotlab.network.Network;
import org.pivotlab.step.Judgement;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;

/** Shows one method on a graph, and turns the student's clicks into its moves. */
public abstract class Guide<S> {
    /**
     * What a click does.
     *
     * @param complete whether the draft is now a move, to be made
     */
    public record Reply(Act draft, boolean complete, Optional<Message> objection) {
        static Reply drafting(Act draft) {
            return new Reply(draft, false, Optional.empty());
        }

        static Reply making(Act act) {
            return new Reply(act, true, Optional.empty());
        }

        /** The longer draft, which may be complete, unless there is a fault in it. */
        static Reply unless(Optional<Message> fault, Act draft, Act longer, boolean complete) {
            return new Reply(fault.isPresent() ? draft : longer, complete && fault.isEmpty(), fault);
        }
    }

    /** What has been proved so far, with the working above the verdict. */
    public record Standing(Formula working, Remark verdict) {}

    public final GraphProblem problem;
    public final GraphWords words;
    final Graph graph;

    Guide(GraphProblem problem, boolean directed) {
        this.problem = problem;
        graph = problem.graph();
        words = new GraphWords(graph, directed, problem instanceof CoverProblem);
    }

    public static Guide<?> of(GraphProblem problem) {
        if (problem instanceof Network network) {
            return new NetworkGuide(network);
        } else if (problem instanceof FlowProblem flow) {
            return new FlowGuide(flow);
        } else if (problem instanceof MatchingProblem matching) {
            return new MatchingGuide(matching);
        } else if (problem instanceof CoverProblem cover) {
            return new CoverGuide(cover);
        }
        return problem instanceof Order order ? new OrderGuide(order) : new PeelingGuide((DoublyStochastic) problem);
    }

    public abstract GraphMethod<S> method();

    /** Its words have the keys {@code graph.STEM.*}. */
    abstract String stem();

    /** The kinds of move that clicks can put together here; at least one. */
    public abstract List<Act.Verb> modes(S state);

    /** The mode to go on in after a move. */
    public Act.Verb modeAfter(S state, Act.Verb before) {
        return modes(state).contains(before) ? before : modes(state).get(0);
    }

    /** The method's next move, for a student who is working in this mode. */
    public Optional<Act> suggest(S state, Act.Verb mode) {
        return method().suggest(state);
    }

    /** What the history says of a state that has a certificate. */
    public Formula proved(S state) {
        return Formula.prose(Words.say("window.graph.proved"));
    }

    public Act fresh(Act.Verb mode) {
        return Act.of(mode);
    }

    public abstract Reply click(S state, Act draft, Parts part);

    /** The moves that have a button. */
    public abstract List<Act> buttons(Scene<S> scene);

    /** The name of a move's button. */
    public String button(Act act) {
        return "graph.do." + Words.spelling(act.verb());
    }

    /** The name of a mode's button. */
    public String mode(Act.Verb verb) {
        return "graph.mode." + Words.spelling(verb);
    }

    /** What a move did, or why it cannot be made. */
    public Remark report(Judgement<Message> judgement) {
        return words.report(judgement);
    }

    /** What to do next; empty at the end. */
    public abstract Optional<Remark> prompt(Scene<S> scene);

    public abstract Board main(Scene<S> scene);

    public abstract Board side(Scene<S> scene);

    public abstract Standing standing(S state);

    /** For the history. */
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

    /** With nothing picked and nothing flagged. */
    public final Scene<S> still(S state, Placement places) {
        return new Scene<>(state, fresh(modes(state).get(0)), true, Map.of(), places);
    }

    /** The problem as it is set. */
    public Board statement(Placement places) {
        return main(new Scene<>(method().start(), fresh(modes(method().start()).get(0)), false, Map.of(), places));
    }

    /** A path's next node, from a click on it or on the arc that leads to it. */
    final int nextNode(Act path, Parts part) {
        int item = part.items().get(0);
        if (!part.areArcs()) {
            return item;
        }
        Graph.Arc arc = graph.arc(item);
        return !path.items().isEmpty() && arc.touches(path.last()) ? arc.other(path.last()) : arc.from();
    }

    /** A click on a node adds it to the draft or takes it out; a click on an arc does nothing. */
    static Reply togglingNode(Act draft, Parts part) {
        return Reply.drafting(
                part.areArcs() ? draft : draft.toggling(part.items().get(0)));
    }

    static List<Rational> indicator(int size, Collection<Integer> members) {
        return IntStream.range(0, size)
                .mapToObj(k -> Rational.of(members.contains(k) ? 1 : 0))
                .toList();
    }

    static Formula muted(String key, Object... arguments) {
        return Formula.prose(Words.say(key, arguments)).in(Tone.MUTED);
    }

    /** A line of a standing: what it is, and how much. */
    static Formula.Line line(String key, Optional<Formula> amount) {
        return Formula.Line.of(List.of(
                Tables.left(muted(key)), amount.orElse(Formula.upright("–").in(Tone.MUTED))));
    }

    static Formula strong(Rational number) {
        return Notation.brief(number).boldIn(Tone.OBJECTIVE);
    }

    static Formula strong(int count) {
        return strong(Rational.of(count));
    }

    /** A table whose numbers were typed as decimals reads better that way. */
    final Formula asTyped(Formula table) {
        return typed().translate(table);
    }

    final Dialect typed() {
        return new Dialect(
                Map.of(),
                graph.arcs().stream().allMatch(arc -> arc.cost().times(1000).isWhole()));
    }
}
