package org.pivotlab.lesson.tex;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How an enumerate counts its items, by example: 1. or (a) or I) and the like. */
record ItemMarkers(String before, char style, String after) {
    private static final Pattern EXAMPLE = Pattern.compile("(?:.*label=)?\\{?(\\(?)([1aAiI])([.)]?)}?(?:,.*)?");
    private static final List<String> UNITS = List.of("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix");

    /** Reads the option of the enumerate or enumitem package. */
    static ItemMarkers of(Optional<String> option, boolean nested) {
        Matcher example = EXAMPLE.matcher(option.orElse("")
                .replace(" ", "")
                .replace("\\arabic*", "1")
                .replace("\\alph*", "a")
                .replace("\\Alph*", "A")
                .replace("\\roman*", "i")
                .replace("\\Roman*", "I"));
        if (example.matches()) {
            return new ItemMarkers(example.group(1), example.group(2).charAt(0), example.group(3));
        }
        return nested ? new ItemMarkers("(", 'a', ")") : new ItemMarkers("", '1', ".");
    }

    String marker(int item) {
        String count = String.valueOf(item);
        if (Character.toLowerCase(style) == 'a' && item <= 26) {
            count = Character.toString('a' + item - 1);
        } else if (Character.toLowerCase(style) == 'i' && item < 40) {
            count = "x".repeat(item / 10) + UNITS.get(item % 10);
        }
        return before + (Character.isUpperCase(style) ? count.toUpperCase(Locale.ROOT) : count) + after;
    }
}
