package org.pivotlab.ui;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pivotlab.export.Format;
import org.pivotlab.export.Handout;
import org.pivotlab.export.Handouts;
import org.pivotlab.export.Paper;
import org.pivotlab.format.solver.SolverFormat;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Worker;

/** The Export menu: each kind of handout, in each format, to a file or to the clipboard. */
final class ExportMenu {
    private final WindowServices services;
    private final ObservableValue<Optional<Workbench>> workbench;
    private final MenuButton menu = Controls.named(new MenuButton("", new FontIcon(Feather.SHARE)), "export");
    private final Worker worker = new Worker();
    private final ObjectProperty<Paper> paper =
            new SimpleObjectProperty<>(Paper.usualIn(Locale.getDefault(Locale.Category.FORMAT)));

    ExportMenu(WindowServices services, ObservableValue<Optional<Workbench>> workbench) {
        this.services = services;
        this.workbench = workbench;
        for (Handouts.Kind kind : Handouts.Kind.values()) {
            Menu formats = new Menu(Controls.say("export." + Words.spelling(kind)));
            formats.setId("export-" + Words.spelling(kind));
            List<Format> offered =
                    kind == Handouts.Kind.SLIDES ? List.of(Format.PDF, Format.LATEX) : List.of(Format.values());
            offered.forEach(format -> formats.getItems().add(item(kind, format, "save", () -> save(kind, format))));
            formats.getItems().add(new SeparatorMenuItem());
            offered.stream().filter(format -> format != Format.PDF).forEach(format -> formats.getItems()
                    .add(item(kind, format, "copy", () -> copy(kind, format))));
            menu.getItems().add(formats);
            menu.showingProperty()
                    .addListener((unused, before, now) -> formats.setDisable(kind != Handouts.Kind.SHEET
                            && workbench.getValue().filter(Workbench::maySolve).isEmpty()));
        }
        menu.getItems().addAll(forClass(), forSolvers(), new SeparatorMenuItem(), papers(), note());
    }

    private Menu forClass() {
        Menu formats = new Menu(Controls.say("print.roster"));
        formats.setId("export-roster");
        RosterExport export = new RosterExport(services);
        for (Format format : List.of(Format.PDF, Format.LATEX, Format.HTML)) {
            MenuItem item = new MenuItem(Controls.say("print.roster.as", name(format)));
            item.setId("save-roster-" + Words.spelling(format));
            item.setOnAction(
                    event -> workbench.getValue().ifPresent(open -> export.start(open.work(), format, paper.get())));
            formats.getItems().add(item);
        }
        // The keys would give a student the answers.
        menu.showingProperty()
                .addListener((unused, before, now) -> formats.setDisable(workbench
                        .getValue()
                        .filter(open -> !open.work().lesson().details().studentCopy())
                        .isEmpty()));
        return formats;
    }

    private Menu papers() {
        Menu papers = new Menu(Controls.say("print.paper"));
        papers.setId("export-paper");
        papers.getItems().addAll(Controls.choices("print.paper", List.of(Paper.values()), paper));
        return papers;
    }

    private static String name(Format format) {
        return Controls.say("export." + Words.spelling(format));
    }

    private Menu forSolvers() {
        Menu formats = new Menu(Controls.say("export.problem"));
        formats.setId("export-problem");
        for (SolverFormat format : SolverFormat.values()) {
            formats.getItems().add(Controls.item("export." + Words.spelling(format), () -> workbench
                    .getValue()
                    .ifPresent(open -> services.export(
                            open.work().lesson().title(), open.program().reading(), format))));
        }
        menu.showingProperty()
                .addListener((unused, before, now) -> formats.setDisable(
                        workbench.getValue().filter(Workbench::isProblemKnown).isEmpty()));
        return formats;
    }

    private MenuItem note() {
        MenuItem note = Controls.note("export.locked");
        menu.showingProperty()
                .addListener((unused, before, now) -> note.setVisible(
                        workbench.getValue().filter(Workbench::maySolve).isEmpty()));
        return note;
    }

    MenuButton menu() {
        return menu;
    }

    private static MenuItem item(Handouts.Kind kind, Format format, String verb, Runnable action) {
        boolean beamer = kind == Handouts.Kind.SLIDES && format == Format.LATEX;
        MenuItem item =
                new MenuItem(Controls.say("export." + verb, beamer ? Controls.say("print.beamer") : name(format)));
        item.setId(String.join("-", verb, Words.spelling(kind), Words.spelling(format)));
        item.setOnAction(event -> action.run());
        return item;
    }

    /** What the format cannot print is added to the notices. */
    private Callable<byte[]> contents(Handouts.Kind kind, Format format, List<Message> notices) {
        Callable<Handout> making = workbench.getValue().orElseThrow().handout(kind);
        Paper size = paper.get();
        return () -> {
            Handout handout = making.call();
            format.unprintable(handout).ifPresent(notices::add);
            return format.write(handout, size);
        };
    }

    private void inform(String done, List<Message> notices) {
        services.banner()
                .inform(Stream.concat(Stream.of(done), notices.stream().map(Message::text))
                        .collect(Collectors.joining("\n")));
    }

    private void save(Handouts.Kind kind, Format format) {
        String title = workbench.getValue().orElseThrow().work().lesson().title() + " " + Words.spelling(kind);
        List<Message> notices = new CopyOnWriteArrayList<>();
        services.askWhere(title, format.extension()).ifPresent(file -> {
            services.banner().inform(Controls.say("print.writing", file));
            services.write(
                    file, contents(kind, format, notices), () -> inform(Controls.say("save.done", file), notices));
        });
    }

    private void copy(Handouts.Kind kind, Format format) {
        List<Message> notices = new CopyOnWriteArrayList<>();
        worker.run(
                contents(kind, format, notices),
                bytes -> {
                    ClipboardContent content = new ClipboardContent();
                    if (format == Format.PNG) {
                        content.putImage(new Image(new ByteArrayInputStream(bytes)));
                    } else {
                        content.putString(new String(bytes, StandardCharsets.UTF_8));
                    }
                    if (format == Format.HTML) {
                        content.putHtml(content.getString());
                    }
                    Clipboard.getSystemClipboard().setContent(content);
                    inform(Controls.say("export.copied"), notices);
                },
                error -> services.banner().complain(error.reason().text()));
    }
}
