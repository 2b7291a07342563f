package org.pivotlab.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.pivotlab.course.Autograder;
import org.pivotlab.course.PublishedMasters;
import org.pivotlab.course.StudentCopy;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Place;
import org.pivotlab.format.scan.TextFile;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.Publisher;
import org.pivotlab.lesson.Work;
import org.pivotlab.ui.kit.Controls;

/** Makes the students' copy of a master lesson, and its autograder. */
final class PublishController {
    private final WindowServices services;
    private final Navigation navigation;
    private final Lesson master;
    private final Optional<Path> file;
    private final Runnable back;

    /** The action goes back to where the lesson was. */
    PublishController(
            WindowServices services, Navigation navigation, Lesson master, Optional<Path> file, Runnable back) {
        this.services = services;
        this.navigation = navigation;
        this.master = master;
        this.file = file;
        this.back = back;
    }

    void open() {
        show(master.details().examTries());
    }

    private void show(Optional<Integer> examTries) {
        publish(examTries, copy -> {
            PublishScreen.Actions actions =
                    new PublishScreen.Actions(this::save, this::tryIt, this::saveAutograder, back);
            navigation.show(
                    new PublishScreen(master, copy, examTries, actions),
                    Controls.say("publish.screen"),
                    Optional.empty(),
                    askWhere -> {});
            navigation.setAgain(() -> show(examTries));
        });
    }

    private void publish(Optional<Integer> examTries, Consumer<Publisher.Copy> then) {
        navigation.worker().run(() -> Publisher.publish(master, examTries), then, this::complain);
    }

    private void complain(InputException error) {
        services.banner()
                .complain(
                        error.place().equals(Place.START)
                                ? error.reason().text()
                                : Controls.say("publish.warning", error.place().line(), error.reason()));
    }

    private void tryIt(Optional<Integer> examTries) {
        publish(
                examTries,
                copy -> navigation.workController().showOnTrial(Work.begin(copy.lesson()), () -> services.ribbon()
                        .offer(Controls.say("publish.trying"), "author.publishing", () -> show(examTries))));
    }

    private void save(Optional<Integer> examTries) {
        boolean pictured = !master.source().orElseThrow().images().isEmpty();
        services.askWhere(Controls.say("publish.file", master.title()), pictured ? ".zip" : ".md")
                .ifPresent(target -> navigation
                        .worker()
                        .run(
                                () -> {
                                    try {
                                        Publisher.Copy copy = Publisher.publish(master, examTries);
                                        StudentCopy.write(copy, target, file);
                                        return Controls.say("publish.done", target)
                                                + (file.isPresent() && copy.recorded() > 0
                                                        ? (" "
                                                                + PublishedMasters.add(file.get(), master, copy)
                                                                        .text())
                                                        : "");
                                    } catch (IOException e) {
                                        throw new InputException(
                                                Place.START, "window.save.failed", target, TextFile.cause(e));
                                    }
                                },
                                services.banner()::inform,
                                this::complain));
    }

    private void saveAutograder() {
        services.askWhere(master.title() + " autograder", ".zip")
                .ifPresent(target -> services.write(target, () -> Autograder.zip(master), () -> services.banner()
                        .inform(Controls.say("save.done", target) + " " + Controls.say("publish.autograder.done"))));
    }
}
