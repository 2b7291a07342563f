package org.pivotlab.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.pivotlab.formula.Typesetter.Corner;

/** The outlines of strokes that stretch. Each starts at the origin; a tall one goes down, and opens to the right. */
final class StrokeOutlines {
    private static final int STEPS = 12;

    private StrokeOutlines() {}

    static List<Corner> line(double x1, double y1, double x2, double y2, double thickness) {
        double scale = thickness / 2 / Math.max(1e-6, Math.hypot(x2 - x1, y2 - y1));
        double dx = (y2 - y1) * scale;
        double dy = (x1 - x2) * scale;
        return List.of(
                new Corner(x1 + dx, y1 + dy),
                new Corner(x2 + dx, y2 + dy),
                new Corner(x2 - dx, y2 - dy),
                new Corner(x1 - dx, y1 - dy));
    }

    static List<Corner> parenthesis(double width, double height, double thickness) {
        double bend = Math.min(height / 2, 3.6 * width);
        List<Corner> outer = new ArrayList<>();
        List<Corner> inner = new ArrayList<>();
        for (int k = 0; k <= STEPS; k++) {
            double t = (double) k / STEPS;
            double x = (width - thickness / 3) * Math.pow(1 - t, 2.4);
            outer.add(new Corner(x, bend * t));
            inner.add(new Corner(x + thickness * (1 + 2 * Math.sin(t * Math.PI / 2)) / 3, bend * t));
        }
        return symmetric(outer, inner, height);
    }

    static List<Corner> brace(double width, double height, double thickness) {
        double bend = Math.min(height / 4, 0.8 * width);
        double arm = (width - thickness) / 2;
        double tip = thickness / 4;
        List<Corner> outer = new ArrayList<>();
        List<Corner> inner = new ArrayList<>();
        for (int k = 0; k <= STEPS; k++) {
            double angle = Math.PI / 2 * k / STEPS;
            outer.add(new Corner(width - (arm + thickness) * Math.sin(angle), bend * (1 - Math.cos(angle))));
            inner.add(new Corner(width - arm * Math.sin(angle), tip + bend * (1 - Math.cos(angle))));
        }
        for (int k = 0; k <= STEPS; k++) {
            double angle = Math.PI / 2 * k / STEPS;
            double y = height / 2 - bend * (1 - Math.sin(angle));
            outer.add(new Corner(arm * Math.cos(angle), y - tip));
            inner.add(new Corner((arm + thickness) * Math.cos(angle), y));
        }
        return symmetric(outer, inner, height);
    }

    /** Completes the two edges of an upper half with their mirror images. */
    private static List<Corner> symmetric(List<Corner> outer, List<Corner> inner, double height) {
        List<Corner> outline = new ArrayList<>(outer);
        for (int k = outer.size() - 1; k >= 0; k--) {
            outline.add(new Corner(outer.get(k).x(), height - outer.get(k).y()));
        }
        inner.forEach(corner -> outline.add(new Corner(corner.x(), height - corner.y())));
        for (int k = inner.size() - 1; k >= 0; k--) {
            outline.add(inner.get(k));
        }
        return outline;
    }

    /** A stroke from left to right, whose depth is a function of the share of the way. */
    static List<Corner> curve(double width, double thickness, DoubleUnaryOperator depth) {
        List<Corner> outline = new ArrayList<>();
        for (int k = 0; k <= STEPS; k++) {
            double t = (double) k / STEPS;
            outline.add(k, new Corner(t * width, depth.applyAsDouble(t)));
            outline.add(k + 1, new Corner(t * width, depth.applyAsDouble(t) + thickness));
        }
        return outline;
    }

    /** Moves an outline. A direction of -1 mirrors it, so that it lies to the left of x. */
    static List<Corner> at(List<Corner> outline, double x, double y, int direction) {
        return outline.stream()
                .map(corner -> new Corner(x + direction * corner.x(), y + corner.y()))
                .toList();
    }

    /** Lays a tall outline on its side. A direction of 1 opens it downward. */
    static List<Corner> lying(List<Corner> outline, double x, double y, int direction) {
        return outline.stream()
                .map(corner -> new Corner(x + corner.y(), y + direction * corner.x()))
                .toList();
    }
}
