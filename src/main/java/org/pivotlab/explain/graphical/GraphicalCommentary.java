package org.pivotlab.explain.graphical;

import java.util.List;
import org.pivotlab.explain.Names;
import org.pivotlab.explain.Remark;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.geometry.HalfPlane;
import org.pivotlab.geometry.Point;
import org.pivotlab.graphical.GraphicalMethod;
import org.pivotlab.graphical.GraphicalMove;
import org.pivotlab.graphical.GraphicalSlip;
import org.pivotlab.graphical.GraphicalState;
import org.pivotlab.graphical.PlaneProblem;

/** What the graphical method asks, advises and says of a slip. */
public final class GraphicalCommentary {
    private final GraphicalMethod method;
    private final PlaneProblem plane;
    private final PlaneWords words;

    public GraphicalCommentary(GraphicalMethod method) {
        this.method = method;
        plane = method.plane();
        words = new PlaneWords(plane);
    }

    /** What to do next; at the end, the answer. */
    public Remark question(GraphicalState state) {
        int row = state.row();
        Sentence asked =
                switch (state.stage()) {
                    case LINE -> Sentence.say("graphical.ask.line", words.name(row), words.constraint(row));
                    case SIDE -> Sentence.say("graphical.ask.side", words.name(row), words.constraint(row));
                    case LEVEL ->
                        Sentence.say(
                                "graphical.ask.level",
                                Formulas.equation(
                                        words.objective(),
                                        Formulas.sum(plane.problem().objective())));
                    case SLIDE -> Sentence.say("graphical.ask.slide");
                    case MEET -> Sentence.say(state.corners().isEmpty() ? "graphical.ask.meet" : "graphical.ask.end");
                    case CORNER ->
                        state.last(GraphicalMove.Meet.class)
                                .map(meet -> Sentence.say(
                                        "graphical.ask.corner",
                                        words.equation(meet.first()),
                                        words.equation(meet.second())))
                                .orElseGet(() -> Sentence.say("graphical.ask.point"));
                    case VALUE ->
                        Sentence.say(
                                "graphical.ask.value",
                                words.objective(),
                                PlaneWords.point(state.corners().get(0)));
                    case OTHERS ->
                        Sentence.say(
                                "graphical.ask.others",
                                PlaneWords.point(state.corners().get(0)));
                    case DONE -> answer(state);
                };
        return new Remark(state.isDone() ? Tone.GOOD : Tone.PLAIN, asked);
    }

    public Sentence answer(GraphicalState state) {
        List<Point> corners = state.corners();
        if (corners.isEmpty()) {
            return plane.extremes().isEmpty()
                    ? Sentence.say("graphical.end.empty")
                    : Sentence.say("graphical.end.unbounded", words.objective());
        }
        Formula value = Names.objectiveIs(plane.problem(), plane.value(corners.get(0)));
        Formula first = PlaneWords.point(corners.get(0));
        Sentence said = corners.size() == 2
                ? Sentence.say("graphical.end.edge", value, first, PlaneWords.point(corners.get(1)))
                : plane.optimalRay()
                        .map(way -> Sentence.say("graphical.end.ray", value, first, PlaneWords.point(way)))
                        .orElseGet(() -> Sentence.say("graphical.end.unique", value, first));
        return plane.problem().integers().isEmpty() ? said : said.then(Sentence.say("graphical.end.relaxed"));
    }

    /** How one goes about the next move, with none of its numbers. */
    public Sentence advice(GraphicalState state) {
        return switch (state.stage()) {
            case LINE -> lineAdvice(plane.equation(state.row()));
            case SIDE -> Sentence.say("graphical.how.side", PlaneWords.point(method.testPoint(state.row())));
            case LEVEL -> Sentence.say("graphical.how.level", words.objective());
            case SLIDE -> Sentence.say("graphical.how.slide", words.better(), words.objective());
            case MEET -> Sentence.say("graphical.how.meet");
            case CORNER ->
                Sentence.say(plane.region().corners().isEmpty() ? "graphical.how.point" : "graphical.how.corner");
            case VALUE -> Sentence.say("graphical.how.value");
            case OTHERS -> Sentence.say("graphical.how.others");
            case DONE -> Sentence.EMPTY;
        };
    }

    private Sentence lineAdvice(HalfPlane line) {
        if (line.normal().x().isZero() || line.normal().y().isZero()) {
            int free = line.normal().x().isZero() ? 0 : 1;
            return Sentence.say("graphical.how.parallel", words.variable(1 - free), words.variable(free));
        }
        return Sentence.say(
                line.bound().isZero() ? "graphical.how.origin" : "graphical.how.intercepts",
                words.variable(0),
                words.variable(1));
    }

    public Remark slip(GraphicalMove move, GraphicalSlip slip) {
        Formula at = PlaneWords.point(slip.at());
        Sentence said =
                switch (slip.kind()) {
                    case OUT_OF_TURN -> Sentence.say("graphical.slip.out-of-turn");
                    case SAME_POINT ->
                        Sentence.say("graphical.slip.same-point")
                                .then(slip.line() < 0 ? Sentence.EMPTY : lineAdvice(plane.equation(slip.line())));
                    case SWAPPED ->
                        Sentence.say("graphical.slip.swapped", words.variable(0), words.variable(1))
                                .then(missed(slip));
                    case COEFFICIENTS ->
                        Sentence.say("graphical.slip.coefficients").then(missed(slip));
                    case SIGN -> Sentence.say("graphical.slip.sign").then(missed(slip));
                    case UPSIDE_DOWN ->
                        Sentence.say("graphical.slip.upside-down").then(missed(slip));
                    case UNDIVIDED -> Sentence.say("graphical.slip.undivided").then(missed(slip));
                    case ROUNDED -> Sentence.say("graphical.slip.rounded").then(missed(slip));
                    case OFF_LINE -> missed(slip);
                    case ON_LINE -> Sentence.say("graphical.slip.on-line", at);
                    case WRONG_SIDE ->
                        Sentence.say(
                                "graphical.slip.wrong-side",
                                at,
                                words.leftSide(slip.line(), slip.at()),
                                words.demand(slip.line()));
                    case ALONG_GRADIENT ->
                        Sentence.say("graphical.slip.along-gradient").then(unequal(move));
                    case NOT_LEVEL -> unequal(move);
                    case MISSES_REGION -> Sentence.say("graphical.slip.misses-region");
                    case WRONG_WAY -> Sentence.say("graphical.slip.wrong-way", words.better(), words.objective());
                    case TOO_SOON -> Sentence.say("graphical.slip.too-soon", words.better(), words.objective());
                    case PARALLEL -> Sentence.say("graphical.slip.parallel");
                    case OUTSIDE -> Sentence.say("graphical.slip.outside", words.constraint(slip.line()));
                    case OTHER_CORNER -> Sentence.say("graphical.slip.other-corner");
                    case SAME_CORNER -> Sentence.say("graphical.slip.same-corner");
                    case NOT_OPTIMAL -> Sentence.say("graphical.slip.not-optimal", at);
                    case NO_CONSTANT ->
                        Sentence.say(
                                "graphical.slip.no-constant",
                                plane.problem().objective().constant());
                    case CROSSED_TERMS -> Sentence.say("graphical.slip.crossed-terms");
                    case WRONG_VALUE ->
                        Sentence.say(
                                "graphical.slip.wrong-value",
                                at,
                                Formulas.sum(plane.problem().objective()));
                    case NOT_EMPTY -> Sentence.say("graphical.slip.not-empty");
                    case IS_EMPTY -> Sentence.say("graphical.slip.is-empty");
                    case BOUNDED -> Sentence.say("graphical.slip.bounded");
                    case OPEN_ELSEWHERE ->
                        Sentence.say("graphical.slip.open-elsewhere", words.better(), words.objective());
                    case ONLY_ONE -> Sentence.say("graphical.slip.only-one");
                    case MORE_THAN_ONE -> Sentence.say("graphical.slip.more-than-one");
                };
        return new Remark(Tone.BAD, said);
    }

    private Sentence missed(GraphicalSlip slip) {
        return Sentence.say(
                "graphical.slip.off-line",
                PlaneWords.point(slip.at()),
                words.equation(slip.line()),
                words.leftSide(slip.line(), slip.at()));
    }

    private Sentence unequal(GraphicalMove move) {
        GraphicalMove.Draw draw = (GraphicalMove.Draw) move;
        return Sentence.say("graphical.slip.not-level", words.valueAt(draw.first()), words.valueAt(draw.second()));
    }
}
