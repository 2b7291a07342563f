package org.pivotlab.task.graphical;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pivotlab.explain.Names;
import org.pivotlab.explain.graphical.PlaneWords;
import org.pivotlab.explain.graphical.RegionPicture;
import org.pivotlab.figure.Figure;
import org.pivotlab.format.InputException;
import org.pivotlab.format.RowReader;
import org.pivotlab.format.scan.Fields;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Sentence;
import org.pivotlab.geometry.Area;
import org.pivotlab.geometry.HalfPlane;
import org.pivotlab.geometry.Point;
import org.pivotlab.graphdata.Parts;
import org.pivotlab.graphical.PlaneProblem;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Relation;
import org.pivotlab.lp.Sign;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.task.AttemptSnapshot;
import org.pivotlab.task.Blank;
import org.pivotlab.task.Demonstration;
import org.pivotlab.task.Entries;
import org.pivotlab.task.PartialGoal;
import org.pivotlab.task.Verdict;
import org.pivotlab.task.ViewId;
import org.pivotlab.task.WrittenGoal;

/**
 * Write the inequalities of a region that is shown as a picture. They may be in any order and at any scale, and one
 * that the others imply is harmless. No sign is taken for granted.
 */
public record InequalitiesGoal(Problem problem) implements PartialGoal {
    private static final int MOST_WRITTEN = 40;

    public static InequalitiesGoal read(Fields fields, Problem problem) throws InputException {
        GraphicalGoal.read(fields, problem, true);
        if (new PlaneProblem(problem).region().isThin()) {
            throw new InputException(fields.place("goal"), "graphical.reverse.thin");
        }
        return new InequalitiesGoal(problem);
    }

    private List<HalfPlane> edges() {
        Area region = new PlaneProblem(problem).region();
        return region.sides().stream()
                .filter(side -> RegionPicture.isEdge(region, side))
                .toList();
    }

    @Override
    public Sentence question() {
        return Sentence.say("graphical.reverse.ask", Names.list(problem.variables()));
    }

    @Override
    public Optional<Figure> picture() {
        return Optional.of(RegionPicture.of(new PlaneProblem(problem)));
    }

    @Override
    public List<Blank> blanks() {
        return WrittenGoal.BLANKS;
    }

    /** The rows that were written, on the problem's variables, all of them free. */
    private PlaneProblem written(Map<String, String> answer) throws Entries.Unreadable {
        Map<String, Sign> free = new LinkedHashMap<>();
        problem.variables().forEach(name -> free.put(name, Sign.FREE));
        Problem none = new Problem(problem.sense(), problem.objective(), List.of(), free);
        List<Constraint> rows = new ArrayList<>();
        List<String> lines = answer.getOrDefault(WrittenGoal.KEY, "").lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            try {
                for (Constraint row : rowsOn(lines.get(i), none)) {
                    rows.add(new Constraint(
                            Constraint.defaultName(rows.size()), row.left(), row.relation(), row.right()));
                }
            } catch (InputException e) {
                throw new Entries.Unreadable("task.unreadable", i + 1, e.place().column(), e.reason());
            }
            if (rows.size() > MOST_WRITTEN) {
                throw new Entries.Unreadable("graphical.reverse.many", MOST_WRITTEN);
            }
        }
        return new PlaneProblem(none.withRows(rows));
    }

    /** A line may hold several rows, and {@code x, y >= 0} is one for each variable. */
    private static List<Constraint> rowsOn(String line, Problem none) throws InputException {
        List<Constraint> rows = new ArrayList<>();
        for (String part : line.split(";|,(?!\\d)", -1)) {
            boolean listed = none.variables().contains(part.strip());
            String bound = listed ? line.substring(line.indexOf(part)).replaceFirst("^[^<>=≤≥]*([^;,]*).*", "$1") : "";
            if (!part.isBlank()) {
                rows.addAll(RowReader.added(part + " " + bound, none).rows());
            }
        }
        return rows;
    }

    private static boolean isSame(HalfPlane one, HalfPlane other) {
        return other.hasBoundary()
                && one.normal().normalised().equals(other.normal().normalised())
                && one.excess(other.foot()).isZero();
    }

    @Override
    public Verdict check(AttemptSnapshot snapshot, Map<String, String> answer) {
        try {
            PlaneProblem written = written(answer);
            for (int row = 0; row < written.rows(); row++) {
                Optional<Verdict> fault = fault(written, row);
                if (fault.isPresent()) {
                    return fault.get();
                }
            }
            Area region = new PlaneProblem(problem).region();
            return missing(written).stream()
                    .findFirst()
                    .map(side -> RegionPicture.pointsOn(region, side))
                    .map(ends -> Verdict.wrong(
                            "graphical.reverse.missing", PlaneWords.point(ends.get(0)), PlaneWords.point(ends.get(1))))
                    .orElse(Verdict.DONE);
        } catch (Entries.Unreadable e) {
            return e.verdict;
        }
    }

    private List<HalfPlane> missing(PlaneProblem written) {
        List<HalfPlane> given = IntStream.range(0, written.rows())
                .mapToObj(written::halves)
                .filter(halves -> halves.size() == 1)
                .map(halves -> halves.get(0))
                .toList();
        return edges().stream()
                .filter(edge -> given.stream().noneMatch(half -> isSame(edge, half)))
                .toList();
    }

    /** Why a written row cuts off some of the region, if it does. */
    private Optional<Verdict> fault(PlaneProblem written, int row) {
        PlaneProblem plane = new PlaneProblem(problem);
        Formula shown = new PlaneWords(written).constraint(row);
        for (HalfPlane half : written.halves(row)) {
            if (edges().stream().anyMatch(edge -> isSame(edge, half.opposite()))) {
                return Optional.of(
                        written.halves(row).size() == 2
                                ? Verdict.wrong("graphical.reverse.equation", shown)
                                : Verdict.wrong("graphical.reverse.reversed", shown));
            }
        }
        for (HalfPlane half : written.halves(row)) {
            Optional<Point> lost = plane.extremes().stream()
                    .filter(point -> half.excess(point).signum() > 0)
                    .findFirst();
            if (lost.isPresent()) {
                return Optional.of(Verdict.wrong("graphical.reverse.cuts", shown, PlaneWords.point(lost.get())));
            } else if (plane.ray(half.normal()).isPresent()) {
                return Optional.of(Verdict.wrong("graphical.reverse.closes", shown));
            }
        }
        return Optional.empty();
    }

    /** Each side is a part. A wrong row stands for a side that is missing, and beyond those it cancels a right one. */
    @Override
    public Parts parts(AttemptSnapshot snapshot, Map<String, String> answer) {
        try {
            PlaneProblem written = written(answer);
            int wrong = (int) IntStream.range(0, written.rows())
                    .filter(row -> fault(written, row).isPresent())
                    .count();
            int all = edges().size();
            return new Parts(Math.max(0, all - Math.max(missing(written).size(), wrong)), all);
        } catch (Entries.Unreadable e) {
            return Parts.NONE;
        }
    }

    @Override
    public List<Sentence> hints() {
        return List.of(
                Sentence.say("graphical.reverse.hint.count", edges().size()),
                Sentence.say("graphical.reverse.hint.line"),
                Sentence.say("graphical.reverse.hint.side"));
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        PlaneProblem plane = new PlaneProblem(problem);
        String rows = IntStream.range(0, plane.lines().size())
                .filter(line -> plane.halves(line).stream().anyMatch(edges()::contains))
                .mapToObj(line -> typed(plane.lines().get(line)))
                .collect(Collectors.joining("\n"));
        return Optional.of(Demonstration.byAnswer(Map.of(WrittenGoal.KEY, rows)));
    }

    private String typed(Constraint row) {
        String left = problem.variables().stream()
                .filter(name -> !row.left().coefficient(name).isZero())
                .map(name -> (row.left().coefficient(name) + " " + name).replaceFirst("^(-?)1 ", "$1"))
                .collect(Collectors.joining(" + "));
        return left.replace("+ -", "- ") + (row.relation() == Relation.AT_MOST ? " <= " : " >= ") + row.right();
    }

    @Override
    public Set<ViewId> spoilers(SimplexState state) {
        return EnumSet.allOf(ViewId.class);
    }
}
