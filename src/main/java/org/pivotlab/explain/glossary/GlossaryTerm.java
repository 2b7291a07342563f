package org.pivotlab.explain.glossary;

import org.pivotlab.formula.Sentence;
import org.pivotlab.text.Words;

/** A term that the glossary defines. Its words are in the bundle {@code glossary}. */
public enum GlossaryTerm {
    LINEAR_PROGRAM,
    DECISION_VARIABLE,
    OBJECTIVE,
    CONSTRAINT,
    RIGHT_SIDE,
    NONNEGATIVE,
    FREE_VARIABLE,
    FEASIBLE,
    INFEASIBLE,
    REGION,
    HALF_PLANE,
    CORNER,
    LEVEL_LINE,
    OPTIMAL,
    UNBOUNDED,
    RAY,
    TIGHT,
    REDUNDANT,
    STANDARD_FORM,
    CANONICAL_FORM,
    EQUALITY_FORM,
    POLYTOPE,
    CONVEX,
    SHADOW,
    SLICE,
    SIMPLEX_METHOD,
    SLACK,
    SURPLUS,
    DICTIONARY,
    TABLEAU,
    OBJECTIVE_ROW,
    BASIC,
    NONBASIC,
    BASIS,
    BASIC_SOLUTION,
    PIVOT,
    ENTERING,
    LEAVING,
    RATIO_TEST,
    REDUCED_COST,
    LARGEST_COEFFICIENT,
    DEGENERATE,
    CYCLING,
    BLAND,
    INDEX,
    LEXICOGRAPHIC,
    PHASE_ONE,
    PHASE_TWO,
    ARTIFICIAL,
    BIG_M,
    REVISED,
    BOUND,
    MULTIPLIER,
    CERTIFICATE,
    PRIMAL,
    DUAL,
    WEAK_DUALITY,
    STRONG_DUALITY,
    DUALITY_TABLE,
    DUALITY_GAP,
    SLACKNESS,
    FARKAS,
    SHADOW_PRICE,
    SENSITIVITY,
    RANGE,
    DUAL_SIMPLEX,
    INTEGER_PROGRAM(Area.INTEGER),
    RELAXATION(Area.INTEGER),
    BRANCH_AND_BOUND(Area.INTEGER),
    PRUNING(Area.INTEGER),
    GOMORY_CUT(Area.INTEGER),
    MIXED_STRATEGY(Area.GAME),
    SADDLE_POINT(Area.GAME),
    DOMINATED(Area.GAME),
    GAME_VALUE(Area.GAME),
    FLOW(Area.GRAPH),
    NETWORK_CUT(Area.GRAPH),
    SPANNING_TREE(Area.GRAPH),
    RESIDUAL(Area.GRAPH),
    AUGMENTING_PATH(Area.GRAPH),
    CELL_INDEX(Area.GRAPH),
    MATCHING(Area.GRAPH),
    VERTEX_COVER(Area.GRAPH),
    BIPARTITE(Area.GRAPH),
    ANTICHAIN(Area.GRAPH),
    SEMIDEFINITE;

    /** What a lesson is about, which settles the sense of a word such as "cut". */
    public enum Area {
        LINEAR,
        INTEGER,
        GAME,
        GRAPH
    }

    private final Area area;

    GlossaryTerm() {
        this(Area.LINEAR);
    }

    GlossaryTerm(Area area) {
        this.area = area;
    }

    public Area area() {
        return area;
    }

    public String title() {
        return Words.say("glossary." + Words.spelling(this) + ".name");
    }

    public Sentence meaning() {
        return Sentence.say("glossary." + Words.spelling(this) + ".meaning");
    }

    String forms() {
        return Words.template("glossary." + Words.spelling(this) + ".forms");
    }
}
