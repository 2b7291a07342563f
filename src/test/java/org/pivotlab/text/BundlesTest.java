package org.pivotlab.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pivotlab.formula.Sentence;

class BundlesTest {
    private static final List<String> BUNDLES = englishBundles();

    /** Keys that the code could put together but never does, because of a condition that KeyUsage cannot follow. */
    private static final Pattern NEVER_ASKED_FOR = Pattern.compile(String.join(
            "|",
            // A topic with only one kind of problem has no menu.
            "game.kinds",
            // These questions always have their answer added.
            "given.assumed.(corner|sense|signs)",
            // A pane with no name is shown with no title and no key.
            "graph.board.(.key)?",
            // These graphs are undirected.
            "graph.(cover|matching|order|peel).incidence",
            // The interior-point method has no plain move.
            "window.approach.aim.-1(.tip)?",
            // The heading of a group of shortcuts has none of its own.
            "window.keys.(files|moving|pivoting|presenting).keys"));

    private static List<String> englishBundles() {
        return Stream.of(new File("src/main/resources/org/pivotlab/text").list())
                .filter(file -> !file.contains("_"))
                .map(file -> file.replace(".properties", ""))
                .toList();
    }

    @Test
    void everyKeyThatTheCodeAsksForExistsAndEveryKeyIsAskedFor() throws IOException {
        Map<String, String> english = new HashMap<>();
        for (String name : BUNDLES) {
            ResourceBundle bundle = Words.bundle(name, Language.ENGLISH);
            bundle.keySet().forEach(key -> english.put(key, bundle.getString(key)));
        }
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            KeyUsage usage = KeyUsage.of(
                    files.filter(file -> file.toString().endsWith(".java")).toList(), english);
            usage.missing().keySet().removeIf(NEVER_ASKED_FOR.asMatchPredicate());
            assertAll(
                    () -> assertThat(usage.missing()).as("missing keys").isEmpty(),
                    () -> assertThat(usage.unused()).as("unused keys").isEmpty());
        }
    }

    @AfterEach
    void speakEnglish() {
        Words.speak(Language.ENGLISH);
    }

    @Test
    void everyBundleHasItsFrenchTwin() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/main/resources/org/pivotlab/text"))) {
            assertThat(files.map(file -> file.getFileName().toString()))
                    .containsExactlyInAnyOrderElementsOf(BUNDLES.stream()
                            .flatMap(name -> Stream.of(name + ".properties", name + "_fr.properties"))
                            .toList());
        }
    }

    @Test
    void noKeyStandsTwice() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/main/resources/org/pivotlab/text"))) {
            for (Path file : files.toList()) {
                assertThat(Files.readAllLines(file).stream()
                                .filter(line -> line.matches("[a-z][^ =]*=.*"))
                                .map(line -> line.substring(0, line.indexOf('='))))
                        .as(file.toString())
                        .doesNotHaveDuplicates();
            }
        }
    }

    @Test
    void frenchHasEveryKeyWithTheSameArguments() {
        Pattern argument = Pattern.compile("\\{\\d}");
        Function<String, Set<String>> arguments = words ->
                argument.matcher(words).results().map(MatchResult::group).collect(Collectors.toSet());
        for (String name : BUNDLES) {
            ResourceBundle english = Words.bundle(name, Language.ENGLISH);
            ResourceBundle french = Words.bundle(name, Language.FRENCH);
            assertThat(french.keySet()).as(name).containsExactlyInAnyOrderElementsOf(english.keySet());
            for (String key : english.keySet()) {
                assertThat(arguments.apply(french.getString(key)))
                        .as(key)
                        .isEqualTo(arguments.apply(english.getString(key)));
                if (english.getString(key).matches(".*\\b(the|is|and)\\b.*")) {
                    assertThat(french.getString(key)).as(key).isNotEqualTo(english.getString(key));
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void everySentenceCanBeTypeset(Language language) {
        Words.speak(language);
        for (String key : BUNDLES.stream()
                .filter(name -> !Set.of("input", "answer", "window", "cli", "speech", "given", "model")
                        .contains(name))
                .flatMap(name -> Words.bundle(name).keySet().stream())
                .filter(key -> !key.matches("task.(template|snippet).*"))
                .toList()) {
            assertThat(Sentence.say(key, 1, 2, 3, 4, 5, 6, 7).text()).as(key).doesNotContain("{", "$", "**");
        }
    }

    @Test
    void argumentsAreNeverReadAsMarkup() {
        assertThat(Sentence.say("simplex.and", "**$x$", "{0}").text()).isEqualTo("**$x$ and {0}");
        assertThat(Words.say("simplex.and", "$1\\", "{0}")).isEqualTo("$1\\ and {0}");
    }
}
