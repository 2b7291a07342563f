package org.pivotlab.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.graphical.PlaneWords;
import org.pivotlab.format.scan.TypedNumber;
import org.pivotlab.formula.Formula;
import org.pivotlab.geometry.Point;
import org.pivotlab.graphical.BasicSolutions;
import org.pivotlab.graphical.GraphicalMove;
import org.pivotlab.graphical.GraphicalSession;
import org.pivotlab.task.graphical.BasicSolutionsGoal;
import org.pivotlab.text.Words;
import org.pivotlab.util.Lists;
import org.pivotlab.work.Attempt;

/** Makes the moves of the graphical method that a key in English tells. */
final class GraphicalKey {
    private static final Pattern POINT = Pattern.compile("\\(([−\\d/]+), ([−\\d/]+)\\)");

    private GraphicalKey() {}

    static void replay(String key, Attempt attempt) {
        if (!key.startsWith("Line (1)") && !key.contains("\nLine (1)")) {
            return;
        }
        List<String> lines = key.lines().toList();
        for (String line : lines) {
            move(line, lines, attempt.drawing()).ifPresent(attempt.drawing().history()::play);
        }
    }

    /** Copies the table of basic solutions, column by column. */
    static Map<String, String> answer(BasicSolutionsGoal goal, Formula.Table printed) {
        Map<String, String> answer = new HashMap<>();
        List<String> names = goal.table().variables();
        for (int row = 0; row < printed.lines().size() - 1; row++) {
            List<String> cells = printed.lines().get(row + 1).cells().stream()
                    .skip(1)
                    .map(cell -> cell.text().strip())
                    .toList();
            for (int j = 0; j < names.size(); j++) {
                answer.put(BasicSolutionsGoal.key(row, names.get(j)), cells.get(j));
            }
            for (BasicSolutions.Kind kind : BasicSolutions.Kind.values()) {
                if (BasicSolutionsGoal.word(kind).equals(cells.get(names.size()))) {
                    answer.put(BasicSolutionsGoal.kindKey(row), Words.spelling(kind));
                }
            }
            answer.put(BasicSolutionsGoal.objectiveKey(row), cells.get(names.size() + 1));
        }
        return answer;
    }

    private static Rational number(String text) {
        return TypedNumber.read(text).orElseThrow();
    }

    private static Rational result(String line) {
        return number(line.replaceFirst(".* = (\\S+)\\.$", "$1"));
    }

    private static Optional<GraphicalMove> move(String line, List<String> all, GraphicalSession drawing) {
        List<Point> points = POINT.matcher(line)
                .results()
                .map(found -> new Point(number(found.group(1)), number(found.group(2))))
                .toList();
        Matcher meet = Pattern.compile("on the lines (.*) and (.*)\\.").matcher(line);
        if (line.contains("It goes through")) {
            return Optional.of(new GraphicalMove.Draw(points.get(0), points.get(1)));
        } else if (line.contains(": keep the")) {
            Point across = drawing.method()
                    .oppositePoint(drawing.history().current().summary().row());
            return Optional.of(new GraphicalMove.Keep(line.contains("other side") ? across : points.get(0)));
        } else if (line.startsWith("Slide it")) {
            return all.stream()
                    .filter(said -> said.startsWith("There, "))
                    .findFirst()
                    .map(said -> new GraphicalMove.Slide(result(said)));
        } else if (meet.find()) {
            PlaneWords words = new PlaneWords(drawing.method().plane());
            List<String> names = Lists.tabulate(
                    words.plane().lines().size(), i -> words.name(i).text());
            return Optional.of(new GraphicalMove.Meet(names.indexOf(meet.group(1)), names.indexOf(meet.group(2))));
        } else if (line.contains("The corner is")) {
            return Optional.of(new GraphicalMove.Locate(points.get(0)));
        } else if (line.startsWith("There, ")) {
            return Optional.of(new GraphicalMove.Evaluate(result(line)));
        }
        return Map.of(
                        "No point is on", GraphicalMove.Claim.EMPTY,
                        "However far", GraphicalMove.Claim.UNBOUNDED,
                        "at no other point", GraphicalMove.Claim.UNIQUE,
                        "along a whole edge", GraphicalMove.Claim.EDGE)
                .entrySet()
                .stream()
                .filter(claim -> line.contains(claim.getKey()))
                .findFirst()
                .map(Map.Entry::getValue);
    }
}
