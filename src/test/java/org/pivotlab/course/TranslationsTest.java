package org.pivotlab.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pivotlab.Lessons;
import org.pivotlab.format.InputException;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.LessonCheck;
import org.pivotlab.lesson.LessonWriter;
import org.pivotlab.lesson.Task;
import org.pivotlab.lesson.WorkFile;
import org.pivotlab.text.Language;
import org.pivotlab.text.Words;

class TranslationsTest {
    @AfterEach
    void speakEnglish() {
        Words.speak(Language.ENGLISH);
    }

    @Test
    void aCourseShowsOneFileForEachLesson() {
        List<String> files =
                List.of("a.fr.md", "a.md", "b.md", "c.fr.md", "d.en.md", "d.fr.md", "e.v2.md", "fr.md", "term/a.md");
        assertThat(Translations.choose(files, Language.FRENCH))
                .containsExactlyInAnyOrder("a.fr.md", "b.md", "c.fr.md", "d.fr.md", "e.v2.md", "fr.md", "term/a.md");
        assertThat(Translations.choose(files, Language.ENGLISH))
                .containsExactlyInAnyOrder("a.md", "b.md", "c.fr.md", "d.en.md", "e.v2.md", "fr.md", "term/a.md");
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void theQuickListOfLessonsAgreesWithReadingThem(Language language) {
        assertThat(Library.contents(language).entries())
                .usingRecursiveFieldByFieldElementComparatorOnFields(
                        "title", "topic", "summary", "order", "tasks", "titles")
                .hasSize(Lessons.bundled().lessons().size() / 2)
                .containsExactlyInAnyOrderElementsOf(
                        Contents.of(Lessons.bundled(), language).entries());
        assertThat(Library.contents(language).entries())
                .isSortedAccordingTo(
                        Comparator.comparing(Contents.Entry::advanced).thenComparing(Contents.Entry::order));
    }

    @Test
    void workDoneInFrenchGetsFullMarksFromTheEnglishLesson() throws InputException {
        List<Contents.Entry> english = Library.contents(Language.ENGLISH).entries();
        List<Contents.Entry> french = Library.contents(Language.FRENCH).entries();
        for (int i = 0; i < english.size(); i++) {
            Words.speak(Language.FRENCH);
            Lesson translation = french.get(i).lesson().open();
            String handedIn = WorkFile.write(Lessons.solved(translation, "A student"));
            Words.speak(Language.ENGLISH);
            Lesson original = english.get(i).lesson().open();
            assertThat(translation.title()).isNotEqualTo(original.title());
            assertThat(translation.identity()).as(original.title()).isEqualTo(original.identity());
            assertThat(Grade.of(WorkFile.readAgainst(handedIn, original), Path.of("work"))
                            .points())
                    .as(original.title())
                    .isEqualTo(original.tasks().stream().map(Task::points).toList());
        }
    }

    @Test
    void theFrenchTemplateIsASoundLesson() {
        Words.speak(Language.FRENCH);
        Lesson lesson = Lessons.read(LessonWriter.template());
        assertThat(lesson.tasks()).isNotEmpty();
        assertThat(LessonCheck.faults(lesson)).isEmpty();
    }
}
