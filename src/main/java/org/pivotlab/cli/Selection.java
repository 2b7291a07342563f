package org.pivotlab.cli;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.format.Notice;
import org.pivotlab.format.Place;
import org.pivotlab.lesson.Documents;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.LessonReader;
import org.pivotlab.lp.Sense;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;
import org.pivotlab.topic.Topics;
import org.pivotlab.util.Lists;
import org.pivotlab.work.Exercise;
import org.pivotlab.work.ProblemKind;
import picocli.CommandLine.Option;

/** The flags that say which problem of a file is meant, and which way its objective goes. */
final class Selection {
    @Option(names = "--problem", paramLabel = "NAME", descriptionKey = "cli.problem")
    @Nullable
    String name;

    @Option(
            names = {"--minimize", "--minimise"},
            descriptionKey = "cli.minimize")
    boolean minimize;

    @Option(
            names = {"--maximize", "--maximise"},
            descriptionKey = "cli.maximize")
    boolean maximize;

    @Option(names = "--as", paramLabel = "KIND", descriptionKey = "cli.as")
    @Nullable
    ProblemKind kind;

    /** Reads a file's text. Some kinds of problem are never guessed, and must be named by {@code --as}. */
    Lesson lesson(String file, String text, String title, Limits limits) throws InputException {
        if (Documents.isWork(text) || LessonReader.isLesson(text)) {
            return Documents.lesson(text, title, limits, Console.pictures(file));
        } else if (kind != null) {
            return Lesson.ofProblem(title, kind.read(text, limits));
        }
        Optional<ProblemKind> guessed = Topics.guess(text);
        String hintKey =
                guessed.flatMap(known -> known.messageWhenGuessed(text)).orElse(null);
        if (hintKey == null) {
            return Lesson.ofAnyText(title, text, limits);
        } else if (guessed.orElseThrow().rulesOutAProgram()) {
            throw new InputException(Place.START, hintKey);
        }
        try {
            return Lesson.ofText(title, text, limits);
        } catch (InputException e) {
            throw e.isLimit() ? e : new InputException(e.place(), hintKey, e.reason());
        }
    }

    boolean isGiven() {
        return name != null || minimize || maximize;
    }

    /** The chosen problem, with a notice that names any others that the file defines. */
    Exercise from(Lesson lesson) throws InputException {
        if (minimize && maximize) {
            throw new InputException(Place.START, "cli.both-senses");
        }
        List<Exercise> all = lesson.exercises();
        List<String> names = Lists.tabulate(all.size(), k -> {
            String own = all.get(k).reading().name();
            return own.isEmpty() ? String.valueOf(k + 1) : own;
        });
        int position = name == null
                ? lesson.chief()
                : name.matches("[1-9]\\d{0,5}") ? Integer.parseInt(name) - 1 : names.lastIndexOf(name);
        if (position < 0 || position >= all.size()) {
            throw Choices.refusal(
                    "--problem", String.valueOf(name), Words.say("cli.problem.unknown", String.join(", ", names)));
        }
        if (lesson.awaitsModel(position)) {
 throw new InputException(Place.START, "marking.model.absent");
 }
 Exercise chosen = all.get(position);
        if (kind != null && !chosen.kind().equals(Optional.of(kind))) {
            throw Choices.refusal("--as", kind.spelling(), Words.say("cli.as.other"));
        }
        if (minimize || maximize) {
            Sense sense = minimize ? Sense.MINIMIZE : Sense.MAXIMIZE;
            if (chosen.topic().filter(topic -> topic.withSense(sense).isEmpty()).isPresent()) {
                throw new InputException(Place.START, "cli.as.flags");
            }
            chosen = chosen.withSense(sense);
        }
        if (name != null || all.size() == 1 || lesson.source().isPresent()) {
            return chosen;
        }
        Message others = Message.of("cli.problem.others", names.get(position), String.join(", ", names));
        return chosen.withNotices(Lists.prepend(new Notice(Place.START, others), chosen.notices()));
    }
}
