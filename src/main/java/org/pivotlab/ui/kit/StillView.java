package org.pivotlab.ui.kit;

import org.pivotlab.figure.Diagram;
import org.pivotlab.figure.Drawing;

/** Draws any diagram as it is printed. */
public class StillView extends DrawingView {
    private Diagram diagram = (width, height, em, measure) -> Drawing.BLANK;

    public StillView(Look look, String id, String name) {
        super(look);
        setId(id);
        setName(name);
    }

    public final void show(Diagram shown) {
        diagram = shown;
        requestLayout();
    }

    public final void clear() {
        show((width, height, em, measure) -> Drawing.BLANK);
    }

    public final Diagram diagram() {
        return diagram;
    }

    @Override
    protected final void layoutChildren() {
        paint(diagram, diagram);
    }
}
