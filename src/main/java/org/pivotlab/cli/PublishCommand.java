package org.pivotlab.cli;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pivotlab.course.Autograder;
import org.pivotlab.course.PublishedMasters;
import org.pivotlab.course.StudentCopy;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.format.scan.TextFile;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.LessonReader;
import org.pivotlab.lesson.Publisher;
import org.pivotlab.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the copy of a lesson that students get, or the autograder that marks their work on it. */
@Command(name = "publish")
final class PublishCommand implements Callable<Integer> {
    enum Audience {
        STUDENTS,
        GRADESCOPE
    }

    @Parameters(index = "0", paramLabel = "LESSON", descriptionKey = "cli.publish.lesson")
    String file = "";

    @Option(names = "-o", paramLabel = "OUT", descriptionKey = "cli.publish.output")
    String output = "-";

    @Option(names = "--to", paramLabel = "WHOM", descriptionKey = "cli.publish.to")
    Audience to = Audience.STUDENTS;

    @Option(names = "--exam", descriptionKey = "cli.publish.exam")
    boolean exam;

    @Option(names = "--tries", paramLabel = "N", descriptionKey = "cli.publish.tries")
    @Nullable
    Integer tries;

    private final Console console;

    PublishCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (tries != null && tries < 1) {
            console.err().println(Words.say("cli.usage.value", "--tries", tries));
            return Console.BAD_INPUT;
        }
        if (to == Audience.GRADESCOPE && output.equals("-")) {
            console.err().println(Words.say("cli.usage.missing", "-o"));
            return Console.BAD_INPUT;
        }
        try {
            Lesson master = LessonReader.read(console.read(file).text(), Limits.WINDOW, Console.pictures(file), "");
            return to == Audience.GRADESCOPE ? autograder(master) : copy(master);
        } catch (InputException e) {
            console.error(file, e);
        } catch (IOException e) {
            console.err().println(Words.say("cli.unwritable", output, TextFile.cause(e)));
        } catch (InvalidPathException e) {
            console.err().println(Words.say("cli.unwritable", output, e.getReason()));
        }
        return Console.BAD_INPUT;
    }

    private int autograder(Lesson master) throws IOException, InputException {
        int status = console.write(output, Autograder.zip(master), List.of(Path.of(file)));
        if (status == Console.ANSWER) {
            console.err().println(Words.say("publish.autograder.done"));
        }
        return status;
    }

    private int copy(Lesson master) throws IOException, InputException {
        int usual = master.details().examTries().orElse(Lesson.USUAL_TRIES);
        Publisher.Copy copy = Publisher.publish(
                master,
                exam || tries != null ? Optional.of(Objects.requireNonNullElse(tries, usual)) : Optional.empty());
        if (output.equals("-")) {
            console.out().print(copy.markdown());
        } else {
            StudentCopy.write(copy, Path.of(output), Optional.of(Path.of(file)));
        }
        if (!file.equals("-") && copy.recorded() > 0) {
            console.err()
                    .println(PublishedMasters.add(Path.of(file), master, copy).text());
        }
        console.notices(file, copy.warnings());
        console.err()
                .println(Words.say(
                        "publish.summary", copy.recorded(), master.tasks().size() - copy.recorded()));
        if (!copy.images().isEmpty() && !output.endsWith(".zip")) {
            console.err().println(Words.say("publish.images"));
        }
        console.err().println(Words.say("publish.limits"));
        return Console.ANSWER;
    }
}
