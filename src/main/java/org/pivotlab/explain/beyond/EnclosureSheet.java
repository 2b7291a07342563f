package org.pivotlab.explain.beyond;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.beyond.Advance;
import org.pivotlab.beyond.Claim;
import org.pivotlab.beyond.Event;
import org.pivotlab.beyond.Readout;
import org.pivotlab.beyond.Stage;
import org.pivotlab.beyond.Stepper;
import org.pivotlab.beyond.Survey;
import org.pivotlab.beyond.Wall;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Names;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.Rounded;
import org.pivotlab.explain.Tables;
import org.pivotlab.figure.Figure;
import org.pivotlab.figure.Formula;
import org.pivotlab.figure.Link;
import org.pivotlab.figure.Notation;
import org.pivotlab.figure.Pen;
import org.pivotlab.figure.Tone;
import org.pivotlab.geometry.HalfPlane;
import org.pivotlab.geometry.Point;
import org.pivotlab.lp.Constraint;
import org.pivotlab.text.Words;

/** The ellipsoid method and the shrinking simplices. */
final class EnclosureSheet extends RouteSheet {
    private static final int TRAIL = 6;

    private final Readout.Enclosed now;
    private final Optional<Readout.Enclosed> before;
    private final String body;

    EnclosureSheet(Scenery scenery, Stepper method, Stage stage) {
        super(scenery, method, stage);
        now = (Readout.Enclosed) stage.now();
        before = stage.before().map(Readout.Enclosed.class::cast);
        body = Words.spelling(method.route().approach());
    }

    private boolean isBroken(Wall wall) {
        return now.broken().contains(wall.number());
    }

    /** The sides of the box matter only when they are broken, and then a student must be able to pick them. */
    private Stream<Wall> listed() {
        return now.walls().stream().filter(wall -> wall.kind() != Wall.Kind.BOX || isBroken(wall));
    }

    private Rational left(Wall wall) {
        return wall.kind() == Wall.Kind.LEVEL
                ? scenery.value(now.point())
                : wall.row().left().at(scenery.named(now.point()));
    }

    /** A cut is parallel to its row, through the centre. */
    private Constraint through(Wall wall, List<Rational> centre) {
        Constraint row = wall.row();
        return new Constraint(row.name(), row.left(), row.relation(), row.left().at(scenery.named(centre)));
    }

    @Override
    void draw(Overlay overlay, Lens lens, Optional<Link> pointed) {
        Optional<Advance> tried = pointed.filter(link -> lens.coached())
                .flatMap(this::moveAt)
                .filter(move -> method.judge(stage, move).isLegal());
        boolean afterCut =
                stage.footprint().event() == Event.CUT && stage.finish().isEmpty();
        if (tried.isPresent()) {
            Stage next = method.apply(stage, tried.get());
            if (next.footprint().event() == Event.CUT) {
                overlay.body(((Readout.Enclosed) next.now()).body(), Pen.PREVIEW, false);
                overlay.boundary(
                        through(now.walls().get(tried.get().choice()), now.point()),
                        Pen.PREVIEW,
                        Notation.EMPTY,
                        Optional.empty());
            }
        } else if (afterCut) {
            overlay.boundary(
                    through(now.last().orElseThrow(), before.orElseThrow().point()),
                    Pen.ALSO_TIGHT,
                    Formula.prose(Endings.word(Event.CUT)),
                    Optional.empty());
            if (!overlay.isInSpace()) {
                overlay.body(before.get().body(), Pen.FORMER, false);
            }
        }
        overlay.body(now.body(), Pen.BODY, true);
        if (stage.footprint().event() == Event.START && !overlay.isInSpace()) {
            Survey.Sizes sizes = scenery.survey.sizes();
            overlay.box(method.route().pictured() ? sizes.tightRadius() : sizes.radius());
        }
        listed().filter(wall -> !overlay.isInSpace() && stage.finish().isEmpty())
                .forEach(wall -> {
                    boolean marked = isBroken(wall) && lens.coached();
                    if (marked || wall.slack().isEmpty()) {
                        overlay.boundary(
                                wall.row(),
                                wall.kind() == Wall.Kind.LEVEL ? Pen.LEVEL : marked ? Pen.ADDED : Pen.CONSTRAINT,
                                wall.slack().isPresent() ? Notation.EMPTY : name(wall),
                                Optional.of(link(wall)));
                    }
                });
        trail(overlay, TRAIL, Pen.TRAIL);
        if (stage.finish().isEmpty()) {
            overlay.dot(now.point(), Figure.Glyph.LARGE, Tone.WARNING, Notation.EMPTY);
        }
        if (!lens.close()) {
            overlay.trueToScale();
        }
    }

    @Override
    public Formula table(boolean coached) {
        return Tables.of(
                Tables.headings("beyond.cut", "name", "row", "left", "kept"),
                listed().map(wall -> Formula.Line.of(
                                List.of(
                                        Tables.left(name(wall)),
                                        Tables.cell(written(wall)),
                                        Tables.cell(Rounded.number(left(wall), wall.kind() == Wall.Kind.LEVEL ? 6 : 4)),
                                        Tables.cell(
                                                !coached
                                                        ? Formula.prose("?").in(Tone.MUTED)
                                                        : isBroken(wall) ? Notation.CROSS : Notation.TICK)),
                                link(wall)))
                        .toList());
    }

    /** The two halves of an equality share a link. */
    @Override
    public Optional<Advance> moveAt(Link link) {
        return listed().filter(wall -> link(wall).equals(link))
                .min(Comparator.comparing(wall -> !isBroken(wall)))
                .map(wall -> Advance.step(wall.number()));
    }

    @Override
    public Map<Advance, String> rowMoves() {
        Map<Advance, String> moves = new LinkedHashMap<>();
        listed().forEach(wall -> moves.put(
                Advance.step(wall.number()),
                wall.kind() == Wall.Kind.LEVEL
                        ? name(wall).text()
                        : written(wall).text()));
        return moves;
    }

    @Override
    public Remark refusal(Advance move) {
        if (stage.finish().isPresent()) {
            return super.refusal(move);
        }
        Wall wall =
                now.walls().get(move.choice() == Advance.PLAIN ? now.broken().get(0) : move.choice());
        return Remark.say(
                Tone.BAD,
                move.choice() == Advance.PLAIN ? "beyond.cut.refused.broken" : "beyond.cut.refused.kept",
                written(wall),
                Rounded.number(left(wall), 6));
    }

    @Override
    Remark report() {
        return switch (stage.footprint().event()) {
            case CUT ->
                Remark.say(
                        Tone.PLAIN,
                        "beyond.cut.made." + body,
                        written(before.orElseThrow()
                                .walls()
                                .get(now.last().orElseThrow().number())),
                        Rounded.number(now.volume().dividedBy(before.get().volume()), 3),
                        Rounded.number(now.promised(), 3));
            case YES ->
                Remark.say(
                        Tone.GOOD,
                        "beyond.cut.yes." + body,
                        Notation.equation(Names.objective(problem), Rounded.number(scenery.value(now.point()), 6)));
            case NO ->
                Remark.say(
                        Tone.WARNING,
                        before.orElseThrow().volume().compareTo(now.leastVolume()) < 0
                                ? "beyond.cut.no.volume"
                                : "beyond.cut.no.outside",
                        written(before.get()
                                .walls()
                                .get(now.last().orElseThrow().number())));
            default -> Remark.say(Tone.PLAIN, "beyond.cut.start." + body, Rounded.point(now.point()));
        };
    }

    @Override
    Remark prompt(boolean coached) {
        return Remark.say(
                Tone.ACCENT,
                !coached
                        ? "beyond.cut.ask.unaided"
                        : now.broken().isEmpty() ? "beyond.cut.ask.accept" : "beyond.cut.ask.row");
    }

    @Override
    public Remark hint() {
        return now.broken().isEmpty()
                ? prompt(true)
                : Remark.say(
                        Tone.ACCENT,
                        "beyond.cut.hint",
                        written(now.walls().get(now.broken().get(0))));
    }

    @Override
    Figure annotated(Figure progress) {
        BigDecimal least = now.leastVolume().approximate(6);
        Point floor = plotted(0, Math.log10(least.unscaledValue().doubleValue()) - least.scale());
        return progress.with(
                List.of(floor),
                List.of(new Figure.Boundary(
                        new HalfPlane(Point.of(0, -1), floor.y().negate()),
                        Pen.BAD_PREVIEW,
                        Formula.prose(Words.say("beyond.cut.floor")),
                        Optional.empty(),
                        false)));
    }

    @Override
    public List<Passage> notes() {
        Survey.Sizes sizes = scenery.survey.sizes();
        Formula z = Names.objective(problem);
        boolean over = stage.finish().isPresent();
        boolean empty =
                stage.finish().filter(end -> end.claim() == Claim.INFEASIBLE).isPresent();
        return List.of(
                Passage.say(
                        Tone.PLAIN,
                        method.route().pictured() ? "beyond.chain.box.tight" : "beyond.chain.box",
                        Rounded.brief(sizes.radius()),
                        Rounded.brief(sizes.tightRadius())),
                now.levels()
                        .map(levels -> Passage.say(
                                over ? Tone.PLAIN : Tone.ACCENT,
                                "beyond.chain.search." + (over ? "over" : body),
                                z,
                                Rounded.number(levels.reached(), 6),
                                Rounded.number(levels.limit(), 6),
                                Rounded.brief(sizes.gap())))
                        .orElseGet(() -> Passage.say(
                                over && !empty ? Tone.PLAIN : Tone.ACCENT,
                                !empty
                                        ? "beyond.chain.search.any"
                                        : before.orElse(now).volume().compareTo(now.leastVolume()) < 0
                                                ? "beyond.chain.search.none.volume"
                                                : "beyond.chain.search.none.outside")),
                Passage.say(
                        Tone.PLAIN,
                        scenery.survey.shape() == Survey.Shape.FLAT
                                ? "beyond.chain.volume.flat"
                                : "beyond.chain.volume.solid",
                        Rounded.brief(sizes.loosening()),
                        Rounded.number(now.leastVolume(), 2),
                        Rounded.number(before.filter(last -> over).orElse(now).volume(), 3)),
                Passage.say(
                        empty ? Tone.MUTED : over ? Tone.ACCENT : Tone.PLAIN,
                        over && !empty && stage.footprint().event() == Event.NO
                                ? "beyond.chain.vertex.after-no"
                                : "beyond.chain.vertex"),
                Passage.say(Tone.MUTED, "beyond.chain.numbers." + body));
    }
}
