package org.pivotlab.ui.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextFlow;
import org.pivotlab.explain.glossary.GlossaryTerm;
import org.pivotlab.formula.Dialect;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Speech;
import org.pivotlab.formula.Tone;
import org.pivotlab.formula.Typeface;
import org.pivotlab.formula.WebAddress;
import org.pivotlab.ui.kit.Fonts;
import org.pivotlab.ui.kit.ViewContext;

/** Words and mathematics, wrapped to the width that there is. */
public final class SentenceView extends TextFlow {
    private static final double MATHS_SCALE = 1.14;
    private static final int UNBROKEN = 20;
    private static final String HAIR_SPACE = "\u200A";
    // A formula counts as one character of the flow.
    private static final String NO_WORD = "\uFFFC";
    private static final Set<String> BREAKS = Set.of(", ", " = ", " + ", " − ", " ≤ ", " ≥ ");
    private static final Pattern PUNCTUATION = Pattern.compile("[.,:;)?!]+ ?");

    private static final Background CLEAR = new Background(new BackgroundFill(Color.TRANSPARENT, null, null));

    private final ViewContext context;
    private final double scale;
    private final List<ToneText> texts = new ArrayList<>();
    private final List<FormulaView> formulas = new ArrayList<>();
    private final ChangeListener<Number> resized = (unused, before, now) -> fill();
    private final ChangeListener<Dialect> translated = (unused, before, now) -> reword();
    private final TermMarks terms;
    private Sentence sentence = Sentence.EMPTY;
    private Tone tone = Tone.PLAIN;
    private boolean repaint;

    /** The scale is relative to ordinary text. */
    public SentenceView(ViewContext context, double scale) {
        this.context = context;
        this.scale = scale;
        terms = new TermMarks(context, this);
        getChildren().add(terms);
        setAccessibleRole(AccessibleRole.TEXT);
        context.sizeProperty().addListener(new WeakChangeListener<>(resized));
        context.dialect().addListener(new WeakChangeListener<>(translated));
    }

    public static SentenceView of(ViewContext context, double scale, Tone tone, Sentence sentence) {
        SentenceView view = new SentenceView(context, scale);
        view.show(sentence, tone);
        return view;
    }

    public void show(Sentence shown, Tone shownTone) {
        if (!shown.equals(sentence) || shownTone != tone) {
            sentence = shown;
            tone = shownTone;
            fill();
        }
    }

    /** Of the sentences that are given the same map, only the first to use a term of the glossary marks it. */
    void shareTerms(Map<GlossaryTerm, Object> section) {
        terms.share(section);
    }

    public String text() {
        return context.dialect().get().translate(sentence).text();
    }

    public String spoken() {
        return Speech.of(context.dialect().get().translate(sentence));
    }

    @Override
    public Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return switch (attribute) {
            case TEXT -> spoken();
            case CHILDREN -> getChildren().filtered(child -> child instanceof LinkText && child.isVisible());
            default -> super.queryAccessibleAttribute(attribute, parameters);
        };
    }

    private void reword() {
        if (sentence.dependsOnTheLayout()) {
            fill();
        }
    }

    private void fill() {
        // The children alternate, words then a formula, so that the same nodes serve every sentence and stay in place.
        int next = 0;
        List<Sentence.Span> spans =
                sentence.under(context.dialect().get().traits()).spans();
        int skipped = 0;
        StringBuilder searched = new StringBuilder();
        for (int i = 0; i < spans.size(); i++) {
            if (spans.get(i) instanceof Sentence.Prose prose) {
                if (prose.text().length() > skipped) {
                    next = skipTo(next, 0);
                    // JavaFX breaks a line only at a space in words, and not at the one that went with the formula.
                    String words =
                            (skipped > 0 ? HAIR_SPACE : "") + prose.text().substring(skipped);
                    boolean link = prose.address().isPresent();
                    text(next++, prose.address())
                            .write(words, font(prose.emphasis()), link ? Tone.ACCENT : tone, context);
                    boolean plain = !link && prose.emphasis() != Sentence.Emphasis.CODE;
                    searched.append(plain ? words : NO_WORD.repeat(words.length()));
                }
                skipped = 0;
            } else if (spans.get(i) instanceof Sentence.Maths maths) {
                // A full stop must not be wrapped away from its formula.
                Matcher after = PUNCTUATION.matcher(
                        i + 1 < spans.size() && spans.get(i + 1) instanceof Sentence.Prose prose ? prose.text() : "");
                skipped = after.lookingAt() ? after.end() : 0;
                List<Formula> pieces = pieces(maths.formula());
                for (int p = 0; p < pieces.size(); p++) {
                    Formula piece = p == pieces.size() - 1 && skipped > 0
                            ? Formula.row(pieces.get(p), Formula.prose(after.group()))
                            : pieces.get(p);
                    next = skipTo(next, 1);
                    searched.append(NO_WORD);
                    formulas.get(next++ / 2)
                            .show(new Formula.Styled(
                                    Formula.row(Formula.gap(p == 0 ? 0.07 : 0), piece), tone, maths.strong()));
                }
            }
        }
        for (int i = next; i < 2 * texts.size(); i++) {
            use(i, false);
        }
        terms.setWords(searched.toString());
        setLineSpacing(Math.rint(context.size() * scale * 0.14));
        repaint = true;
        requestLayout();
    }

    /** JavaFX can leave new words out of the area that it repaints. Another background has all of it repainted. */
    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        terms.place();
        // One that the stylesheet gave is left alone.
        if (repaint && (getBackground() == null || getBackground().equals(CLEAR))) {
            repaint = false;
            setBackground(getBackground() == null ? CLEAR : null);
        }
    }

    /** The node for some words. It is replaced if they do not lead where its last words did. */
    private ToneText text(int child, Optional<WebAddress> address) {
        ToneText text = texts.get(child / 2);
        if (!address.equals(text instanceof LinkText link ? Optional.of(link.address()) : Optional.empty())) {
            text = address.isPresent() ? new LinkText(address.get()) : new ToneText();
            texts.set(child / 2, text);
            getChildren().set(child, text);
        }
        return text;
    }

    /** The first child from here on that is of the wanted kind: 0 for words, 1 for a formula. */
    private int skipTo(int from, int kind) {
        while (2 * texts.size() <= from + 1) {
            texts.add(new ToneText());
            formulas.add(new FormulaView(context, scale * MATHS_SCALE));
            int last = texts.size() - 1;
            getChildren().addAll(2 * last, List.of(texts.get(last), formulas.get(last)));
        }
        int found = from % 2 == kind ? from : from + 1;
        use(from, found == from);
        use(found, true);
        return found;
    }

    private void use(int child, boolean used) {
        getChildren().get(child).setManaged(used);
        getChildren().get(child).setVisible(used);
    }

    private Font font(Sentence.Emphasis emphasis) {
        double size = context.size() * scale;
        return switch (emphasis) {
            case NONE -> Fonts.font(Typeface.PROSE, size);
            case STRONG -> Fonts.font(Typeface.PROSE_BOLD, size);
            case ITALIC -> Fonts.font(Typeface.PROSE_ITALIC, size);
            case CODE -> Font.font("Monospaced", size * 0.92);
        };
    }

    /** A long formula may be broken after its commas and before its signs. */
    private static List<Formula> pieces(Formula formula) {
        if (formula.raw().length() <= UNBROKEN) {
            return List.of(formula);
        }
        List<Formula> pieces = new ArrayList<>();
        List<Formula> piece = new ArrayList<>();
        int length = 0;
        for (Formula part : flattened(formula).toList()) {
            piece.add(part);
            String text = part.raw();
            length += text.length();
            if (length > UNBROKEN / 2 && BREAKS.contains(text)) {
                pieces.add(new Formula.Row(List.copyOf(piece)));
                piece.clear();
                length = 0;
            }
        }
        pieces.add(new Formula.Row(piece));
        return pieces;
    }

    private static Stream<Formula> flattened(Formula formula) {
        if (formula instanceof Formula.Styled styled) {
            return flattened(styled.body()).map(part -> new Formula.Styled(part, styled.tone(), styled.bold()));
        }
        return formula instanceof Formula.Row row && !formula.equals(Formulas.COMMA)
                ? row.parts().stream().flatMap(SentenceView::flattened)
                : Stream.of(formula);
    }
}
