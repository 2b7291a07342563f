package org.pivotlab.task;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.pivotlab.explain.SolidSheet;
import org.pivotlab.formula.Sentence;
import org.pivotlab.graphical.PlaneProblem;
import org.pivotlab.iterative.Approach;
import org.pivotlab.iterative.IterativeRuns;
import org.pivotlab.lp.Problem;
import org.pivotlab.text.Words;

/** A part of the window that a lesson can leave out or open, or that an open task can cover. */
public enum ViewId {
    REGION,
    CERTIFICATE,
    DUALITY,
    DUAL,
    HISTORY,
    /** The dictionary, in any notation. */
    DICTIONARY,
    /** The words that announce optimal, infeasible or unbounded. */
    CONCLUSION,
    /** The ranges in the sensitivity tool, which the student then derives. */
    RANGES,
    /** The problem's own statement. */
    PROBLEM,
    /** The whole path on one page, with its working. */
    NOTEBOOK,
    /** The graphical method, drawn by the student. */
    GRAPHICAL,
    FORMS,
    RULES,
    SOLID,
    BASES,
    DUAL_DICTIONARY,
    MULTIPLIERS,
    SLACKNESS,
    SENSITIVITY,
    INTEGER,
    CUTS,
    ELLIPSOID,
    SIMPLICES,
    INTERIOR,
    DIRECTION,
    /** The four methods that do not pivot, compared with the simplex method. */
    METHODS,
    /** A card game's plans, and how its matrix follows from them. */
    CARDS,
    GAME,
    ROW_PROGRAM,
    COLUMN_PROGRAM,
    PLAY,
    /**
     * What gives an answer away: a game's value and the optimal mixes that Step plays, or the optimum on a ladder of
     * bounds.
     */
    VALUE,
    GRAPH,
    /** A graph's program beside its dual. */
    PROGRAMS,
    /** The dictionaries of a graph's program. */
    SIMPLEX,
    /** A hard problem's solutions, under its ladder of bounds. */
    BOUNDS,
    /** A relaxation's rows, and the proof of its bound. */
    PROOF,
    /** The iterations on a semidefinite program. */
    SOLVER;

    /** The pages of a relaxation's workbench. */
    public static final Set<ViewId> BOUNDS_PAGES = setOf(BOUNDS, PROOF, SOLVER);

    /** The pages of a graph's workbench. */
    public static final Set<ViewId> GRAPH_PAGES = setOf(GRAPH, PROGRAMS, SIMPLEX);

    /** The pages of a game's workbench. */
    public static final Set<ViewId> GAME_PAGES = setOf(CARDS, GAME, ROW_PROGRAM, COLUMN_PROGRAM, PLAY);

    /** The views that a lesson names in {@code views}. */
    public static final Set<ViewId> OPTIONAL = setOf(REGION, CERTIFICATE, DUALITY, DUAL, HISTORY);
    /** The views that a lesson can leave out with {@code hide}, and that a task can bring in with {@code show}. */
    public static final Set<ViewId> USUAL = setOf(REGION, CERTIFICATE, DUALITY, DUAL, HISTORY, DICTIONARY);

    /** The views of the Explore menu, which appear only when asked for. */
    public static final Set<ViewId> TOOLS = setOf(
            NOTEBOOK,
            GRAPHICAL,
            FORMS,
            RULES,
            SOLID,
            BASES,
            DUAL_DICTIONARY,
            MULTIPLIERS,
            SLACKNESS,
            SENSITIVITY,
            INTEGER,
            CUTS,
            ELLIPSOID,
            SIMPLICES,
            INTERIOR,
            DIRECTION,
            METHODS);
    /** The views that a task names in {@code hide}. */
    public static final Set<ViewId> HIDEABLE = Collections.unmodifiableSet(
            EnumSet.complementOf(EnumSet.of(DICTIONARY, PROBLEM, CARDS, GAME, GRAPH, BOUNDS)));

    /** A set in the order of the constants, which is that of the tabs and menus. */
    private static Set<ViewId> setOf(ViewId first, ViewId... others) {
        return Collections.unmodifiableSet(EnumSet.of(first, others));
    }

    public static ViewId of(Approach approach) {
        return valueOf(approach.name());
    }

    /** The method that this view runs, if it is one that does not pivot. */
    public Optional<Approach> approach() {
        return Words.constant(Approach.class, Words.spelling(this));
    }

    /** The other views whose content a tool would give away. */
    public Set<ViewId> reveals() {
        return switch (this) {
            case FORMS, DUAL_DICTIONARY -> Set.of(DICTIONARY, DUAL);
            case RULES, BASES, ELLIPSOID, SIMPLICES, INTERIOR, DIRECTION, METHODS -> Set.of(REGION, CONCLUSION);
            case NOTEBOOK -> Set.of(DICTIONARY);
            case SOLID -> Set.of(REGION);
            case MULTIPLIERS -> Set.of(REGION, CERTIFICATE, DUAL);
            case SLACKNESS, SENSITIVITY -> Set.of(CERTIFICATE, CONCLUSION);
            case INTEGER -> Set.of(CONCLUSION);
            default -> Set.of();
        };
    }

    /** Whether a tool makes pivots for the student. */
    public boolean solves() {
        return this == RULES || this == BASES || this == METHODS;
    }

    /** Why a tool is of no use on a problem, if it is not. */
    public Optional<Sentence> obstacle(Problem problem) {
        if (this == GRAPHICAL && !PlaneProblem.suits(problem)) {
            return Optional.of(Sentence.say("graphical.needs", PlaneProblem.MOST_ROWS));
        }
        return Optional.ofNullable(
                        switch (this) {
                            case SOLID -> SolidSheet.fits(problem) ? null : "explore.needs.three";
                            case MULTIPLIERS -> problem.rows().isEmpty() ? "explore.needs.rows" : null;
                            case INTEGER, CUTS -> problem.integers().isEmpty() ? "explore.needs.integers" : null;
                            case ELLIPSOID, SIMPLICES, INTERIOR, DIRECTION, METHODS ->
                                IterativeRuns.suit(problem) ? null : "beyond.needs";
                            default -> null;
                        })
                .map(Sentence::say);
    }
}
