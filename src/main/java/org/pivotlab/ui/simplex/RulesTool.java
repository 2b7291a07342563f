package org.pivotlab.ui.simplex;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.pivotlab.explain.RaceSheet;
import org.pivotlab.explain.Viewpoint;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Procedure;
import org.pivotlab.simplex.Rule;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.task.View;
import org.pivotlab.text.Words;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.DiagramView;
import org.pivotlab.ui.kit.FormulaPane;
import org.pivotlab.ui.kit.Look;
import org.pivotlab.ui.kit.Panes;
import org.pivotlab.ui.kit.PlotView;
import org.pivotlab.ui.kit.Worker;

/** Every rule's way through the problem, side by side. */
final class RulesTool extends Tool {
    private final FormulaPane table;
    private final PlotView progress;
    private final DiagramView path;
    private final Card picture;
    private final Worker painter = new Worker();
    private final InvalidationListener chosen = unused -> update();
    private Optional<RaceSheet> race = Optional.empty();
    private List<Object> raceFor = List.of();

    RulesTool(Look look, Desk desk) {
        super(View.RULES, look, desk, true);
        table = named(new FormulaPane(look, 1.2, Pos.CENTER), "race");
        table.setOnLink(link -> race.flatMap(known -> known.ruleOf(link)).ifPresent(model.setup.rule::set));
        table.setMinHeight(Region.USE_PREF_SIZE);
        progress = named(new PlotView(look), "race-progress");
        progress.setPrefHeight(0);
        VBox.setVgrow(progress, Priority.ALWAYS);
        path = new DiagramView(look, "race");
        card.addAside(Controls.label(Controls.say("rules.how"), "muted"));
        card.addBody(
                busy(Controls.styled(new VBox(table, progress), "passages")),
                Controls.styled(
                        new HBox(Controls.styled(Controls.button("rules.walk", this::walk), Styles.ACCENT)), "offers"));
        picture = side("rules.path", path);
        Stream.of(model.setup.rule, model.setup.procedure)
                .forEach(setting -> setting.addListener(new WeakInvalidationListener(chosen)));
    }

    @Override
    void show(SimplexState state) {
        Problem problem = model.exercise.problem();
        Procedure procedure = model.setup.procedure.get();
        if (raceFor.equals(List.of(procedure))) {
            draw();
            return;
        }
        worker.run(() -> RaceSheet.of(problem, procedure), found -> {
            race = Optional.of(found);
            raceFor = List.of(procedure);
            draw();
        });
    }

    private void draw() {
        Rule rule = model.setup.rule.get();
        Viewpoint viewpoint = desk.region.viewpoint();
        race.ifPresent(known -> {
            table.show(known.table(Optional.of(rule)));
            progress.show(known.progress(rule), Set.of());
            picture.setTitle(Controls.say("rules.path.of", Words.say("explore.rule." + Words.spelling(rule))));
            painter.run(() -> known.run(rule).picture(viewpoint, shadows), path::show);
        });
    }

    /** Puts the rule's way into the history, and goes back to its start, from which Redo retraces it. */
    private void walk() {
        race.ifPresent(known -> {
            var start = model.navigator.history().entries().get(0);
            List<Move> moves = known.run(model.setup.rule.get()).solution().moves();
            model.navigator.play(start, state -> moves, () -> {
                model.jumpTo(start);
                model.setup.tool.set(Optional.empty());
            });
        });
    }

    @Override
    List<Panes.Column> columns() {
        return List.of(Desk.column(39, slot(card, 30, 1)), Desk.column(31.5, slot(picture, 24, 1)));
    }

    @Override
    Optional<Node> focusOwner() {
        return Optional.of(progress);
    }
}
