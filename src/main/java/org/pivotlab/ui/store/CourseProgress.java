package org.pivotlab.ui.store;

import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pivotlab.course.Contents;
import org.pivotlab.text.Language;

/** How far a student has got in each lesson of a course, and so which to open next. */
public final class CourseProgress {
    public static final CourseProgress UNKNOWN = new CourseProgress(List.of(), Map.of(), List.of());

    private record Begun(long done, Instant when) {}

    private final List<Contents.Entry> lessons;
    private final Map<List<Object>, Begun> begun;
    private final List<String> whose;

    private CourseProgress(List<Contents.Entry> lessons, Map<List<Object>, Begun> begun, List<String> whose) {
        this.lessons = lessons;
        this.begun = begun;
        this.whose = whose;
    }

    /** An entry is made anew for each visit to the library, and two may share a title. */
    private static List<Object> key(Contents.Entry lesson) {
        return List.of(lesson.title(), lesson.topic(), lesson.summary(), lesson.order(), lesson.file());
    }

    /**
     * The progress now. A lesson is read only if some work bears one of its titles, and has changed since this progress
     * was worked out.
     *
     * @param course in any language, since work keeps the title that it was saved under
     */
    public CourseProgress updated(
            WorkStore store, Contents shown, Function<Language, Contents> course, String student, String number) {
        Map<String, Instant> saved = store.titles();
        List<Contents.Entry> translations = saved.isEmpty()
                ? List.of()
                : Stream.of(Language.values())
                        .flatMap(language -> course.apply(language).entries().stream())
                        .toList();
        List<String> person = List.of(student, number);
        Map<List<Object>, Begun> found = new HashMap<>();
        for (Contents.Entry lesson : shown.entries()) {
            Set<String> titles = new HashSet<>(lesson.titles());
            translations.stream()
                    .filter(other -> !Collections.disjoint(other.titles(), lesson.titles()))
                    .forEach(other -> titles.addAll(other.titles()));
            titles.stream()
                    .map(saved::get)
                    .filter(Objects::nonNull)
                    .max(Comparator.naturalOrder())
                    .ifPresent(when -> found.put(
                            key(lesson),
                            workOn(lesson)
                                    .filter(known -> known.when().equals(when) && person.equals(whose))
                                    .orElseGet(
                                            () -> new Begun(store.tasksDone(lesson.lesson(), student, number), when))));
        }
        return new CourseProgress(shown.entries(), found, person);
    }

    private Optional<Begun> workOn(Contents.Entry lesson) {
        return Optional.ofNullable(begun.get(key(lesson)));
    }

    public long tasksDone(Contents.Entry lesson) {
        return workOn(lesson).map(Begun::done).orElse(0L);
    }

    public boolean isBegun(Contents.Entry lesson) {
        return workOn(lesson).isPresent();
    }

    public boolean isFinished(Contents.Entry lesson) {
        return lesson.tasks() > 0 && tasksDone(lesson) == lesson.tasks();
    }

    /**
     * The unfinished lesson that was worked on last, or else the first unfinished one. A lesson that is only to be read
     * cannot be finished, so it is passed over once a later one is begun.
     */
    public Optional<Contents.Entry> next() {
        Optional<Contents.Entry> underWay = lessons.stream()
                .filter(lesson -> lesson.tasks() > 0 && isBegun(lesson) && !isFinished(lesson))
                .max(Comparator.comparing(lesson -> workOn(lesson).orElseThrow().when()));
        return underWay.or(() -> lessons.stream()
                .filter(lesson -> !isFinished(lesson))
                .filter(lesson -> lesson.tasks() > 0
                        || lessons.stream().skip(lessons.indexOf(lesson)).noneMatch(this::isBegun))
                .findFirst());
    }
}
