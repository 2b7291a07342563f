package org.pivotlab.ui.simplex;

import java.util.OptionalDouble;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import org.kordamp.ikonli.feather.Feather;
import org.pivotlab.explain.SolidSheet;
import org.pivotlab.explain.beyond.Lens;
import org.pivotlab.lp.Problem;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.DiagramView;
import org.pivotlab.ui.kit.Look;

/** The buttons above a method's picture that choose how it is looked at. */
final class LensButtons {
    private final Desk desk;
    private final ToggleButton space = toggle("approach.space");
    private final ToggleButton close = toggle("approach.close");

    /** The name gives the ids of the menus of axes. */
    LensButtons(Look look, Desk desk, Card card, DiagramView view, String name, boolean canFollow, Runnable changed) {
        this.desk = desk;
        Problem problem = desk.model.exercise.problem();
        Node[] axes = AxisMenus.of(look, name, problem.variables(), desk.region.axes());
        space.setSelected(SolidSheet.fits(problem));
        Controls.showIf(space, space.isSelected());
        Controls.follow(
                space.selectedProperty(), inSpace -> Stream.of(axes).forEach(menu -> Controls.showIf(menu, !inSpace)));
        Controls.showIf(close, canFollow);
        Stream.of(space, close)
                .forEach(button -> button.setOnAction(event -> {
                    view.reset();
                    changed.run();
                }));
        card.addAside(axes);
        card.addAside(space, close, Controls.iconButton("solid.reset", Feather.CROSSHAIR, view::reset));
    }

    private static ToggleButton toggle(String name) {
        return Controls.styled(Controls.named(new ToggleButton(), name), "switch");
    }

    Lens lens(OptionalDouble decades) {
        return new Lens(
                desk.region.axes().get(), space.isSelected(), close.isSelected(), desk.model.isCoached(), decades);
    }
}
