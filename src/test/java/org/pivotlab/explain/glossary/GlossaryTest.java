package org.pivotlab.explain.glossary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pivotlab.explain.glossary.GlossaryTerm.Area;
import org.pivotlab.text.Language;
import org.pivotlab.text.SearchQuery;
import org.pivotlab.text.Words;

class GlossaryTest {
    @AfterEach
    void speakEnglish() {
        Words.speak(Language.ENGLISH);
    }

    private static List<String> found(String text, Area... areas) {
        return Glossary.current().find(text, Set.of(areas)).stream()
                .map(use -> text.substring(use.start(), use.end()) + "=" + Words.spelling(use.term()))
                .toList();
    }

    private static List<GlossaryTerm> search(String typed) {
        return Glossary.current().search(SearchQuery.of(typed), Set.of("dictionary"));
    }

    @Test
    void wholeWordsAreFoundInAnyFormAndTheLongestPhraseWins() {
        assertThat(found("PivotLab pivoted. Non-basic slacks have a shadow price; the shadow, price.", Area.LINEAR))
                .containsExactly(
                        "pivoted=pivot",
                        "Non-basic=nonbasic",
                        "slacks=slack",
                        "shadow price=shadow-price",
                        "shadow=shadow");
        assertThat(found("Phase II follows phase I, by Bland’s rule or the dual simplex method.", Area.LINEAR))
                .containsExactly(
                        "Phase II=phase-two",
                        "phase I=phase-one",
                        "Bland’s rule=bland",
                        "dual simplex method=dual-simplex");
        assertThat(found("Corner: the top left corner. Slice at 0.", Area.LINEAR))
                .containsExactly("Corner=corner", "Slice=slice");
        assertThat(found("A primal-dual step.", Area.LINEAR)).isEmpty();
    }

    @Test
    void theLessonsSubjectSettlesAWordsSense() {
        String text = "Choose a cut, and cut the cycle.";
        assertThat(found(text, Area.LINEAR, Area.INTEGER)).containsExactly("cut=gomory-cut", "cycle=cycling");
        assertThat(found(text, Area.GRAPH)).containsExactly("cut=network-cut");
        assertThat(found(text, Area.GAME)).isEmpty();
        assertThat(found("the smallest index", Area.LINEAR)).containsExactly("index=index");
        assertThat(found("the smallest index", Area.GRAPH)).containsExactly("index=cell-index");
    }

    @Test
    void frenchHasItsOwnFormsAndSenses() {
        Words.speak(Language.FRENCH);
        assertThat(found("L’écart est hors base en ces sommets dégénérés.", Area.LINEAR))
                .containsExactly("écart=slack", "hors base=nonbasic", "sommets=corner", "dégénérés=degenerate");
        assertThat(found("L’écart entre deux sommets.", Area.GRAPH)).isEmpty();
        assertThat(search("DEGENERE").get(0)).isEqualTo(GlossaryTerm.DEGENERATE);
    }

    @Test
    void aSearchPutsNamesBeforeMeanings() {
        assertThat(search("dual")).startsWith(GlossaryTerm.DUAL).contains(GlossaryTerm.MULTIPLIER);
        assertThat(search("binding").get(0)).isEqualTo(GlossaryTerm.TIGHT);
        assertThat(search("flour")).containsExactly(GlossaryTerm.CONSTRAINT, GlossaryTerm.SLACK);
        assertThat(search(" ")).containsExactlyInAnyOrder(GlossaryTerm.values());
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void everyTermHasItsOwnNameAndAMeaningOfAtMostThreeSentences(Language language) {
        Words.speak(language);
        assertThat(GlossaryTerm.values()).extracting(GlossaryTerm::title).doesNotHaveDuplicates();
        for (GlossaryTerm term : GlossaryTerm.values()) {
            for (Set<String> traits : List.of(Set.of("dictionary"), Set.of("tableau", "negated"))) {
                String meaning = term.meaning().under(traits).text();
                assertThat(meaning).endsWith(".").doesNotContain("[[", "]]", "|");
                assertThat(meaning.split("\\. ", -1)).as(meaning).hasSizeLessThanOrEqualTo(3);
            }
        }
    }
}
