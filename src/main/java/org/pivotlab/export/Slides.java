package org.pivotlab.export;

import java.util.ArrayList;
import java.util.List;
import org.pivotlab.formula.Formula;
import org.pivotlab.util.Lists;

/**
 * Cuts a worked solution into slides, each under its section's heading. Each step of the working has a slide of its
 * own, below the tableau that it starts from; elsewhere a slide holds what fits at a size for the back of the room.
 */
final class Slides {
    /** The scales, as in {@link SlideLayout}, down to which a slide takes more, and keeps what belongs together. */
    private static final double COMFORTABLE = 0.9;

    private static final double LEGIBLE = 0.68;

    private final List<Handout.Part> parts = new ArrayList<>();
    private List<Handout.Part> lastTableau = List.of();

    private Slides() {}

    static Handout of(Handout solution) {
        Slides slides = new Slides();
        List<SlideLayout> sections = SlideLayout.of(solution);
        sections.forEach(section -> slides.section(section.title(), section.body()));
        return new Handout(solution.title(), slides.parts, true);
    }

    private void section(Handout.Heading title, List<Handout.Part> body) {
        List<List<Handout.Part>> steps = steps(body);
        int result = steps.size() - 1;
        while (result >= 0 && steps.get(result).stream().noneMatch(Slides::isTableau)) {
            result--;
        }
        int worked = Math.max(0, result);
        List<Handout.Part> words = List.of();
        for (List<Handout.Part> step : steps.subList(0, worked)) {
            if (step.stream().allMatch(Handout.Paragraph.class::isInstance)) {
                words = Lists.concat(words, step);
                continue;
            }
            working(title, words);
            working(title, step);
            words = List.of();
        }
        working(title, words);
        pack(title, steps.subList(worked, steps.size()));
        // A section without one, such as a certificate, ends the run, and the next problem starts afresh.
        lastTableau = result < 0
                ? List.of()
                : steps.get(result).stream().filter(Slides::isTableau).toList();
    }

    private static boolean isTableau(Handout.Part part) {
        return part instanceof Handout.Display display && display.tableau();
    }

    /** Each paragraph with the formulas and pictures after it, and the items that are set in under it. */
    private static List<List<Handout.Part>> steps(List<Handout.Part> body) {
        List<List<Handout.Part>> steps = new ArrayList<>();
        for (Handout.Part part : body) {
            if (steps.isEmpty() || (part instanceof Handout.Paragraph paragraph && paragraph.depth() < 2)) {
                steps.add(new ArrayList<>());
            }
            steps.get(steps.size() - 1).add(part);
        }
        return steps;
    }

    /** The tableau is left out where it would make the step too small to read. */
    private void working(Handout.Heading title, List<Handout.Part> step) {
        if (step.isEmpty()) {
            return;
        }
        for (List<Handout.Part> piece : pieces(step)) {
            List<Handout.Part> both = Lists.concat(lastTableau, piece);
            slide(title, SlideLayout.fits(both, LEGIBLE) ? both : piece);
        }
    }

    private void pack(Handout.Heading title, List<List<Handout.Part>> steps) {
        List<Handout.Part> slide = List.of();
        for (List<Handout.Part> step : steps) {
            for (List<Handout.Part> piece : pieces(step)) {
                List<Handout.Part> more = Lists.concat(slide, piece);
                // A picture's caption stays with it for as long as both can be read.
                boolean caption = slide.stream().anyMatch(Handout.Plot.class::isInstance)
                        && piece.stream().allMatch(Handout.Paragraph.class::isInstance);
                if (slide.isEmpty() || SlideLayout.fits(more, caption ? LEGIBLE : COMFORTABLE)) {
                    slide = more;
                } else {
                    slide(title, slide);
                    slide = piece;
                }
            }
        }
        if (!slide.isEmpty() || steps.isEmpty()) {
            slide(title, slide);
        }
    }

    /** A step that is too long for one slide, in pieces that fit. A tableau is never cut. */
    private static List<List<Handout.Part>> pieces(List<Handout.Part> step) {
        if (SlideLayout.fits(step, LEGIBLE)) {
            return List.of(step);
        }
        List<List<Handout.Part>> pieces = new ArrayList<>();
        List<Handout.Part> piece = List.of();
        for (Handout.Part whole : step) {
            for (Handout.Part part : halved(whole)) {
                boolean introduced = piece.size() == 1 && piece.get(0) instanceof Handout.Paragraph;
                if (!piece.isEmpty() && !introduced && !SlideLayout.fits(Lists.append(piece, part), LEGIBLE)) {
                    pieces.add(piece);
                    piece = List.of();
                }
                piece = Lists.append(piece, part);
            }
        }
        return Lists.append(pieces, piece);
    }

    private static List<Handout.Part> halved(Handout.Part part) {
        if (part instanceof Handout.Display display
                && display.formula() instanceof Formula.Table table
                && table.lines().size() > 1
                && !isTableau(part)
                && !SlideLayout.fits(List.of(part), LEGIBLE)) {
            List<Formula.Line> lines = table.lines();
            int half = lines.size() / 2;
            return Lists.concat(
                    halved(new Handout.Display(new Formula.Table(lines.subList(0, half)))),
                    halved(new Handout.Display(new Formula.Table(lines.subList(half, lines.size())))));
        }
        return List.of(part);
    }

    private void slide(Handout.Heading title, List<Handout.Part> body) {
        parts.add(title);
        parts.addAll(body);
    }
}
