package org.pivotlab.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import org.controlsfx.control.StatusBar;
import org.pivotlab.text.Language;
import org.pivotlab.text.Words;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.store.Autosave;

/** The foot of the window: whether work is being saved, and the ways to the other language and to help. */
final class StatusLine extends StatusBar {
    private final WindowServices services;

    StatusLine(WindowServices services) {
        this.services = services;
        setId("status-line");
        setMinHeight(USE_PREF_SIZE);
        // Under the ribbon nothing is saved, so there is nothing true to say.
        services.ribbon().visibleProperty().addListener((unused, before, now) -> showTrouble());
        services.autosave().trouble().addListener((unused, before, now) -> showTrouble());
    }

    /** Fills it, in the language that is spoken now. */
    void word(HelpOverlays overlays) {
        Language other = Words.language() == Language.FRENCH ? Language.ENGLISH : Language.FRENCH;
        Button language =
                Controls.button("language", () -> services.settings().language.set(Optional.of(other)));
        language.setText(other.ownName());
        getRightItems().clear();
        for (Button link : List.of(
                language,
                Controls.button("glossary.title", overlays::showGlossary),
                Controls.button("keys", overlays::showKeys),
                Controls.button("about", overlays::showAbout))) {
            getRightItems().add(Controls.styled(link, Styles.FLAT, Styles.ACCENT));
        }
        showTrouble();
    }

    private void showTrouble() {
        Optional<Autosave.Trouble> trouble = services.autosave().trouble().get();
        setText(
                services.ribbon().isVisible()
                        ? ""
                        : trouble.map(known -> Controls.say(
                                        known.rescued() ? "status.rescued" : "status.unsaved", known.cause()))
                                .orElseGet(() -> Controls.say("status.saved")));
        pseudoClassStateChanged(PseudoClass.getPseudoClass("error"), trouble.isPresent());
    }
}
