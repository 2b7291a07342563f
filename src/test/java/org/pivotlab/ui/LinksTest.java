package org.pivotlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pivotlab.ui.kit.Browser;

class LinksTest extends WindowTest {
    private static final String ADDRESS = "https://example.edu/notes?a=1&b=2";

    private final List<String> opened = new CopyOnWriteArrayList<>();

    @BeforeEach
    void openALessonWithLinks() throws IOException {
        Browser.launchWith(command -> opened.add(command.get(command.size() - 1)));
        student.openText(
                """
                ---
                format: 1
                title: Links
                ---
                \\begin{lemma}[Short] See [this](file:///notes) and [notes](%s) on \\(\\sqrt{x}\\). \\end{lemma}

                ```problem
                max x
                x <= 1
                x >= 0
                ```
                """
                        .formatted(ADDRESS));
    }

    @AfterEach
    void useTheSystemsBrowser() {
        Browser.launchWith(Browser.SYSTEM);
    }

    private List<String> tips() {
        return student.see(() -> Window.getWindows().stream()
                .filter(Tooltip.class::isInstance)
                .map(tip -> ((Tooltip) tip).getText())
                .toList());
    }

    @Test
    void aLinkShowsItsAddressAndOpensOnlyOnAClick() {
        assertThat(student.read(".theorem")).contains("Lemma 1 (Short). See this (file:///notes) and notes on √x.");
        student.point(student.centre(student.find(".link")));
        assertThat(tips()).contains(ADDRESS);
        assertThat(opened).isEmpty();
        student.click(".link");
        student.waitUntil(() -> !opened.isEmpty());
        assertThat(opened).containsExactly(ADDRESS);
    }

    @Test
    void aLinkIsReachedAndOpenedByKeyboard() {
        for (int presses = 0; presses < 60 && !student.focused().getStyleClass().contains("link"); presses++) {
            student.press(KeyCode.TAB);
        }
        assertThat(tips()).contains(ADDRESS);
        student.press(KeyCode.ENTER);
        student.waitUntil(() -> !opened.isEmpty());
        assertThat(opened).containsExactly(ADDRESS);
    }

    @Test
    void withNoBrowserTheAddressIsCopied() {
        Browser.launchWith(command -> {
            throw new IOException("No such program");
        });
        student.click(".link");
        student.waitUntil(() -> ADDRESS.equals(Clipboard.getSystemClipboard().getString()));
        assertThat(tips()).anyMatch(tip -> tip.startsWith("No browser could be started."));
    }
}
