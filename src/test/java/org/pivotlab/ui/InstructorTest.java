package org.pivotlab.ui;

import static javafx.scene.input.KeyCode.END;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javafx.geometry.Bounds;
import javafx.scene.control.Labeled;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import org.pivotlab.Lessons;
import org.pivotlab.Samples;
import org.pivotlab.lesson.WorkFile;

class InstructorTest extends WindowTest {
    private static final String LESSON =
            Lessons.text(Samples.text("course/chvatal13.lp"), "goal: optimal", "goal: bound");

    private CodeArea source() {
        return (CodeArea) student.find("#source");
    }

    private void waitFor(String selector, String text) {
        student.waitUntil(() -> student.scene().getRoot().lookupAll(selector).stream()
                .anyMatch(node -> Student.visible(node, Labeled.class)
                        .anyMatch(label -> label.getText().contains(text))));
        student.settle();
    }

    @Test
    void aLessonIsWrittenTriedAndSaved() {
        student.click("#library-write");
        assertThat(student.read("#preview")).contains("My first lesson", "Reach an optimal dictionary");
        student.choose("#author-insert", "#insert-dual");
        waitFor("#played", "4");
        student.type("```task\ngoal: duel\n```");
        waitFor("#messages", "Line 39, column 7: There is no goal \"duel\". Did you mean \"dual\"?");
        student.click("#author-try");
        student.type("optimal\n#");
        student.click("#author-try");
        student.stepToTheEnd();
        assertThat(student.read("#progress")).isEqualTo("2 of 5 done");
        student.click(".author-back");
        student.fileAnswers.add(home.resolve("mine.md"));
        student.click("#author-save");
        assertThat(home.resolve("mine.md"))
                .hasContent(source().getText())
                .content()
                .contains("goal: dual");
    }

    @Test
    void anUnsavedLessonSurvivesACrash() {
        student.choose("#file", "#file-write");
        student.press(SHORTCUT, END);
        student.type("More.");
        student.restart(true);
        assertThat(student.read("#preview")).contains("More.");
    }

    @Test
    void thePivotsOnScreenBecomeALesson() {
        student.openLesson(CHVATAL40);
        student.stepToTheEnd();
        student.choose("#file", "#file-write-from");
        assertThat(student.read("#preview")).contains("x0 enters and s2 leaves", "s1 enters and s3 leaves");
        assertThat(student.read("#played")).contains("5");
    }

    @Test
    void aFileThatChangesOnDiskIsOfferedAgainWithTheWorkKept() throws IOException {
        Path file = Files.writeString(home.resolve("week.md"), LESSON);
        student.openFile(file);
        student.pivot("s1", "x1");
        Files.writeString(file, LESSON + "\nNew words.");
        waitFor("#banner", "week.md has changed on disk");
        student.click(".reload");
        assertThat(student.read("#lesson")).contains("New words.");
        assertThat(student.dictionary()).contains("z = 25/2");
        student.choose("#file", "#file-edit-lesson");
        assertThat(source().getText()).endsWith("New words.");
    }

    @Test
    void aDraftRemembersItsFileAndSavingNeverSilentlyOverwritesAChange() throws IOException {
        Path file = Files.writeString(home.resolve("week.md"), LESSON);
        student.openFile(file);
        student.choose("#file", "#file-edit-lesson");
        student.press(SHORTCUT, END);
        student.type("Mine.");
        student.restart(true);
        assertThat(student.read("#where")).isEqualTo("week.md, not saved");
        Files.writeString(file, LESSON + "Theirs.");
        waitFor("#banner", "changed on disk");
        student.click("#author-save");
        assertThat(file).content().endsWith("Theirs.");
        student.click(".author-overwrite");
        assertThat(file).content().endsWith("Mine.");
        assertThat(student.read("#where")).isEqualTo("week.md");
    }

    @Test
    void aFaultyLessonOpensInTheEditorAtItsFault() throws IOException {
        student.openText(LESSON.replace("goal: bound", "goal: bound\nbound: 1"));
        assertThat(student.read("#messages")).contains("Line 11, column 1: This task cannot be done");
    }

    @Test
    void aFolderOpensAsACourse() throws IOException {
        Path course = Files.createDirectories(home.resolve("Autumn"));
        Files.write(course.resolve("map.png"), Lessons.png(600, 300));
        Files.writeString(course.resolve("one.md"), LESSON + "\n![A map](map.png)");
        Files.writeString(course.resolve("two.md"), LESSON.replace("format", "fromat"));
        student.fileAnswers.add(course);
        student.click("#library-course");
        assertThat(student.read("#library"))
                .contains("Autumn", "Trial", "two.md, line 2, column 1")
                .doesNotContain(CHVATAL13);
        student.openLesson("Trial");
        Bounds picture = student.find(".picture").getLayoutBounds();
        assertThat(picture.getHeight()).isCloseTo(picture.getWidth() / 2, within(1.5));
        assertThat(student.see(() -> Student.visible(student.scene().lookup(".picture"), ImageView.class)
                        .findFirst()
                        .orElseThrow()
                        .getImage()
                        .getWidth()))
                .isEqualTo(600);
        student.click("#lessons");
        student.click("#library-bundled");
        assertThat(student.read("#library")).contains(CHVATAL13);
    }

    @Test
    void aDownloadIsGradedAndWorkInsideItOpened() throws Exception {
        Path download = home.resolve("download.zip");
        try (FileSystem zip = FileSystems.newFileSystem(download, Map.of("create", "true"))) {
            Path inside = Files.createDirectory(zip.getPath("Student B_12_assignsubmission_file"));
            Files.writeString(inside.resolve("w.txt"), WorkFile.write(Lessons.solved(Lessons.read(LESSON), "")));
        }
        student.openText(LESSON);
        student.fileAnswers.add(download);
        student.choose("#file", "#file-grade-zip");
        assertThat(student.read("#shell")).contains("1 of 1 files graded", "Student B");
        student.click("#grades-replay");
        assertThat(student.read("#progress")).isEqualTo("2 of 2 done");
    }

    @Test
    void aClassIsGradedAndAStudentsWorkReplayed() throws Exception {
        Path handedIn = Files.createDirectories(home.resolve("handed-in"));
        Files.writeString(
                handedIn.resolve("a.pivotlab"), WorkFile.write(Lessons.solved(Lessons.read(LESSON), "A student")));
        Files.writeString(handedIn.resolve("b.pivotlab"), "{");
        student.openText(LESSON);
        student.fileAnswers.add(handedIn);
        student.choose("#file", "#file-grade");
        assertThat(student.read("#shell")).contains("1 of 2 files graded", "A student", "damaged");
        student.click("#grades-replay");
        assertThat(student.read("#progress")).isEqualTo("2 of 2 done");
        student.click("#history-replay");
        assertThat(student.read("#dictionary .pane-title")).isNotEqualTo("Dictionary 2");
        waitFor("#dictionary", "Dictionary 2");
        student.fileAnswers.add(home.resolve("sheet.html"));
        export("sheet", "#save-sheet-html");
        student.click(".grades-back");
        student.fileAnswers.add(home.resolve("marks.csv"));
        student.choose("#grades-save", "#grades-save-csv");
        assertThat(home.resolve("marks.csv")).content(StandardCharsets.UTF_8).contains("graded,1,1,2,2");
    }

    private void export(String kind, String item) {
        student.click("#export");
        student.click("#export-" + kind);
        student.click(item);
    }

    @Test
    void exportsGoToAFileOrToTheClipboard() {
        student.openLesson(CHVATAL13);
        student.pivot("s3", "x3");
        export("solution", "#copy-solution-latex");
        assertThat(student.see(() -> Clipboard.getSystemClipboard().getString()))
                .contains("rose from \\(0\\) to \\(12\\)", "rose from \\(12\\) to \\(13\\)")
                .doesNotContain("Answers");
        export("figure", "#copy-figure-png");
        assertThat(student.see(() -> Clipboard.getSystemClipboard().getImage()).getWidth())
                .isGreaterThan(900);
        student.fileAnswers.add(home.resolve("sheet.html"));
        export("sheet", "#save-sheet-html");
        assertThat(home.resolve("sheet.html")).content(StandardCharsets.UTF_8).contains("<strong>Task 1.</strong>");
    }
}
