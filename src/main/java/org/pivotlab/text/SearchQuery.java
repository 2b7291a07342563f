package org.pivotlab.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What was typed in a search field. A text matches if it holds every word, whatever the case and the accents. */
public record SearchQuery(List<String> words) {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    public static SearchQuery of(String typed) {
        return new SearchQuery(BETWEEN_WORDS
                .splitAsStream(plain(typed))
                .filter(word -> !word.isEmpty())
                .toList());
    }

    private static String plain(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace("œ", "oe");
    }

    public boolean matches(String text) {
        return words.stream().allMatch(plain(text)::contains);
    }

    /** Whether the text's first words are these. The last may be unfinished. */
    public boolean begins(String text) {
        return String.join(" ", of(text).words).startsWith(String.join(" ", words));
    }
}
