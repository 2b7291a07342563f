package org.pivotlab.ui.practice;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.pivotlab.export.Handout;
import org.pivotlab.formula.Dialect;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.text.Words;
import org.pivotlab.ui.draw.FormulaPane;
import org.pivotlab.ui.draw.SentenceView;
import org.pivotlab.ui.draw.StillView;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Screen;
import org.pivotlab.ui.kit.ViewContext;

/** An exercise's worked solution, which is already in the student's layout. */
public final class WorkingScreen implements Screen {
    private final VBox content;
    private final PracticeBar bar;
    private final ScrollPane scroll;

    public WorkingScreen(
            ViewContext context, Set<String> traits, Handout solution, PracticeRound round, PracticeActions actions) {
        VBox page = Controls.styled(
                new VBox(Controls.wrapped(Words.say("practice.working.title", solution.title()), "lesson-title")),
                "prose",
                "worked");
        page.setId("worked");
        solution.parts().forEach(part -> node(context, part).ifPresent(page.getChildren()::add));
        StackPane centred = new StackPane(page);
        centred.setAlignment(Pos.TOP_CENTER);
        scroll = Controls.scrolling(centred);
        scroll.setPrefHeight(1);
        scroll.setId("worked-page");
        scroll.setFocusTraversable(true);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        // The solution has its names already, so only the advice is left to be worded for the layout.
        ViewContext worded = new ViewContext(context);
        worded.dialect().set(new Dialect(Map.of(), false, traits));
        bar = new PracticeBar(worded, round, actions, true);
        content = new VBox(scroll, bar);
    }

    private static Optional<Node> node(ViewContext context, Handout.Part part) {
        if (part instanceof Handout.Heading heading) {
            Sentence bold = new Sentence(heading.text().spans().stream()
                    .map(span -> span instanceof Sentence.Prose prose
                            ? new Sentence.Prose(prose.text(), Sentence.Emphasis.STRONG)
                            : span)
                    .toList());
            return Optional.of(Controls.styled(SentenceView.of(context, 1.04, Tone.PLAIN, bold), "heading"));
        } else if (part instanceof Handout.Paragraph paragraph) {
            return Optional.of(SentenceView.of(context, 1, Tone.PLAIN, paragraph.text()));
        } else if (part instanceof Handout.Display display) {
            FormulaPane pane = new FormulaPane(context, 1.16, Pos.CENTER);
            pane.show(display.formula());
            return Optional.of(pane);
        } else if (part instanceof Handout.Plot plot) {
            StillView picture = new StillView(context, "worked-picture", Words.say("practice.working.picture"));
            picture.show(plot.figure());
            return Optional.of(Controls.styled(picture, "worked-picture"));
        }
        return Optional.empty();
    }

    @Override
    public Region content() {
        return content;
    }

    /** The arrow keys scroll, and Enter goes on. */
    @Override
    public void focus() {
        scroll.requestFocus();
        scroll.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                bar.goOn();
            }
        });
    }
}
