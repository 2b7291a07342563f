package org.pivotlab.practice;

import org.pivotlab.formula.Sentence;
import org.pivotlab.text.Words;

/** A usual slip in a skill. Every exercise is drawn so that one of them would give a wrong answer. */
public enum Mistake {
    FORM_OBJECTIVE(Skill.STANDARD_FORM),
    FORM_ROW(Skill.STANDARD_FORM),
    FORM_EQUATION(Skill.STANDARD_FORM),
    FORM_FREE(Skill.STANDARD_FORM),
    GRAPH_LINE(Skill.GRAPHICAL),
    GRAPH_SIDE(Skill.GRAPHICAL),
    GRAPH_DIRECTION(Skill.GRAPHICAL),
    GRAPH_CORNER(Skill.GRAPHICAL),
    GRAPH_OUTCOME(Skill.GRAPHICAL),
    COLUMN_SIGN(Skill.ENTERING),
    COLUMN_MINIMIZING(Skill.ENTERING),
    COLUMN_ZERO(Skill.ENTERING),
    COLUMN_RULE(Skill.ENTERING),
    RATIO_SIGN(Skill.RATIO_TEST),
    RATIO_SMALLEST(Skill.RATIO_TEST),
    RATIO_ZERO(Skill.RATIO_TEST),
    RATIO_NO_ENTRY(Skill.RATIO_TEST),
    PIVOT_ROW(Skill.PIVOT),
    PIVOT_SIGNS(Skill.PIVOT),
    PIVOT_OBJECTIVE(Skill.PIVOT),
    PIVOT_ZERO(Skill.PIVOT),
    FIRST_OBJECTIVE(Skill.FIRST_TABLEAU),
    FIRST_SIGNS(Skill.FIRST_TABLEAU),
    FIRST_MISSING(Skill.FIRST_TABLEAU),
    STOPS_EARLY(Skill.STOPPING),
    GOES_ON(Skill.STOPPING),
    FALSE_RAY(Skill.STOPPING),
    STOP_MINIMIZING(Skill.STOPPING),
    AUXILIARY_ROWS(Skill.PHASE_ONE),
    AUXILIARY_OBJECTIVE(Skill.PHASE_ONE),
    AUXILIARY_LEAVING(Skill.PHASE_ONE),
    ARTIFICIAL_ROWS(Skill.ARTIFICIALS),
    ARTIFICIAL_OBJECTIVE(Skill.ARTIFICIALS),
    BIG_M_ROWS(Skill.BIG_M),
    BIG_M_SIGN(Skill.BIG_M),
    BIG_M_ELIMINATION(Skill.BIG_M),
    DUAL_COLUMNS(Skill.DUAL),
    DUAL_SENSE(Skill.DUAL),
    DUAL_SIGNS(Skill.DUAL),
    DUAL_RELATIONS(Skill.DUAL),
    RAY_POINT(Skill.RAY),
    RAY_SIGN(Skill.RAY),
    RAY_FORGOTTEN(Skill.RAY),
    FARKAS_SIGN(Skill.FARKAS),
    FARKAS_COEFFICIENT(Skill.FARKAS),
    FARKAS_RIGHT(Skill.FARKAS),
    DUAL_ROW(Skill.DUAL_SIMPLEX),
    DUAL_ENTRY(Skill.DUAL_SIMPLEX),
    DUAL_RATIO(Skill.DUAL_SIMPLEX),
    LOOSE_ROW(Skill.SLACKNESS),
    ZERO_VARIABLE(Skill.SLACKNESS),
    UNCHECKED_DUAL(Skill.SLACKNESS),
    UNCHECKED_POINT(Skill.SLACKNESS),
    RANGE_SIGN(Skill.RANGES),
    RANGE_CHANGE(Skill.RANGES),
    RANGE_ENDLESS(Skill.RANGES),
    RANGE_COST(Skill.RANGES),
    NEEDLESS_SPLIT(Skill.PRUNING),
    EARLY_PRUNE(Skill.PRUNING),
    NOT_WHOLE(Skill.PRUNING),
    NOT_EMPTY(Skill.PRUNING),
    CUT_NEGATIVE(Skill.CUT),
    CUT_WHOLE(Skill.CUT),
    CUT_RIGHT(Skill.CUT),
    GAME_SADDLE(Skill.GAME),
    GAME_MIX(Skill.GAME),
    GAME_DOMINANCE(Skill.GAME),
    GAME_VALUE(Skill.GAME),
    START_AMOUNT(Skill.TRANSPORT_START),
    START_CELL(Skill.TRANSPORT_START),
    START_PENALTY(Skill.TRANSPORT_START),
    START_ZERO(Skill.TRANSPORT_START),
    MODI_PRICES(Skill.MODI),
    MODI_INDEX(Skill.MODI),
    MODI_LOOP(Skill.MODI),
    HUNGARIAN_REDUCTION(Skill.HUNGARIAN),
    HUNGARIAN_LINES(Skill.HUNGARIAN),
    HUNGARIAN_ADJUSTMENT(Skill.HUNGARIAN),
    HUNGARIAN_PROFITS(Skill.HUNGARIAN);

    private final Skill skill;

    Mistake(Skill skill) {
        this.skill = skill;
    }

    public Skill skill() {
        return skill;
    }

    private String key() {
        return "drill.advice." + Words.spelling(this);
    }

    /** How to avoid it. */
    public Sentence advice() {
        return Sentence.say(key());
    }

    /** The advice, for the text of a lesson. */
    String markdown() {
        return Words.say(key());
    }
}
