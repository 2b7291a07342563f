package org.pivotlab.formula;

import java.util.ArrayList;
import java.util.List;
import org.pivotlab.formula.Typesetter.Box;
import org.pivotlab.formula.Typesetter.Corner;

/** Typesets brackets of any height. Those of a line's height are the font's own. */
final class Brackets {
    static final String SIGNS = "()[]{}⟨⟩⌊⌋⌈⌉⟦⟧|‖/\\";

    private static final double FONT_HEIGHT = 1.19;

    private final Typesetter typesetter;
    private final Typesetter.Style style;

    Brackets(Typesetter typesetter, Typesetter.Style style) {
        this.typesetter = typesetter;
        this.style = style;
    }

    Box fenced(Formula.Fenced fenced) {
        List<Box> boxes = new ArrayList<>();
        fenced.parts().forEach(part -> boxes.add(typesetter.set(part, style)));
        Box inside = Typesetter.row(boxes);
        double axis = Typesetter.AXIS * style.size();
        double reach = 2 * Math.max(inside.ascent() - axis, inside.descent() + axis);
        // A script alone does not call for taller brackets.
        double height = reach < 1.4 * style.size() ? 0 : reach;
        for (int k = 0; k < boxes.size(); k++) {
            if (fenced.parts().get(k) instanceof Formula.Delimiter middle && middle.height() == 0) {
                boxes.set(k, bracket(middle.raw(), height));
            }
        }
        boxes.add(0, bracket(fenced.open(), height));
        boxes.add(bracket(fenced.close(), height));
        return Typesetter.row(boxes);
    }

    Box bracket(String sign, double height) {
        double em = style.size();
        if (sign.isEmpty() || height <= FONT_HEIGHT * em) {
            return typesetter.set(Formula.upright(sign), style);
        }
        double width = em
                * switch (sign) {
                    case "|" -> 0.05;
                    case "‖" -> 0.22;
                    case "{", "}", "/", "\\" -> Math.min(0.46, 0.26 + 0.06 * height / em);
                    default -> Math.min(0.34, 0.18 + 0.05 * height / em);
                };
        double margin = 0.1 * em;
        double ascent = height / 2 + Typesetter.AXIS * em;
        boolean closing = ")]}⟩⌋⌉⟧\\".contains(sign);
        List<List<Corner>> strokes = strokes(sign, width, height - 0.1 * em);
        return new Box(width + 2 * margin, ascent, height - ascent, 0, (page, x, baseline, room) -> {
            double edge = x + margin + (closing ? width : 0);
            double top = baseline - ascent + 0.05 * em;
            strokes.forEach(stroke -> page.shape(style.tone(), StrokeOutlines.at(stroke, edge, top, closing ? -1 : 1)));
        });
    }

    /** The strokes of the opening bracket of a pair. */
    private List<List<Corner>> strokes(String sign, double width, double height) {
        double pen = 0.055 * style.size();
        List<Corner> stem = StrokeOutlines.line(pen / 2, 0, pen / 2, height, pen);
        List<Corner> head = StrokeOutlines.line(0, pen / 2, width, pen / 2, pen);
        List<Corner> foot = StrokeOutlines.at(head, 0, height - pen, 1);
        return switch (sign) {
            case "(", ")" -> List.of(StrokeOutlines.parenthesis(width, height, 1.5 * pen));
            case "{", "}" -> List.of(StrokeOutlines.brace(width, height, 1.5 * pen));
            case "[", "]" -> List.of(stem, head, foot);
            case "⟦", "⟧" -> List.of(stem, head, foot, StrokeOutlines.at(stem, width / 2, 0, 1));
            case "⌊", "⌋" -> List.of(stem, foot);
            case "⌈", "⌉" -> List.of(stem, head);
            case "⟨", "⟩" ->
                List.of(
                        StrokeOutlines.line(width, 0, 0, height / 2, pen),
                        StrokeOutlines.line(0, height / 2, width, height, pen));
            case "‖" -> List.of(stem, StrokeOutlines.at(stem, width - pen, 0, 1));
            case "|" -> List.of(stem);
            default -> List.of(StrokeOutlines.line(width, 0, 0, height, pen));
        };
    }
}
