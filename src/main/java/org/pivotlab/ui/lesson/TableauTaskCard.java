package org.pivotlab.ui.lesson;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.pivotlab.explain.DictionarySheet;
import org.pivotlab.explain.Remark;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.lesson.Task;
import org.pivotlab.lp.Variable;
import org.pivotlab.tableau.Derivation;
import org.pivotlab.tableau.Layout;
import org.pivotlab.tableau.Tableau;
import org.pivotlab.task.Verdict;
import org.pivotlab.task.hand.PastedTableau;
import org.pivotlab.task.hand.TableauBox;
import org.pivotlab.task.lp.TableauGoal;
import org.pivotlab.ui.bench.BenchSettings;
import org.pivotlab.ui.boxes.BoxField;
import org.pivotlab.ui.boxes.BoxFields;
import org.pivotlab.ui.draw.RemarkView;
import org.pivotlab.ui.kit.Backdrop;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.ui.tableau.BookPicker;
import org.pivotlab.ui.tableau.DictionaryView;
import org.pivotlab.ui.tableau.DictionaryView.Purpose;
import org.pivotlab.ui.tableau.GridMarks;
import org.pivotlab.ui.tableau.TableauFields;
import org.pivotlab.ui.tableau.TableauPair;

/** Where the tableau of a task is written, in the layout on screen. It takes the place of the problem's views. */
final class TableauTaskCard extends TaskCard implements BoxFields.Form<TableauBox> {
    private final ViewContext context;
    private final TaskBoard board;
    private final Task task;
    private final TableauGoal goal;
    private final BenchSettings settings;
    private final DictionaryView given;
    private final DictionaryView written;
    private final TableauPair pair;
    private final StackPane pages;
    private final RemarkView feedback;
    private final Button check;
    private final Button paste;
    private final Button onward;
    private final VBox foot;
    private final ChangeListener<Object> translated = (unused, before, now) -> build();
    private Optional<TableauFields> fields = Optional.empty();
    private Optional<Derivation> derivation = Optional.empty();
    private Verdict shown = Verdict.OPEN;

    TableauTaskCard(ViewContext context, TaskBoard board, Task task, BenchSettings settings) {
        super(board, task);
        this.context = context;
        this.board = board;
        this.task = task;
        this.settings = settings;
        goal = (TableauGoal) task.goal();
        given = new DictionaryView(context, "given");
        written = new DictionaryView(context, "written");
        pair = new TableauPair(context, given, written);
        pages = new StackPane(pair);
        feedback = new RemarkView(context, 0.96);
        feedback.setId("hand-feedback");
        check = Controls.styled(
                Controls.button(task.recorded() ? "marking.record" : "hand.check", this::submit), Styles.ACCENT);
        paste = Controls.button("hand.paste", () -> pasted(BoxField.clipboard()));
        onward = Controls.button("hand.task.leave", board::stopWriting);
        ScrollPane words = Controls.scrolling(Controls.styled(new VBox(feedback), "remarks"));
        words.setPrefHeight(0);
        VBox.setVgrow(words, Priority.ALWAYS);
        foot = new VBox(words, Controls.styled(new FlowPane(check, paste, onward), "buttons"));
        foot.setId("hand");
        Backdrop.behind(foot);
        addTools(Controls.styled(Controls.button("notation", this::pickBook), Styles.FLAT, "tiny"));
        addBody(pages, foot);
        listenToTheGiven();
        settings.notation().addListener(new WeakChangeListener<>(translated));
        context.dialect().addListener(new WeakChangeListener<>(translated));
        build();
        board.watch(this::report);
    }

    private Map<String, String> answer() {
        return board.work().response(task).answer();
    }

    private boolean isFinal() {
        return board.isFinal(task);
    }

    /** A final answer stays in the layout in which it was written. */
    private Layout notation() {
        return isFinal() ? TableauGoal.layoutOf(answer()) : settings.notation().get();
    }

    private void pickBook() {
        if (pages.getChildren().size() > 1) {
            closePicker();
            return;
        }
        BookPicker picker = new BookPicker(
                context,
                settings.notation(),
                settings.decimals(),
                board.work().lesson().details().notation().isPresent(),
                this::closePicker);
        pages.getChildren().add(picker);
        pair.setVisible(false);
        Controls.showIf(foot, false);
        enlargedProperty().set(true);
        picker.update();
        applyCss();
        picker.focus();
    }

    private void closePicker() {
        pages.getChildren().remove(1);
        pair.setVisible(true);
        Controls.showIf(foot, true);
        enlargedProperty().set(false);
        focus();
    }

    /** A click on an entry, or the arrow keys and Enter, make it the pivot. */
    private void listenToTheGiven() {
        given.setFocusTraversable(true);
        given.setAccessibleHelp(Controls.say("hand.task.keys"));
        given.setOnMouseClicked(
                event -> given.cellAt(event.getX(), event.getY()).ifPresent(cell -> {
                    choose(cell.column().variable(), cell.row().basic());
                    focus();
                }));
        given.setOnKeyPressed(event -> {
            Tableau tableau = given.sheet().orElseThrow().tableau();
            List<Variable> columns = tableau.columns().stream()
                    .flatMap(column -> column.variable().stream())
                    .filter(tableau.dictionary()::isNonbasic)
                    .toList();
            switch (event.getCode()) {
                case LEFT, RIGHT ->
                    choose(after(columns, TableauGoal.ENTERING, event.getCode() == KeyCode.RIGHT), Optional.empty());
                case UP, DOWN ->
                    choose(
                            Optional.empty(),
                            after(tableau.dictionary().basic(), TableauGoal.LEAVING, event.getCode() == KeyCode.DOWN));
                case ENTER -> focus();
                default -> {
                    return;
                }
            }
            event.consume();
        });
    }

    private Optional<Variable> chosen(String key) {
        return given.sheet().flatMap(sheet -> sheet.dictionary().form().find(answer().getOrDefault(key, "")));
    }

    private Optional<Variable> after(List<Variable> all, String key, boolean forward) {
        int from = chosen(key).map(all::indexOf).orElse(forward ? -1 : 0);
        return Optional.of(all.get(Math.floorMod(from + (forward ? 1 : -1), all.size())));
    }

    private void choose(Optional<Variable> entering, Optional<Variable> leaving) {
        if (!isFinal()) {
            entering.filter(given.sheet().orElseThrow().dictionary()::isNonbasic)
                    .ifPresent(variable -> board.type(task, TableauGoal.ENTERING, variable.name()));
            leaving.ifPresent(variable -> board.type(task, TableauGoal.LEAVING, variable.name()));
            build();
        }
    }

    private void build() {
        fields.ifPresent(TableauFields::remove);
        fields = Optional.empty();
        Optional<Tableau> before = goal.given(notation());
        given.setVisible(before.isPresent());
        before.ifPresent(tableau -> {
            given.show(new DictionarySheet(tableau).low(), Purpose.WRITING);
            given.mark(GridMarks.chosen(chosen(TableauGoal.ENTERING), chosen(TableauGoal.LEAVING)));
        });
        derivation = goal.derivation(notation(), answer());
        written.setVisible(derivation.isPresent());
        derivation.ifPresent(known -> {
            written.show(new DictionarySheet(known.after()).low(), Purpose.WRITING);
            written.mark(GridMarks.forBoxes(known));
            TableauFields boxes = new TableauFields(
                    context, written, goal.boxes(known), box -> answer().getOrDefault(box.id(), ""), this::pasted);
            boxes.reportTo(this);
            fields = Optional.of(boxes);
        });
        pair.caption("", Controls.say("hand.caption"), true);
        describe();
    }

    private void report() {
        if (!board.verdict(task).equals(shown)) {
            describe();
            fields.filter(boxes -> shown.status() == Verdict.Status.WRONG && !board.isExam())
                    .ifPresent(boxes -> goal.firstSlip(answer())
                            .filter(boxes.boxes()::contains)
                            .ifPresent(box -> {
                                boxes.field(box).mark(Optional.of(false));
                                boxes.focus(box);
                            }));
        }
    }

    private void describe() {
        shown = board.verdict(task);
        fields.ifPresent(boxes -> boxes.setEditable(!isFinal()));
        Stream.of(check, paste).forEach(button -> Controls.showIf(button, !isFinal() && fields.isPresent()));
        onward.setText(Controls.say(isFinal() ? "working.done" : "hand.task.leave"));
        feedback.show(
                switch (shown.status()) {
                    case DONE -> Remark.say(Tone.GOOD, "hand.task.right");
                    case WRONG, UNREADABLE, RECORDED -> board.remark(task);
                    case OPEN ->
                        new Remark(
                                Tone.ACCENT,
                                task.question()
                                        .then(Sentence.say(fields.isEmpty() ? "hand.task.pivot" : "hand.task.how")));
                });
    }

    private void submit() {
        if (!TableauGoal.layoutOf(answer()).equals(notation().naming(""))
                || !answer().containsKey(TableauGoal.LAYOUT)) {
            board.type(task, TableauGoal.LAYOUT, notation().spelling());
        }
        board.submit(task);
    }

    @Override
    public void typed(TableauBox box, String text) {
        board.type(task, TableauGoal.LAYOUT, notation().spelling());
        board.type(task, box.id(), text);
    }

    @Override
    public void entered(TableauBox box) {
        if (!isFinal() && fields.filter(boxes -> boxes.focusAfter(box)).isEmpty()) {
            submit();
        }
    }

    private void pasted(String table) {
        derivation.filter(known -> !isFinal()).ifPresent(known -> {
            PastedTableau read = PastedTableau.read(table, known.after());
            fields.ifPresent(boxes -> boxes.fill(read));
            read.faults().stream()
                    .findFirst()
                    .ifPresent(
                            fault -> feedback.show(new Remark(Tone.BAD, fault.then(Sentence.say("hand.paste.kept")))));
        });
    }

    @Override
    public void focus() {
        applyCss();
        fields.ifPresentOrElse(boxes -> boxes.focus(boxes.current()), given::requestFocus);
    }
}
