package org.pivotlab.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.pivotlab.text.Words;
import org.pivotlab.ui.kit.Controls;

/** The system's file choosers. */
public interface FileDialogs {
    Optional<Path> open();

    /** For a file that the user would not expect to be asked for, which the title names. */
    default Optional<Path> open(String title) {
        return open();
    }

    Optional<Path> folder();

    default Optional<Path> folder(String title) {
        return folder();
    }

    /** The name ends in the extension that the file should have. */
    Optional<Path> save(String suggestedName);

    /** The kinds of file that can be opened. A file's name plays no part in how it is read, so any can be chosen. */
    static List<FileChooser.ExtensionFilter> filters() {
        String extensions =
                "txt lp lps mps gz xlsx xlsm csv tsv ltx lng mod py m sage md tex mu min max col cnf dat-s pivotlab zip";
        List<String> patterns = Stream.of((extensions + " " + extensions.toUpperCase(Locale.ROOT)).split(" ", -1))
                .map(extension -> "*." + extension)
                .toList();
        // Windows and macOS know all files as *.*, which on Linux leaves out those with no extension.
        return List.of(
                new FileChooser.ExtensionFilter(Words.say("file.filter.known"), patterns),
                new FileChooser.ExtensionFilter(Words.say("file.filter.all"), "*.*", "*"));
    }

    static FileDialogs over(Stage stage) {
        return new FileDialogs() {
            private final FileChooser chooser = new FileChooser();

            @Override
            public Optional<Path> open() {
                return open(Controls.say("dialog.open"));
            }

            @Override
            public Optional<Path> open(String title) {
                chooser.setTitle(title);
                chooser.setInitialFileName(null);
                chooser.getExtensionFilters().setAll(filters());
                return chosen(() -> chooser.showOpenDialog(stage));
            }

            @Override
            public Optional<Path> folder() {
                return folder(Controls.say("dialog.folder"));
            }

            @Override
            public Optional<Path> folder(String title) {
                DirectoryChooser folders = new DirectoryChooser();
                folders.setTitle(title);
                return chosen(() -> folders.showDialog(stage));
            }

            @Override
            public Optional<Path> save(String suggestedName) {
                chooser.setTitle(Controls.say("dialog.save"));
                chooser.setInitialFileName(suggestedName);
                chooser.getExtensionFilters().clear();
                return chosen(() -> chooser.showSaveDialog(stage));
            }

            private Optional<Path> chosen(Supplier<@Nullable File> dialog) {
                // Some window managers un-maximize a window while its dialog is up, and may say so only afterwards.
                boolean maximized = stage.isMaximized();
                File file = dialog.get();
                stage.setMaximized(maximized);
                if (maximized) {
                    CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS, Platform::runLater)
                            .execute(() -> stage.setMaximized(true));
                }
                if (file != null) {
                    chooser.setInitialDirectory(file.getParentFile());
                }
                return Optional.ofNullable(file).map(File::toPath);
            }
        };
    }
}
