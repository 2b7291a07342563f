package org.pivotlab.ui.simplex;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.pivotlab.explain.beyond.ContestSheet;
import org.pivotlab.explain.beyond.Lens;
import org.pivotlab.explain.beyond.Scenery;
import org.pivotlab.export.Appendix;
import org.pivotlab.simplex.Rule;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.task.View;
import org.pivotlab.ui.bench.Steps;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.DiagramView;
import org.pivotlab.ui.kit.FormulaPane;
import org.pivotlab.ui.kit.Look;
import org.pivotlab.ui.kit.Panes;
import org.pivotlab.ui.kit.PlotView;
import org.pivotlab.ui.kit.RemarkView;
import org.pivotlab.ui.kit.Worker;

/** The simplex method and the four others, side by side. */
final class MethodsTool extends Tool {
    private final FormulaPane table;
    private final PlotView progress;
    private final RemarkView about;
    private final DiagramView picture;
    private final Card paths;
    private final LensButtons buttons;
    private final Button open = Controls.styled(Controls.button("methods.open", this::stepThrough), Styles.ACCENT);
    private final Worker painter = new Worker();
    private final InvalidationListener ruled = unused -> update();
    private Optional<Map.Entry<Rule, ContestSheet>> contest = Optional.empty();
    private int chosen;

    MethodsTool(Look look, Desk desk) {
        super(View.METHODS, look, desk, true);
        table = named(new FormulaPane(look, 1.12, Pos.CENTER), "contest");
        table.setOnLink(link -> choose(link.source()));
        table.setMinHeight(Region.USE_PREF_SIZE);
        progress = named(new PlotView(look), "contest-progress");
        progress.setPrefHeight(0);
        VBox.setVgrow(progress, Priority.ALWAYS);
        about = named(new RemarkView(look, 0.96), "contest-about");
        card.addAside(Controls.label(Controls.say("methods.how"), "muted"));
        card.addBody(
                busy(Controls.styled(new VBox(table, progress), "passages")),
                talk(about),
                Controls.styled(new HBox(open, Controls.button("methods.next", () -> choose(chosen + 1))), "offers"));
        picture = new DiagramView(look, "contest");
        paths = side("methods.paths", picture);
        buttons = new LensButtons(look, desk, paths, picture, "contest", false, () -> choose(chosen));
        model.setup.rule.addListener(new WeakInvalidationListener(ruled));
    }

    @Override
    void show(SimplexState state) {
        Rule rule = model.setup.rule.get();
        if (contest.filter(known -> known.getKey() == rule).isPresent()) {
            choose(chosen);
            return;
        }
        worker.run(() -> new ContestSheet(new Scenery(model.attempt.excursions().survey()), rule), found -> {
            contest = Optional.of(Map.entry(rule, found));
            choose(chosen);
        });
    }

    private void choose(int wanted) {
        contest.map(Map.Entry::getValue).ifPresent(known -> {
            int line = wanted % known.size();
            Lens lens = buttons.lens(OptionalDouble.empty());
            chosen = line;
            table.show(known.table(line));
            progress.show(known.progress(line), Set.of());
            about.show(known.remark(line));
            painter.run(() -> known.picture(lens, line), picture::show);
        });
    }

    private void stepThrough() {
        contest.ifPresent(
                known -> model.setup.tool.set(known.getValue().approach(chosen).map(View::of)));
    }

    @Override
    List<Panes.Column> columns() {
        return List.of(Desk.column(33, slot(card, 30, 1)), Desk.column(37.5, slot(paths, 24, 1)));
    }

    @Override
    Appendix.Request request() {
        return super.request()
                .showing(Optional.empty(), buttons.lens(OptionalDouble.empty()))
                .with(picture.solid.camera());
    }

    @Override
    Optional<Steps> steps() {
        return Optional.of(Steps.NONE);
    }

    @Override
    Optional<Node> focusOwner() {
        return Optional.of(open);
    }
}
