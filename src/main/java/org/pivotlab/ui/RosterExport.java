package org.pivotlab.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.ProgressBar;
import org.pivotlab.course.Roster;
import org.pivotlab.export.ClassSheets;
import org.pivotlab.export.Format;
import org.pivotlab.export.Handouts;
import org.pivotlab.export.Paper;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Place;
import org.pivotlab.format.scan.TextFile;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.Work;
import org.pivotlab.simplex.Plan;
import org.pivotlab.tableau.Layout;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Worker;
import org.pivotlab.util.Lists;
import org.pivotlab.work.Attempt;

/** Asks for a class list and a folder, and writes a sheet and a key for each student, with progress in the banner. */
final class RosterExport {
    private final WindowServices services;

    RosterExport(WindowServices services) {
        this.services = services;
    }

    void start(Work open, Format format, Paper paper) {
        Lesson lesson = open.lesson();
        ClassSheets.Solving solving = solving(open);
        Worker worker = new Worker();
        services.dialogs()
                .open(Controls.say("print.dialog.roster"))
                .ifPresent(file -> worker.run(
                        () -> {
                            Roster.refuseWorkbook(file.toString());
                            return Roster.read(TextFile.read(file).text());
                        },
                        roster -> services.dialogs()
                                .folder(Controls.say(
                                        "print.dialog.folder", roster.students().size()))
                                .ifPresent(folder ->
                                        write(new ClassSheets(lesson, roster, solving, format, paper), folder)),
                        error -> services.refuse(file, error)));
    }

    /** In the notation on screen, but from the start: the moves made here are not the students'. */
    private ClassSheets.Solving solving(Work open) {
        Plan plan = open.plan();
        Layout layout =
                open.lesson().layout().orElse(services.settings().preferences().notation());
        boolean decimals = services.settings().preferences().decimals();
        return variant -> {
            List<Attempt> attempts = Work.begin(variant).attempts();
            return Lists.tabulate(
                    attempts.size(),
                    k -> Handouts.WorkedProblem.of(attempts.get(k), k, plan, layout, decimals, List.of()));
        };
    }

    private void write(ClassSheets sheets, Path folder) {
        Banner banner = services.banner();
        int students = sheets.roster().students().size();
        Worker worker = new Worker();
        ProgressBar bar = new ProgressBar(0);
        banner.offer(Words.say("print.progress", 0, students), "export.stop", () -> {
            worker.cancel();
            banner.inform(Words.say("print.cancelled", folder));
        });
        banner.setGraphic(bar);
        worker.run(
                () -> {
                    try {
                        return sheets.write(
                                folder,
                                done -> Platform.runLater(() -> {
                                    // Another message may have taken the banner.
                                    if (bar.equals(banner.getGraphic())) {
                                        bar.setProgress((double) done / students);
                                        banner.setText(Words.say("print.progress", done, students));
                                    }
                                }));
                    } catch (IOException e) {
                        throw new InputException(Place.START, "cli.unwritable", folder, TextFile.cause(e));
                    }
                },
                notices -> banner.inform(Stream.concat(
                                Stream.of(Message.of("print.done", students, folder)),
                                notices.stream().limit(3))
                        .map(Message::text)
                        .collect(Collectors.joining("\n"))),
                error -> banner.complain(error.reason().text()));
    }
}
