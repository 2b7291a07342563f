package org.pivotlab.graph;

/** Something that a state of a method on a graph has achieved, and that a task can ask for. */
public enum GraphAchievement {
    TREE,
    FEASIBLE,
    PIVOT,
    /** The student has typed a tree's flows; its prices; its reduced costs. */
    FLOWS,
    PRICES,
    REDUCED_COSTS,
    /** The student has typed the reduced costs of an optimal tree. */
    WORKED_PROOF,
    DUMMY,
    /** A table's start is finished, with every cell chosen by this rule. */
    NORTHWEST,
    LEAST_COST,
    VOGEL,
    /** A table's plan is optimal, with the dummy row if it needs one. */
    PLAN,
    /** An assignment's rows and columns are reduced. */
    REDUCTIONS,
    /** The Hungarian method has ended. */
    HUNGARIAN,
    AUGMENT,
    /** The flow or the matching cannot grow. */
    MAXIMUM,
    CUT,
    /** The bipartite search has ended without a path. */
    SEARCH,
    COVER,
    SMALLEST_COVER,
    FRACTIONAL,
    ROUNDING,
    PRIMAL_DUAL,
    FEWEST_CHAINS,
    /** As many antichains as the longest chain has elements. */
    LAYERS,
    PEEL,
    /** The method has ended, with its certificate. */
    PROOF
}
