package org.pivotlab.ui.simplex.tools;

import org.pivotlab.task.ViewId;
import org.pivotlab.ui.graphical.GraphicalTool;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.ui.simplex.SimplexCards;
import org.pivotlab.ui.simplex.Tool;

/** Makes the tools of the Explore menu. */
public final class Tools {
    private Tools() {}

    public static Tool make(ViewId view, ViewContext context, SimplexCards cards) {
        return switch (view) {
            case NOTEBOOK -> new NotebookTool(context, cards);
            case GRAPHICAL -> new GraphicalTool(context, cards);
            case FORMS -> new FormsTool(context, cards);
            case RULES -> new RulesTool(context, cards);
            case SOLID -> new SolidTool(context, cards);
            case BASES -> new BasesTool(context, cards);
            case DUAL_DICTIONARY -> new DualDictionaryTool(context, cards);
            case MULTIPLIERS -> new MultipliersTool(context, cards);
            case SLACKNESS -> new SlacknessTool(context, cards);
            case SENSITIVITY -> new SensitivityTool(context, cards);
            case INTEGER -> new SearchTool(context, cards);
            case CUTS -> new CutsTool(context, cards);
            case ELLIPSOID, SIMPLICES, INTERIOR, DIRECTION ->
                new ApproachTool(context, cards, view.approach().orElseThrow());
            case METHODS -> new MethodsTool(context, cards);
            default -> throw new IllegalArgumentException(view + " is not a tool");
        };
    }
}
