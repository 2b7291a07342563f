package org.pivotlab.ui;

import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.L;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import org.pivotlab.Lessons;
import org.pivotlab.course.Contents;
import org.pivotlab.course.Library;
import org.pivotlab.text.Language;

class LanguageTest extends WindowTest {
    private static final String FRENCH13 = Library.contents(Language.FRENCH).entries().stream()
            .filter(entry -> entry.summary().contains("Chvatal13"))
            .findFirst()
            .orElseThrow()
            .title();

    @Test
    void switchingKeepsThePivotsAndTranslatesTheLessonAndIsRemembered() {
        student.openLesson(CHVATAL13);
        student.pivot("s1", "x1");
        student.click("#language");
        assertThat(student.read("#lesson")).contains(FRENCH13);
        assertThat(student.read("#top-bar")).contains("Leçons").doesNotContain("Lessons");
        assertThat(student.dictionary()).contains("z = 25/2");
        student.pivot("s3", "x3");
        assertThat(student.read("#duality")).contains("Tableau de dualité");
        student.restart(false);
        student.openLesson(FRENCH13);
        assertThat(student.dictionary()).contains("z = 13");
        student.choose("#view", "#view-language");
        student.click("#language-system");
        assertThat(student.read("#lesson")).contains(CHVATAL13, "2 of 4 done");
    }

    @Test
    void textThatIsBeingTypedStaysAndItsErrorIsReworded() {
        student.click("#new");
        student.type("max x*y");
        student.fill("#problem-title", "Mine");
        student.click("#language");
        assertThat(((CodeArea) student.find("#source")).getText()).isEqualTo("max x*y");
        assertThat(student.read("#problem-title")).isEqualTo("Mine");
        assertThat(student.read("#messages")).contains("Ligne 1, colonne 6", "linéaire");
    }

    @Test
    void aLessonWithNoTranslationGetsTheEnginesQuestionsInFrench() throws IOException {
        student.openText(Lessons.text("max x; x <= 1", "goal: optimal"));
        assertThat(student.read("#task-1")).contains("Reach an optimal dictionary");
        student.click("#language");
        assertThat(student.read("#task-1")).contains("dictionnaire optimal");
    }

    @Test
    void aLessonThatIsBeingTriedIsStillOnTrialAndItsTextIsKept() {
        student.click("#library-write");
        String text = ((CodeArea) student.find("#source")).getText();
        student.click("#author-try");
        student.click("#language");
        student.click(".author-back");
        assertThat(((CodeArea) student.find("#source")).getText()).isEqualTo(text);
    }

    @Test
    void everyFrenchLessonOpensWithNoLabelCutShort() {
        student.close();
        student = new Student(home, 1280, 700);
        student.click("#language");
        List<String> cut = new ArrayList<>(student.cutShort());
        for (Contents.Entry lesson : Library.contents(Language.FRENCH).entries()) {
            student.openLesson(lesson.title());
            student.press(SHORTCUT, ENTER);
            cut.addAll(student.cutShort());
            student.press(SHORTCUT, L);
        }
        assertThat(cut.stream().distinct()).isEmpty();
    }

    @Test
    void anInstructorsVersionOfABundledLessonIsNeverSwappedForTheBundledTranslation() throws IOException {
        student.openText(
                Files.readString(Path.of("lessons/chvatal13.md")).replace("Go on until", "For homework, go on until"));
        student.click("#language");
        assertThat(student.read("#lesson")).contains("For homework", "Question 2");
    }

    @Test
    void keptWorkOpensInTheLanguageThatIsSpokenNow() {
        student.openLesson(CHVATAL13);
        student.pivot("s1", "x1");
        student.press(SHORTCUT, L);
        student.click("#language");
        student.click("#kept .entry");
        assertThat(student.read("#lesson")).contains(FRENCH13);
        assertThat(student.dictionary()).contains("z = 25/2");
    }
}
