package org.pivotlab.topic.graph.explain;

import static org.pivotlab.explain.Phrases.muted;
import static org.pivotlab.explain.Phrases.phrase;
import static org.pivotlab.formula.Formula.prose;
import static org.pivotlab.formula.Formula.row;
import static org.pivotlab.formula.Formula.upright;
import static org.pivotlab.formula.Formulas.EMPTY;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.ProblemSheet;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.Tables;
import org.pivotlab.explain.graph.GraphDiagramBuilder;
import org.pivotlab.explain.graph.GraphPane;
import org.pivotlab.explain.graph.GraphWords;
import org.pivotlab.explain.graph.NodePositions;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Link;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.graph.Order;
import org.pivotlab.graphdata.Graph;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Variable;
import org.pivotlab.lp.WeightedSum;
import org.pivotlab.network.Network;
import org.pivotlab.simplex.Dictionary;
import org.pivotlab.topic.graph.explain.GraphPresenter.Standing;
import org.pivotlab.util.Lists;

/** The work on a graph as a point of its linear program and one of the dual, each tried on its rows. */
public record DualitySheets<S>(GraphPresenter<S> presenter, Problem program, S state) {
    private static final int MOST_ENTRIES = 2_500;
    private static final int MOST_LISTED = 24;

    static WeightedSum sum(Problem program, List<Rational> multipliers) {
        return WeightedSum.of(
                program, named(program.rows().stream().map(Constraint::name).toList(), multipliers));
    }

    private static Map<String, Rational> named(List<String> names, List<Rational> numbers) {
        Map<String, Rational> named = new LinkedHashMap<>();
        IntStream.range(0, names.size()).forEach(k -> named.put(names.get(k), numbers.get(k)));
        return named;
    }

    /** The numbers that are not 0, each with its letter. */
    private static Formula nonzero(List<Rational> numbers, IntFunction<String> name, IntFunction<Link> link) {
        List<Formula> parts = IntStream.range(0, numbers.size())
                .filter(k -> !numbers.get(k).isZero())
                .limit(MOST_LISTED)
                .boxed()
                .flatMap(k -> Stream.of(
                        Formulas.COMMA,
                        row(Formulas.name(name.apply(k)), upright("="), Formulas.brief(numbers.get(k)))
                                .linked(link.apply(k))))
                .skip(1)
                .toList();
        boolean more = numbers.stream().filter(number -> !number.isZero()).count() > MOST_LISTED;
        Formula rest = more ? Formulas.DOTS : numbers.contains(Rational.ZERO) ? phrase("simplex.rest-zero") : EMPTY;
        return parts.isEmpty() ? upright("0") : row(new Formula.Row(parts), rest);
    }

    public Sentence meaning() {
        return Sentence.say("graph." + presenter.stem() + ".program");
    }

    public Standing primal() {
        Formula statement = ProblemSheet.of(program);
        List<Rational> numbers = presenter.point(state).orElse(null);
        if (numbers == null) {
            return new Standing(statement, Remark.say(Tone.MUTED, "graph.duality.no-point"));
        }
        Map<String, Rational> point = named(program.variables(), numbers);
        boolean feasible = program.isFeasible(point);
        Sentence values = Sentence.say(
                "graph." + presenter.stem() + ".point", nonzero(numbers, program.variables()::get, Link::variable));
        String key = feasible ? "graph.duality.feasible" : "graph.duality.infeasible";
        Sentence verdict = Sentence.say(key, program.objective().at(point));
        return new Standing(statement, new Remark(feasible ? Tone.GOOD : Tone.BAD, values.then(verdict)));
    }

    public Standing dual() {
        List<Rational> numbers = presenter.multipliers(state).orElse(null);
        if (numbers == null) {
            return new Standing(
                    ProblemSheet.dual(program, Optional.empty()),
                    Remark.say(Tone.MUTED, "graph.duality.no-multipliers"));
        }
        WeightedSum sum = sum(program, numbers);
        Sentence values = Sentence.say(
                "graph." + presenter.stem() + ".multipliers", nonzero(numbers, program::multiplierName, Link::row));
        Sentence verdict = Sentence.say(sum.isBound() ? "graph.duality.bound" : "graph.duality.no-bound", sum.right());
        Remark remark = new Remark(sum.isBound() ? Tone.GOOD : Tone.BAD, values.then(verdict));
        return new Standing(ProblemSheet.dual(program, Optional.of(sum)), remark);
    }

    /** A row for each node and a column for each arc, with the chosen arcs' columns tinted. */
    public Standing incidence() {
        GraphWords words = presenter.problem instanceof Order order
                ? new GraphWords(order.doubled(), false, false)
                : presenter.givenWords();
        Graph graph = words.graph();
        String key = words.directed()
                ? "graph." + presenter.stem() + ".incidence"
                : graph.leftSide().isPresent() ? "graph.duality.bipartite" : "graph.duality.odd";
        boolean large = graph.size() * graph.arcs().size() > MOST_ENTRIES;
        return new Standing(large ? muted("graph.duality.large") : matrix(words), Remark.say(Tone.MUTED, key));
    }

    private Formula matrix(GraphWords words) {
        Graph graph = words.graph();
        Collection<Integer> chosen = presenter.chosenArcs(state);
        BiFunction<Integer, Formula, Formula> cell = (arc, content) -> {
            Formula plain = Tables.cell(content);
            return (chosen.contains(arc) ? new Formula.Marked(plain, Tone.ACCENT) : plain).linked(words.arc(arc));
        };
        List<Formula.Line> lines = Lists.tabulate(graph.size(), node -> {
            Formula name = Tables.left(prose(graph.name(node)).linked(words.node(node)));
            return Tables.line(name, graph.allArcs(), k -> cell.apply(k, entry(graph.arc(k), node, words.directed())));
        });
        return Tables.of(Tables.line(EMPTY, graph.allArcs(), k -> cell.apply(k, letter(words, k))), lines);
    }

    private static Formula entry(Graph.Arc arc, int node, boolean directed) {
        return arc.touches(node)
                ? Formulas.inline(Rational.of(directed && arc.from() == node ? -1 : 1))
                : upright("·").in(Tone.MUTED);
    }

    private Formula letter(GraphWords words, int arc) {
        return Formulas.name(
                presenter.problem instanceof Network
                        ? program.variables().get(arc)
                        : (words.nodesAreVariables() ? "y" : "x") + (arc + 1));
    }

    /** The graph, with each part's letter in the program and its dual. */
    public GraphPane letters(NodePositions places) {
        GraphWords words = presenter.givenWords();
        return new GraphDiagramBuilder(words, places)
                .arcs(presenter.graph.allArcs(), arc -> letter(words, arc))
                .thick(presenter.chosenArcs(state), Tone.ACCENT)
                .notes(node -> Formulas.name((words.nodesAreVariables() ? "x" : "y") + (node + 1))
                        .in(Tone.OBJECTIVE))
                .pane("letters", Map.of(), true);
    }

    /** A dictionary of the program, on the graph: the basic variables stand out, with their values. */
    public static GraphPane basis(GraphPresenter<?> presenter, Dictionary dictionary, NodePositions places) {
        GraphWords words = presenter.givenWords();
        int count = words.nodesAreVariables()
                ? presenter.graph.size()
                : presenter.graph.arcs().size();
        Map<Integer, Rational> basic = dictionary.basic().stream()
                .filter(variable -> variable.kind() == Variable.Kind.DECISION && variable.source() < count)
                .collect(Collectors.toMap(Variable::source, dictionary::value));
        IntFunction<Formula> label = k -> {
            Formula name = Formulas.name(dictionary.form().decisions().get(k).name());
            Rational value = basic.get(k);
            return value == null
                    ? name.in(Tone.MUTED)
                    : row(name, upright("="), Formulas.brief(value))
                            .boldIn(value.signum() < 0 ? Tone.BAD : Tone.ACCENT);
        };
        GraphDiagramBuilder builder = new GraphDiagramBuilder(words, places);
        return (words.nodesAreVariables()
                        ? builder.arcs(presenter.graph.allArcs()).notes(label).mark(basic.keySet(), Tone.ACCENT, true)
                        : builder.arcs(presenter.graph.allArcs(), label).thick(basic.keySet(), Tone.ACCENT))
                .pane("basis", Map.of(), true);
    }
}
