package org.pivotlab.ui.grade;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.controlsfx.control.textfield.TextFields;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pivotlab.course.Grade;
import org.pivotlab.course.GradeTable;
import org.pivotlab.course.marks.StudentMarks;
import org.pivotlab.lesson.Points;
import org.pivotlab.text.Words;
import org.pivotlab.ui.grade.GradingModel.Filter;
import org.pivotlab.ui.kit.Backdrop;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Screen;
import org.pivotlab.ui.kit.ViewContext;

/** A class's marks, with the selected student beside them. */
public final class GradeScreen implements Screen {
    /** What the screen asks of the window around it. */
    public interface Actions {
        void complain(String message);

        void regrade();

        void chooseClassList();

        void replay(Grade file);

        void saveCsv();

        void saveCanvas();

        void saveMoodle();

        void savePages();

        void savePage(StudentMarks student);
    }

    private final GradingModel model;
    private final MarksTable table;
    private final StudentPane student;
    private final TextField search = TextFields.createClearableTextField();
    private final Map<Filter, ToggleButton> filters = new EnumMap<>(Filter.class);
    private final ToggleButton byTask = Controls.named(new ToggleButton(), "grades.by-task");
    private final ScrollPane summaries = Controls.scrolling(new VBox());
    private final List<Node> tools;
    private final Map<KeyCombination, Runnable> shortcuts;
    private final HBox content;

    public GradeScreen(ViewContext context, GradingModel model, Actions actions) {
        this.model = model;
        table = new MarksTable(context, model);
        student = new StudentPane(context, model, table, actions);
        Controls.follow(table.getSelectionModel().selectedItemProperty(), line -> {
            student.show(line);
            Optional.ofNullable(line).ifPresent(model::select);
        });
        table.setOnMouseClicked(event -> table.clickedTask(event).ifPresent(task -> {
            if (event.getClickCount() == 2) {
                student.replay();
            } else if (task >= 0) {
                student.reveal(task);
            }
        }));
        table.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                student.begin();
            }
        });
        Runnable summarise = () -> {
            if (byTask.isSelected()) {
                summaries.setContent(TaskSummaries.of(context, model, this::goTo));
            }
        };
        Controls.follow(byTask.selectedProperty(), shown -> {
            summarise.run();
            summaries.setVisible(shown);
            table.setVisible(!shown);
        });
        model.setOnChange(() -> {
            student.refresh();
            showCounts();
            summarise.run();
        });
        content = Controls.styled(new HBox(classCard(), student), "editor", "grading");
        Runnable regrade = afterSaving(actions::regrade);
        MenuButton save = Controls.named(new MenuButton("", new FontIcon(Feather.DOWNLOAD)), "grades.save");
        save.getStyleClass().add(Styles.ACCENT);
        save.getItems()
                .addAll(
                        Controls.item("grades.save.csv", afterSaving(actions::saveCsv)),
                        Controls.item("grades.save.moodle", afterSaving(actions::saveMoodle)),
                        Controls.item("grades.save.canvas", afterSaving(actions::saveCanvas)),
                        Controls.item("grades.save.pages", afterSaving(actions::savePages)));
        tools = List.of(
                Controls.button("grades.regrade", Feather.REFRESH_CW, regrade),
                Controls.button("grades.list", Feather.USERS, afterSaving(actions::chooseClassList)),
                save);
        shortcuts = Map.of(
                KeyCombination.valueOf("Shortcut+R"),
                regrade,
                KeyCombination.valueOf("Shortcut+F"),
                search::requestFocus);
    }

    /** A mark that is still being typed belongs in whatever is done next. */
    public Runnable afterSaving(Runnable action) {
        return () -> {
            if (student.save()) {
                action.run();
            }
        };
    }

    private VBox classCard() {
        GradeTable graded = model.marks().table();
        Label count = Controls.label(
                Controls.say(
                        "grades.count",
                        graded.graded(),
                        graded.grades().size(),
                        Points.text(model.marks().outOf())),
                "muted");
        count.setMinWidth(Region.USE_PREF_SIZE);
        StackPane middle = new StackPane(table, summaries);
        middle.setMinSize(0, 0);
        middle.setPrefHeight(0);
        VBox.setVgrow(middle, Priority.ALWAYS);
        Label how =
                Controls.wrapped(Controls.say("grades.how", model.file().path().getFileName()), "muted", "small");
        Controls.tip(how, () -> model.file().path().toString());
        VBox card = Controls.styled(
                new VBox(
                        Controls.styled(
                                new HBox(
                                        Controls.label(graded.lesson().title(), "lesson-title"),
                                        Controls.spring(),
                                        count),
                                "group"),
                        filterBar(),
                        middle,
                        how),
                "pane-card");
        Backdrop.behind(card);
        card.setPrefWidth(1);
        card.setMinSize(0, 0);
        HBox.setHgrow(card, Priority.ALWAYS);
        return card;
    }

    private Node filterBar() {
        SegmentedButton views = new SegmentedButton();
        for (Filter filter : Filter.values()) {
            ToggleButton button = new ToggleButton();
            button.setId("filter-" + Words.spelling(filter));
            button.setMinWidth(Region.USE_PREF_SIZE);
            button.selectedProperty().addListener((unused, before, now) -> {
                if (now) {
                    model.filter.set(filter);
                    table.filter();
                }
            });
            filters.put(filter, button);
            views.getButtons().add(button);
        }
        views.getButtons().add(byTask);
        views.getStyleClass().add("views");
        views.setMinWidth(Region.USE_PREF_SIZE);
        button(model.filter.get()).setSelected(true);
        // A click on the chosen button would leave none chosen.
        views.getToggleGroup().selectedToggleProperty().addListener((unused, before, now) -> {
            if (now == null) {
                before.setSelected(true);
            }
        });
        showCounts();
        search.setId("grades-search");
        search.setPromptText(Controls.say("grades.search"));
        search.setAccessibleText(Controls.say("grades.search"));
        search.setText(model.search.get());
        search.textProperty().addListener((unused, before, now) -> {
            model.search.set(now);
            button(model.filter.get()).setSelected(true);
            table.filter();
        });
        search.setOnAction(event -> table.requestFocus());
        return Controls.styled(new HBox(views, Controls.spring(), search), "group");
    }

    private ToggleButton button(Filter filter) {
        return Objects.requireNonNull(filters.get(filter));
    }

    private void showCounts() {
        filters.forEach((filter, button) -> button.setText(
                (filter == Filter.ABSENT && !model.hasClassList())
                        ? Controls.say("grades.filter.unknown")
                        : Controls.say("grades.filter." + Words.spelling(filter), model.count(filter))));
    }

    /** Shows a student in the pane, and leaves the tasks' summaries on view. */
    private void goTo(StudentMarks wanted, int task) {
        GradingModel.Line line = model.lines().get(model.marks().students().indexOf(wanted));
        if (!table.getItems().contains(line)) {
            search.clear();
            model.filter.set(Filter.ALL);
            table.filter();
        }
        table.goTo(line);
        student.reveal(task);
    }

    @Override
    public Region content() {
        return content;
    }

    @Override
    public List<Node> tools() {
        return tools;
    }

    @Override
    public Map<KeyCombination, Runnable> shortcuts() {
        return shortcuts;
    }

    @Override
    public void focus() {
        table.requestFocus();
    }

    @Override
    public void close() {
        student.save();
        model.flush();
    }
}
