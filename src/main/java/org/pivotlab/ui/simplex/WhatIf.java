package org.pivotlab.ui.simplex;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.pivotlab.exact.Rational;
import org.pivotlab.figure.Viewport;
import org.pivotlab.geometry.Axes;
import org.pivotlab.geometry.Plane;
import org.pivotlab.geometry.Point;
import org.pivotlab.geometry.Projection;
import org.pivotlab.geometry.Slice;
import org.pivotlab.lp.Parameter;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Rule;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.Solution;
import org.pivotlab.ui.draw.PlotView;

/** Changes the problem's numbers and optimises again: on view only while they are dragged, and in the history once they are let go. */
public final class WhatIf {
    private final SimplexModel model;
    private final SimplexStates states;
    private Optional<Problem> pending = Optional.empty();

    public WhatIf(SimplexModel model) {
        this.model = model;
        states = model.states;
    }

    /** The problem that a drag starts from. */
    public Problem problem() {
        return states.history().current().summary().problem();
    }

    public boolean isPossible() {
        return states.snapshot()
                .get()
                .filter(snapshot -> snapshot.state().canAmend())
                .isPresent();
    }

    private Solution solved(SimplexState from, Problem revised) {
        return new Solution(from, List.of(), Optional.empty()).then(new Move.Amend(revised), Rule.HYBRID);
    }

    void show(Problem revised) {
        if (!pending.equals(Optional.of(revised))) {
            pending = Optional.of(revised);
            states.preview(state -> solved(state, revised).state());
        }
    }

    void release() {
        pending.ifPresent(this::keep);
        pending = Optional.empty();
    }

    /** Makes the change, or by hand asks for its numbers, and leaves the pivots to the student. */
    public void change(Problem revised) {
        if (!revised.equals(problem())) {
            model.attempt(new Move.Amend(revised));
        }
    }

    public void keep(Problem revised) {
        states.play(
                states.history().current(),
                state -> revised.equals(state.problem())
                        ? List.of()
                        : solved(state, revised).moves(),
                () -> {});
    }

    /** The function gives the problem for each place to which the pointer is dragged. */
    public Optional<PlotView.Grip> grip(BiFunction<Point, Point, Problem> revision) {
        return Optional.<PlotView.Grip>of(new PlotView.Grip() {
                    @Override
                    public void drag(Point to, Point normal) {
                        show(revision.apply(to, normal));
                    }

                    @Override
                    public void release() {
                        WhatIf.this.release();
                    }
                })
                .filter(grip -> isPossible());
    }

    /** In the region, a row's line slides along, and the objective's arrow turns. */
    Optional<PlotView.Grip> grip(PlotView.Grab grab, Plane plane, Axes axes) {
        Problem problem = problem();
        // Against z itself the arrow points straight up or down, whatever the costs.
        boolean turns = plane instanceof Slice || plane.equals(Projection.on(axes));
        if (grab.arrow() && turns && axes.up().isPresent()) {
            Point old = axes.project(problem.objective().terms());
            Rational size = Collections.max(List.of(old.x().abs(), old.y().abs()))
                    .times(problem.sense().sign());
            UnaryOperator<Rational> cost = share ->
                    Viewport.Range.roundTo(share.times(size), size.abs().times(3));
            return grip((to, normal) -> normal.isZero()
                    ? problem
                    : problem.withObjective(
                            problem.sense(),
                            problem.objective()
                                    .with(axes.across(), cost.apply(normal.x()))
                                    .with(axes.up().orElseThrow(), cost.apply(normal.y()))));
        }
        return grab.line().filter(link -> link.kind() == Variable.Kind.SLACK).flatMap(link -> plane.side(
                        problem.rows().get(link.source()).left(), Rational.ZERO)
                .flatMap(left ->
                        grip((to, normal) -> new Parameter.Right(link.source()).set(problem, left.excess(to)))));
    }
}
