package org.pivotlab.ui.practice;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.pivotlab.practice.Skill;
import org.pivotlab.practice.SkillProgress;
import org.pivotlab.practice.SkillRecord;
import org.pivotlab.text.Words;
import org.pivotlab.ui.kit.Controls;

/** The buttons and marks that the screens of practice share. */
final class SkillMarks {
    private SkillMarks() {}

    /** Worded by the key {@code practice.NAME}. */
    static Button button(String name, Runnable action) {
        Button button = Controls.named(new Button(), "practice-" + name, "practice." + name);
        button.setOnAction(event -> action.run());
        return button;
    }

    static void setMain(Button button, boolean main) {
        button.getStyleClass().remove(Styles.ACCENT);
        if (main) {
            button.getStyleClass().add(Styles.ACCENT);
        }
    }

    /** A dot for each answer of a run, filled for those that are right. */
    static Node dots(int run) {
        HBox dots = Controls.styled(new HBox(), "run-dots");
        for (int k = 0; k < SkillRecord.RUN_TO_LEARN; k++) {
            dots.getChildren().add(Controls.styled(new Region(), "run-dot", k < run ? "filled" : "hollow"));
        }
        return dots;
    }

    static String status(SkillProgress progress, Skill skill) {
        SkillRecord record = progress.of(skill);
        if (progress.isDue(skill)) {
            return Words.say("practice.status.due");
        } else if (record.isLearnt()) {
            long days = progress.daysToReview(skill);
            return days == 1 ? Words.say("practice.status.tomorrow") : Words.say("practice.status.learnt", days);
        }
        return record.latest().isEmpty()
                ? Words.say("practice.status.new")
                : Words.say("practice.status.run", record.run(), SkillRecord.RUN_TO_LEARN);
    }

    /** The style class of its status. */
    static String stage(SkillProgress progress, Skill skill) {
        if (progress.of(skill).isLearnt()) {
            return progress.isDue(skill) ? "due" : "learnt";
        }
        return progress.of(skill).latest().isEmpty() ? "untried" : "begun";
    }

    static String count(SkillProgress progress) {
        return Words.say("practice.count", progress.learnt().size(), Skill.values().length);
    }
}
