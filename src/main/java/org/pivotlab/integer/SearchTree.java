package org.pivotlab.integer;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.LinearExpression;
import org.pivotlab.lp.Problem;
import org.pivotlab.util.Lists;

/** How far branch and bound has got. Immutable. */
public final class SearchTree {
    public enum Fate {
        /** Its point is fractional, and it may hold something better than the best so far. */
        OPEN,
        BRANCHED,
        INFEASIBLE,
        /** Its point is whole, and the best so far. */
        BEST,
        /** Its point is whole, but no better than the best. */
        BEATEN,
        /** Its point is fractional, and nothing in it can beat the best. */
        PRUNED
    }

    private final Problem problem;
    private final Optional<Map<String, Rational>> ray;
    private final Rational grain;
    private final List<Subproblem> nodes;
    private final BitSet branched;
    private final List<Subproblem> open;
    private final Optional<Subproblem> best;

    private SearchTree(
            Problem problem,
            Optional<Map<String, Rational>> ray,
            Rational grain,
            List<Subproblem> nodes,
            BitSet branched,
            List<Subproblem> open,
            Optional<Subproblem> best) {
        this.problem = problem;
        this.ray = ray;
        this.grain = grain;
        this.nodes = nodes;
        this.branched = branched;
        this.open = open;
        this.best = best;
    }

    static SearchTree rootedAt(Problem problem, Optional<Map<String, Rational>> ray, Subproblem root) {
        return new SearchTree(problem, ray, grain(problem), List.of(), new BitSet(), List.of(), Optional.empty())
                .with(List.of(root));
    }

    /** The step in which the objective moves between whole-numbered points; zero if it has a continuous variable. */
    private static Rational grain(Problem problem) {
        Map<String, Rational> terms = problem.objective().terms();
        if (!problem.integers().containsAll(terms.keySet())) {
            return Rational.ZERO;
        }
        BigInteger common = Rational.commonDenominator(terms.values());
        Stream<BigInteger> whole = terms.values().stream().map(cost -> cost.timesMultiple(common));
        return Rational.of(whole.reduce(BigInteger.ZERO, BigInteger::gcd), common);
    }

    SearchTree with(List<Subproblem> children) {
        List<Subproblem> all = Lists.concat(nodes, children);
        BitSet split = (BitSet) branched.clone();
        List<Subproblem> waiting = new ArrayList<>(open);
        Comparator<Subproblem> order = byPromise();
        if (!nodes.isEmpty()) {
            split.set(children.get(0).parent());
            int place =
                    Collections.binarySearch(waiting, nodes.get(children.get(0).parent()), order);
            if (place >= 0) {
                waiting.remove(place);
            }
        }
        Subproblem incumbent = best.orElse(null);
        for (Subproblem child : children) {
            if (child.optimum().isPresent() && !isWhole(child)) {
                waiting.add(-1 - Collections.binarySearch(waiting, child, order), child);
            } else if (child.optimum().isPresent() && (incumbent == null || beats(child.objective(), incumbent))) {
                incumbent = child;
            }
        }
        while (incumbent != null && !waiting.isEmpty() && !beats(promise(waiting.get(waiting.size() - 1)), incumbent)) {
            waiting.remove(waiting.size() - 1);
        }
        return new SearchTree(problem, ray, grain, all, split, waiting, Optional.ofNullable(incumbent));
    }

    private Comparator<Subproblem> byPromise() {
        return Comparator.comparing((Subproblem node) ->
                        node.objective().times(-problem.sense().sign()))
                .thenComparingInt(node -> -node.number());
    }

    /**
     * The tree as it looks to someone who has yet to solve some of its leaves: their points are not the best, and prune
     * nothing. It is for judging and showing the other nodes, and not for growing.
     */
    public SearchTree beforeSolving(Set<Integer> unsolved) {
        if (unsolved.isEmpty()) {
            return this;
        }
        List<Subproblem> leaves = nodes.stream()
                .filter(node -> node.optimum().isPresent() && !branched.get(node.number()))
                .toList();
        Optional<Subproblem> found = leaves.stream()
                .filter(node -> !unsolved.contains(node.number()) && isWhole(node))
                .reduce((earlier, later) -> beats(later.objective(), earlier) ? later : earlier);
        List<Subproblem> waiting = leaves.stream()
                .filter(node -> !isWhole(node) && (found.isEmpty() || beats(promise(node), found.get())))
                .sorted(byPromise())
                .toList();
        return new SearchTree(problem, ray, grain, nodes, branched, waiting, found);
    }

    private boolean isWhole(Subproblem node) {
        return fractional(node).isEmpty();
    }

    private boolean beats(Rational value, Subproblem other) {
        return value.compareTo(other.objective()) * problem.sense().sign() > 0;
    }

    /** The problem being searched, which has a zero objective if the relaxation is unbounded. */
    public Problem problem() {
        return problem;
    }

    /** A whole-numbered ray, if the relaxation is unbounded. The search then seeks any whole-numbered point. */
    public Optional<Map<String, Rational>> ray() {
        return ray;
    }

    public List<Subproblem> nodes() {
        return Collections.unmodifiableList(nodes);
    }

    /** The open nodes, the most promising first. */
    public List<Subproblem> open() {
        return Collections.unmodifiableList(open);
    }

    /** The node of the best whole-numbered point so far. */
    public Optional<Subproblem> best() {
        return best;
    }

    /**
     * The variables that a node can be branched on.
     *
     * @throws java.util.NoSuchElementException if the node is infeasible
     */
    public List<String> fractional(Subproblem node) {
        return problem.fractionalAt(node.point(problem));
    }

    /**
     * The bound at a node: the optimum of its relaxation, rounded to a value that the objective can take.
     *
     * @throws java.util.NoSuchElementException if the node is infeasible
     */
    public Rational promise(Subproblem node) {
        if (grain.isZero()) {
            return node.objective();
        }
        Rational step = grain.times(problem.sense().sign());
        Rational constant = problem.objective().constant();
        Rational steps = node.objective().minus(constant).dividedBy(step).floor();
        return steps.times(step).plus(constant);
    }

    /** No whole-numbered point does better than this; empty if there is none at all. */
    public Optional<Rational> bound() {
        return open.stream().findFirst().map(this::promise).or(() -> best.map(Subproblem::objective));
    }

    /** How far the best point so far may be from the optimum. */
    public Optional<Rational> gap() {
        return best.map(node -> bound().orElseThrow().minus(node.objective()).abs());
    }

    public Fate fate(Subproblem node) {
        if (node.optimum().isEmpty()) {
            return Fate.INFEASIBLE;
        }
        if (branched.get(node.number())) {
            return Fate.BRANCHED;
        }
        if (isWhole(node)) {
            return (best.isPresent() && best.get().number() == node.number()) ? Fate.BEST : Fate.BEATEN;
        }
        return best.isEmpty() || beats(promise(node), best.get()) ? Fate.OPEN : Fate.PRUNED;
    }

    /** The limits from the root down to a node. A tighter one takes the place of an earlier one of its kind. */
    public List<Subproblem.Limit> limits(Subproblem node) {
        Deque<Subproblem.Limit> path = new ArrayDeque<>();
        for (Subproblem at = node; at.limit().isPresent(); at = nodes.get(at.parent())) {
            path.push(at.limit().get());
        }
        Map<List<Object>, Subproblem.Limit> tightest = new LinkedHashMap<>();
        path.forEach(limit -> tightest.put(List.of(limit.variable(), limit.relation()), limit));
        return List.copyOf(tightest.values());
    }

    /** The problem with a node's limits as further rows. */
    public Problem problemOf(Subproblem node) {
        List<Constraint> rows = new ArrayList<>(problem.rows());
        // No name that is read has a line end in it.
        limits(node)
                .forEach(limit -> rows.add(new Constraint(
                        limit.variable() + "\n" + limit.relation(),
                        LinearExpression.of(Map.of(limit.variable(), Rational.ONE)),
                        limit.relation(),
                        limit.value())));
        return problem.withRows(rows);
    }
}
