package org.pivotlab.explain.graphical;

import java.util.ArrayList;
import java.util.List;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.CertificateSheet;
import org.pivotlab.explain.Names;
import org.pivotlab.explain.Passage;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.geometry.HalfPlane;
import org.pivotlab.geometry.Point;
import org.pivotlab.graphical.GraphicalMethod;
import org.pivotlab.graphical.GraphicalMove;
import org.pivotlab.graphical.GraphicalState;
import org.pivotlab.graphical.GraphicalState.Stage;
import org.pivotlab.graphical.PlaneProblem;
import org.pivotlab.lp.Problem;

/** The graphical method as one would write it on paper, beside the drawing. */
public final class GraphicalWorking {
    private final GraphicalMethod method;
    private final PlaneProblem plane;
    private final PlaneWords words;

    public GraphicalWorking(GraphicalMethod method) {
        this.method = method;
        plane = method.plane();
        words = new PlaneWords(plane);
    }

    /** For a handout: the moves that were made, and then the usual ones to the end. */
    public static List<Passage> finishing(Problem problem, List<GraphicalMove> made) {
        GraphicalMethod method = new GraphicalMethod(problem);
        return new GraphicalWorking(method).page(method.runUntil(method.replay(made), GraphicalState::isDone));
    }

    /** For a handout: the working of some moves, the drawing, and the answer and its proof if they reach the end. */
    public static List<Passage> solution(Problem problem, List<GraphicalMove> moves) {
        GraphicalMethod method = new GraphicalMethod(problem);
        return new GraphicalWorking(method).page(method.replay(moves));
    }

    private List<Passage> page(GraphicalState state) {
        List<Passage> page = new ArrayList<>(steps(state));
        if (state.isDone()) {
            page.add(Passage.say(Tone.PLAIN, new GraphicalCommentary(method).answer(state)));
        }
        page.add(new Passage.Drawn(new GraphicalFigure(plane).of(state)));
        page.addAll(proof(state));
        return page;
    }

    /** One paragraph for each move that led to the state, but for the choice of a line. */
    public List<Passage> steps(GraphicalState reached) {
        List<Passage> steps = new ArrayList<>();
        GraphicalState state = method.start();
        for (GraphicalMove move : reached.moves()) {
            if (!(move instanceof GraphicalMove.Pick)) {
                steps.add(Passage.say(Tone.PLAIN, step(state, move)));
            }
            state = method.apply(state, move);
        }
        return steps;
    }

    public List<Passage> proof(GraphicalState state) {
        return method.certificate(state)
                .map(certificate -> CertificateSheet.of(plane.problem(), certificate))
                .map(sheet -> List.of(
                        Passage.say(Tone.PLAIN, "graphical.proof", sheet.heading()),
                        new Passage.Shown(sheet.working()),
                        new Passage.Said(sheet.verdict())))
                .orElse(List.of());
    }

    /** The working of a right move from this state. */
    public Sentence step(GraphicalState state, GraphicalMove move) {
        if (move instanceof GraphicalMove.Draw draw) {
            return state.stage() == Stage.LINE ? line(state.row(), draw) : level(draw);
        } else if (move instanceof GraphicalMove.Keep) {
            return side(state.row());
        } else if (move instanceof GraphicalMove.Slide) {
            return Sentence.say("graphical.step.slide", words.better(), words.objective());
        } else if (move instanceof GraphicalMove.Meet meet) {
            return Sentence.say("graphical.step.meet", words.name(meet.first()), words.name(meet.second()));
        } else if (move instanceof GraphicalMove.Locate locate) {
            return state.last(GraphicalMove.Meet.class)
                    .map(meet -> solving(meet, locate.point())
                            .then(Sentence.say("graphical.step.corner", PlaneWords.point(locate.point()))))
                    .orElseGet(() -> Sentence.say("graphical.step.point", PlaneWords.point(locate.point())));
        } else if (move instanceof GraphicalMove.Claim claim) {
            return switch (claim) {
                case EMPTY -> Sentence.say("graphical.step.empty");
                case UNBOUNDED -> Sentence.say("graphical.step.unbounded", words.better(), words.objective());
                case UNIQUE -> Sentence.say("graphical.step.unique");
                case EDGE -> Sentence.say("graphical.step.edge");
            };
        }
        return Sentence.say(
                "graphical.step.value", words.valueAt(state.corners().get(0)));
    }

    private Sentence line(int row, GraphicalMove.Draw draw) {
        HalfPlane line = plane.equation(row);
        Sentence said = Sentence.say("graphical.step.line", words.name(row), words.equation(row));
        if (!line.normal().x().isZero() && !line.normal().y().isZero()) {
            for (Point point : List.of(draw.first(), draw.second())) {
                said = said.then(substitution(line, point, point.y().isZero() ? 1 : 0));
            }
        }
        return said.then(Sentence.say(
                "graphical.step.through", PlaneWords.point(draw.first()), PlaneWords.point(draw.second())));
    }

    private static Rational part(Point point, int axis) {
        return axis == 0 ? point.x() : point.y();
    }

    /** One coordinate of a point of a line, from the other. */
    private Sentence substitution(HalfPlane line, Point point, int known) {
        int sought = 1 - known;
        Rational factor = part(line.normal(), sought);
        return Sentence.say(
                "graphical.step.put", words.is(known, part(point, known)), solved(sought, factor, part(point, sought)));
    }

    /** As "2y = 12, so y = 6". */
    private Sentence solved(int axis, Rational factor, Rational value) {
        if (factor.equals(Rational.ONE)) {
            return Sentence.of(words.is(axis, value));
        }
        Point normal = (axis == 0 ? Point.of(1, 0) : Point.of(0, 1)).times(factor);
        return Sentence.say(
                "graphical.step.so", words.equation(new HalfPlane(normal, factor.times(value))), words.is(axis, value));
    }

    private Sentence side(int row) {
        Point test = method.testPoint(row);
        boolean holds = plane.lines().get(row).holdsAt(plane.named(test));
        return Sentence.say(
                holds ? "graphical.step.same-side" : "graphical.step.other-side",
                PlaneWords.point(test),
                words.leftSide(row, test),
                words.demand(row));
    }

    private Sentence level(GraphicalMove.Draw draw) {
        return Sentence.say("graphical.step.level", Names.objectiveIs(plane.problem(), plane.value(draw.first())))
                .then(Sentence.say(
                        "graphical.step.through", PlaneWords.point(draw.first()), PlaneWords.point(draw.second())));
    }

    /** By substitution if a line has only one variable, and otherwise by eliminating the second. */
    private Sentence solving(GraphicalMove.Meet meet, Point corner) {
        for (int line : List.of(meet.first(), meet.second())) {
            Point normal = plane.equation(line).normal();
            if (normal.x().isZero() || normal.y().isZero()) {
                int known = normal.y().isZero() ? 0 : 1;
                int other = line == meet.first() ? meet.second() : meet.first();
                Sentence start = line < plane.rows()
                        ? Sentence.say(
                                "graphical.step.gives",
                                words.name(line),
                                solved(known, part(normal, known), part(corner, known)))
                        : Sentence.EMPTY;
                return start.then(back(other, corner, known));
            }
        }
        Point first = plane.equation(meet.first()).normal();
        Point second = plane.equation(meet.second()).normal();
        Rational ratio = first.y().dividedBy(second.y());
        Rational p = Rational.of(ratio.denominator());
        Rational q = Rational.of(ratio.numerator()).negate();
        Formula sum = Formula.row(
                multiple(p, meet.first()),
                Formula.operator(q.signum() < 0 ? Formulas.MINUS : "+"),
                multiple(q.abs(), meet.second()));
        Rational factor = first.x().times(p).plus(second.x().times(q));
        return Sentence.say("graphical.step.eliminate", sum, words.variable(1), solved(0, factor, corner.x()))
                .then(back(meet.first(), corner, 0));
    }

    private Formula multiple(Rational factor, int line) {
        return factor.equals(Rational.ONE)
                ? words.name(line)
                : Formula.row(Formulas.brief(factor), Formula.operator("×"), words.name(line));
    }

    private Sentence back(int line, Point corner, int known) {
        return Sentence.say(
                "graphical.step.back",
                words.is(known, part(corner, known)),
                words.equation(line),
                solved(1 - known, part(plane.equation(line).normal(), 1 - known), part(corner, 1 - known)));
    }
}
