package org.pivotlab.ui.simplex;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.PlainRegion;
import org.pivotlab.explain.ProblemSheet;
import org.pivotlab.explain.SlacknessSheet;
import org.pivotlab.export.Appendix;
import org.pivotlab.figure.Figure;
import org.pivotlab.figure.Formula;
import org.pivotlab.figure.Notation;
import org.pivotlab.figure.Tone;
import org.pivotlab.format.InputException;
import org.pivotlab.format.RowReader;
import org.pivotlab.geometry.Axes;
import org.pivotlab.geometry.Slice;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.Slackness;
import org.pivotlab.task.View;
import org.pivotlab.ui.bench.Steps;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.FormulaPane;
import org.pivotlab.ui.kit.FormulaView;
import org.pivotlab.ui.kit.Look;
import org.pivotlab.ui.kit.Panes;
import org.pivotlab.ui.kit.PlotView;
import org.pivotlab.ui.kit.RemarkView;
import org.pivotlab.ui.kit.SentenceView;

/** Tests a point that the student types, step by step. */
final class SlacknessTool extends Tool {
    private final TextField field = named(new TextField(), "claim");
    private final Label error = named(Controls.wrapped("", "error"), "claim-error");
    private final VBox page = named(Controls.styled(new VBox(), "passages"), "slackness");
    private final ScrollPane scroll = Controls.scrolling(page);
    private final Pager pager = new Pager(this::showUpTo, model::refresh);
    private final FormulaPane dual;
    private final PlotView plot;
    private final SentenceView caption;
    private final List<Card> sides;
    private List<List<Passage>> steps = List.of();
    private Optional<Map<String, Rational>> claim = Optional.empty();

    SlacknessTool(Look look, Desk desk) {
        super(View.SLACKNESS, look, desk, false);
        field.setAccessibleHelp(Controls.say("claim.label"));
        field.setOnAction(event -> read());
        HBox.setHgrow(field, Priority.ALWAYS);
        FormulaView label = new FormulaView(look, 1.15);
        label.show(Formula.row(
                Notation.bracketed(Notation.list(model.exercise.problem().variables().stream()
                        .map(Notation::name)
                        .toList())),
                Notation.EQUALS));
        Controls.showIf(error, false);
        scroll.setPrefHeight(0);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        page.heightProperty().addListener((unused, before, now) -> scroll.setVvalue(1));
        card.addAside(Controls.label(Controls.say("claim.label"), "muted"));
        card.addBody(
                busy(Controls.styled(
                        new VBox(
                                Controls.styled(
                                        new HBox(label, field, Controls.button("claim.test", this::read)), "offers"),
                                error,
                                scroll),
                        "passages")),
                pager.buttons());
        dual = new FormulaPane(look, 1.3, Pos.CENTER);
        caption = new SentenceView(look, 0.86);
        plot = named(new PlotView(look), "claim-plot");
        sides = List.of(side("claim.dual", dual), side("claim.region", plot, caption));
        sides.get(1)
                .addAside(AxisMenus.of(look, "claim", model.exercise.problem().variables(), desk.region.axes()));
    }

    private void read() {
        try {
            claim = Optional.of(RowReader.point(field.getText(), model.exercise.problem()));
            update();
            pager.next().requestFocus();
        } catch (InputException e) {
            error.setText(e.reason().text());
            Controls.showIf(error, true);
        }
    }

    /** Until a point is typed, the dictionary's own is tested. */
    @Override
    void show(SimplexState state) {
        record Worked(List<List<Passage>> steps, Figure figure) {}
        Map<String, Rational> point = claim.orElseGet(state.dictionary()::point);
        Axes axes = desk.region.axes().get();
        Controls.showIf(error, false);
        field.setText(point.values().stream().map(Rational::toString).collect(Collectors.joining(", ")));
        dual.show(ProblemSheet.dual(state.problem(), Optional.empty()));
        worker.run(
                () -> new Worked(
                        SlacknessSheet.steps(Slackness.of(state.problem(), point)),
                        SlacknessSheet.figure(state.problem(), point, axes, shadows)),
                worked -> {
                    steps = worked.steps();
                    plot.show(worked.figure(), Set.of());
                    caption.show(PlainRegion.caption(Slice.through(point, axes)), Tone.MUTED);
                    pager.begin(steps.size());
                });
    }

    private void showUpTo(int position) {
        page.getChildren()
                .setAll(steps.subList(0, position + 1).stream()
                        .flatMap(List::stream)
                        .map(this::node)
                        .toList());
    }

    private Node node(Passage passage) {
        if (passage instanceof Passage.Shown shown) {
            FormulaPane pane = new FormulaPane(look, 1.16, Pos.CENTER);
            pane.show(shown.formula());
            pane.setMinHeight(Region.USE_PREF_SIZE);
            return pane;
        }
        RemarkView remark = new RemarkView(look, 1);
        remark.show(((Passage.Said) passage).remark());
        return remark;
    }

    @Override
    List<Panes.Column> columns() {
        return List.of(
                Desk.column(39, slot(card, 30, 1)),
                Desk.column(31.5, slot(sides.get(1), 18, 1), slot(sides.get(0), 14, 0.5)));
    }

    @Override
    Appendix.Request request() {
        return claim.map(super.request()::claiming).orElseGet(super::request);
    }

    @Override
    Optional<Steps> steps() {
        return Optional.of(pager);
    }

    @Override
    Optional<Node> focusOwner() {
        return Optional.of(pager.next());
    }
}
