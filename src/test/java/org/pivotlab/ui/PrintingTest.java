package org.pivotlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.Test;
import org.pivotlab.Pdfs;

class PrintingTest extends WindowTest {
    private void export(String menu, String item, Path... answers) {
        student.fileAnswers.addAll(List.of(answers));
        student.click("#export");
        student.click("#export-" + menu);
        student.click(item);
    }

    @Test
    void aSheetIsSavedAsPdfOnTheChosenPaper() throws IOException {
        student.openLesson(CHVATAL13);
        Path file = home.resolve("sheet.pdf");
        for (String paper : List.of("letter", "a4")) {
            export("paper", "#print-paper-" + paper);
            export("sheet", "#save-sheet-pdf", file);
            Pdfs.Page first = Pdfs.pages(Files.readAllBytes(file)).get(0);
            assertThat(first.text()).contains("Task 1.");
            assertThat(Math.round(first.size().getHeight())).isEqualTo(paper.equals("a4") ? 842 : 792);
            assertThat(student.read("#banner")).contains("Saved as");
        }
    }

    @Test
    void slidesAreInTheChosenBooksLayout() throws IOException {
        student.openText("max 3x1 + 5x2; x1 <= 4; 3x1 + 2x2 <= 18");
        student.chooseBook("taha");
        export("slides", "#save-slides-pdf", home.resolve("slides.pdf"));
        assertThat(Pdfs.text(Files.readAllBytes(home.resolve("slides.pdf")))).contains("Finding tableau 1", "Solution");
        export("slides", "#copy-slides-latex");
        assertThat(student.see(() -> Clipboard.getSystemClipboard().getString()))
                .contains("{beamer}", "Finding tableau 1");
    }

    @Test
    void aClassListGivesSheetsAndKeysInTheChosenBooksLayout() throws IOException {
        student.openText("max 3x1 + 5x2; x1 <= 4; 3x1 + 2x2 <= 18");
        student.chooseBook("taha");
        Path roster = Files.writeString(home.resolve("class.txt"), "Student A\nStudent B\n");
        export("roster", "#save-roster-pdf", roster, home);
        assertThat(student.read("#banner")).contains("Students: 2");
        assertThat(Pdfs.text(Files.readAllBytes(home.resolve("keys/Student-B-key.pdf"))))
                .contains("Name: Student B", "Finding tableau 1", "45");
        export("roster", "#save-roster-pdf", Files.writeString(roster, "Name,ID\n,5"));
        assertThat(student.read("#banner")).contains("class.txt", "no name");
    }

    @Test
    void aLongClassShowsProgressAndCanBeStopped() throws IOException {
        student.openLesson(CHVATAL13);
        student.fileAnswers.addAll(
                List.of(Files.writeString(home.resolve("class.txt"), "Student A\n".repeat(4000)), home));
        MenuButton menu = (MenuButton) student.find("#export");
        Label banner = (Label) student.scene().lookup("#banner-text");
        // A click would wait for the work to end.
        student.see(() -> {
            menu.getItems().stream()
                    .filter(item -> "export-roster".equals(item.getId()))
                    .forEach(roster -> ((Menu) roster).getItems().get(0).fire());
            return menu;
        });
        student.waitUntil(() -> String.valueOf(banner.getText()).matches(".*: [1-9]\\d* of 4.?000"));
        student.act(() -> ((Button) student.scene().lookup(".export-stop")).fire());
        assertThat(student.read("#banner")).contains("Stopped");
        assertThat(home.resolve("sheets/Student-A-sheet.pdf")).exists();
        assertThat(home.resolve("all-sheets.pdf")).doesNotExist();
    }
}
