package org.pivotlab.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pivotlab.figure.Drawing.Frame;
import org.pivotlab.figure.Drawing.Label;
import org.pivotlab.figure.Drawing.Spot;
import org.pivotlab.figure.Drawing.Stroke;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Tone;

/** A tree of boxes, root at the top, at its natural size. */
public final class TreeLayout {
    /**
     * A box of a few lines. Parents come before their children.
     *
     * @param parent its position; -1 for the root
     * @param edge the label of the line from its parent
     */
    public record Box(int parent, Formula edge, List<Formula> lines, Tone tone, boolean chosen) {}

    private static final double LINE = 1.2;

    private final List<Frame> frames = new ArrayList<>();
    private final List<Stroke> strokes = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();
    private final Spot size;

    public TreeLayout(List<Box> boxes, double em, Function<Formula, Spot> measure) {
        double boxWidth = 0.9 * em
                + boxes.stream()
                        .flatMap(box -> box.lines().stream())
                        .mapToDouble(line -> measure.apply(line).x())
                        .max()
                        .orElse(0);
        double boxHeight = (0.45 + LINE * boxes.get(0).lines().size()) * em;
        double column = boxWidth + 0.7 * em;
        double levelHeight = boxHeight + 2 * em;
        int[] leaves = new int[boxes.size()];
        for (int i = boxes.size() - 1; i >= 0; i--) {
            leaves[i] = Math.max(1, leaves[i]);
            if (i > 0) {
                leaves[boxes.get(i).parent()] += leaves[i];
            }
        }
        int[] next = new int[boxes.size()];
        for (int i = 0; i < boxes.size(); i++) {
            Box box = boxes.get(i);
            double top = 2;
            if (i > 0) {
                next[i] = next[box.parent()];
                next[box.parent()] += leaves[i];
                top = frames.get(box.parent()).y() + levelHeight;
            }
            double left = (next[i] + leaves[i] / 2.0) * column - boxWidth / 2;
            frames.add(new Frame(Math.rint(left), Math.rint(top), Math.rint(boxWidth), Math.rint(boxHeight)));
            draw(box, frames.get(i), em, measure);
        }
        size = new Spot(
                leaves[0] * column, frames.stream().mapToDouble(Frame::y).max().orElse(0) + boxHeight + 3);
    }

    private void draw(Box box, Frame frame, double em, Function<Formula, Spot> measure) {
        double middle = frame.centre().x();
        if (box.parent() >= 0) {
            Frame above = frames.get(box.parent());
            double fork = above.y() + above.height() + 0.45 * em;
            List<Spot> bends = List.of(
                    new Spot(above.centre().x(), above.y() + above.height()),
                    new Spot(above.centre().x(), fork),
                    new Spot(middle, fork),
                    new Spot(middle, frame.y()));
            IntStream.range(1, 4).forEach(k -> strokes.add(Stroke.line(Tone.MUTED, 1, bends.get(k - 1), bends.get(k))));
            labels.add(Label.centred(box.edge(), new Spot(middle, frame.y() - 0.8 * em), measure, true));
        }
        List<Spot> corners = List.of(
                new Spot(frame.x(), frame.y()),
                new Spot(frame.x() + frame.width(), frame.y()),
                new Spot(frame.x() + frame.width(), frame.y() + frame.height()),
                new Spot(frame.x(), frame.y() + frame.height()));
        strokes.add(Stroke.area(box.tone(), 0.1, corners));
        strokes.addAll(Stroke.outline(box.chosen() ? Tone.PLAIN : box.tone(), box.chosen() ? 3 : 1, false, corners));
        for (int k = 0; k < box.lines().size(); k++) {
            Spot centre = new Spot(middle, frame.y() + (0.25 + LINE * (k + 0.5)) * em);
            labels.add(Label.centred(box.lines().get(k), centre, measure, false));
        }
    }

    /** Of some versions of one tree, the first that fits the page, or else the last; in the middle of the page. */
    public static Diagram firstThatFits(List<List<Box>> versions) {
        return (width, height, em, measure) -> {
            TreeLayout tree = versions.stream()
                    .map(boxes -> new TreeLayout(boxes, em, measure))
                    .filter(laid -> laid.size.x() <= width && laid.size.y() <= height)
                    .findFirst()
                    .orElseGet(() -> new TreeLayout(versions.get(versions.size() - 1), em, measure));
            return tree.movedBy(new Spot((width - tree.size.x()) / 2, Math.max(0, height - tree.size.y()) / 2));
        };
    }

    private Drawing movedBy(Spot offset) {
        List<Stroke> lines = strokes.stream()
                .map(line -> new Stroke(
                        line.spots().stream().map(spot -> spot.plus(offset, 1)).toList(),
                        line.closed(),
                        line.tone(),
                        line.width(),
                        line.dashed(),
                        line.fill(),
                        line.link()))
                .toList();
        List<Label> words = labels.stream()
                .map(label -> new Label(
                        label.formula(),
                        Frame.around(
                                label.frame().centre().plus(offset, 1),
                                label.frame().width(),
                                label.frame().height()),
                        label.backed()))
                .toList();
        return new Drawing(lines, List.of(), words);
    }

    public Drawing drawing() {
        return new Drawing(strokes, List.of(), labels);
    }

    /** One frame for each box. */
    public List<Frame> frames() {
        return Collections.unmodifiableList(frames);
    }

    public Spot size() {
        return size;
    }
}
