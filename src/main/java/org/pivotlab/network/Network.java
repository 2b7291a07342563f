package org.pivotlab.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.pivotlab.exact.Rational;
import org.pivotlab.graph.GraphAnswer;
import org.pivotlab.graph.GraphMethod;
import org.pivotlab.graph.GraphProblem;
import org.pivotlab.graphdata.Graph;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.LinearExpression;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Relation;
import org.pivotlab.lp.Sense;
import org.pivotlab.lp.Sign;
import org.pivotlab.util.Lists;

/**
 * Meet every demand from the supplies at the least cost, within the arcs' bounds.
 *
 * @param tableRows if it was given as a table, how many of its first nodes are the rows, the rest being the columns; or else 0
 * @param maximizing whether the costs are profits with their signs changed, so that the answer is minus the least cost
 */
public record Network(Graph graph, int tableRows, boolean maximizing) implements GraphProblem {
    public static Network of(Graph graph) {
        return new Network(graph, 0, false);
    }

    /** Supply less demand, in all. */
    public Rational surplus() {
        return Rational.sum(graph.amounts());
    }

    /** With one more node, which takes any surplus for nothing, from the suppliers of the pieces that have some. */
    public Network withDump(String name) {
        Rational surplus = surplus();
        if (surplus.signum() <= 0) {
            return this;
        }
        List<Graph.Arc> toDump = graph.piecesWithout(List.of()).stream()
                .filter(piece -> graph.total(piece).signum() > 0)
                .flatMap(List::stream)
                .filter(node -> graph.amount(node).signum() > 0)
                .sorted()
                .map(node -> Graph.Arc.between(node, graph.size()))
                .toList();
        List<Graph.Node> nodes = Lists.append(graph.nodes(), Graph.Node.named(name, surplus.negate()));
        return new Network(new Graph(nodes, Lists.concat(graph.arcs(), toDump)), tableRows, maximizing);
    }

    /** The same numbers, as costs or as profits. */
    public Network withSense(Sense sense) {
        UnaryOperator<Graph.Arc> negated =
                arc -> new Graph.Arc(arc.from(), arc.to(), arc.cost().negate(), arc.lower(), arc.capacity(), false);
        return (sense == Sense.MAXIMIZE) == maximizing
                ? this
                : new Network(graph.withArcs(negated), tableRows, !maximizing);
    }

    @Override
    public GraphMethod<?> method() {
        return tableRows > 0 ? transportation() : simplex();
    }

    /** For a network that was given as a table. */
    public Transportation transportation() {
        return new Transportation(this);
    }

    public NetworkSimplex simplex() {
        return new NetworkSimplex(this);
    }

    @Override
    public GraphAnswer answer() {
        return answer(TreeSolver.solve(graph));
    }

    /** A cost or a price, in the problem's own sense. */
    public Rational own(Rational cost) {
        return maximizing ? cost.negate() : cost;
    }

    GraphAnswer answer(FlowProof proof) {
        List<String> arcs = graph.arcNames("->");
        boolean proved = FlowChecker.proves(graph, proof);
        if (proof instanceof FlowProof.Cheapest best) {
            return GraphAnswer.optimal(proved, own(best.cost()))
                    .with("values", arcs, best.flows()::get)
                    .withNodes("duals", graph, node -> own(best.prices().get(node)));
        } else if (proof instanceof FlowProof.Endless endless) {
            return GraphAnswer.checked(proved, GraphAnswer.Status.UNBOUNDED, Optional.empty())
                    .with("values", arcs, endless.flows()::get)
                    .with("ray", arcs, arc -> Rational.of(endless.cycle().contains(arc) ? 1 : 0));
        }
        FlowProof.Imbalance imbalance = (FlowProof.Imbalance) proof;
        return GraphAnswer.checked(proved, GraphAnswer.Status.INFEASIBLE, Optional.empty())
                .withNodes(
                        "farkas",
                        graph,
                        node -> Rational.of(imbalance.nodes().contains(node) ? (imbalance.starved() ? -1 : 1) : 0));
    }

    /**
     * A row for each node, which receives at least its demand, and then rows for the arcs' bounds. Where there is no
     * surplus that forces equations, and it needs one slack for a node where an equation would need two.
     */
    @Override
    public Problem program() {
        return tableRows == 0 ? numberedProgram() : withCellNames(numberedProgram());
    }

    private Problem withCellNames(Problem numbered) {
        CostTable table = new CostTable(this);
        Map<String, String> names = new HashMap<>();
        Map<String, Sign> signs = new LinkedHashMap<>();
        for (int cell : graph.allArcs()) {
            String name = "x" + table.subscript(cell);
            names.put(GraphProblem.variable(cell), name);
            signs.put(name, Sign.NONNEGATIVE);
        }
        UnaryOperator<LinearExpression> renamed = sum -> {
            Map<String, Rational> terms = new LinkedHashMap<>();
            sum.terms().forEach((name, coefficient) -> terms.put(names.getOrDefault(name, name), coefficient));
            return LinearExpression.of(terms);
        };
        List<Constraint> rows = numbered.rows().stream()
                .map(row -> new Constraint(row.name(), renamed.apply(row.left()), row.relation(), row.right()))
                .toList();
        return new Problem(numbered.sense(), renamed.apply(numbered.objective()), rows, signs);
    }

    /** The program with x1, x2 and so on even for a table, whose cells are otherwise x_ij. Older work has these names. */
    public Problem numberedProgram() {
        Relation relation = surplus().signum() > 0 ? Relation.EQUAL : Relation.AT_LEAST;
        return GraphProblem.program(
                Sense.MINIMIZE, graph.arcs().size(), arc -> graph.arc(arc).cost(), rows(graph, relation));
    }

    /** What comes into each node less what goes out, against its demand; then the capacities; then the lower bounds. */
    static List<Constraint> rows(Graph graph, Relation relation) {
        List<List<Integer>> touching = graph.incidence();
        List<String> names = graph.arcNames("->");
        List<Constraint> rows = new ArrayList<>();
        for (int node : graph.allNodes()) {
            IntUnaryOperator sign = arc -> graph.arc(arc).to() == node ? 1 : -1;
            Rational demand = graph.amount(node).negate();
            rows.add(GraphProblem.row(graph.name(node), touching.get(node), sign, relation, demand));
        }
        for (int arc : capped(graph)) {
            Rational capacity = graph.arc(arc).capacity().orElseThrow();
            rows.add(GraphProblem.row(names.get(arc), List.of(arc), k -> 1, Relation.AT_MOST, capacity));
        }
        for (int arc : floored(graph)) {
            Rational lower = graph.arc(arc).lower();
            rows.add(GraphProblem.row(names.get(arc), List.of(arc), k -> 1, Relation.AT_LEAST, lower));
        }
        return rows;
    }

    /** Each node's supply once every arc carries its lower bound. */
    static List<Rational> netSupplies(Graph graph) {
        Rational[] supply = graph.amounts().toArray(Rational[]::new);
        for (Graph.Arc arc : graph.arcs()) {
            supply[arc.from()] = supply[arc.from()].minus(arc.lower());
            supply[arc.to()] = supply[arc.to()].plus(arc.lower());
        }
        return List.of(supply);
    }

    public static List<Integer> capped(Graph graph) {
        return graph.arcsWhere(arc -> arc.capacity().isPresent());
    }

    public static List<Integer> floored(Graph graph) {
        return graph.arcsWhere(arc -> !arc.lower().isZero());
    }

    @Override
    public String essence() {
        return "network " + graph.essence();
    }
}
