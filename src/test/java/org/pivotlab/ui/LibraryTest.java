package org.pivotlab.ui;

import static javafx.scene.input.KeyCode.DOWN;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.ESCAPE;
import static javafx.scene.input.KeyCode.F;
import static javafx.scene.input.KeyCode.L;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.course.Contents;
import org.pivotlab.course.Library;
import org.pivotlab.text.Language;
import org.pivotlab.ui.store.Autosave;
import org.pivotlab.ui.store.CourseProgress;
import org.pivotlab.ui.store.WorkStore;

class LibraryTest extends WindowTest {
    private static final String LESSON =
            """
            ---
            format: 1
            title: %s
            summary: Part %2$d of the term.
            order: %2$d
            ---

            ```problem
            maximize x1 + 2 x2
            x1 + x2 <= 4
            x1, x2 >= 0
            ```

            ```task
            goal: pivot
            ```

            ```task
            goal: optimal
            ```
            """;

    private Bounds place(String selector) {
        Node node = student.find(selector);
        return student.see(() -> node.localToScene(node.getLayoutBounds()));
    }

    @Test
    void theNextStepIsTheLessonUnderWayOrElseTheFirstUnfinished() throws IOException {
        Path course = Files.createDirectories(home.resolve("Term"));
        List<String> titles = List.of("Apples", "Pears", "Plums");
        for (int i = 0; i < titles.size(); i++) {
            Files.writeString(course.resolve(i + ".md"), LESSON.formatted(titles.get(i), i + 1));
        }
        student.fileAnswers.add(course);
        student.click("#library-course");
        assertThat(student.read("#next-step")).contains("Start here", "Apples");
        assertThat(student.read("#library")).contains("Part 3 of the term.").doesNotContain("Further topics");
        student.openLesson("Pears");
        student.pivot("s1", "x1");
        student.press(SHORTCUT, L);
        assertThat(student.read("#next-step")).contains("Under way · 1 of 2 done", "Pears", "Continue");
        student.click("#next-step");
        student.pivot("x1", "x2");
        student.press(SHORTCUT, L);
        assertThat(student.read("#next-step")).contains("Your next lesson", "Apples");
        for (int left = 2; left > 0; left--) {
            student.press(ENTER);
            student.pivot("s1", "x2");
            student.press(SHORTCUT, L);
        }
        assertThat(student.read("#next-step")).isEqualTo("You have finished every lesson.");
    }

    @ParameterizedTest
    @CsvSource({"1366, 768, false", "1280, 720, true"})
    void theNamedExercisesAreOnTheFirstScreen(int width, int height, boolean french) {
        student.close();
        student = new Student(home, width, height);
        if (french) {
            student.click("#language");
        }
        for (String name : List.of("Chvatal13", "Chvatal19", "Chvatal31", "Chvatal40")) {
            assertThat(student.read("#exercise-" + name)).isEqualTo(name);
            assertThat(place("#library").contains(place("#exercise-" + name))).isTrue();
        }
        student.click("#exercise-Chvatal13");
        assertThat(student.read("#problem-0")).contains("5", "11", "8");
    }

    @Test
    void enterPrefersATitleThatStartsSoAndALessonsOwnWordsAreSearchedLast() {
        student.type("blending");
        assertThat(student.read("#found")).contains("A blend to a recipe");
        student.press(ESCAPE);
        student.type("The largest cut");
        student.press(ENTER);
        assertThat(student.read("#lesson")).contains("The largest cut").doesNotContain("The largest flow");
    }

    @Test
    void typingSearchesEvenTheFoldedTopicsWhateverTheCaseAndAccents() {
        assertThat(student.read("#library")).contains("Matchings and covers").doesNotContain("König");
        student.type("KONIG");
        assertThat(student.read("#found")).contains("König's theorem").doesNotContain(CHVATAL13);
        student.press(ESCAPE);
        student.type("matrix games");
        assertThat(student.read("#found")).contains("Why poker players bluff");
        student.type("zz");
        assertThat(student.read("#found")).startsWith("No lesson has “matrix gameszz”");
        student.click("#library-search-end");
        assertThat(student.sees("#next-step")).isTrue();
        student.press(DOWN);
        student.press(SHORTCUT, F);
        student.type("chvatal 31");
        student.press(ENTER);
        assertThat(student.read("#lesson")).contains(CHVATAL31);
        student.press(SHORTCUT, L);
        assertThat(student.read("#library-search")).isEqualTo("chvatal 31");
        student.press(DOWN);
        assertThat(student.hear(student.focused())).isEqualTo(CHVATAL31);
    }

    @Test
    void theFoldsTheScrollAndTheFocusAreKept() {
        student.click(student.<Node>see(() -> student.scene().getRoot().lookupAll(".fold").stream()
                .filter(fold -> fold.getAccessibleText().equals("Matrix games"))
                .findFirst()
                .orElseThrow()));
        student.press(DOWN);
        String line = "#" + student.focused().getId();
        double before = place(line).getMinY();
        assertThat(place("#library-search").getMinY())
                .isLessThan(place("#library").getMinY());
        student.press(ENTER);
        assertThat(student.read("#lesson")).contains("Games with a safe choice");
        student.press(SHORTCUT, L);
        assertThat(place(line).getMinY()).isCloseTo(before, within(2.0));
        assertThat(student.focused()).isSameAs(student.find(line));
        student.press(SHORTCUT, L);
        assertThat(place(line).getMinY()).isCloseTo(before, within(2.0));
    }

    @Test
    void workInOneLanguageShowsInTheOtherAndOnlyItsLessonIsReadAndOnlyOnce() {
        student.click("#language");
        student.click("#exercise-Chvatal19");
        student.press(SHORTCUT, ENTER);
        student.press(SHORTCUT, L);
        student.click("#language");
        assertThat(student.read("#next-step")).contains("Under way", CHVATAL19);

        List<String> read = new ArrayList<>();
        List<Contents.Entry> entries = Library.contents(Language.ENGLISH).entries().stream()
                .map(entry -> new Contents.Entry(
                        entry.title(),
                        entry.topic(),
                        entry.summary(),
                        entry.order(),
                        entry.tasks(),
                        entry.titles(),
                        entry.exercise(),
                        entry.advanced(),
                        entry.text(),
                        entry.file(),
                        () -> {
                            read.add(entry.title());
                            return entry.lesson().open();
                        }))
                .toList();
        Contents watched = new Contents("", entries, List.of());
        WorkStore store = new WorkStore(student.dataFolder(), new Autosave(student.dataFolder()));
        CourseProgress progress = CourseProgress.UNKNOWN;
        for (int visit = 0; visit < 2; visit++) {
            progress = progress.updated(store, watched, Library::contents, "", "");
        }
        assertThat(read).containsExactly(CHVATAL19);
    }
}
