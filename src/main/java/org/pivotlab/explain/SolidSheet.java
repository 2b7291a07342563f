package org.pivotlab.explain;

import static org.pivotlab.figure.Formula.row;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.figure.Notation;
import org.pivotlab.figure.Sentence;
import org.pivotlab.figure.Solid;
import org.pivotlab.figure.Tone;
import org.pivotlab.geometry.HalfSpace;
import org.pivotlab.geometry.Polytope;
import org.pivotlab.geometry.Vector;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.Dictionary;
import org.pivotlab.simplex.Landing;
import org.pivotlab.simplex.Milestone;
import org.pivotlab.simplex.Neighbour;
import org.pivotlab.simplex.SimplexState;

/** The picture in space of a dictionary in three variables. */
public final class SolidSheet {
    private final SimplexState state;
    private final List<String> variables;
    private final Vector here;
    private final Map<Vector, Neighbour> neighbours = new LinkedHashMap<>();
    private final Solid solid;

    /** The path is from the first dictionary to this one, which it includes. */
    public SolidSheet(SimplexState state, List<Milestone> path) {
        this.state = state;
        Problem problem = state.problem();
        Dictionary dictionary = state.dictionary();
        variables = problem.variables();
        here = Vector.of(dictionary.point(), variables);
        List<Vector> walk = RegionSheet.stillOfInterest(path).stream()
                .map(milestone -> Vector.of(milestone.point(), variables))
                .toList();
        Neighbour.of(dictionary)
                .forEach(neighbour ->
                        neighbours.put(Vector.of(neighbour.landing().point(), variables), neighbour));
        Rational value = problem.objective().at(dictionary.point());
        Vector uphill = Vector.of(problem.objective().terms(), variables);
        Optional<Solid.Level> level = Optional.of(new Solid.Level(
                        new HalfSpace(uphill, uphill.dot(here)),
                        Notation.equation(Names.objective(problem), Notation.brief(value))))
                .filter(plane -> !uphill.isZero() && !state.isPhaseOne());
        solid = new Solid(
                new Polytope(
                        dictionary.form(),
                        Stream.concat(walk.stream(), neighbours.keySet().stream())
                                .toList()),
                variables.stream().map(name -> Names.variable(problem, name)).toList(),
                walk,
                level,
                state.ray().map(ray -> Vector.of(dictionary.direction(ray), variables)),
                List.copyOf(neighbours.keySet()),
                List.of(new Solid.Pin(
                        here,
                        problem.isFeasible(dictionary.point()) ? Tone.PLAIN : Tone.BAD,
                        Notation.tuple(here.parts()),
                        Optional.empty())),
                List.of());
    }

    public static boolean fits(Problem problem) {
        return problem.variables().size() == 3;
    }

    public Solid solid() {
        return solid;
    }

    public SimplexState state() {
        return state;
    }

    /** The corners that a click can go to. */
    public Map<Vector, Neighbour> neighbours() {
        return Collections.unmodifiableMap(neighbours);
    }

    public Solid.Pin preview(Landing landing, boolean good) {
        Vector there = Vector.of(landing.point(), variables);
        return new Solid.Pin(
                there,
                good ? Tone.ENTERING : Tone.BAD,
                row(Notation.tuple(there.parts()), RegionSheet.outcome(state, landing)),
                Optional.of(here));
    }

    /** A corner that is pointed at, but is more than an edge away. */
    public Solid.Pin note(Vector corner) {
        Problem problem = state.problem();
        Rational value = Vector.of(problem.objective().terms(), variables)
                .dot(corner)
                .plus(problem.objective().constant());
        return new Solid.Pin(
                corner,
                Tone.MUTED,
                row(
                        Notation.tuple(corner.parts()),
                        Notation.COMMA,
                        Notation.equation(Names.objective(problem), Notation.brief(value))),
                Optional.empty());
    }

    public Sentence caption() {
        Polytope polytope = solid.polytope();
        Sentence shape = Sentence.say(
                "explore.solid.shape."
                        + List.of("empty", "point", "line", "flat", "solid").get(polytope.dimension() + 1),
                polytope.vertices().size(),
                polytope.edges().stream().filter(edge -> !edge.cut()).count());
        return polytope.isBounded() ? shape : shape.then(Sentence.say("explore.solid.unbounded"));
    }
}
