package org.pivotlab.ui;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pivotlab.explain.glossary.Glossary;
import org.pivotlab.explain.glossary.GlossaryTerm;
import org.pivotlab.formula.Tone;
import org.pivotlab.text.SearchQuery;
import org.pivotlab.ui.draw.SentenceView;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.ViewContext;

/** The whole glossary, under a field that narrows it. */
final class GlossarySheet extends VBox {
    private final ViewContext context;
    private final TextField search = new TextField();
    private final VBox list = new VBox();
    private final ScrollPane scroller = Controls.scrolling(list);
    private final Map<GlossaryTerm, Node> entries = new EnumMap<>(GlossaryTerm.class);

    GlossarySheet(ViewContext context) {
        this.context = context;
        getStyleClass().add("section");
        list.setId("glossary-terms");
        search.setId("glossary-search");
        search.setPromptText(Controls.say("glossary.search"));
        search.setAccessibleText(search.getPromptText());
        search.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (List.of(KeyCode.UP, KeyCode.DOWN, KeyCode.PAGE_UP, KeyCode.PAGE_DOWN)
                    .contains(event.getCode())) {
                event.consume();
                scroll(event.getCode());
            }
        });
        VBox.setVgrow(scroller, Priority.ALWAYS);
        getChildren().addAll(search, scroller);
        Controls.follow(search.textProperty(), this::narrow);
    }

    void focusSearch() {
        search.requestFocus();
    }

    private void scroll(KeyCode key) {
        double page = scroller.getViewportBounds().getHeight();
        double pixels = (key == KeyCode.UP || key == KeyCode.DOWN) ? (4 * context.size()) : (0.9 * page);
        double share = pixels / Math.max(1, list.getHeight() - page);
        double wanted = scroller.getVvalue() + ((key == KeyCode.UP || key == KeyCode.PAGE_UP) ? -share : share);
        scroller.setVvalue(Math.max(0, Math.min(1, wanted)));
    }

    private void narrow(String typed) {
        List<GlossaryTerm> found = Glossary.current()
                .search(SearchQuery.of(typed), context.dialect().get().traits());
        list.getChildren()
                .setAll(found.stream()
                        .map(term -> entries.computeIfAbsent(term, this::entry))
                        .toList());
        if (found.isEmpty()) {
            list.getChildren().add(Controls.wrapped(Controls.say("glossary.none", typed.strip()), "muted"));
        }
        scroller.setVvalue(0);
    }

    private Node entry(GlossaryTerm term) {
        SentenceView meaning = SentenceView.of(context, 1, Tone.PLAIN, term.meaning());
        HBox.setHgrow(meaning, Priority.ALWAYS);
        return Controls.styled(new HBox(Controls.wrapped(term.title(), "section-title"), meaning), "glossary-entry");
    }
}
