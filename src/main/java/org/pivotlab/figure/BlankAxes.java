package org.pivotlab.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.pivotlab.figure.Drawing.Spot;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Tone;
import org.pivotlab.geometry.Axes;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Sign;

/**
 * Two named axes on squared paper. They have no scale, which would tell how large the region is.
 *
 * @param negativeAcross whether that variable may be negative, so that the origin is in the middle
 */
public record BlankAxes(String across, String up, boolean negativeAcross, boolean negativeUp) implements Diagram {
    private static final double SQUARE = 20;
    private static final double ARROW = 7;

    public static BlankAxes of(Problem problem, Axes axes) {
        String up = axes.up().orElseThrow();
        return new BlankAxes(
                axes.across(),
                up,
                problem.sign(axes.across()) != Sign.NONNEGATIVE,
                problem.sign(up) != Sign.NONNEGATIVE);
    }

    @Override
    public Drawing draw(double width, double height, double em, Function<Formula, Spot> measure) {
        Spot acrossSize = measure.apply(Formulas.name(across));
        Spot upSize = measure.apply(Formulas.name(up));
        int columns = (int) (width / SQUARE);
        int rows = (int) (height / SQUARE);
        double right = columns * SQUARE;
        double bottom = rows * SQUARE;
        List<Drawing.Stroke> strokes = new ArrayList<>();
        for (int i = 0; i <= columns; i++) {
            strokes.add(line(Tone.FAINT, 1.2, new Spot(i * SQUARE, 0), new Spot(i * SQUARE, bottom)));
        }
        for (int i = 0; i <= rows; i++) {
            strokes.add(line(Tone.FAINT, 1.2, new Spot(0, i * SQUARE), new Spot(right, i * SQUARE)));
        }
        int squaresLeft = negativeAcross ? columns / 2 : 2;
        int squaresBelow = negativeUp ? rows / 2 : 2;
        double x = squaresLeft * SQUARE;
        double y = bottom - squaresBelow * SQUARE;
        Spot east = new Spot(right, y);
        Spot north = new Spot(x, 0);
        strokes.addAll(List.of(
                line(Tone.PLAIN, 1.4, new Spot(0, y), east),
                line(Tone.PLAIN, 1.4, new Spot(x, bottom), north),
                line(Tone.PLAIN, 1.4, new Spot(right - ARROW, y - 4), east, new Spot(right - ARROW, y + 4)),
                line(Tone.PLAIN, 1.4, new Spot(x - 4, ARROW), north, new Spot(x + 4, ARROW))));
        return new Drawing(
                strokes,
                List.of(),
                List.of(
                        label(across, right - acrossSize.x() - ARROW, y + ARROW, acrossSize),
                        label(up, x + ARROW, ARROW, upSize)));
    }

    private static Drawing.Stroke line(Tone tone, double width, Spot... spots) {
        return new Drawing.Stroke(List.of(spots), false, tone, width, false, 0, Optional.empty());
    }

    private static Drawing.Label label(String name, double x, double y, Spot size) {
        return new Drawing.Label(Formulas.name(name), new Drawing.Frame(x, y, size.x(), size.y()), true);
    }
}
