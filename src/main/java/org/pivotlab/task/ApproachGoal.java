package org.pivotlab.task;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pivotlab.beyond.Advance;
import org.pivotlab.beyond.Approach;
import org.pivotlab.beyond.Event;
import org.pivotlab.beyond.Excursions;
import org.pivotlab.beyond.Route;
import org.pivotlab.beyond.Stage;
import org.pivotlab.beyond.Waypoint;
import org.pivotlab.explain.beyond.Endings;
import org.pivotlab.figure.Sentence;
import org.pivotlab.format.Fields;
import org.pivotlab.format.InputException;
import org.pivotlab.lp.Problem;
import org.pivotlab.step.History;
import org.pivotlab.text.Words;

/**
 * Run a method that does not pivot to its end, or make some single steps of one kind in it.
 *
 * @param move absent for the end, by any way
 */
record ApproachGoal(Problem problem, Approach approach, Optional<Event> move, int times) implements Goal {
    private static final int MOST_DEMONSTRATED = 500;

    static ApproachGoal read(Fields fields, Problem problem) throws InputException {
        fields.required("method");
        if (!Excursions.suit(problem)) {
            throw new InputException(fields.place("goal"), "beyond.needs");
        }
        Optional<Event> move = fields.choice("move", Event.class);
        Optional<Integer> times = fields.positive("times");
        if (times.isPresent()) {
            fields.required("move");
        }
        return new ApproachGoal(problem, fields.choice("method", Approach.class).orElseThrow(), move, times.orElse(1));
    }

    private String method() {
        return Words.say("beyond.method." + Words.spelling(approach));
    }

    @Override
    public Sentence question() {
        return move.map(event -> Sentence.say("beyond.task.steps", method(), Endings.word(event), times))
                .orElseGet(() -> Sentence.say("beyond.task.end", method()));
    }

    private boolean counts(History.Entry<Stage, Advance, Waypoint> entry) {
        return entry.move().filter(made -> made.verb() == Advance.Verb.STEP).isPresent()
                && move.equals(Optional.of(entry.summary().event()));
    }

    @Override
    public Verdict check(Trail trail, Map<String, String> answer) {
        List<History.Entry<Stage, Advance, Waypoint>> entries = trail.excursions(approach);
        if (move.isEmpty()) {
            return entries.stream().anyMatch(entry -> entry.summary().claim().isPresent())
                    ? Verdict.DONE
                    : Verdict.OPEN;
        }
        long made = entries.stream().filter(this::counts).count();
        return made >= times
                ? Verdict.DONE
                : made == 0 ? Verdict.OPEN : Verdict.underWay("beyond.task.so-far", made, times);
    }

    @Override
    public List<Sentence> hints() {
        return List.of(
                Sentence.say("beyond.task.hint." + Words.spelling(approach)),
                Sentence.say(move.isPresent() ? "beyond.task.hint.single" : "beyond.task.hint.end"));
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        Excursions scratch = new Excursions(problem);
        Route route = scratch.survey().usual(approach);
        Excursions.Excursion way = scratch.on(route);
        int made = 0;
        while (move.isPresent() && made < times) {
            Optional<Advance> next = way.method().suggest(way.stage());
            if (next.isEmpty() || way.history().entries().size() > MOST_DEMONSTRATED) {
                return Optional.empty();
            }
            made += counts(way.history().play(next.get())) ? 1 : 0;
        }
        return Optional.of(Demonstration.byDeeds(
                        new Deeds.OnRoute(route, move.isPresent() ? way.moves() : List.of(Advance.FINISH))))
                .filter(shown -> way.method().start().finish().isEmpty());
    }
}
