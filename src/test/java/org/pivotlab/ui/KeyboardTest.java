package org.pivotlab.ui;

import static javafx.scene.input.KeyCode.DOWN;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.EQUALS;
import static javafx.scene.input.KeyCode.ESCAPE;
import static javafx.scene.input.KeyCode.F1;
import static javafx.scene.input.KeyCode.F10;
import static javafx.scene.input.KeyCode.F11;
import static javafx.scene.input.KeyCode.F6;
import static javafx.scene.input.KeyCode.N;
import static javafx.scene.input.KeyCode.Q;
import static javafx.scene.input.KeyCode.R;
import static javafx.scene.input.KeyCode.RIGHT;
import static javafx.scene.input.KeyCode.SHIFT;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static javafx.scene.input.KeyCode.SPACE;
import static javafx.scene.input.KeyCode.TAB;
import static javafx.scene.input.KeyCode.UP;
import static javafx.scene.input.KeyCode.W;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.ui.draw.FormulaView;

/** The window without a mouse, and without eyes. */
class KeyboardTest extends WindowTest {
    private void tabTo(Predicate<Node> wanted) {
        for (int presses = 0; !student.see(() -> wanted.test(student.scene().getFocusOwner())); presses++) {
            assertThat(presses).as("presses of Tab").isLessThan(80);
            student.press(TAB);
        }
    }

    @Test
    void aLessonIsDoneFromTheLibraryToItsLastTask() {
        tabTo(node -> CHVATAL13.equals(node.getAccessibleText()));
        student.press(ENTER);
        // Escape skips the working.
        Stream.of(RIGHT, DOWN, ENTER, ESCAPE, RIGHT, RIGHT, RIGHT, UP, ENTER, ESCAPE)
                .forEach(student::press);
        assertThat(student.dictionary()).contains("z = 13");
        tabTo(node -> node instanceof RadioButton);
        student.press(DOWN);
        student.press(SPACE);
        student.press(ENTER);
        tabTo(node -> "blank-step-1".equals(node.getId()));
        for (String number : List.of("1", "0", "1", "7")) {
            student.type(number);
            student.press(TAB);
        }
        student.type("13");
        student.press(ENTER);
        assertThat(student.read("#progress")).isEqualTo("4 of 4 done");
    }

    @Test
    void f6VisitsEveryPaneAndTheRingFollowsUntilTheMouseIsUsed() {
        student.openLesson(CHVATAL13);
        assertThat(student.sees("#focus-ring")).isFalse();
        for (String pane : List.of(
                "#history",
                "#region",
                "#certificate",
                "#duality",
                "#status-line",
                "#top-bar",
                "#lesson",
                "#dictionary")) {
            student.press(F6);
            assertThat(student.find(pane).isFocusWithin()).as(pane).isTrue();
            Node owner = student.focused();
            assertThat(student.find("#focus-ring")
                            .getLayoutBounds()
                            .contains(owner.localToScene(owner.getLayoutBounds())))
                    .as(pane)
                    .isTrue();
        }
        student.press(SHIFT, F6);
        assertThat(student.find("#lesson").isFocusWithin()).isTrue();
        student.press(DOWN);
        assertThat(((ScrollPane) student.focused()).getVvalue()).isPositive();
        student.click("#hint");
        assertThat(student.sees("#focus-ring")).isFalse();
    }

    @Test
    void tabLeavesTheEditorAndReachesItsMessages() {
        student.press(SHORTCUT, N);
        student.type("max x*y");
        student.press(TAB);
        student.press(ENTER);
        CodeArea source = (CodeArea) student.find("#source");
        assertThat(source.getText()).isEqualTo("max x*y");
        assertThat(source.getSelectedText()).isEqualTo("*");
    }

    @Test
    void theSheetsCoverTheWorkWithoutDisturbingIt() {
        student.openLesson(CHVATAL13);
        student.press(SHIFT, F1);
        assertThat(student.read("#sheet")).contains("Ctrl+Enter", "Make one move by the rule", "Page Down");
        student.press(SHORTCUT, ENTER);
        student.press(ESCAPE);
        assertThat(student.sees("#sheet")).isFalse();
        Stream.of(RIGHT, DOWN, ENTER).forEach(student::press);
        student.skipWorking();
        assertThat(student.dictionary()).contains("z = 25/2");
        student.click("#about");
        assertThat(student.read("#sheet"))
                .contains("Java " + System.getProperty("java.version"), "OpenJFX", "Apache License");
        student.click("#sheet-close");
        student.click("#keys");
        assertThat(student.read("#sheet")).contains("Next pane");
    }

    @Test
    void theUsualKeysOpenTheMenuFillTheScreenCloseAndQuit() {
        student.openLesson(CHVATAL13);
        student.press(F10);
        assertThat(student.sees("#file-open")).isTrue();
        student.press(ESCAPE);
        student.press(F11);
        assertThat(student.stage().isFullScreen()).isTrue();
        student.press(ESCAPE);
        assertThat(student.stage().isFullScreen()).isFalse();
        student.press(SHORTCUT, W);
        assertThat(student.sees("#library")).isTrue();
        student.press(SHORTCUT, Q);
        assertThat(student.stage().isShowing()).isFalse();
    }

    @Test
    void aMacGetsItsMenuBarAndItsOwnNamesForKeys() {
        String system = System.setProperty("os.name", "Mac OS X");
        try {
            student.restart(false);
            student.click("#keys");
            assertThat(student.read("#sheet")).contains("⌘Z").doesNotContain("Ctrl");
            MenuBar bar = (MenuBar) student.find(".menu-bar");
            assertThat(bar.getMenus()).extracting(Menu::getText).containsExactly("File", "View", "Help");
            student.act(() -> bar.getMenus().get(0).getItems().get(1).fire());
            assertThat(student.sees("#source")).isTrue();
        } finally {
            System.setProperty("os.name", system);
        }
    }

    @Test
    void rowsPlotsAndCertificatesReadAsMathematics() {
        student.openLesson(CHVATAL13);
        student.pivot("s1", "x1");
        Node grid = student.find("#grid");
        List<?> rows = student.see(() -> (List<?>) grid.queryAccessibleAttribute(AccessibleAttribute.CHILDREN));
        assertThat(rows).hasSize(4);
        assertThat(student.hear((Node) rows.get(0)))
                .isEqualTo(
                        "x 1 equals 5 over 2 minus 1 over 2 times s 1 minus 3 over 2 times x 2 minus 1 over 2 times x 3.");
        assertThat(student.hear(student.plot()))
                .contains("Across: x 1. Up: x 3.", "(0, 4)", "Current point: (5 over 2, 0).");
        assertThat(student.hear(Student.visible(student.find("#certificate .pane-body"), FormulaView.class)
                        .findFirst()
                        .orElseThrow()))
                .contains("5 times x 1 plus 15 over 2 times x 2", "is at most 25 over 2");
        Stream.of(RIGHT, RIGHT, RIGHT, UP).forEach(student::press);
        assertThat(student.hear(grid))
                .startsWith("x 3 is entering. s 3 is leaving. s 3 equals 1 over 2")
                .endsWith("Ratio: x 3 is at most 1.");
    }

    @Test
    void withoutAnimationRunGoesStraightToTheEnd() {
        student.choose("#view", "#view-animated");
        student.restart(false);
        student.openLesson(CHVATAL13);
        student.press(SHORTCUT, R);
        assertThat(student.dictionary()).contains("z = 13");
        assertThat(student.read("#run")).isEqualTo("Run");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void atTwiceTheSizeNoLabelIsCutShort(boolean french) {
        student.close();
        student = new Student(home, 1280, 700);
        if (french) {
            student.click("#language");
        }
        IntStream.range(0, 10).forEach(unused -> student.press(SHORTCUT, EQUALS));
        List<String> cut = new ArrayList<>(student.cutShort());
        for (Runnable move : List.<Runnable>of(
                () -> student.press(SHIFT, F1),
                () -> student.press(SHORTCUT, N),
                () -> student.press(SHORTCUT, ENTER),
                () -> student.press(SHORTCUT, ENTER),
                () -> student.choose("#file", "#file-write"))) {
            move.run();
            cut.addAll(student.cutShort());
        }
        assertThat(cut.stream().distinct()).isEmpty();
    }

    @Test
    void arrowsMoveAboutTheLibraryAndALessonLeadsToTheNext() {
        Stream.of(DOWN, RIGHT, DOWN, DOWN, UP, ENTER).forEach(student::press);
        assertThat(student.read("#lesson")).contains(CHVATAL13);
        student.click("#lesson-next");
        assertThat(student.read("#lesson")).contains(CHVATAL19);
    }

    @Test
    void atTwiceTheSizeABadPivotsButtonsComeIntoView() {
        student.openLesson(CHVATAL13);
        IntStream.range(0, 10).forEach(unused -> student.press(SHORTCUT, EQUALS));
        Stream.of(RIGHT, UP, ENTER).forEach(student::press);
        Node button = student.find("#offer-again");
        assertThat(button.localToScene(button.getLayoutBounds()).getMaxY())
                .isLessThan(student.find("#status-line").getLayoutY());
    }
}
