package org.pivotlab.explain.glossary;

import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pivotlab.explain.glossary.GlossaryTerm.Area;
import org.pivotlab.text.Language;
import org.pivotlab.text.SearchQuery;
import org.pivotlab.text.Words;

/** Finds the glossary's terms in a text, in one language, with one look-up for most words. */
public final class Glossary {
    private static final Map<Language, Glossary> BY_LANGUAGE = new ConcurrentHashMap<>();
    private static final String START = "^";
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");
    private static final Pattern ENDINGS = Pattern.compile("\\((.*?)\\)");
    private static final Pattern WITHIN_A_PHRASE = Pattern.compile("[\\s\u00a0'’-]+");

    /** A term, and the characters of a text that name it. */
    public record Use(GlossaryTerm term, int start, int end) {}

    /**
     * One sense of a phrase.
     *
     * @param term absent if the glossary does not have this sense
     * @param after the words of which one must come just before, if there are any
     */
    private record Sense(Optional<GlossaryTerm> term, boolean anywhere, Set<String> after) {
        boolean fits(Set<Area> areas, String before) {
            return (anywhere || areas.contains(term.orElseThrow().area()))
                    && (after.isEmpty() || after.contains(before));
        }
    }

    private final Map<String, List<Sense>> senses = new HashMap<>();
    private final Set<String> beginnings = new HashSet<>();

    private Glossary() {
        add(Words.template("glossary.other-senses"), Optional.empty(), true);
        for (GlossaryTerm term : GlossaryTerm.values()) {
            String[] parts = term.forms().split(";", -1);
            for (int i = 0; i < parts.length; i++) {
                add(parts[i], Optional.of(term), i == 0);
            }
        }
    }

    /** In the language that is spoken now. */
    public static Glossary current() {
        return BY_LANGUAGE.computeIfAbsent(Words.language(), language -> new Glossary());
    }

    private void add(String forms, Optional<GlossaryTerm> term, boolean anywhere) {
        for (String form : forms.split(",", -1)) {
            int bracket = form.indexOf(']') + 1;
            Set<String> after = new HashSet<>(words(form.substring(0, bracket)));
            if (form.contains(START)) {
                after.add(START);
            }
            Sense sense = new Sense(term, anywhere, after);
            inflections(form.substring(bracket)).map(Glossary::words).forEach(words -> {
                senses.computeIfAbsent(String.join(" ", words), phrase -> new ArrayList<>())
                        .add(sense);
                for (int length = 1; length <= words.size(); length++) {
                    beginnings.add(String.join(" ", words.subList(0, length)));
                }
            });
        }
    }

    private static Stream<String> inflections(String form) {
        Matcher endings = ENDINGS.matcher(form);
        if (!endings.find()) {
            return Stream.of(form);
        }
        return Stream.of(("|" + endings.group(1)).split("\\|", -1))
                .flatMap(ending ->
                        inflections(form.substring(0, endings.start()) + ending + form.substring(endings.end())));
    }

    private static List<String> words(String text) {
        return WORD.matcher(text).results().map(Glossary::lowerCase).toList();
    }

    private static String lowerCase(MatchResult word) {
        return word.group().toLowerCase(Locale.ROOT);
    }

    /** The uses of terms, in order. The longest phrase wins, so that a shadow price is not taken for a shadow. */
    public List<Use> find(String text, Set<Area> areas) {
        List<MatchResult> words = WORD.matcher(text).results().toList();
        List<Use> uses = new ArrayList<>();
        int first = 0;
        while (first < words.size()) {
            Optional<GlossaryTerm> found = Optional.empty();
            int end = first;
            String phrase = lowerCase(words.get(first));
            for (int last = first; beginnings.contains(phrase); last++) {
                String before = follows(text, words, first) ? lowerCase(words.get(first - 1)) : START;
                for (Sense sense : senses.getOrDefault(phrase, List.of())) {
                    if (sense.fits(areas, before)) {
                        found = sense.term();
                        end = last;
                    }
                }
                phrase = follows(text, words, last + 1) ? (phrase + " " + lowerCase(words.get(last + 1))) : "";
            }
            if (found.isPresent()) {
                uses.add(new Use(
                        found.get(), words.get(first).start(), words.get(end).end()));
            }
            first = end + 1;
        }
        return uses;
    }

    /** Whether there is a word at this position, with no punctuation between it and the one before. */
    private static boolean follows(String text, List<MatchResult> words, int position) {
        return position > 0
                && position < words.size()
                && WITHIN_A_PHRASE
                        .matcher(text)
                        .region(
                                words.get(position - 1).end(),
                                words.get(position).start())
                        .matches();
    }

    /** The terms whose name starts so, then those that have the words in a name, and then in their meaning. */
    public List<GlossaryTerm> search(SearchQuery query, Set<String> traits) {
        Map<GlossaryTerm, String> names = senses.entrySet().stream()
                .flatMap(phrase -> phrase.getValue().stream()
                        .flatMap(sense -> sense.term().stream())
                        .map(term -> Map.entry(term, phrase.getKey())))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, (one, other) -> one + " " + other));
        List<GlossaryTerm> all = Stream.of(GlossaryTerm.values())
                .sorted(Comparator.comparing(
                        GlossaryTerm::title,
                        Collator.getInstance(Words.language().locale())))
                .toList();
        return Stream.of(
                        all.stream().filter(term -> query.begins(term.title())),
                        all.stream().filter(term -> query.matches(term.title() + " " + names.get(term))),
                        all.stream()
                                .filter(term -> query.matches(
                                        term.meaning().under(traits).text())))
                .flatMap(terms -> terms)
                .distinct()
                .toList();
    }
}
