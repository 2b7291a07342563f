package org.pivotlab.graphical;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.geometry.HalfPlane;
import org.pivotlab.geometry.Point;
import org.pivotlab.graphical.GraphicalMove.Claim;
import org.pivotlab.graphical.GraphicalState.Stage;
import org.pivotlab.lp.Certificate;
import org.pivotlab.lp.CertificateChecker;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Relation;
import org.pivotlab.step.Judgement;
import org.pivotlab.step.Method;
import org.pivotlab.util.Lists;

/**
 * The graphical method: each row's line and side, a level line of the objective, its slide to the last point of the
 * region, and that corner from two equations. A wrong move cannot be made, since all that follows would be wrong.
 */
public final class GraphicalMethod implements Method<GraphicalState, GraphicalMove, GraphicalSlip, Certificate> {
    private final PlaneProblem plane;

    public GraphicalMethod(Problem problem) {
        plane = new PlaneProblem(problem);
    }

    public PlaneProblem plane() {
        return plane;
    }

    @Override
    public GraphicalState start() {
        return withRows(List.of(), List.of());
    }

    /** Asks for the first line that is missing, or else for the objective's. */
    private GraphicalState withRows(List<Integer> drawn, List<GraphicalMove> moves) {
        int row = IntStream.range(0, plane.rows())
                .filter(other -> !drawn.contains(other))
                .findFirst()
                .orElse(plane.rows());
        return new GraphicalState(row < plane.rows() ? Stage.LINE : Stage.LEVEL, row, drawn, moves);
    }

    /** Turns to the next row that has no line, round to the first; empty if there is no other to draw. */
    public Optional<GraphicalMove.Pick> anotherLine(GraphicalState state) {
        return IntStream.range(1, plane.rows())
                .mapToObj(ahead -> new GraphicalMove.Pick((state.row() + ahead) % plane.rows()))
                .filter(pick -> judge(state, pick).isLegal())
                .findFirst();
    }

    /** What the student may claim here, rightly or not. */
    public static List<Claim> claims(GraphicalState state) {
        return switch (state.stage()) {
            case LEVEL -> List.of(Claim.EMPTY);
            case SLIDE -> List.of(Claim.UNBOUNDED, Claim.EMPTY);
            case OTHERS -> List.of(Claim.UNIQUE, Claim.EDGE);
            default -> List.of();
        };
    }

    /** Any two points of a line draw it, and any point of a side chooses it: only the usual ones are listed. */
    @Override
    public List<GraphicalMove> goodMoves(GraphicalState state) {
        return Stream.<GraphicalMove>concat(claims(state).stream(), candidates(state))
                .filter(move -> judge(state, move).isLegal())
                .toList();
    }

    private Stream<GraphicalMove> candidates(GraphicalState state) {
        int count = plane.lines().size();
        return switch (state.stage()) {
            case LINE -> Stream.of(through(plane.equation(state.row())));
            case SIDE ->
                Stream.of(testPoint(state.row()), oppositePoint(state.row())).map(GraphicalMove.Keep::new);
            case LEVEL -> Stream.of(through(firstLevel()));
            case SLIDE -> plane.optima().stream().limit(1).map(plane::value).map(GraphicalMove.Slide::new);
            case MEET ->
                IntStream.range(0, count).boxed().flatMap(first -> IntStream.range(first + 1, count)
                        .mapToObj(second -> new GraphicalMove.Meet(first, second)));
            case CORNER -> plane.optima().stream().map(GraphicalMove.Locate::new);
            case VALUE ->
                Stream.of(new GraphicalMove.Evaluate(plane.value(state.corners().get(0))));
            case OTHERS, DONE -> Stream.empty();
        };
    }

    /** A level line with whole intercepts if one crosses the region, and else the line through its middle. */
    private HalfPlane firstLevel() {
        Point costs = plane.coefficients(plane.problem().objective());
        Rational product = costs.x().times(costs.y()).abs();
        List<Rational> values =
                plane.extremes().stream().map(costs::dot).sorted().toList();
        if (values.isEmpty()) {
            return new HalfPlane(costs, product);
        }
        Rational middle = values.get(0).plus(values.get(values.size() - 1)).times(Rational.of(1, 2));
        Rational round = product.isZero()
                ? middle
                : middle.dividedBy(product).plus(Rational.of(1, 2)).floor().times(product);
        return new HalfPlane(costs, round.isZero() ? middle : round);
    }

    /** By its intercepts, or by its one intercept and a step along it. */
    private static GraphicalMove through(HalfPlane line) {
        List<Point> points = PlaneProblem.intercepts(line);
        if (points.size() == 2) {
            return new GraphicalMove.Draw(points.get(0), points.get(1));
        }
        Point along = line.normal().turned();
        along = (along.x().isZero() || along.y().isZero()) ? along.normalised() : along;
        boolean backward = (along.x().isZero() ? along.y() : along.x()).signum() < 0;
        return new GraphicalMove.Draw(points.get(0), points.get(0).plus(backward ? along.negate() : along));
    }

    /** The simplest point that is not on a row's line. */
    public Point testPoint(int row) {
        return Stream.of(Point.ORIGIN, Point.of(1, 0), Point.of(0, 1))
                .filter(point -> !plane.isOn(row, point))
                .findFirst()
                .orElseThrow();
    }

    /** A point across the line from the test point. */
    public Point oppositePoint(int row) {
        return PlaneProblem.intercepts(plane.equation(row))
                .get(0)
                .times(Rational.of(2))
                .minus(testPoint(row));
    }

    @Override
    public Judgement<GraphicalSlip> judge(GraphicalState state, GraphicalMove move) {
        return new GraphicalJudge(plane, state)
                .slip(move)
                .map(slip -> Judgement.of(Judgement.Quality.ILLEGAL, slip))
                .orElseGet(() -> new Judgement<>(Judgement.Quality.GOOD, List.of()));
    }

    @Override
    public GraphicalState apply(GraphicalState state, GraphicalMove move) {
        if (!judge(state, move).isLegal()) {
            throw new IllegalArgumentException(move + " is wrong at " + state.stage());
        }
        List<GraphicalMove> moves = Lists.append(state.moves(), move);
        if (move instanceof GraphicalMove.Pick pick) {
            return new GraphicalState(Stage.LINE, pick.row(), state.drawn(), moves);
        }
        boolean rowDone = state.stage() == Stage.SIDE
                || (state.stage() == Stage.LINE
                        && plane.lines().get(state.row()).relation() == Relation.EQUAL);
        return rowDone
                ? withRows(Lists.append(state.drawn(), state.row()), moves)
                : new GraphicalState(after(state, move), state.row(), state.drawn(), moves);
    }

    private Stage after(GraphicalState state, GraphicalMove move) {
        if (move instanceof Claim) {
            // An optimal edge has a second end to find.
            return plane.optima().size() > 1 ? Stage.MEET : Stage.DONE;
        }
        return switch (state.stage()) {
            case LINE -> Stage.SIDE;
            case LEVEL -> Stage.SLIDE;
            case SLIDE -> plane.region().corners().isEmpty() ? Stage.CORNER : Stage.MEET;
            case MEET -> Stage.CORNER;
            case CORNER -> state.corners().isEmpty() ? Stage.VALUE : Stage.DONE;
            case VALUE -> Stage.OTHERS;
            case SIDE, OTHERS, DONE -> throw new IllegalStateException(move + " at " + state.stage());
        };
    }

    public GraphicalState replay(List<GraphicalMove> moves) {
        GraphicalState state = start();
        for (GraphicalMove move : moves) {
            state = apply(state, move);
        }
        return state;
    }

    public GraphicalState runUntil(Predicate<GraphicalState> wanted) {
        return runUntil(start(), wanted);
    }

    /** Makes the usual moves until the state is one that is wanted, or is final. */
    public GraphicalState runUntil(GraphicalState from, Predicate<GraphicalState> wanted) {
        GraphicalState state = from;
        while (!state.isDone() && !wanted.test(state)) {
            state = apply(state, goodMoves(state).get(0));
        }
        return state;
    }

    @Override
    public Optional<Certificate> certificate(GraphicalState state) {
        if (!state.isDone()) {
            return Optional.empty();
        }
        PlaneProof proof = new PlaneProof(plane);
        Certificate found =
                switch (state.last(Claim.class).orElseThrow()) {
                    case EMPTY -> proof.infeasible();
                    case UNBOUNDED -> proof.unbounded();
                    case UNIQUE, EDGE -> proof.optimal(state.corners().get(0));
                };
        return Optional.of(CertificateChecker.verified(plane.problem(), found));
    }
}
