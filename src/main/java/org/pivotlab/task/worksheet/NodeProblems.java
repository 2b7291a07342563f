package org.pivotlab.task.worksheet;

import java.util.List;
import java.util.Map;
import org.pivotlab.exact.Rational;
import org.pivotlab.integer.Branch;
import org.pivotlab.integer.SearchTree;
import org.pivotlab.integer.Subproblem;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.LinearExpression;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Relation;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Rule;
import org.pivotlab.simplex.Solution;

/** The nodes of a search as changes to its problem, so that the simplex method's own history can solve them. */
public final class NodeProblems {
    private NodeProblems() {}

    /** The parent's problem and one more row. Unlike the tree's own, it keeps the limits that have become redundant. */
    public static Problem of(SearchTree tree, Subproblem node) {
        return node.limit()
                .map(limit -> {
                    Problem parent = of(tree, tree.nodes().get(node.parent()));
                    return parent.withRow(new Constraint(
                            Constraint.defaultName(parent.rows().size()),
                            LinearExpression.of(Map.of(limit.variable(), Rational.ONE)),
                            limit.relation(),
                            limit.value()));
                })
                .orElse(tree.problem());
    }

    /** Solves a node from the first dictionary, by way of each node above it. */
    public static Solution solved(SearchTree tree, Subproblem node) {
        return node.limit().isEmpty()
                ? Solution.of(tree.problem())
                : solved(tree, tree.nodes().get(node.parent())).then(new Move.Amend(of(tree, node)), Rule.HYBRID);
    }

    /** Whether a change to a problem is one of the two limits of the search's first branching. */
    public static boolean beginsANode(Problem problem, Move move, List<Branch> branches) {
        return move instanceof Move.Amend amend
                && !branches.isEmpty()
                && amend.revised().rows().size() == problem.rows().size() + 1
                && amend.revised()
                        .rows()
                        .get(problem.rows().size())
                        .left()
                        .terms()
                        .equals(Map.of(branches.get(0).variable(), Rational.ONE));
    }

    /** Names a node by its limits, since its number depends on the order of the branchings. */
    public static String path(SearchTree tree, Subproblem node) {
        return node.limit()
                .map(limit -> path(tree, tree.nodes().get(node.parent())) + " " + limit.variable()
                        + (limit.relation() == Relation.AT_MOST ? "<=" : ">=") + limit.value())
                .orElse("root");
    }
}
