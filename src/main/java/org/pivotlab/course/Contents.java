package org.pivotlab.course;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.pivotlab.format.InputException;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.text.Language;
import org.pivotlab.text.Words;

/** A course's lessons in one language, in teaching order, as a library lists them. */
public record Contents(String name, List<Entry> entries, List<Course.Refused> refused) {
    /** Gives a lesson, which may have to be read first. */
    public interface Opener {
        Lesson open() throws InputException;
    }

    /**
     * What is known of a lesson before it is opened.
     *
     * @param titles those under which work on it may have been saved
     * @param exercise the name by which a class knows its problem, such as Chvatal13, or nothing
     * @param advanced whether it lies beyond the main course
     * @param text all its words, for a search
     * @param file where it is on disk, unless it is inside a zip or the program
     */
    public record Entry(
            String title,
            String topic,
            String summary,
            int order,
            int tasks,
            Set<String> titles,
            String exercise,
            boolean advanced,
            String text,
            Optional<Path> file,
            Opener lesson) {}

    public static Contents of(Course course, Language language) {
        List<String> chosen = Translations.choose(
                course.lessons().stream().map(Course.Listed::name).toList(), language);
        List<Entry> entries = course.lessons().stream()
                .filter(listed -> chosen.contains(listed.name()))
                .map(Contents::entry)
                .toList();
        return new Contents(course.name(), entries, course.refused());
    }

    private static Entry entry(Course.Listed listed) {
        Lesson lesson = listed.lesson();
        Lesson.Details about = lesson.details();
        int tasks = lesson.tasks().size();
        return new Entry(
                about.title(),
                about.topic(),
                about.summary(),
                about.order(),
                tasks,
                lesson.titles(),
                "",
                false,
                lesson.source().map(Lesson.Source::markdown).orElse(""),
                listed.file(),
                lesson::reworded);
    }

    /**
     * Puts a lesson into the current language. If it is word for word one of the given course's lessons, that means its
     * translation; otherwise only the program's own questions and hints change.
     */
    public static Lesson translate(Lesson lesson, Function<Language, Contents> course) throws InputException {
        Lesson.Source source = lesson.source().orElse(null);
        for (Language other : Language.values()) {
            if (source != null
                    && other != Words.language()
                    && course.apply(other).holds(lesson.title(), source.markdown())) {
                String identity = lesson.forStudent("").identity();
                for (Entry entry : course.apply(Words.language()).entries()) {
                    Lesson translation = entry.lesson().open();
                    if (translation.identity().equals(identity)) {
                        return translation.forStudent(source.student());
                    }
                }
            }
        }
        return lesson.reworded();
    }

    /** The entry that follows a lesson's own. */
    public Optional<Entry> after(Lesson lesson) {
        return entries.stream()
                .dropWhile(entry -> !entry.title().equals(lesson.title()))
                .skip(1)
                .findFirst()
                .filter(entry -> lesson.source().isPresent());
    }

    private boolean holds(String title, String markdown) throws InputException {
        for (Entry entry : entries) {
            if (entry.title().equals(title)
                    && entry.lesson().open().source().orElseThrow().markdown().equals(markdown)) {
                return true;
            }
        }
        return false;
    }
}
