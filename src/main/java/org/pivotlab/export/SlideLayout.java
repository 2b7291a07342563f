package org.pivotlab.export;

import java.util.ArrayList;
import java.util.List;
import org.pivotlab.formula.Sentence;

/**
 * One slide, and the size at which it fits. The frame is Beamer's 160 by 90 mm, in the pixels of a {@link PageLayout},
 * so that a scale of 1 is Beamer's usual 11 points.
 */
record SlideLayout(Handout.Heading title, List<Handout.Part> body) {
    static final double WIDTH = 660;
    static final double HEIGHT = WIDTH * 9 / 16;
    static final double MARGIN = 28;
    static final double UNDER_RULE = 10;

    private static final double RULE = 40;
    private static final double FOOTER = 22;
    private static final double TEXT_WIDTH = WIDTH - 2 * MARGIN;
    private static final double BODY_HEIGHT = HEIGHT - RULE - UNDER_RULE - FOOTER;
    private static final double LARGEST = 1.15;
    private static final double SHRINK = 0.95;

    /** Strips, and the factor by which they are enlarged. */
    record Fitted(List<Strip> strips, double scale) {
        double height() {
            return strips.isEmpty()
                    ? 0
                    : scale
                            * (strips.get(strips.size() - 1).bottom()
                                    - strips.get(0).top());
        }
    }

    /** The parts from each heading to the next. */
    static List<SlideLayout> of(Handout handout) {
        List<SlideLayout> slides = new ArrayList<>();
        for (Handout.Part part : handout.parts()) {
            if (part instanceof Handout.Heading heading) {
                slides.add(new SlideLayout(heading, new ArrayList<>()));
                continue;
            }
            if (slides.isEmpty()) {
                slides.add(
                        new SlideLayout(new Handout.Heading(Sentence.plain(handout.title()), true), new ArrayList<>()));
            }
            slides.get(slides.size() - 1).body().add(part);
        }
        return slides;
    }

    /** Whether some parts fit a slide at this scale. A formula that is too wide shrinks by itself. */
    static boolean fits(List<Handout.Part> parts, double scale) {
        return at(parts, scale).height() <= BODY_HEIGHT;
    }

    /** The height of the line under the title, which is halfway down on the first slide. */
    double rule() {
        return title.main() ? HEIGHT / 2 : RULE;
    }

    Fitted fittedTitle() {
        return fit(List.of(title), title.main() ? LARGEST : 1, rule() - 10);
    }

    Fitted fittedBody() {
        return fit(body, title.main() ? 0.8 : LARGEST, HEIGHT - rule() - UNDER_RULE - FOOTER);
    }

    private static Fitted fit(List<Handout.Part> parts, double largest, double height) {
        Fitted fitted = at(parts, largest);
        while (fitted.height() > height) {
            // Wider lines are fewer, so text needs to shrink by only the root of its excess.
            fitted = at(parts, fitted.scale() * Math.min(SHRINK, Math.sqrt(height / fitted.height())));
        }
        return fitted;
    }

    private static Fitted at(List<Handout.Part> parts, double scale) {
        return new Fitted(
                PageLayout.column(parts, TEXT_WIDTH / scale, Double.MAX_VALUE).strips(), scale);
    }
}
