package org.pivotlab.ui.practice;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.pivotlab.practice.Skill;
import org.pivotlab.text.Words;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Worker;
import org.pivotlab.ui.store.PracticeStore;

/** The student's skills at a glance, for the library. It fills itself in once the progress has been read. */
public final class SkillsSummary extends VBox {
    private static final int DUE_NAMED = 3;

    public SkillsSummary(PracticeStore store, PracticeActions actions) {
        setId("skills-summary");
        getStyleClass().add("section");
        FlowPane buttons = Controls.styled(new FlowPane(SkillMarks.button("start", actions::showSkills)), "buttons");
        HBox marks = Controls.styled(new HBox(), "skill-marks");
        Label count = Controls.wrapped(" ", "muted", "small");
        getChildren().addAll(Controls.label(Words.say("practice.summary"), "section-title"), marks, count, buttons);
        new Worker().run(store::read, progress -> {
            for (Skill skill : Skill.values()) {
                Region mark = Controls.styled(new Region(), "skill-mark", SkillMarks.stage(progress, skill));
                HBox.setHgrow(mark, Priority.ALWAYS);
                marks.getChildren().add(mark);
            }
            List<Skill> due = progress.due();
            String names = due.stream()
                    .limit(DUE_NAMED)
                    .map(Skill::title)
                    .collect(Collectors.joining(", ", "", due.size() > DUE_NAMED ? "…" : "."));
            count.setText(SkillMarks.count(progress) + "."
                    + (due.isEmpty() ? "" : (" " + Words.say("practice.due.named", names))));
            if (!due.isEmpty()) {
                buttons.getChildren().add(SkillMarks.button("review", actions::review));
            }
            progress.underWay().ifPresent(skill -> {
                Button resume = Controls.styled(
                        SkillMarks.button("resume", () -> actions.practise(skill)), Styles.FLAT, Styles.ACCENT, "link");
                resume.setText(Words.say("practice.resume.named", skill.title()));
                resume.setMinWidth(0);
                getChildren().add(resume);
            });
        });
    }
}
