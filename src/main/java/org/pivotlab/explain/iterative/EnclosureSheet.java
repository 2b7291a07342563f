package org.pivotlab.explain.iterative;

import static org.pivotlab.explain.Phrases.phrase;
import static org.pivotlab.formula.Formula.prose;
import static org.pivotlab.formula.Formulas.EMPTY;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Names;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.Rounded;
import org.pivotlab.explain.Tables;
import org.pivotlab.figure.Figure;
import org.pivotlab.figure.Pen;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Link;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.geometry.HalfPlane;
import org.pivotlab.geometry.Point;
import org.pivotlab.iterative.DisplayedState;
import org.pivotlab.iterative.IterativeMethod;
import org.pivotlab.iterative.IterativeMove;
import org.pivotlab.iterative.IterativeState;
import org.pivotlab.iterative.RegionAnalysis;
import org.pivotlab.iterative.RowInequality;
import org.pivotlab.iterative.StepKind;
import org.pivotlab.iterative.Termination;
import org.pivotlab.lp.Constraint;

/** The ellipsoid method and the shrinking simplices. */
final class EnclosureSheet extends IterativeSheet {
    private static final int RECENT_CENTRES = 6;

    /** The state on view. At the end it is the one that got the last answer, since a "no" goes back further. */
    private final DisplayedState.Enclosed now;

    private final DisplayedState.Enclosed reached;
    private final Optional<DisplayedState.Enclosed> before;

    EnclosureSheet(RegionDrawing drawing, IterativeMethod method, IterativeState state) {
        super(drawing, method, state);
        reached = (DisplayedState.Enclosed) state.now();
        before = state.before().map(DisplayedState.Enclosed.class::cast);
        now = state.result().isPresent() && state.outline().event() != StepKind.CUT ? before.orElse(reached) : reached;
    }

    private boolean endedWithNo() {
        return state.result().isPresent() && state.outline().event() == StepKind.NO;
    }

    private boolean wasTooSmall() {
        return before.orElse(now).volume().compareTo(now.leastVolume()) < 0;
    }

    @Override
    Optional<Remark> lastAnswer() {
        if (!endedWithNo()) {
            return Optional.empty();
        }
        Sentence question = now.inequalities().stream()
                .filter(IterativeSheet::isLevel)
                .findFirst()
                .map(level -> Sentence.say("beyond.end.asked.level", written(level)))
                .orElseGet(() -> Sentence.say("beyond.end.asked.any"));
        Sentence reason =
                wasTooSmall() ? Sentence.say("beyond.end.no.volume") : Sentence.say("beyond.end.no.outside", lastRow());
        return Optional.of(new Remark(Tone.PLAIN, question.then(reason)));
    }

    private boolean isBroken(RowInequality inequality) {
        return now.broken().contains(inequality.number());
    }

    /** The inequalities to list. A side of the box is among them only when it is broken, so that it can be picked. */
    private Stream<RowInequality> listed() {
        return now.inequalities().stream()
                .filter(inequality -> inequality.kind() != RowInequality.Kind.BOX || isBroken(inequality));
    }

    private Rational left(RowInequality inequality) {
        return isLevel(inequality)
                ? drawing.value(now.point())
                : inequality.row().left().at(drawing.named(now.point()));
    }

    /** A cut is parallel to its row, through the centre. */
    private Constraint through(RowInequality inequality, List<Rational> centre) {
        Constraint row = inequality.row();
        return new Constraint(row.name(), row.left(), row.relation(), row.left().at(drawing.named(centre)));
    }

    @Override
    void draw(Overlay overlay, PictureOptions options, Optional<Link> pointed) {
        Optional<IterativeMove> tried = pointed.filter(link -> options.coached())
                .flatMap(this::moveAt)
                .filter(move -> method.judge(state, move).isLegal());
        boolean afterCut =
                state.outline().event() == StepKind.CUT && state.result().isEmpty();
        if (tried.isPresent()) {
            IterativeState next = method.apply(state, tried.get());
            if (next.outline().event() == StepKind.CUT) {
                overlay.body(((DisplayedState.Enclosed) next.now()).body(), Pen.PREVIEW, false);
                Constraint cut = through(now.inequalities().get(tried.get().choice()), now.point());
                overlay.boundary(cut, Pen.PREVIEW, EMPTY, Optional.empty());
            }
        } else if (afterCut) {
            Constraint cut =
                    through(now.last().orElseThrow(), before.orElseThrow().point());
            overlay.boundary(cut, Pen.ALSO_TIGHT, prose(OutcomeCommentary.word(StepKind.CUT)), Optional.empty());
            if (!overlay.isInSpace()) {
                overlay.body(before.get().body(), Pen.FORMER, false);
            }
        }
        overlay.body(now.body(), Pen.BODY, true);
        if (state.outline().event() == StepKind.START && !overlay.isInSpace()) {
            RegionAnalysis.Sizes sizes = drawing.analysis.sizes();
            overlay.box(method.setup().pictured() ? sizes.tightRadius() : sizes.radius());
        }
        if (!overlay.isInSpace() && state.result().isEmpty()) {
            listed().forEach(inequality -> {
                boolean marked = isBroken(inequality) && options.coached();
                if (marked || inequality.slack().isEmpty()) {
                    Pen pen = isLevel(inequality) ? Pen.LEVEL : marked ? Pen.ADDED : Pen.CONSTRAINT;
                    Formula label = inequality.slack().isPresent() ? EMPTY : name(inequality);
                    overlay.boundary(inequality.row(), pen, label, Optional.of(link(inequality)));
                }
            });
        }
        if (endedWithNo() && !wasTooSmall() && !overlay.isInSpace()) {
            RowInequality row = lastUsed();
            overlay.boundary(row.row(), Pen.ADDED, row.slack().isPresent() ? EMPTY : name(row), Optional.of(link(row)));
        }
        drawPath(overlay, RECENT_CENTRES, Pen.TRAIL);
        if (state.result().isEmpty()) {
            overlay.dot(now.point(), Figure.Glyph.LARGE, Tone.WARNING, EMPTY);
        }
        if (!options.close()) {
            overlay.trueToScale();
        }
    }

    @Override
    public Formula table(boolean coached) {
        List<Formula.Line> lines = new ArrayList<>();
        for (RowInequality row : listed().toList()) {
            Formula left = number(left(row), isLevel(row) ? 6 : 4);
            Formula kept = !coached ? prose("?").in(Tone.MUTED) : isBroken(row) ? Formulas.CROSS : Formulas.TICK;
            lines.add(Tables.line(link(row), name(row), written(row), left, kept));
        }
        return Tables.of(Tables.headings("beyond.cut", "name", "row", "left", "kept"), lines);
    }

    /** The two halves of an equality share a link, so the broken one is preferred. */
    @Override
    public Optional<IterativeMove> moveAt(Link link) {
        return listed().filter(inequality -> link(inequality).equals(link))
                .min(Comparator.comparing(inequality -> !isBroken(inequality)))
                .map(inequality -> IterativeMove.step(inequality.number()));
    }

    @Override
    public Map<IterativeMove, String> rowMoves() {
        Map<IterativeMove, String> moves = new LinkedHashMap<>();
        listed().forEach(inequality -> moves.put(
                IterativeMove.step(inequality.number()),
                isLevel(inequality)
                        ? name(inequality).text()
                        : written(inequality).text()));
        return moves;
    }

    @Override
    public Remark refusal(IterativeMove move) {
        if (state.result().isPresent()) {
            return super.refusal(move);
        }
        RowInequality inequality = now.inequalities()
                .get(move.choice() == IterativeMove.PLAIN ? now.broken().get(0) : move.choice());
        return Remark.say(
                Tone.BAD,
                move.choice() == IterativeMove.PLAIN ? "beyond.cut.refused.broken" : "beyond.cut.refused.kept",
                written(inequality),
                number(left(inequality), 6));
    }

    @Override
    Remark report() {
        return switch (state.outline().event()) {
            case CUT ->
                Remark.say(
                        Tone.PLAIN,
                        "beyond.cut.made." + approach,
                        lastRow(),
                        Rounded.number(
                                now.volume().dividedBy(before.orElseThrow().volume()), 3),
                        Rounded.number(now.promised(), 3));
            case YES ->
                Remark.say(
                        Tone.GOOD,
                        "beyond.cut.yes." + approach,
                        Formulas.equation(Names.objective(problem), number(drawing.value(now.point()), 6)));
            case NO ->
                Remark.say(Tone.WARNING, wasTooSmall() ? "beyond.cut.no.volume" : "beyond.cut.no.outside", lastRow());
            default -> Remark.say(Tone.PLAIN, "beyond.cut.start." + approach, Rounded.point(now.point()));
        };
    }

    /** The row that the last step used, as it stood before that step. */
    private RowInequality lastUsed() {
        return before.orElseThrow()
                .inequalities()
                .get(reached.last().orElseThrow().number());
    }

    private Formula lastRow() {
        return written(lastUsed());
    }

    @Override
    Remark prompt(boolean coached) {
        String advice = now.broken().isEmpty() ? "beyond.cut.ask.accept" : "beyond.cut.ask.row";
        return Remark.say(Tone.ACCENT, coached ? advice : "beyond.cut.ask.unaided");
    }

    @Override
    public Remark hint() {
        return now.broken().isEmpty()
                ? prompt(true)
                : Remark.say(
                        Tone.ACCENT,
                        "beyond.cut.hint",
                        written(now.inequalities().get(now.broken().get(0))));
    }

    @Override
    Figure annotated(Figure progress) {
        BigDecimal least = now.leastVolume().approximate(6);
        Point floor = plotted(0, Math.log10(least.unscaledValue().doubleValue()) - least.scale());
        HalfPlane above = new HalfPlane(Point.of(0, -1), floor.y().negate());
        Figure.Mark line =
                new Figure.Boundary(above, Pen.BAD_PREVIEW, phrase("beyond.cut.floor"), Optional.empty(), false);
        return progress.with(List.of(floor), List.of(line));
    }

    @Override
    public List<Passage> notes() {
        RegionAnalysis.Sizes sizes = drawing.analysis.sizes();
        Formula z = Names.objective(problem);
        boolean over = state.result().isPresent();
        boolean empty = endedAs(Termination.INFEASIBLE);
        return List.of(
                Passage.say(
                        Tone.PLAIN,
                        method.setup().pictured() ? "beyond.chain.box.tight" : "beyond.chain.box",
                        Rounded.brief(sizes.radius()),
                        Rounded.brief(sizes.tightRadius())),
                reached.levels()
                        .map(levels -> Passage.say(
                                over ? Tone.PLAIN : Tone.ACCENT,
                                "beyond.chain.search." + (over ? "over" : approach),
                                z,
                                number(levels.reached(), 6),
                                number(levels.limit(), 6),
                                Rounded.brief(sizes.gap())))
                        .orElseGet(() -> Passage.say(
                                over && !empty ? Tone.PLAIN : Tone.ACCENT,
                                !empty
                                        ? "beyond.chain.search.any"
                                        : wasTooSmall()
                                                ? "beyond.chain.search.none.volume"
                                                : "beyond.chain.search.none.outside")),
                Passage.say(
                        Tone.PLAIN,
                        drawing.analysis.shape() == RegionAnalysis.Shape.FLAT
                                ? "beyond.chain.volume.flat"
                                : "beyond.chain.volume.solid",
                        Rounded.brief(sizes.loosening()),
                        Rounded.number(now.leastVolume(), 2),
                        Rounded.number(now.volume(), 3)),
                Passage.say(
                        empty ? Tone.MUTED : over ? Tone.ACCENT : Tone.PLAIN,
                        over && !empty && state.outline().event() == StepKind.NO
                                ? "beyond.chain.vertex.after-no"
                                : "beyond.chain.vertex"),
                Passage.say(Tone.MUTED, "beyond.chain.numbers." + approach));
    }
}
