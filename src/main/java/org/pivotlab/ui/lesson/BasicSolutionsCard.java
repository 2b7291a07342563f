package org.pivotlab.ui.lesson;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Names;
import org.pivotlab.explain.Phrases;
import org.pivotlab.explain.Remark;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Tone;
import org.pivotlab.graphical.BasicSolutions;
import org.pivotlab.lesson.Task;
import org.pivotlab.task.Verdict;
import org.pivotlab.task.graphical.BasicSolutionsGoal;
import org.pivotlab.text.Words;
import org.pivotlab.ui.draw.FormulaView;
import org.pivotlab.ui.draw.RemarkView;
import org.pivotlab.ui.kit.Backdrop;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.ViewContext;

/** The table of all basic solutions, under the equations, with a box for each basic variable. */
final class BasicSolutionsCard extends TaskCard {
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    private final ViewContext context;
    private final TaskBoard board;
    private final Task task;
    private final BasicSolutionsGoal goal;
    private final Map<String, Control> controls = new LinkedHashMap<>();
    private final GridPane grid = new GridPane();
    private final RemarkView feedback;
    private final Button check;
    private Optional<Verdict> shown = Optional.empty();

    BasicSolutionsCard(ViewContext context, TaskBoard board, Task task, BasicSolutionsGoal goal) {
        super(board, task);
        this.context = context;
        this.board = board;
        this.task = task;
        this.goal = goal;
        grid.setId("basic-solutions");
        List<Node> headings = new ArrayList<>(List.of(new Label()));
        goal.table().variables().forEach(name -> headings.add(view(Formulas.name(name))));
        headings.addAll(List.of(view(Phrases.muted("graphical.table.heading")), view(Names.objective(goal.problem()))));
        grid.addRow(0, headings.toArray(Node[]::new));
        IntStream.range(0, goal.table().choices().size()).forEach(this::addRow);
        grid.getChildren().forEach(cell -> GridPane.setHalignment(cell, HPos.CENTER));
        feedback = new RemarkView(context, 0.96);
        feedback.setId("hand-feedback");
        check = Controls.styled(
                Controls.button(task.recorded() ? "marking.record" : "hand.check", () -> board.submit(task)),
                Styles.ACCENT);
        Node buttons =
                Controls.styled(new FlowPane(check, Controls.button("hand.task.leave", board::stopWriting)), "buttons");
        VBox foot = new VBox(Controls.styled(new VBox(feedback), "remarks"), Controls.spring(), buttons);
        VBox.setVgrow(foot.getChildren().get(1), Priority.ALWAYS);
        foot.setId("hand");
        Backdrop.behind(foot);
        addBody(
                Controls.scrolling(Controls.styled(
                        new VBox(
                                view(Formulas.equation(
                                        Names.objective(goal.problem()),
                                        Formulas.sum(goal.problem().objective()))),
                                view(goal.equations()),
                                grid),
                        "basic-page")),
                foot);
        board.watch(this::report);
    }

    private FormulaView view(Formula formula) {
        FormulaView view = new FormulaView(context, 1.15);
        view.show(formula);
        view.setMaxWidth(USE_PREF_SIZE);
        return view;
    }

    private Map<String, String> answer() {
        return board.work().response(task).answer();
    }

    private void addRow(int row) {
        List<Node> cells = new ArrayList<>(
                List.of(view(Formula.prose(String.valueOf(row + 1)).in(Tone.MUTED))));
        for (String name : goal.table().variables()) {
            cells.add(
                    goal.table().choices().get(row).basic().contains(name)
                            ? box(BasicSolutionsGoal.key(row, name), row, name)
                            : view(Formulas.inline(Rational.ZERO)));
        }
        cells.add(kinds(row));
        cells.add(box(BasicSolutionsGoal.objectiveKey(row), row, Names.objectiveText(goal.problem())));
        grid.addRow(row + 1, cells.toArray(Node[]::new));
    }

    private Control named(Control control, String key, int row, String name) {
        control.setId("blank-" + key.replace(':', '-'));
        control.setAccessibleText(Words.say("graphical.table.box", row + 1, name));
        controls.put(key, control);
        return control;
    }

    private Control box(String key, int row, String name) {
        TextField box = Controls.styled(new TextField(answer().getOrDefault(key, "")), "box");
        box.textProperty().addListener((unused, before, now) -> board.type(task, key, now));
        box.setOnAction(event -> controls.values().stream()
                .dropWhile(control -> !control.equals(box))
                .skip(1)
                .findFirst()
                .ifPresentOrElse(Node::requestFocus, () -> board.submit(task)));
        return named(box, key, row, name);
    }

    private Control kinds(int row) {
        String key = BasicSolutionsGoal.kindKey(row);
        List<BasicSolutions.Kind> kinds = List.of(BasicSolutions.Kind.values());
        ChoiceBox<String> menu = new ChoiceBox<>();
        kinds.stream().map(BasicSolutionsGoal::word).forEach(menu.getItems()::add);
        Words.constant(BasicSolutions.Kind.class, answer().getOrDefault(key, ""))
                .map(BasicSolutionsGoal::word)
                .ifPresent(menu::setValue);
        menu.setOnAction(event ->
                board.type(task, key, Words.spelling(kinds.get(menu.getItems().indexOf(menu.getValue())))));
        return named(menu, key, row, Words.say("graphical.table.heading"));
    }

    private void report() {
        Verdict verdict = board.verdict(task);
        boolean done = board.isFinal(task);
        Controls.showIf(check, !done);
        for (Control control : controls.values()) {
            if (control instanceof TextField box) {
                box.setEditable(!done);
            } else {
                control.setDisable(done);
            }
        }
        if (shown.equals(Optional.of(verdict))) {
            return;
        }
        shown = Optional.of(verdict);
        feedback.show(
                switch (verdict.status()) {
                    case DONE -> Remark.say(Tone.GOOD, "hand.task.right");
                    case OPEN -> Remark.say(Tone.MUTED, "graphical.table.how");
                    case WRONG, UNREADABLE, RECORDED -> board.remark(task);
                });
        controls.values().forEach(control -> control.pseudoClassStateChanged(DANGER, false));
        if (verdict.status() == Verdict.Status.UNREADABLE
                || (verdict.status() == Verdict.Status.WRONG && !board.isExam())) {
            goal.firstFault(answer()).map(fault -> controls.get(fault.key())).ifPresent(control -> {
                control.pseudoClassStateChanged(DANGER, true);
                control.requestFocus();
            });
        }
    }

    @Override
    public void focus() {
        applyCss();
        controls.values().iterator().next().requestFocus();
    }
}
