package org.pivotlab.task.generate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pivotlab.format.InputException;
import org.pivotlab.format.scan.Fields;

/**
 * The numbers that vary inside an author's own story, which writes them as {{name}}.
 *
 * <p>A student must get the same numbers in every release, as from {@link Generator}. So the order of the sets, and of
 * a student's draws, must never change.
 */
public final class Variation {
    /** Few enough that every one of them can be checked. */
    public static final int MOST_SETS = 500;

    private static final int MOST_NAMES = 30;
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_]{0,39}");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{ ?([A-Za-z]\\w{0,39}) ?}}");
    private static final Pattern RANGE = Pattern.compile("(\\S+?)(?: to | ?\\.\\. ?)(\\S+)(?: by (\\S+))?");

    private final Map<String, List<String>> values;
    private final int seed;
    private final List<Map<String, String>> sets;

    private Variation(Map<String, List<String>> values, int seed) {
        this.values = values;
        this.seed = seed;
        sets = allSets();
    }

    /** Reads a lesson's "vary" and "seed". */
    public static Variation read(Fields front) throws InputException {
        Fields vary = front.inner("vary");
        Map<String, List<String>> values = new TreeMap<>();
        for (String name : vary.keys()) {
            if (!NAME.matcher(name).matches() || values.size() == MOST_NAMES) {
                throw new InputException(vary.place(name), "marking.vary.name", name, MOST_NAMES);
            }
            values.put(name, values(vary, name));
        }
        return new Variation(values, front.whole("seed").orElse(0));
    }

    private static List<String> values(Fields vary, String name) throws InputException {
        List<String> listed = vary.list(name);
        InputException unreadable = new InputException(vary.place(name), "marking.vary.values", name, MOST_SETS);
        Matcher range = RANGE.matcher(listed.size() == 1 ? listed.get(0) : "");
        if (range.matches()) {
            listed = new ArrayList<>();
            try {
                BigDecimal last = decimal(range.group(2));
                BigDecimal step = decimal(Objects.requireNonNullElse(range.group(3), "1"));
                for (BigDecimal value = decimal(range.group(1));
                        value.compareTo(last) <= 0 && listed.size() <= MOST_SETS;
                        value = value.add(step)) {
                    listed.add(value.stripTrailingZeros().toPlainString());
                }
            } catch (NumberFormatException e) {
                throw unreadable;
            }
        }
        if (listed.isEmpty()
                || listed.size() > MOST_SETS
                || !listed.stream().allMatch(value -> value.matches("-?\\d{1,12}(?:\\.\\d{1,9}|/[1-9]\\d{0,8})?"))) {
            throw unreadable;
        }
        return listed.stream().distinct().toList();
    }

    private static BigDecimal decimal(String text) {
        // An exponent could ask for a billion digits.
        return new BigDecimal(text.matches("-?[\\d.]{1,22}") ? text : "");
    }

    /** Every combination if they are few, and otherwise a fixed sample. */
    private List<Map<String, String>> allSets() {
        long combinations = 1;
        for (List<String> choices : values.values()) {
            combinations = Math.min(MOST_SETS + 1, combinations * choices.size());
        }
        Random random = new Random(seed);
        Set<Map<String, String>> found = new LinkedHashSet<>();
        for (int count = 0; found.size() < Math.min(combinations, MOST_SETS); count++) {
            Map<String, String> set = new TreeMap<>();
            int rest = count;
            for (Map.Entry<String, List<String>> entry : values.entrySet()) {
                int size = entry.getValue().size();
                set.put(
                        entry.getKey(),
                        entry.getValue().get(combinations > MOST_SETS ? random.nextInt(size) : rest % size));
                rest /= size;
            }
            found.add(Collections.unmodifiableMap(set));
        }
        return List.copyOf(found);
    }

    public Set<String> names() {
        return values.keySet();
    }

    public List<Map<String, String>> sets() {
        return sets;
    }

    /** The positions of all the sets, in the order in which this student tries them. */
    public List<Integer> drawsOf(String student) {
        Random random = new Random(Generator.seed(student, seed));
        List<Integer> order = new ArrayList<>();
        for (int i = 0; i < sets.size(); i++) {
            order.add(random.nextInt(i + 1), i);
        }
        return order;
    }

    /** The text with its numbers put in. Braces round any other name stay, since TeX has them too. */
    public static String fill(String text, Map<String, String> numbers) {
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(numbers.getOrDefault(nameIn(found), found.group())));
    }

    /** Each name between double braces, with where it first stands. */
    public static Map<String, Integer> placeholders(String text) {
        Map<String, Integer> names = new LinkedHashMap<>();
        PLACEHOLDER.matcher(text).results().forEach(found -> names.putIfAbsent(nameIn(found), found.start()));
        return names;
    }

    private static String nameIn(MatchResult placeholder) {
        return placeholder.group(1).toLowerCase(Locale.ROOT);
    }
}
