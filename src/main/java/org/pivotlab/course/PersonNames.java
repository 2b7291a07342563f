package org.pivotlab.course;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Compares people's names, which are typed in any order and case, and with or without accents. */
public final class PersonNames {
    private static final Pattern ACCENT = Pattern.compile("\\p{InCombiningDiacriticalMarks}|['’]");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}]+");

    private PersonNames() {}

    /** The same text for every way of writing one name. */
    public static String key(String name) {
        return String.join(" ", words(name));
    }

    /** Whether one name is the other, perhaps less a middle name. Canvas runs the words together. */
    public static boolean agree(String one, String other) {
        List<String> first = words(one);
        List<String> second = words(other);
        return isWithin(first, second) || isWithin(second, first);
    }

    private static boolean isWithin(List<String> few, List<String> many) {
        if (few.size() > 1 && many.containsAll(few)) {
            return true;
        }
        if (many.size() != 1) {
            return false;
        }
        String rest = many.get(0);
        for (String word : few.stream()
                .sorted(Comparator.comparing(String::length).reversed())
                .toList()) {
            int at = rest.indexOf(word);
            if (at < 0) {
                return false;
            }
            rest = rest.substring(0, at) + " " + rest.substring(at + word.length());
        }
        // A short word, such as an initial, is found in too many names to leave anything over.
        return rest.isBlank() || (few.size() > 1 && few.stream().allMatch(word -> word.length() > 2));
    }

    private static List<String> words(String name) {
        String plain = Normalizer.normalize(name.toLowerCase(Locale.ROOT), Normalizer.Form.NFD);
        return WORD.matcher(ACCENT.matcher(plain).replaceAll(""))
                .results()
                .map(MatchResult::group)
                .sorted()
                .toList();
    }
}
