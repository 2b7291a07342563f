package org.pivotlab.beyond;

import java.util.List;
import java.util.Optional;
import org.pivotlab.step.Cancellation;
import org.pivotlab.step.Judgement;
import org.pivotlab.step.Method;
import org.pivotlab.step.Strategy;

/** One of the four methods on the shared frame. Work files keep only the moves, so the arithmetic behind them must not change. */
public final class Stepper implements Method<Stage, Advance, Stepper.Objection, Finish>, Strategy<Stage, Advance> {
    public enum Objection {
        OVER,
        /** A cut by a row that the centre keeps could lose what is sought. */
        KEPT,
        /** The centre breaks a row, so it cannot be accepted. */
        BROKEN
    }

    private final Route route;
    private final Survey survey;
    private final Stage start;

    /** The direct route of the improving direction needs a problem that meets its assumptions. */
    public Stepper(Route route, Survey survey) {
        this.route = route;
        this.survey = survey;
        Iteration<?> iteration =
                route.pictured() ? pictured() : route.approach().iteration(survey.polyhedron);
        start = Stage.first(survey.polyhedron, route.approach().mostSteps(), iteration);
    }

    private Iteration<?> pictured() {
        return switch (route.approach()) {
            case ELLIPSOID, SIMPLICES ->
                new Search(survey.polyhedron, survey.tight, route.approach() == Approach.SIMPLICES);
            case INTERIOR -> InteriorPoint.fromThePath(survey);
            case DIRECTION -> ImprovingDirection.direct(survey);
        };
    }

    public Route route() {
        return route;
    }

    public Survey survey() {
        return survey;
    }

    @Override
    public Stage start() {
        return start;
    }

    @Override
    public List<Advance> goodMoves(Stage stage) {
        return stage.choices().mapToObj(Advance::step).toList();
    }

    @Override
    public Optional<Advance> suggest(Stage stage) {
        return stage.choices().mapToObj(Advance::step).findFirst();
    }

    @Override
    public Judgement<Objection> judge(Stage stage, Advance move) {
        if (stage.finish().isPresent()) {
            return Judgement.of(Judgement.Quality.ILLEGAL, Objection.OVER);
        }
        return move.verb() != Advance.Verb.STEP || goodMoves(stage).contains(move)
                ? new Judgement<>(Judgement.Quality.GOOD, List.of())
                : Judgement.of(
                        Judgement.Quality.ILLEGAL, move.choice() == Advance.PLAIN ? Objection.BROKEN : Objection.KEPT);
    }

    @Override
    public Stage apply(Stage stage, Advance move) {
        if (!judge(stage, move).isLegal()) {
            throw new IllegalArgumentException(move + " cannot be made");
        } else if (move.verb() == Advance.Verb.STEP) {
            return stage.next(move.choice());
        }
        Stage reached = stage;
        do {
            Cancellation.check();
            reached = reached.next(reached.choices().findFirst().orElseThrow());
        } while (reached.finish().isEmpty()
                && !(move.verb() == Advance.Verb.LEAP
                        && reached.footprint().event().isLandmark()));
        return reached;
    }

    /** With the method's own moves from here on. */
    public Stage finished(Stage stage) {
        return stage.finish().isPresent() ? stage : apply(stage, Advance.FINISH);
    }

    /** A stall is final too, and its finish holds no proof. */
    @Override
    public Optional<Finish> certificate(Stage stage) {
        return stage.finish();
    }
}
