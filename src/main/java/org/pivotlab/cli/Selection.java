package org.pivotlab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.format.Notice;
import org.pivotlab.format.Place;
import org.pivotlab.lesson.Documents;
import org.pivotlab.lesson.Exercise;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.LessonReader;
import org.pivotlab.lesson.Topic;
import org.pivotlab.lp.Sense;
import org.pivotlab.network.Network;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;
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
    Topic topic;

    /** What a file holds. A bare table is never taken for a game unasked, since it may be a program that lacks its relations; nor is a problem chosen for a bare graph. */
    Lesson lesson(String file, String text, String title, Limits limits) throws InputException {
        if (Documents.isWork(text) || LessonReader.isLesson(text)) {
            return Documents.lesson(text, title, limits, Console.pictures(file));
        } else if (topic != null) {
            return Lesson.ofProblem(title, topic.read(text, limits));
        }
        Topic guessed = Topic.guess(text).orElse(null);
        if (guessed == Topic.MATCHING || guessed == Topic.COVER) {
            throw new InputException(Place.START, "cli.as.graph");
        }
        try {
            return guessed == Topic.GAME ? Lesson.ofText(title, text, limits) : Lesson.ofAnyText(title, text, limits);
        } catch (InputException e) {
            throw guessed == Topic.GAME && !e.isLimit()
                    ? new InputException(e.place(), "input.game.flag", e.reason())
                    : e;
        }
    }

    boolean isGiven() {
        return name != null || minimize || maximize;
    }

    /** Its notices say which other problems the file defines. */
    Exercise from(Lesson lesson) throws InputException {
        if (minimize && maximize) {
            throw new InputException(Place.START, "cli.both-senses");
        }
        List<Exercise> all = lesson.exercises();
        List<String> names = IntStream.range(0, all.size())
                .mapToObj(k -> all.get(k).reading().name().isEmpty()
                        ? String.valueOf(k + 1)
                        : all.get(k).reading().name())
                .toList();
        int position = name == null
                ? lesson.chief()
                : name.matches("[1-9]\\d{0,5}") ? Integer.parseInt(name) - 1 : names.lastIndexOf(name);
        if (position < 0 || position >= all.size()) {
            throw Choices.refusal(
                    "--problem", String.valueOf(name), Words.say("cli.problem.unknown", String.join(", ", names)));
        }
        if (topic != null && !all.get(position).topic().equals(Optional.of(topic))) {
            throw Choices.refusal("--as", Words.spelling(topic), Words.say("cli.as.other"));
        }
        if ((minimize || maximize)
                && all.get(position)
                        .subject()
                        .filter(subject -> !(subject instanceof Network))
                        .isPresent()) {
            throw new InputException(Place.START, "cli.as.flags");
        }
        Exercise chosen = minimize || maximize
                ? all.get(position).withSense(minimize ? Sense.MINIMIZE : Sense.MAXIMIZE)
                : all.get(position);
        if (name != null || all.size() == 1 || lesson.source().isPresent()) {
            return chosen;
        }
        List<Notice> notices = new ArrayList<>(chosen.notices());
        notices.add(
                0,
                new Notice(
                        Place.START, Message.of("cli.problem.others", names.get(position), String.join(", ", names))));
        return chosen.withNotices(notices);
    }
}
