package org.pivotlab.explain;

import static org.pivotlab.formula.Formula.gap;
import static org.pivotlab.formula.Formula.prose;
import static org.pivotlab.formula.Formula.row;
import static org.pivotlab.formula.Formula.upright;
import static org.pivotlab.formula.Formulas.EMPTY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.figure.Figure;
import org.pivotlab.figure.Figure.Glyph;
import org.pivotlab.figure.Figure.Mark;
import org.pivotlab.figure.Pen;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formula.Line;
import org.pivotlab.formula.Formula.Marked;
import org.pivotlab.formula.Formula.Table;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.geometry.Point;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.Parameter;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.Sensitivity;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.ValueCurve;
import org.pivotlab.tableau.Layout;
import org.pivotlab.tableau.Row;
import org.pivotlab.tableau.Tableau;
import org.pivotlab.text.Words;
import org.pivotlab.util.Lists;

/** Shadow prices, reduced costs and ranges at an optimum, and the graph of the optimum in one of the numbers. */
public final class SensitivitySheet {
    /** The key of the objective's unit in the map of units. */
    public static final String OBJECTIVE = "objective";

    /** The name and the present value, which stand before the allowable changes. */
    private static final int LEADING_COLUMNS = 2;

    private final SimplexState state;
    private final Problem problem;
    private final Map<String, String> units;
    private final List<Sensitivity> all;
    /** A reduced cost is shown as the layout's objective row has it. */
    private final int objectiveSign;

    /** The state must be optimal. The units are by row or variable name. */
    public SensitivitySheet(SimplexState state, Layout layout, Map<String, String> units) {
        objectiveSign = new Tableau(state, layout).sign(Row.OBJECTIVE);
        this.state = state;
        this.units = units;
        problem = state.problem();
        all = Sensitivity.of(state);
    }

    private Sensitivity of(Parameter parameter) {
        return all.stream()
                .filter(known -> known.parameter().equals(parameter))
                .findFirst()
                .orElseThrow();
    }

    private static Formula end(Optional<Rational> end, String infinity) {
        return end.map(Formulas::brief).orElseGet(() -> upright(infinity));
    }

    public static Formula range(Sensitivity sensitivity) {
        return row(
                upright(sensitivity.low().isPresent() ? "[" : "("),
                end(sensitivity.low(), "−∞"),
                Formulas.COMMA,
                end(sensitivity.high(), "∞"),
                upright(sensitivity.high().isPresent() ? "]" : ")"));
    }

    public Formula table(Optional<Parameter> chosen) {
        return table(chosen, false, Set.of());
    }

    /** With each range as an interval or as the allowable changes, and a question mark for those that are withheld. */
    public Formula table(Optional<Parameter> chosen, boolean allowable, Set<Parameter> withheld) {
        List<Line> lines = new ArrayList<>();
        for (Sensitivity line : all) {
            boolean right = line.parameter() instanceof Parameter.Right;
            boolean first = Names.link(problem, line.parameter()).source() == 0;
            if (first) {
                Line headings = right
                        ? Tables.headings("explore.sensitivity", "row", "right", "slack", "price", "holds")
                        : Tables.headings("explore.sensitivity", "variable", "cost", "value", "reduced", "stays");
                if (allowable) {
                    headings = Line.of(Lists.concat(
                            headings.cells().subList(0, LEADING_COLUMNS),
                            Stream.of("worksheet.increase", "worksheet.decrease")
                                    .map(key ->
                                            Tables.cell(prose(Words.say(key)).in(Tone.MUTED)))
                                    .toList()));
                }
                lines.addAll(lines.isEmpty() ? List.of(headings) : List.of(Line.of(upright("")), headings));
            }
            List<Formula> cells = cells(line, allowable, withheld.contains(line.parameter())).stream()
                    .map(cell -> chosen.equals(Optional.of(line.parameter())) ? new Marked(cell, Tone.OBJECTIVE) : cell)
                    .toList();
            lines.add(new Line(cells, Optional.of(Names.link(problem, line.parameter())), first));
        }
        return new Table(lines);
    }

    private List<Formula> cells(Sensitivity line, boolean allowable, boolean withheld) {
        List<Formula> ranges = allowable
                ? Stream.of(line.high(), line.low())
                        .map(end ->
                                end(end.map(known -> known.minus(line.value()).abs()), "∞"))
                        .toList()
                : List.of(range(line));
        return Lists.concat(
                allowable ? leading(line).subList(0, LEADING_COLUMNS) : leading(line),
                ranges.stream()
                        .map(range -> Tables.cell(withheld ? upright("?") : range))
                        .toList());
    }

    private List<Formula> leading(Sensitivity line) {
        Formula value = Tables.cell(
                Formulas.equation(Names.parameter(problem, line.parameter()), Formulas.brief(line.value())));
        if (line.parameter() instanceof Parameter.Cost cost) {
            return List.of(
                    Tables.left(Formulas.name(cost.variable())),
                    value,
                    Tables.cell(Formulas.brief(line.rate())),
                    Tables.cell(Formulas.brief(
                            Sensitivity.reducedCost(state, cost.variable()).times(objectiveSign))));
        }
        int position = ((Parameter.Right) line.parameter()).row();
        Constraint row = problem.rows().get(position);
        Formula price = row(
                line.isTwoSided() ? EMPTY : row(prose("!").boldIn(Tone.WARNING), gap(0.3)),
                Formulas.brief(line.rate()));
        Formula name = row.name().equals(Constraint.defaultName(position))
                ? upright(String.valueOf(position + 1))
                : prose(row.name());
        Rational slack = row.right().minus(row.left().at(state.dictionary().point()));
        return List.of(Tables.left(name), value, Tables.cell(Formulas.brief(slack.abs())), Tables.cell(price));
    }

    private Sentence unitOf(Parameter.Right right) {
        Constraint row = problem.rows().get(right.row());
        // A lesson's units may be for another of its problems.
        boolean own = units.size() == 1 || problem.rows().stream().anyMatch(any -> units.containsKey(any.name()));
        Sentence top = Optional.ofNullable(units.get(OBJECTIVE))
                .filter(unit -> own)
                .map(Sentence::plain)
                .orElseGet(() -> Sentence.say("explore.unit.of", Names.objective(problem)));
        String what = row.name().equals(Constraint.defaultName(right.row()))
                ? Words.say("simplex.row", right.row() + 1)
                : row.name();
        return Sentence.say(
                "explore.unit.per",
                top,
                Optional.ofNullable(units.get(row.name())).orElseGet(() -> Words.say("explore.unit.one", what)));
    }

    public Remark remark(Parameter parameter) {
        Sensitivity line = of(parameter);
        Formula name = Names.parameter(problem, parameter);
        Formula z = Names.objective(problem);
        if (parameter instanceof Parameter.Cost cost) {
            Rational reduced = Sensitivity.reducedCost(state, cost.variable());
            Formula x = Names.variable(problem, cost.variable());
            Sentence stays = Sentence.say("explore.cost", name, range(line), x, z, line.rate());
            String key = objectiveSign > 0 ? "explore.cost.reduced" : "explore.cost.reduced.negated";
            Sentence enters = reduced.isZero() ? Sentence.EMPTY : Sentence.say(key, x, z, reduced, reduced.negate());
            return new Remark(Tone.OBJECTIVE, stays.then(enters));
        }
        Parameter.Right right = (Parameter.Right) parameter;
        Formula y = Names.multiplier(problem, right.row());
        if (line.isTwoSided()) {
            return Remark.say(Tone.OBJECTIVE, "explore.price", y, line.rate(), unitOf(right), name, range(line), z);
        }
        BiFunction<Optional<Rational>, String, Sentence> side =
                (rate, way) -> rate.map(known -> Sentence.say("explore.price." + way, name, z, known))
                        .orElseGet(() -> Sentence.say("explore.price." + way + ".none", name));
        boolean holds = !line.low().equals(line.high()) || line.low().isEmpty();
        return new Remark(
                Tone.WARNING,
                Sentence.say(holds ? "explore.price.one-sided" : "explore.price.no-side", y, line.rate(), unitOf(right))
                        .then(side.apply(line.below(), "below"))
                        .then(side.apply(line.above(), "above")));
    }

    /** The optimum against one number, with the stretch on which the present rate holds picked out. */
    public Figure curve(Parameter parameter) {
        Sensitivity line = of(parameter);
        Point here = new Point(line.value(), state.dictionary().objectiveValue());
        ValueCurve curve = ValueCurve.of(state, parameter);
        List<Mark> marks = new ArrayList<>();
        List<Point> landmarks = new ArrayList<>(List.of(here));
        for (ValueCurve.Piece piece : curve.pieces()) {
            List<Point> ends = Stream.of(piece.from(), piece.to())
                    .flatMap(Optional::stream)
                    .map(end -> new Point(end, piece.at(end)))
                    .toList();
            boolean present = piece.slope().equals(line.rate());
            Point direction = new Point(Rational.ONE, piece.slope());
            Point start = ends.isEmpty() ? here : ends.get(0);
            Pen pen = present ? Pen.OPTIMA : Pen.PATH;
            if (ends.size() == 2) {
                marks.add(new Figure.Segment(ends.get(0), ends.get(1), pen));
            }
            if (piece.from().isEmpty()) {
                marks.add(new Figure.Ray(start, direction.negate(), pen, EMPTY));
            }
            if (piece.to().isEmpty()) {
                marks.add(new Figure.Ray(start, direction, pen, EMPTY));
            }
            ends.stream().filter(end -> !landmarks.contains(end)).forEach(end -> {
                landmarks.add(end);
                marks.add(new Figure.Dot(
                        end, Glyph.SMALL, Tone.PLAIN, curve.pieces().size() > 6 ? EMPTY : Formulas.brief(end.x())));
            });
        }
        // A step to either side shows which way the curve runs on.
        List<Rational> distances =
                landmarks.stream().map(point -> point.x().minus(here.x()).abs()).toList();
        Rational span = landmarks.size() > 1
                ? Collections.max(distances)
                : here.x().abs().plus(Rational.ONE);
        Rational step = span.dividedBy(Rational.of(4));
        for (ValueCurve.Piece piece : curve.pieces()) {
            if (piece.from().isEmpty()) {
                Rational x = Collections.min(List.of(here.x(), piece.to().orElse(here.x())))
                        .minus(step);
                landmarks.add(new Point(x, piece.at(x)));
            }
            if (piece.to().isEmpty()) {
                Rational x = Collections.max(List.of(here.x(), piece.from().orElse(here.x())))
                        .plus(step);
                landmarks.add(new Point(x, piece.at(x)));
            }
        }
        marks.add(new Figure.Dot(here, Glyph.LARGE, Tone.OBJECTIVE, Formulas.tuple(List.of(here.x(), here.y()))));
        return new Figure(Names.parameter(problem, parameter), Names.objective(problem), landmarks, marks);
    }

    /** The table, and words on each row; the graph is of the given number. */
    public List<Passage> passages(Parameter graphed) {
        List<Passage> passages = new ArrayList<>(List.of(new Passage.Shown(table(Optional.empty()))));
        passages.add(new Passage.Shown(table(Optional.empty(), true, Set.of())));
        IntStream.range(0, problem.rows().size())
                .forEach(row -> passages.add(new Passage.Said(remark(new Parameter.Right(row)))));
        passages.add(new Passage.Drawn(curve(graphed)));
        return passages;
    }
}
