package org.pivotlab.beyond;

import org.pivotlab.lp.Problem;

/** A way to solve a linear program other than the simplex method. */
public enum Approach {
    ELLIPSOID(100_000),
    SIMPLICES(50_000),
    INTERIOR(500),
    DIRECTION(400);

    private static final int DIRECTION_DIGITS = 30;

    /** After so many, the run is reported as a stall. */
    private final int mostSteps;

    Approach(int mostSteps) {
        this.mostSteps = mostSteps;
    }

    Ending run(Polyhedron polyhedron) {
        return switch (this) {
            case ELLIPSOID, SIMPLICES -> new Search(polyhedron, this == SIMPLICES).run(mostSteps);
            case INTERIOR -> new InteriorPoint(polyhedron).run(mostSteps);
            case DIRECTION -> new ImprovingDirection(polyhedron, DIRECTION_DIGITS).run(mostSteps);
        };
    }

    /** Integer variables are taken as continuous. Interrupting the thread cancels the run. */
    public Finish solve(Problem problem) {
        Polyhedron polyhedron = Polyhedron.of(problem.relaxed());
        return Finish.of(polyhedron, run(polyhedron));
    }
}
