package org.pivotlab.ui.practice;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.pivotlab.practice.Skill;
import org.pivotlab.practice.SkillProgress;
import org.pivotlab.practice.SkillRecord;
import org.pivotlab.text.Words;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Screen;
import org.pivotlab.ui.kit.Scroller;

/** The skills in the order of the course, with where the student stands in each. */
public final class PracticeScreen implements Screen {
    private static final int COLUMNS = 3;

    private final ScrollPane content;
    private final Map<Skill, Node> rows = new EnumMap<>(Skill.class);
    private final Skill suggested;

    public PracticeScreen(SkillProgress progress, List<Path> damaged, PracticeActions actions) {
        GridPane grid = Controls.styled(new GridPane(), "skill-groups");
        for (int k = 0; k < COLUMNS; k++) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100.0 / COLUMNS);
            grid.getColumnConstraints().add(column);
            grid.add(Controls.styled(new VBox(), "skill-column"), k, 0);
        }
        List<Skill.Group> groups = List.of(Skill.Group.values());
        for (Skill.Group group : groups) {
            VBox list = Controls.styled(new VBox(Controls.label(group.title(), "section-title")), "list");
            Stream.of(Skill.values()).filter(skill -> skill.group() == group).forEach(skill -> list.getChildren()
                    .add(rows.computeIfAbsent(skill, unused -> row(progress, skill, actions))));
            ((VBox) grid.getChildren().get(groups.indexOf(group) * COLUMNS / groups.size()))
                    .getChildren()
                    .add(list);
        }
        Button review = SkillMarks.button("review", actions::review);
        review.setDisable(progress.learnt().isEmpty());
        SkillMarks.setMain(review, !progress.due().isEmpty());
        Label count = Controls.label(
                SkillMarks.count(progress)
                        + (progress.due().isEmpty()
                                ? ""
                                : (" · "
                                        + Words.say(
                                                "practice.due", progress.due().size()))),
                "tagline");
        count.setId("practice-count");
        VBox page = Controls.styled(
                new VBox(
                        Controls.styled(
                                new HBox(
                                        Controls.label(Words.say("practice.title"), "library-title"),
                                        count,
                                        Controls.spring(),
                                        review),
                                "skills-head"),
                        Controls.wrapped(Words.say("practice.rules"), "muted"),
                        grid),
                "skills");
        damaged.stream().findFirst().ifPresent(log -> page.getChildren()
                .add(2, Controls.wrapped(Words.say("practice.damaged", log), "error")));
        content = Controls.scrolling(new StackPane(page));
        content.setId("practice");
        suggested = progress.underWay()
                .or(() -> Stream.of(Skill.values())
                        .filter(skill -> !progress.of(skill).isLearnt())
                        .findFirst())
                .orElse(Skill.STANDARD_FORM);
    }

    private Node row(SkillProgress progress, Skill skill, PracticeActions actions) {
        SkillRecord record = progress.of(skill);
        String status = SkillMarks.status(progress, skill)
                + (record.underWay().isPresent() ? (" · " + Words.say("practice.status.open")) : "");
        VBox words = new VBox(
                Controls.wrapped(skill.title()), Controls.wrapped(status, "small", SkillMarks.stage(progress, skill)));
        HBox.setHgrow(words, Priority.ALWAYS);
        HBox row = Controls.styled(
                new HBox(words, SkillMarks.dots(record.isLearnt() ? SkillRecord.RUN_TO_LEARN : record.run())),
                "entry",
                "skill");
        row.setId("skill-" + Words.spelling(skill));
        row.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode().isArrowKey()) {
                event.consume();
                List<Skill> all = List.of(Skill.values());
                int step = (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.LEFT) ? -1 : 1;
                focus(all.get(Math.floorMod(all.indexOf(skill) + step, all.size())));
            }
        });
        return Controls.pressable(row, skill.title() + ", " + status, () -> actions.practise(skill));
    }

    private void focus(Skill skill) {
        Node row = Objects.requireNonNull(rows.get(skill));
        row.requestFocus();
        Scroller.bringIntoView(row);
    }

    @Override
    public Region content() {
        return content;
    }

    @Override
    public void focus() {
        content.applyCss();
        content.layout();
        Objects.requireNonNull(rows.get(suggested)).requestFocus();
    }
}
