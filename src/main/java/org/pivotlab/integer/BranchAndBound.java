package org.pivotlab.integer;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.lp.Certificate;
import org.pivotlab.lp.LinearExpression;
import org.pivotlab.lp.Outcome;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Relation;
import org.pivotlab.sparse.SparseSolver;
import org.pivotlab.step.Judgement;
import org.pivotlab.step.Method;
import org.pivotlab.step.Strategy;

/**
 * Branch and bound for a linear program in which some variables must be whole, one branching at a time.
 *
 * <p>A node whose relaxation gives an integer variable x the fractional value v is split into x ≤ ⌊v⌋ and x ≥ ⌊v⌋ + 1.
 * Each child is solved from its parent's basis. A node is closed if it is infeasible, whole, or no better than the best
 * whole point so far. The tree can be exponentially large, and is sure to be finite only if the region is bounded. See
 * Land and Doig, "An automatic method of solving discrete programming problems" (1960), and Dakin, "A tree-search
 * algorithm for mixed integer programming problems" (1965).
 */
public final class BranchAndBound
        implements Method<SearchTree, Branch, BranchAndBound.Reason, WholeAnswer>, Strategy<SearchTree, Branch> {
    public enum Reason {
        SPLITS,
        /** The node is pruned, though perhaps by a point that the student has yet to find. */
        NEEDLESS,
        NO_SUCH_NODE,
        NOT_OPEN,
        NOT_FRACTIONAL
    }

    private static final int SPARE_DEPTH = 10;

    private final Problem problem;

    private final Relaxations relaxations;

    public BranchAndBound(Problem problem) {
        this(problem, Relaxations.DICTIONARIES);
    }

    private BranchAndBound(Problem problem, Relaxations relaxations) {
        this.problem = problem;
        this.relaxations = relaxations;
    }

    /** For a large problem: the nodes are solved by the {@link SparseSolver}. */
    public static BranchAndBound sparse(Problem problem) {
        return new BranchAndBound(problem, Relaxations.SPARSE);
    }

    @Override
    public SearchTree start() {
        Relaxations.Solved relaxed = relaxations.root(problem);
        if (!(relaxed.certificate() instanceof Certificate.Unbounded unbounded)) {
            return SearchTree.rootedAt(problem, Optional.empty(), root(relaxed));
        }
        // With rational numbers, such a program is unbounded as soon as it has any whole-numbered point.
        Rational scale = Rational.of(Rational.commonDenominator(unbounded.ray().values()));
        Map<String, Rational> ray = new LinkedHashMap<>(unbounded.ray());
        ray.replaceAll((name, rate) -> rate.times(scale));
        Problem feasibility = problem.withObjective(problem.sense(), LinearExpression.ZERO);
        return SearchTree.rootedAt(feasibility, Optional.of(ray), root(relaxations.root(feasibility)));
    }

    private static Subproblem root(Relaxations.Solved solved) {
        return new Subproblem(0, 0, 0, Optional.empty(), solved.optimum());
    }

    @Override
    public List<Branch> goodMoves(SearchTree tree) {
        return tree.open().stream()
                .flatMap(node -> tree.fractional(node).stream().map(variable -> new Branch(node.number(), variable)))
                .toList();
    }

    @Override
    public Judgement<Reason> judge(SearchTree tree, Branch branch) {
        if (branch.node() < 0 || branch.node() >= tree.nodes().size()) {
            return Judgement.of(Judgement.Quality.ILLEGAL, Reason.NO_SUCH_NODE);
        }
        Subproblem node = tree.nodes().get(branch.node());
        SearchTree.Fate fate = tree.fate(node);
        if (fate == SearchTree.Fate.PRUNED && tree.fractional(node).contains(branch.variable())) {
            return Judgement.of(Judgement.Quality.POOR, Reason.NEEDLESS);
        }
        if (fate != SearchTree.Fate.OPEN) {
            return Judgement.of(Judgement.Quality.ILLEGAL, Reason.NOT_OPEN);
        }
        return tree.fractional(node).contains(branch.variable())
                ? Judgement.of(Judgement.Quality.GOOD, Reason.SPLITS)
                : Judgement.of(Judgement.Quality.ILLEGAL, Reason.NOT_FRACTIONAL);
    }

    @Override
    public SearchTree apply(SearchTree tree, Branch branch) {
        if (!judge(tree, branch).isLegal()) {
            throw new IllegalArgumentException(branch + " is not possible");
        }
        Subproblem parent = tree.nodes().get(branch.node());
        Rational floor = parent.point(problem)
                .getOrDefault(branch.variable(), Rational.ZERO)
                .floor();
        int number = tree.nodes().size();
        Subproblem.Limit down = new Subproblem.Limit(branch.variable(), Relation.AT_MOST, floor);
        Subproblem.Limit up = new Subproblem.Limit(branch.variable(), Relation.AT_LEAST, floor.plus(Rational.ONE));
        return tree.with(List.of(child(tree, parent, number, down), child(tree, parent, number + 1, up)));
    }

    private Subproblem child(SearchTree tree, Subproblem parent, int number, Subproblem.Limit limit) {
        Subproblem unsolved =
                new Subproblem(number, parent.number(), parent.depth() + 1, Optional.of(limit), Optional.empty());
        int oldRows = tree.problem().rows().size() + tree.limits(parent).size();
        BitSet basis = parent.optimum().orElseThrow().basis();
        Relaxations.Solved solved = relaxations.child(tree.problemOf(unsolved), basis, oldRows);
        return new Subproblem(number, parent.number(), unsolved.depth(), unsolved.limit(), solved.optimum());
    }

    /** Goes depth first until there is a whole-numbered point, and then takes the node with the best bound. */
    @Override
    public Optional<Branch> suggest(SearchTree tree) {
        List<Subproblem> nodes = tree.nodes();
        Stream<Subproblem> dive = nodes.subList(Math.max(0, nodes.size() - 2), nodes.size()).stream()
                .filter(node -> tree.best().isEmpty()
                        && node.depth() < 2 * problem.integers().size() + SPARE_DEPTH
                        && tree.fate(node) == SearchTree.Fate.OPEN)
                .sorted(Comparator.comparing(
                        node -> node.objective().times(-problem.sense().sign())));
        return Stream.concat(dive, tree.open().stream().limit(1)).findFirst().map(node -> suggest(tree, node));
    }

    /** Branches on the variable whose fractional part is nearest to a half. The node must be open. */
    public Branch suggest(SearchTree tree, Subproblem node) {
        Map<String, Rational> point = node.point(problem);
        Function<String, Rational> fromHalf = name -> point.getOrDefault(name, Rational.ZERO)
                .fractionalPart()
                .minus(Rational.of(1, 2))
                .abs();
        return new Branch(node.number(), Collections.min(tree.fractional(node), Comparator.comparing(fromHalf)));
    }

    /** Branches as it suggests, until no node is open or the next branching would pass the limit. */
    public SearchTree search(SearchTree from, int mostNodes, Consumer<SearchTree> progress) {
        SearchTree tree = from;
        while (!tree.open().isEmpty() && tree.nodes().size() + 2 <= mostNodes) {
            tree = apply(tree, suggest(tree).orElseThrow());
            progress.accept(tree);
        }
        return tree;
    }

    @Override
    public Optional<WholeAnswer> certificate(SearchTree tree) {
        if (!tree.open().isEmpty()) {
            return Optional.empty();
        }
        WholeAnswer answer = tree.best()
                .map(node -> new WholeAnswer(
                        tree.ray().isPresent() ? Outcome.UNBOUNDED : Outcome.OPTIMAL,
                        node.point(problem),
                        tree.ray().orElse(Map.of())))
                .orElseGet(() -> new WholeAnswer(Outcome.INFEASIBLE, Map.of(), Map.of()));
        if (!TreeChecker.proves(problem, tree.nodes(), answer)) {
            throw new IllegalStateException("The search tree failed its check");
        }
        return Optional.of(answer);
    }
}
