package org.pivotlab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.pivotlab.course.Course;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.format.scan.TextFile;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.LessonCheck;
import org.pivotlab.lesson.LessonReader;
import org.pivotlab.lesson.Picture;
import org.pivotlab.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Validates lessons, and plays each task to prove that it can be done. */
@Command(name = "check")
final class CheckCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "PATH", descriptionKey = "cli.check.path")
    List<Path> paths = new ArrayList<>();

    private final Console console;
    private int status = Console.ANSWER;

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        for (Path path : paths) {
            try {
                if (Course.isCourse(path)) {
                    Course course = Course.open(path);
                    for (Course.Refused refused : course.refused()) {
                        fail(path + "/" + refused.name(), refused.error(), Console.FAILED_CHECK);
                    }
                    course.lessons().forEach(listed -> play(path + "/" + listed.name(), listed.lesson()));
                } else {
                    checkFile(path, console.read(path.toString()));
                }
            } catch (InputException e) {
                fail(path.toString(), e, Console.BAD_INPUT);
            }
        }
        return status;
    }

    private void checkFile(Path path, TextFile text) {
        try {
            play(path.toString(), LessonReader.read(text.text(), Limits.WINDOW, Picture.Source.beside(path), ""));
        } catch (InputException e) {
            fail(path.toString(), e, Console.FAILED_CHECK);
        }
    }

    private void play(String name, Lesson lesson) {
        console.notices(name, lesson.notices());
        List<InputException> faults = LessonCheck.faults(lesson);
        Optional<LessonCheck.Sets> sets = faults.isEmpty() ? LessonCheck.everySet(lesson) : Optional.empty();
        sets.flatMap(LessonCheck.Sets::fault).ifPresent(faults::add);
        sets.filter(tried -> faults.isEmpty()).ifPresent(tried -> console.out()
                .println(name + ": "
                        + Words.say(
                                "marking.vary.checked",
                                tried.all() - tried.skipped().size(),
                                tried.all())));
        faults.forEach(fault -> fail(name, fault, Console.FAILED_CHECK));
        if (faults.isEmpty()) {
            int tasks = lesson.tasks().size();
            long notices = lesson.source().stream()
                    .mapToInt(source -> source.notices().size())
                    .sum();
            // Prose that is not shown as it was meant is no fault, but such a lesson is not called sound.
            console.out()
                    .println(
                            notices == 0
                                    ? Words.say("cli.check.sound", name, tasks)
                                    : Words.say(
                                            "tex.checked",
                                            name,
                                            tasks,
                                            lesson.notices().size()));
        }
    }

    private void fail(String name, InputException error, int severity) {
        console.error(name, error);
        status = Math.max(status, severity);
    }
}
