package org.pivotlab.ui.simplex.tools;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Names;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.SensitivitySheet;
import org.pivotlab.export.Appendix;
import org.pivotlab.figure.Figure;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Tone;
import org.pivotlab.lesson.HelpLevel;
import org.pivotlab.lp.Parameter;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.Plan;
import org.pivotlab.simplex.Rule;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.Situation;
import org.pivotlab.simplex.Solution;
import org.pivotlab.tableau.Layout;
import org.pivotlab.task.ViewId;
import org.pivotlab.ui.draw.FormulaPane;
import org.pivotlab.ui.draw.FormulaView;
import org.pivotlab.ui.draw.PlotView;
import org.pivotlab.ui.draw.RemarkView;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.NumberField;
import org.pivotlab.ui.kit.Panes;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.ui.simplex.SimplexCards;
import org.pivotlab.ui.simplex.Tool;
import org.pivotlab.ui.simplex.WhatIf;

/** Prices and ranges at the optimum, and the graph of the optimum in one number, which can be dragged. */
final class SensitivityTool extends Tool {
    private record Worked(SensitivitySheet sheet, Figure curve) {}

    private final WhatIf whatIf = new WhatIf(model);
    private final FormulaPane table;
    private final RemarkView remark;
    private final PlotView curve;
    private final MenuButton menu = Controls.styled(Controls.named(new MenuButton(), "parameter"), Styles.FLAT, "tiny");
    private final FormulaView name;
    private final NumberField field = new NumberField("parameter-value", Controls.say("parameter"), this::enter);
    private final Button solve =
            Controls.styled(Controls.button("sensitivity.solve", this::solve), Styles.ACCENT, Styles.SMALL);
    private final Button restore = restoreButton();
    private final Card graph;
    private final RangeWorkingCard working;
    private final ToggleButton allowable = Controls.named(new ToggleButton(), "worksheet.allowable");
    private final ToggleButton showsWorking = Controls.named(new ToggleButton(), "worksheet.show");
    private final HBox graphHeader = Controls.styled(new HBox(), "blank");
    private final HBox workingHeader = Controls.styled(new HBox(), "blank");
    private List<Object> shownFor = List.of();
    private Parameter chosen;
    private boolean resumed;
    private Problem last;
    private Optional<Parameter> drawn = Optional.empty();
    private Figure unmarked = Figure.BLANK;

    SensitivityTool(ViewContext context, SimplexCards cards) {
        super(ViewId.SENSITIVITY, context, cards, false);
        last = model.exercise.problem();
        chosen = Parameter.all(last).get(0);
        table = named(new FormulaPane(context, 1.24, Pos.CENTER), "ranges");
        table.setOnLink(link -> Parameter.all(last).stream()
                .filter(parameter -> Names.link(last, parameter).equals(link))
                .findFirst()
                .ifPresent(this::choose));
        remark = named(new RemarkView(context, 0.93), "price");
        HBox pages = Controls.styled(new HBox(allowable, showsWorking), "pages");
        pages.setMinWidth(HBox.USE_PREF_SIZE);
        card.addAside(pages, restore);
        card.addBody(busy(table), talk(remark), solve);
        curve = named(new PlotView(context), "curve");
        curve.setGrips(grab -> {
            Problem from = whatIf.problem();
            return whatIf.grip((to, normal) -> chosen.set(from, to.x()));
        });
        name = new FormulaView(context, 1.1);
        name.setMouseTransparent(true);
        menu.setGraphic(name);
        menu.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        graph = side("sensitivity.curve", curve);
        graph.addAside(graphHeader, Controls.label(Controls.say("sensitivity.how"), "muted", "spaced"));
        working = new RangeWorkingCard(context, model, this::update);
        working.addAside(workingHeader);
        allowable.setOnAction(event -> update());
        showsWorking.setOnAction(event -> {
            working.turnToRange();
            cards.rearrange();
            update();
        });
        model.onChoice((snapshot, choice) -> {
            List<Object> settings =
                    List.of(model.help(), model.settings.notation.get(), isWithheld(), mustWork(), isUndecided());
            if (isOpen() && !settings.equals(shownFor)) {
                shownFor = settings;
                cards.rearrange();
                update();
            }
        });
    }

    /** Whether the student is to derive each range before it is shown. */
    private boolean isWithheld() {
        return model.help() == HelpLevel.BY_HAND || model.isCovered(ViewId.RANGES);
    }

    /** By hand, it is for the student to say that a tableau is optimal, and the prices would tell them. */
    private boolean isUndecided() {
        return model.hand.isUndecided(model.states.history().current());
    }

    /** The graph would give the ranges away, and dragging it would pivot for the student. */
    private boolean isWorking() {
        return showsWorking.isSelected() || mustWork();
    }

    private boolean mustWork() {
        return isWithheld() || !model.mayStep();
    }

    @Override
    public Object arrangement() {
        return List.of(this, isWorking());
    }

    @Override
    public Optional<String> coachStyle() {
        return Optional.of(isWorking() ? "roomy" : "compact");
    }

    private void choose(Parameter parameter) {
        chosen = parameter;
        curve.fit();
        working.turnToRange();
        update();
    }

    private void enter(Rational value) {
        if (!whatIf.isPossible()) {
            return;
        }
        Problem changed = chosen.set(whatIf.problem(), value);
        if (model.isCoached() && model.mayStep()) {
            whatIf.keep(changed);
        } else {
            whatIf.change(changed);
        }
    }

    private void solve() {
        model.states.play(
                model.states.history().current(),
                state -> Solution.from(
                                state,
                                state.situation() == Situation.STRAYED
                                        ? Plan.REPAIR
                                        : new Plan(model.settings.procedure.get(), Rule.HYBRID))
                        .moves(),
                () -> {});
    }

    /** The graph follows whichever number is being dragged, and otherwise stays on the one chosen. */
    private void follow(Problem problem) {
        List<Parameter> all = Parameter.all(problem);
        List<Parameter> changed = Parameter.all(last).stream()
                .filter(parameter ->
                        all.contains(parameter) && !parameter.valueIn(last).equals(parameter.valueIn(problem)))
                .toList();
        if (!all.contains(chosen) || (!changed.isEmpty() && !changed.contains(chosen))) {
            chosen = (changed.isEmpty() ? all : changed).get(0);
        }
        last = problem;
        if (menu.getItems().size() != all.size()) {
            menu.getItems()
                    .setAll(all.stream()
                            .map(parameter -> {
                                MenuItem item = named(new MenuItem(
                                        Names.parameter(problem, parameter).text()));
                                item.setOnAction(event -> choose(parameter));
                                return item;
                            })
                            .toList());
        }
        name.show(Names.parameter(problem, chosen));
        field.show(chosen.valueIn(problem));
    }

    private static MenuItem named(MenuItem item) {
        item.setId("parameter-" + item.getText());
        return item;
    }

    @Override
    public void show(SimplexState state) {
        if (!resumed && state.situation() == Situation.OPTIMAL) {
            resumed = true;
            chosen = working.resume(state).orElse(chosen);
        }
        follow(state.problem());
        Controls.showIf(
                solve,
                model.mayStep()
                        && !isUndecided()
                        && !state.situation().isFinal()
                        && (state.situation() != Situation.STRAYED || state.canTurnToDual()));
        Controls.showIf(restore, state.isAmended());
        boolean optimal = state.situation() == Situation.OPTIMAL && !isUndecided();
        Controls.showIf(allowable, optimal);
        Controls.showIf(showsWorking, !mustWork() && (optimal || showsWorking.isSelected()));
        if (isWorking()) {
            working.show(
                    state,
                    chosen,
                    isWithheld() ? WorksheetView.Asked.EVERY_STEP : WorksheetView.Asked.at(model.help()));
        }
        if (!optimal) {
            worker.cancel();
            table.show(Formulas.EMPTY);
            String why = state.situation().isFinal() ? "explore.needs.optimum" : "window.sensitivity.first";
            remark.show(Remark.say(Tone.ACCENT, isUndecided() ? "worksheet.needs.conclusion" : why));
            // While the number is dragged past the end of the graph, the graph stays, so that it can be dragged back.
            boolean stays = model.states.isPreviewing()
                    || (state.isAmended() && state.situation().isFinal());
            curve.show(stays && drawn.equals(Optional.of(chosen)) ? unmarked : Figure.BLANK, Set.of());
            return;
        }
        Parameter parameter = chosen;
        Layout layout = model.settings.notation.get();
        Set<Parameter> withheld = Parameter.all(state.problem()).stream()
                .filter(number -> isWithheld() && !working.isDerived(state, number))
                .collect(Collectors.toSet());
        worker.run(
                () -> {
                    SensitivitySheet sheet = new SensitivitySheet(state, layout, model.settings.details.units());
                    return new Worked(sheet, sheet.curve(parameter));
                },
                worked -> {
                    table.show(worked.sheet().table(Optional.of(parameter), allowable.isSelected(), withheld));
                    remark.show(
                            withheld.contains(parameter)
                                    ? Remark.say(Tone.ACCENT, "worksheet.range.choose")
                                    : worked.sheet().remark(parameter));
                    curve.show(worked.curve(), Set.of());
                    drawn = Optional.of(parameter);
                    unmarked = withoutDotAt(worked.curve(), parameter.valueIn(state.problem()));
                    curve.setAccessibleHelp(remark.text());
                });
    }

    @Override
    public List<Panes.Column> columns() {
        HBox header = isWorking() ? workingHeader : graphHeader;
        if (header.getChildren().isEmpty()) {
            header.getChildren().setAll(menu, field);
        }
        if (isWorking()) {
            // Typing a tableau takes the whole height.
            return List.of(
                    SimplexCards.column(38, cards.slot(ViewId.DICTIONARY, 36, 1), cards.slot(ViewId.HISTORY, 7.7, 0)),
                    SimplexCards.column(32.5, slot(card, 16.5, 0.3), slot(working, 27, 1)));
        }
        return List.of(
                SimplexCards.column(38, cards.slot(ViewId.DICTIONARY, 21, 1), slot(card, 17.5, 0.7)),
                SimplexCards.column(
                        32.5,
                        cards.slot(ViewId.REGION, 17, 1),
                        slot(graph, 13.5, 0.7),
                        cards.slot(ViewId.HISTORY, 8, 0.02)));
    }

    @Override
    public Appendix.Request request() {
        return super.request().with(chosen);
    }

    private static Figure withoutDotAt(Figure figure, Rational value) {
        return new Figure(
                figure.across(),
                figure.up(),
                figure.landmarks(),
                figure.marks().stream()
                        .filter(mark ->
                                !(mark instanceof Figure.Dot dot && dot.at().x().equals(value)))
                        .toList());
    }
}
