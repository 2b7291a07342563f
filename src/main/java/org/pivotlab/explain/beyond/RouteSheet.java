package org.pivotlab.explain.beyond;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.beyond.Advance;
import org.pivotlab.beyond.Event;
import org.pivotlab.beyond.Finish;
import org.pivotlab.beyond.Footprint;
import org.pivotlab.beyond.Stage;
import org.pivotlab.beyond.Stepper;
import org.pivotlab.beyond.Wall;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Names;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.Rounded;
import org.pivotlab.explain.Tables;
import org.pivotlab.figure.Diagram;
import org.pivotlab.figure.Figure;
import org.pivotlab.figure.Formula;
import org.pivotlab.figure.Link;
import org.pivotlab.figure.Notation;
import org.pivotlab.figure.Pen;
import org.pivotlab.figure.Sentence;
import org.pivotlab.figure.Solid;
import org.pivotlab.figure.Tone;
import org.pivotlab.geometry.Point;
import org.pivotlab.lp.Certificate;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.Problem;
import org.pivotlab.text.Words;

/** What is said and drawn of one stage of a method. */
public abstract sealed class RouteSheet permits EnclosureSheet, NewtonSheet, BallSheet {
    private static final int MOST_PLOTTED = 300;
    private static final int MOST_DOTTED = 40;

    final Scenery scenery;
    final Problem problem;
    final Stepper method;
    final Stage stage;
    final List<Footprint> path;

    RouteSheet(Scenery scenery, Stepper method, Stage stage) {
        this.scenery = scenery;
        this.method = method;
        this.stage = stage;
        problem = scenery.problem;
        path = stage.footprint().path();
    }

    public static RouteSheet of(Scenery scenery, Stepper method, Stage stage) {
        return switch (method.route().approach()) {
            case ELLIPSOID, SIMPLICES -> new EnclosureSheet(scenery, method, stage);
            case INTERIOR -> new NewtonSheet(scenery, method, stage);
            case DIRECTION -> new BallSheet(scenery, method, stage);
        };
    }

    public Stepper method() {
        return method;
    }

    public Stage stage() {
        return stage;
    }

    abstract void draw(Overlay overlay, Lens lens, Optional<Link> pointed);

    /** The rows, as the present point meets them. */
    public abstract Formula table(boolean coached);

    /** How the method is set up, and why it works. */
    public abstract List<Passage> notes();

    /** What the last step did. */
    abstract Remark report();

    /** What there is to do. */
    abstract Remark prompt(boolean coached);

    public Remark hint() {
        return prompt(true);
    }

    /** Adds to the graph of what the method drives down. */
    Figure annotated(Figure progress) {
        return progress;
    }

    /** The move that a click on a row asks for. */
    public Optional<Advance> moveAt(Link link) {
        return Optional.empty();
    }

    /** The moves that pick a row, with their words. */
    public Map<Advance, String> rowMoves() {
        return Map.of();
    }

    public Remark refusal(Advance move) {
        return Remark.say(Tone.BAD, "beyond.over");
    }

    /** Where the slider for mu belongs. */
    public OptionalDouble decades() {
        return OptionalDouble.empty();
    }

    /** For beside that slider. */
    public Sentence caption(Lens lens) {
        return Sentence.EMPTY;
    }

    public final Diagram picture(Lens lens, Optional<Link> pointed) {
        Overlay overlay = new Overlay(scenery, lens);
        draw(overlay, lens, pointed);
        stage.finish()
                .flatMap(Finish::certificate)
                .filter(Certificate.Optimal.class::isInstance)
                .map(Certificate.Optimal.class::cast)
                .map(best ->
                        problem.variables().stream().map(best.values()::get).toList())
                .ifPresent(vertex -> overlay.dot(vertex, Figure.Glyph.LARGE, Tone.GOOD, Notation.tuple(vertex)));
        if (stage.finish().flatMap(Finish::certificate).orElse(null) instanceof Certificate.Unbounded endless) {
            Rational longest = endless.ray().values().stream()
                    .map(Rational::abs)
                    .max(Comparator.naturalOrder())
                    .orElseThrow();
            overlay.curve(
                    Stream.of(
                                    Rational.ZERO,
                                    scenery.survey
                                            .sizes()
                                            .tightRadius()
                                            .times(4)
                                            .dividedBy(longest))
                            .map(times -> problem.variables().stream()
                                    .map(name -> endless.values()
                                            .getOrDefault(name, Rational.ZERO)
                                            .plus(endless.ray()
                                                    .getOrDefault(name, Rational.ZERO)
                                                    .times(times)))
                                    .toList())
                            .toList(),
                    false,
                    Pen.RAY,
                    Tone.ENTERING);
        }
        return overlay.diagram();
    }

    public final List<Remark> remarks(boolean coached) {
        return stage.finish()
                .map(finish -> Endings.of(method, finish))
                .orElseGet(() -> List.of(report(), prompt(coached)));
    }

    /** The last so many points, joined. */
    final void trail(Overlay overlay, int length, Pen pen) {
        List<List<Rational>> points = path.subList(Math.max(0, path.size() - length), path.size()).stream()
                .map(Footprint::point)
                .toList();
        overlay.curve(points, false, pen, Tone.PLAIN);
        points.stream()
                .skip(Math.max(0, points.size() - MOST_DOTTED))
                .forEach(point -> overlay.dot(point, Figure.Glyph.SMALL, Tone.PLAIN, Notation.EMPTY));
    }

    static Point plotted(double across, double up) {
        return new Point(Rational.of(Math.round(across)), Rational.of(Math.round(up * 1000), 1000));
    }

    public final Figure progress() {
        // A last no goes back to the last yes, which would look like a volume that grows. A score of 0 has no
        // logarithm.
        Event last = stage.footprint().event();
        int count = Math.max(
                1, path.size() - (stage.finish().isPresent() && (last == Event.NO || last == Event.ARRIVE) ? 1 : 0));
        int stride = count / MOST_PLOTTED + 1;
        List<Point> points = IntStream.range(0, count)
                .filter(i -> i % stride == 0 || i == count - 1)
                .mapToObj(path::get)
                .map(step -> plotted(step.steps(), step.digits()))
                .toList();
        Point first = points.get(0);
        return annotated(new Figure(
                Formula.prose(Words.say(
                        "beyond.steps." + Words.spelling(method.route().approach()))),
                Formula.upright("log"),
                Stream.concat(points.stream(), Stream.of(first.plus(Point.of(8, -1))))
                        .toList(),
                List.of(
                        new Figure.Curve(points, false, Pen.UPHILL, Tone.ACCENT),
                        new Figure.Dot(
                                points.get(points.size() - 1), Figure.Glyph.SMALL, Tone.ACCENT, Notation.EMPTY))));
    }

    final Formula name(Wall wall) {
        return wall.slack()
                .map(slack -> Notation.name(slack.name()))
                .orElseGet(() -> Formula.prose(Words.say("beyond.wall." + Words.spelling(wall.kind()))));
    }

    static Link link(Wall wall) {
        return wall.slack().map(Link::of).orElseGet(() -> Link.apart(wall.number()));
    }

    final Formula written(Wall wall) {
        Constraint row = wall.row();
        return wall.kind() == Wall.Kind.LEVEL
                ? Formula.row(
                        Names.objective(problem),
                        Notation.relation(row.relation()),
                        Rounded.cutOff(row.right().plus(problem.objective().constant())))
                : Notation.inequality(row, problem.variables());
    }

    /** For a handout or a terminal. */
    public final List<Passage> passages(Lens lens, Solid.Camera camera) {
        Diagram picture = picture(lens, Optional.empty());
        List<Passage> passages = new ArrayList<>(
                List.of(new Passage.Drawn(picture instanceof Solid solid ? solid.seenFrom(camera) : picture)));
        remarks(true).forEach(remark -> passages.add(new Passage.Said(remark)));
        passages.addAll(List.of(
                new Passage.Shown(table(true)),
                Passage.say(
                        Tone.MUTED,
                        "beyond.progress." + Words.spelling(method.route().approach())),
                new Passage.Drawn(progress())));
        passages.addAll(notes());
        return passages;
    }

    /** Every step so far, one a line. */
    public final Formula log() {
        return Tables.of(
                Tables.headings(
                        "beyond.log",
                        "step",
                        "event",
                        "point",
                        Words.spelling(method.route().approach())),
                path.stream()
                        .map(step -> Formula.Line.of(List.of(
                                Formula.upright(String.valueOf(step.steps())),
                                Tables.cell(Formula.prose(Endings.word(step.event()))),
                                Tables.cell(Rounded.point(step.point()
                                        .subList(0, problem.variables().size()))),
                                Tables.cell(Rounded.number(step.digits(), 4)))))
                        .toList());
    }
}
