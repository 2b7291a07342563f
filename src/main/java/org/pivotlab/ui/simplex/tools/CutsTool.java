package org.pivotlab.ui.simplex.tools;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.pivotlab.explain.Remark;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Tone;
import org.pivotlab.integer.Branch;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.GomoryCut;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.SimplexSummary;
import org.pivotlab.simplex.Situation;
import org.pivotlab.task.ViewId;
import org.pivotlab.task.worksheet.CutWorksheet;
import org.pivotlab.task.worksheet.NodeProblems;
import org.pivotlab.ui.draw.FormulaView;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Panes;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.ui.simplex.SimplexCards;
import org.pivotlab.ui.simplex.SimplexSnapshot;
import org.pivotlab.ui.simplex.Tool;
import org.pivotlab.work.MoveTrees;

/** Gomory cuts beside a large picture: the student chooses the row and, above the guided level, types its cut. */
final class CutsTool extends Tool {
    private final FlowPane rows = Controls.styled(new FlowPane(), "tabs", "splits");
    private final WorksheetView view;
    private final Button add = Controls.styled(Controls.button("worksheet.cut.add", this::add), Styles.ACCENT);
    private final Button restore = restoreButton();
    private Optional<SimplexState> shown = Optional.empty();
    private Optional<Variable> chosen = Optional.empty();

    CutsTool(ViewContext context, SimplexCards cards) {
        super(ViewId.CUTS, context, cards, false);
        view = new WorksheetView(context, model, () -> {
            update();
            add.requestFocus();
        });
        rows.setMinHeight(Region.USE_PREF_SIZE);
        VBox.setVgrow(view, Priority.ALWAYS);
        restore.setId("cuts-restore");
        card.addAside(restore);
        card.addBody(Controls.styled(new VBox(rows, view, add), "remarks"));
        // The help level may have changed, or the student have said that it is optimal.
        model.onChoice((snapshot, choice) -> update());
    }

    /** Branch and bound leaves its last node's tableau on view, but the cuts are for the problem as it was set. */
    @Override
    protected void opened() {
        Platform.runLater(() -> {
            List<Move> moves = MoveTrees.movesToCurrent(model.states.history());
            List<Branch> branches = model.attempt.search().branches();
            if (isOpen()
                    && moves.stream().noneMatch(Move.Cut.class::isInstance)
                    && moves.stream()
                            .anyMatch(move -> NodeProblems.beginsANode(model.exercise.problem(), move, branches))) {
                model.backOutOf(SimplexSummary::amended);
            }
        });
    }

    @Override
    public void show(SimplexState state) {
        Controls.showIf(restore, state.isAmended());
        boolean fractional = state.situation() == Situation.OPTIMAL
                && !model.isDiscreet()
                && !state.problem().fractionalAt(state.dictionary().point()).isEmpty();
        if (!shown.equals(Optional.of(state))) {
            shown = Optional.of(state);
            chosen = state.dictionary().basic().stream()
                    .filter(row -> view.isBegun(scope(row)))
                    .findFirst();
            rows.getChildren()
                    .setAll(state.dictionary().basic().stream()
                            .map(this::button)
                            .toList());
        }
        Controls.showIf(rows, fractional);
        Optional<GomoryCut> cut = chosen.filter(row -> fractional).flatMap(row -> GomoryCut.of(state, row));
        if (cut.isPresent()) {
            view.show(
                    new CutWorksheet(state, cut.get()).sheet(),
                    scope(cut.get().row()),
                    WorksheetView.Asked.at(model.help()));
        } else if (fractional) {
            view.say(chosen.map(row -> new Remark(Tone.BAD, CutWorksheet.refusal(state, row)))
                    .orElseGet(() -> Remark.say(Tone.ACCENT, "worksheet.cut.choose")));
        } else {
            showLastCut(state);
        }
        Controls.showIf(add, cut.isPresent() && view.isFinished());
    }

    private String scope(Variable row) {
        return model.states.history().current().number() + " cut " + row;
    }

    /** The working of a cut stays on view until the first pivot after it. */
    private void showLastCut(SimplexState state) {
        var step = model.states.snapshot().get().flatMap(SimplexSnapshot::step).orElse(null);
        if (step != null && step.move() instanceof Move.Cut made) {
            GomoryCut cut = GomoryCut.of(step.before(), made.row()).orElseThrow();
            view.show(new CutWorksheet(step.before(), cut).sheet(), "", WorksheetView.Asked.NOTHING);
        } else if (state.situation() == Situation.OPTIMAL && !model.isDiscreet()) {
            view.say(Remark.say(Tone.GOOD, "worksheet.cut.done"));
        } else {
            view.say(Remark.say(Tone.MUTED, "worksheet.needs.optimum"));
        }
    }

    private Button button(Variable row) {
        FormulaView name = new FormulaView(context, 1.15);
        name.show(Formulas.name(row));
        Button button = Controls.button("worksheet.cut.row-of", () -> {
            chosen = Optional.of(row);
            update();
            view.takeFocus();
        });
        button.setId("cut-row-" + row);
        button.setGraphic(name);
        button.setContentDisplay(ContentDisplay.RIGHT);
        button.setAccessibleText(button.getText() + " " + name.text());
        return button;
    }

    private void add() {
        chosen.ifPresent(row -> model.attempt(new Move.Cut(row)));
        cards.focus();
    }

    @Override
    public List<Panes.Column> columns() {
        double working = model.isCoached() ? 17 : 21;
        return List.of(
                cards.pivoting(),
                SimplexCards.column(33.5, cards.slot(ViewId.REGION, 43 - working, 1), slot(card, working, 0)));
    }

    /** Boxes to type in need more room. */
    @Override
    public Object arrangement() {
        return List.of(this, model.isCoached());
    }
}
