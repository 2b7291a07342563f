package org.pivotlab.beyond;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.exact.Rational;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.Problem;
import org.pivotlab.step.History;

/** A student's moves on one problem by the methods that do not pivot. Nothing is worked out until it is asked for, and then it is slow once. */
public final class Excursions {
    public record Excursion(Stepper method, History<Stage, Advance, Waypoint> history) {
        public Stage stage() {
            return history.stateAt(history.current());
        }

        /** From the start to the present stage. */
        public List<Advance> moves() {
            return history.current().path().stream()
                    .flatMap(entry -> entry.move().stream())
                    .toList();
        }
    }

    /** Longer numbers would overflow the doubles in which paths are drawn. */
    private static final int LONGEST_BITS = 50;

    private final Problem problem;
    private final Map<Route, Excursion> started = new ConcurrentHashMap<>();
    private final Map<Approach, Route> onView = new ConcurrentHashMap<>();
    private @Nullable Survey survey;

    public Excursions(Problem problem) {
        this.problem = problem;
    }

    /** Whether the problem can be stepped and drawn. */
    public static boolean suit(Problem problem) {
        return Approach.fits(problem)
                && problem.variables().size() > 1
                && Stream.concat(
                                Stream.of(problem.objective()),
                                problem.rows().stream().map(Constraint::left))
                        .flatMap(sum -> sum.terms().values().stream())
                        .allMatch(Excursions::isShort)
                && problem.rows().stream().map(Constraint::right).allMatch(Excursions::isShort);
    }

    private static boolean isShort(Rational number) {
        return number.bitLength() <= LONGEST_BITS;
    }

    public synchronized Survey survey() {
        if (survey == null) {
            survey = new Survey(problem);
        }
        return survey;
    }

    public synchronized Excursion on(Route route) {
        return started.computeIfAbsent(route, unused -> {
            Stepper method = new Stepper(route, survey());
            return new Excursion(method, new History<>(method, Waypoint::of));
        });
    }

    public Optional<Excursion> started(Route route) {
        return Optional.ofNullable(started.get(route));
    }

    /** The one that was last chosen, if one was. */
    public Optional<Route> chosen(Approach approach) {
        return Optional.ofNullable(onView.get(approach));
    }

    public void choose(Route route) {
        onView.put(route.approach(), route);
    }

    public void forget(Route route) {
        started.remove(route);
    }
}
