package org.pivotlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.Samples;
import org.pivotlab.lesson.HelpLevel;
import org.pivotlab.simplex.Simplex;
import org.pivotlab.simplex.SimplexSummary;
import org.pivotlab.step.History;
import org.pivotlab.tableau.Layout;
import org.pivotlab.ui.bench.BenchSettings;
import org.pivotlab.ui.bench.HistoryNavigator;
import org.pivotlab.ui.bench.Pace;
import org.pivotlab.ui.bench.Toolbar;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.ui.kit.Worker;

/** Every bench has the same toolbar, and treats a click while it is busy alike. */
class ToolbarTest extends WindowTest {
    private static final String PROGRAM = "max 5x + 4y; 6x + 4y <= 24; x + 2y <= 6; 2x + 2y <= 9; x, y integer";

    private void open(String problem, String tool) throws IOException {
        student.openText(problem.replace("~", "\n"));
        if (tool != null) {
            student.explore(tool);
        }
    }

    /** All in one event, so that each finds the one before it still under way, if that takes any time. */
    private void clickAtOnce(String... buttons) {
        List<Node> found = Stream.of(buttons).map(student::find).toList();
        student.act(() ->
                found.forEach(button -> ((ButtonBase) button).getOnAction().handle(new ActionEvent())));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                PROGRAM + "|",
                PROGRAM + "|ellipsoid",
                "3 1 4~2 0 1~1 5 9|",
                "s source~t sink~s -> a 3~s -> b 2~a -> t 2~b -> t 3~a -> b 1|",
                "A -- B weight 10~B -- C weight 11~C -- D weight 12~D -- E weight 13~E -- A weight 14|"
            })
    void clicksMadeWhileItIsBusyWaitTheirTurn(String problem, String tool) throws IOException {
        open(problem, tool);
        clickAtOnce("#step", "#step", "#undo");
        assertThat(student.sees("#chip-2")).isTrue();
        assertThat(student.find("#chip-1").getPseudoClassStates()).contains(PseudoClass.getPseudoClass("current"));
        student.click("#redo");
        assertThat(student.find("#chip-2").getPseudoClassStates()).contains(PseudoClass.getPseudoClass("current"));
        assertThat(((Labeled) student.find("#undo")).getContentDisplay()).isEqualTo(ContentDisplay.GRAPHIC_ONLY);
    }

    @ParameterizedTest
    @CsvSource({"ellipsoid,false", "integer,false", "forms,false", "sensitivity,true"})
    void pivotRulesAreUnderStepOnlyWhereItPivots(String tool, boolean rules) throws IOException {
        open(PROGRAM, tool);
        assertThat(student.find("#step") instanceof MenuButton).isEqualTo(rules);
        student.explore("none");
        assertThat(student.read("#step")).contains("largest coefficient");
    }

    @Test
    void aJumpCancelsWhatIsUnderWayAndWhatWaits() {
        Simplex simplex = new Simplex(Samples.problem("max x; x <= 1"));
        var history = new History<>(simplex, SimplexSummary::of);
        List<String> served = new ArrayList<>();
        Toolbar toolbar = student.see(() -> new Toolbar(
                new ViewContext(),
                new BenchSettings(
                        new SimpleObjectProperty<>(HelpLevel.GUIDED),
                        false,
                        new SimpleObjectProperty<>(Pace.FAST),
                        new SimpleBooleanProperty(),
                        new SimpleObjectProperty<>(Layout.DICTIONARY),
                        Optional.empty()),
                () -> {
                    throw new AssertionError();
                }));
        var navigator = new HistoryNavigator<>(
                new Worker(), toolbar.runner(), () -> Optional.of(history), entry -> served.add("jump"));
        for (boolean jump : List.of(false, true)) {
            CountDownLatch slow = new CountDownLatch(1);
            student.act(() -> {
                navigator.compute(() -> slow.await(1, TimeUnit.MINUTES), done -> served.add("slow"));
                navigator.whenReady(() -> served.add("first"));
                navigator.whenReady(() -> served.add("second"));
                if (jump) {
                    navigator.jumpTo(history.current());
                }
                slow.countDown();
            });
        }
        assertThat(served).containsExactly("slow", "first", "second", "jump");
    }

    @Test
    void theShortcutsWorkWhileABannersButtonHasTheFocus() throws IOException {
        student.openText("linopt::Transparent([{x + y <= 3}, x + 2*y, NonNegative])");
        student.act(student.find(".banner-close")::requestFocus);

        student.press(KeyCode.F1);
        assertThat(coach()).contains("y does so fastest");
        student.act(student.find(".banner-close")::requestFocus);
        student.press(KeyCode.SPACE);
        assertThat(student.sees("#banner")).isFalse();
    }
}
