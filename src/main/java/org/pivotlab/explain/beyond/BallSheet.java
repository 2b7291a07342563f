package org.pivotlab.explain.beyond;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pivotlab.beyond.Advance;
import org.pivotlab.beyond.Approach;
import org.pivotlab.beyond.Claim;
import org.pivotlab.beyond.Event;
import org.pivotlab.beyond.Finish;
import org.pivotlab.beyond.Footprint;
import org.pivotlab.beyond.Readout;
import org.pivotlab.beyond.Stage;
import org.pivotlab.beyond.Stepper;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.Rounded;
import org.pivotlab.explain.Tables;
import org.pivotlab.figure.Figure;
import org.pivotlab.figure.Formula;
import org.pivotlab.figure.Link;
import org.pivotlab.figure.Notation;
import org.pivotlab.figure.Pen;
import org.pivotlab.figure.Sentence;
import org.pivotlab.figure.Tone;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.LinearExpression;
import org.pivotlab.lp.Problem;
import org.pivotlab.text.Words;

/** The improving direction: its ball, the rows that the ball touches, and each kind of move. */
final class BallSheet extends RouteSheet {
    private static final int MOST_TERMS = 3;
    private static final int MOST_LISTED = 60;

    private final Readout.Rolling now;
    private final boolean direct;

    BallSheet(Scenery scenery, Stepper method, Stage stage) {
        super(scenery, method, stage);
        now = (Readout.Rolling) stage.now();
        direct = method.route().pictured();
    }

    @Override
    void draw(Overlay overlay, Lens lens, Optional<Link> pointed) {
        stage.before()
                .map(Readout.Rolling.class::cast)
                .filter(last -> !overlay.isInSpace())
                .ifPresent(last -> overlay.body(last.ball(), Pen.FORMER, lens.close()));
        if (now.radius().signum() > 0) {
            overlay.body(now.ball(), Pen.BODY, true);
        }
        if (direct && !overlay.isInSpace()) {
            now.nearest().stream()
                    .map(scenery.survey.walls()::get)
                    .forEach(wall -> overlay.boundary(wall.row(), Pen.SUM, Notation.EMPTY, Optional.of(link(wall))));
        }
        trail(overlay, path.size(), Pen.TRAIL);
        for (int i = Math.max(1, path.size() - 60); i < path.size(); i++) {
            if (path.get(i).event() == Event.JUMP) {
                overlay.curve(List.of(path.get(i - 1).point(), path.get(i).point()), false, Pen.PATH, Tone.OBJECTIVE);
            }
        }
        if (!lens.close()) {
            path.stream().map(Footprint::point).forEach(overlay::frame);
        }
        if (stage.finish().flatMap(Finish::certificate).isEmpty()) {
            overlay.dot(
                    now.point(),
                    Figure.Glyph.LARGE,
                    Tone.WARNING,
                    Formula.prose(Endings.word(stage.footprint().event())));
        }
        overlay.trueToScale();
    }

    @Override
    public Formula table(boolean coached) {
        if (direct) {
            return Tables.of(
                    Tables.headings("beyond.ball", "name", "row", "distance"),
                    scenery.survey.walls().stream()
                            .map(wall -> {
                                boolean touched = now.nearest().contains(wall.number());
                                return Formula.Line.of(
                                        List.of(
                                                Tables.left(name(wall)),
                                                Tables.cell(written(wall)),
                                                Tables.cell(Rounded.number(
                                                        now.distances().get(wall.number()))),
                                                Tables.cell(
                                                        touched
                                                                ? Formula.prose(Words.say("beyond.ball.touched"))
                                                                        .boldIn(Tone.WARNING)
                                                                : Notation.EMPTY)),
                                        link(wall));
                            })
                            .toList());
        }
        // The nearest first, since the double primal-dual has too many rows to take in.
        List<Constraint> rows = scenery.survey.primalDuals().get(1).rows();
        return Tables.of(
                Tables.headings("beyond.ball", "name", "distance", "doubled"),
                IntStream.range(0, rows.size())
                        .boxed()
                        .sorted(Comparator.comparing(
                                        (Integer i) -> !now.nearest().contains(i))
                                .thenComparing(i -> now.distances().get(i).approximate(6)))
                        .limit(MOST_LISTED)
                        .map(i -> Formula.Line.of(List.of(
                                Tables.left(
                                        now.nearest().contains(i)
                                                ? Formula.prose(Words.say("beyond.ball.touched"))
                                                        .boldIn(Tone.WARNING)
                                                : Notation.EMPTY),
                                Tables.cell(Rounded.number(now.distances().get(i), 3)),
                                Tables.cell(shortened(rows.get(i))))))
                        .toList());
    }

    /** The notes have it in full. */
    private static Formula shortened(Constraint row) {
        List<String> names = List.copyOf(row.left().terms().keySet());
        if (names.size() <= MOST_TERMS) {
            return Notation.inequality(row, names);
        }
        Map<String, Rational> first = new LinkedHashMap<>(row.left().terms());
        first.keySet().retainAll(names.subList(0, MOST_TERMS - 1));
        return Formula.row(
                Notation.sum(LinearExpression.of(first)),
                Formula.operator("+"),
                Notation.DOTS,
                Notation.relation(row.relation()),
                Notation.brief(row.right()));
    }

    @Override
    Remark report() {
        return new Remark(
                Tone.PLAIN,
                Sentence.say(
                                stage.before().isEmpty() && !direct
                                        ? "beyond.ball.move.start.doubled"
                                        : "beyond.ball.move."
                                                + Words.spelling(
                                                        stage.footprint().event()))
                        .then(Sentence.say(
                                "beyond.ball.state",
                                Rounded.number(now.radius()),
                                now.nearest().size(),
                                Rounded.number(now.score()))));
    }

    /** A move that broke an invariant would have ended the run. */
    @Override
    Remark prompt(boolean coached) {
        return stage.before().isEmpty()
                ? Remark.say(Tone.ACCENT, "beyond.ball.ask")
                : Remark.say(Tone.GOOD, "beyond.ball.checked");
    }

    @Override
    public Remark hint() {
        return Remark.say(
                Tone.ACCENT,
                "beyond.ball.hint",
                Endings.word(method.apply(stage, Advance.step(Advance.PLAIN))
                        .footprint()
                        .event()));
    }

    @Override
    public List<Passage> notes() {
        List<Passage> notes = new ArrayList<>(
                List.of(Passage.say(Tone.WARNING, "beyond.ball.conjecture", Approach.DIRECTION.mostSteps())));
        if (stage.finish().filter(end -> end.claim() == Claim.BROKEN).isPresent()) {
            notes.add(
                    0,
                    Passage.say(
                            Tone.BAD,
                            now.radius().signum() <= 0 ? "beyond.ball.broke.inside" : "beyond.ball.broke.score"));
        }
        if (direct) {
            notes.addAll(List.of(
                    Passage.say(Tone.PLAIN, "beyond.ball.direct"), Passage.say(Tone.PLAIN, "beyond.ball.order")));
            return notes;
        }
        scenery.survey.unmet().stream()
                .limit(1)
                .forEach(unmet -> notes.add(Passage.say(Tone.PLAIN, "beyond.ball.unmet." + Words.spelling(unmet))));
        List<Problem> programs = scenery.survey.primalDuals();
        notes.add(Passage.say(
                Tone.PLAIN, "beyond.ball.shadow", programs.get(1).variables().size()));
        for (int k = 0; k < programs.size(); k++) {
            Problem program = programs.get(k);
            notes.add(Passage.say(
                    Tone.PLAIN,
                    k == 0 ? "beyond.ball.first" : "beyond.ball.second",
                    program.variables().size(),
                    program.rows().size(),
                    Notation.sum(program.objective())));
            notes.add(new Passage.Shown(new Formula.Table(program.rows().stream()
                    .map(row -> Formula.Line.of(List.of(
                            Notation.sum(row.left()).flushRight(),
                            Notation.relation(row.relation()),
                            Notation.brief(row.right()))))
                    .toList())));
        }
        return notes;
    }
}
