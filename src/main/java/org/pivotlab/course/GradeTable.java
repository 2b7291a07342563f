package org.pivotlab.course;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Place;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.LessonCheck;

/** A download's grades, one for each file. */
public record GradeTable(Lesson lesson, List<Path> paths, List<Grade> grades) {
    public static final String MARKS_EXTENSION = ".marks.json";

    /**
     * Grades every file in some files, folders and zips.
     *
     * @throws InputException if they pass the limits of a download
     */
    public static GradeTable of(Lesson lesson, List<Path> paths) throws InputException {
        return of(lesson, PublishedMasters.NONE, paths, Optional.empty());
    }

    /** If a sender is given, every file is theirs. */
    public static GradeTable of(Lesson lesson, PublishedMasters published, List<Path> paths, Optional<Sender> sender)
            throws InputException {
        List<Grade> grades = new ArrayList<>();
        Submissions.visit(paths, file -> {
            // The instructor's own files may lie in the folder that is graded.
            if (!file.path().endsWith(MARKS_EXTENSION) && !file.path().endsWith(PublishedMasters.EXTENSION)) {
                grades.add(Grade.of(lesson, published, file, sender.or(() -> Sender.of(file.path(), paths))));
            }
        });
        return new GradeTable(lesson, List.copyOf(paths), List.copyOf(grades));
    }

    /**
     * The lesson, if it can be graded against.
     *
     * @throws InputException if it is the students' copy, or has a task that cannot be done
     */
    public static Lesson master(Lesson lesson) throws InputException {
        if (lesson.details().studentCopy()) {
            throw new InputException(Place.START, "marks.student-copy");
        }
        return LessonCheck.sound(lesson);
    }

    public long graded() {
        return grades.stream().filter(Grade::isGraded).count();
    }

    /** Reads a graded file again, since a class's texts are too many to keep. */
    public String textOf(Grade grade) throws InputException {
        return Submissions.find(paths, grade.file()).content().read().text();
    }
}
