package org.pivotlab.ui.store;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.pivotlab.lesson.HelpLevel;
import org.pivotlab.tableau.Layout;
import org.pivotlab.text.Language;
import org.pivotlab.text.Words;
import org.pivotlab.ui.bench.DisplayPreferences;

/** The user's preferences, saved as they change. A damaged file gives the defaults. */
public final class Settings {
    static final double LEAST_ZOOM = 0.8;
    static final double MOST_ZOOM = 2;

    private static final int MOST_RECENT = 4;
    private static final String OPEN = "open.";

    public final BooleanProperty dark = new SimpleBooleanProperty();
    public final DoubleProperty zoom = new SimpleDoubleProperty(1);
    final ObjectProperty<HelpLevel> help = new SimpleObjectProperty<>(HelpLevel.GUIDED);
    final ObjectProperty<Layout> notation = new SimpleObjectProperty<>(Layout.DICTIONARY);
    final BooleanProperty decimals = new SimpleBooleanProperty();
    final BooleanProperty questions = new SimpleBooleanProperty();
    public final ObservableList<String> recent = FXCollections.observableArrayList();
    public final StringProperty student = new SimpleStringProperty("");
    public final StringProperty studentNumber = new SimpleStringProperty("");
    public final BooleanProperty animated = new SimpleBooleanProperty();
    /** Empty to follow the system. */
    public final ObjectProperty<Optional<Language>> language = new SimpleObjectProperty<>(Optional.empty());
    /** The kept file that is on screen. A normal exit clears it. */
    public final StringProperty open = new SimpleStringProperty("");

    private final SettingsFile saved;
    private final Autosave autosave;

    public Settings(SettingsFile saved, Autosave autosave) {
        this.saved = saved;
        this.autosave = autosave;
        dark.set(saved.get("dark").equals("true"));
        zoom.set(
                saved.get("zoom").matches("\\d\\.\\d")
                        ? Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, Double.parseDouble(saved.get("zoom"))))
                        : 1);
        Words.constant(HelpLevel.class, saved.get("help")).ifPresent(help::set);
        Layout.read(saved.get("notation")).ifPresent(notation::set);
        decimals.set(saved.get("decimals").equals("true"));
        questions.set(!saved.get("questions").equals("false"));
        student.set(saved.get("student"));
        studentNumber.set(saved.get("student-number"));
        animated.set(!saved.get("animated").equals("false"));
        language.set(Language.ofCode(saved.get("language")));
        saved.get("recent").lines().filter(Settings::isPath).limit(MOST_RECENT).forEach(recent::add);

        keep("dark", dark, () -> dark.get());
        keep("zoom", zoom, () -> zoom.get());
        keep("help", help, () -> Words.spelling(help.get()));
        keep("notation", notation, () -> notation.get().spelling());
        keep("decimals", decimals, () -> decimals.get());
        keep("questions", questions, () -> questions.get());
        keep("student", student, student::get);
        keep("student-number", studentNumber, studentNumber::get);
        keep("animated", animated, () -> animated.get());
        keep("language", language, () -> language.get().map(Language::code).orElse(""));
        keep("recent", recent, () -> String.join("\n", recent));
        open.addListener(unused -> saved.put(markOf(ProcessHandle.current()), open.get(), autosave));
    }

    private void keep(String key, Observable setting, Supplier<Object> value) {
        setting.addListener(unused -> saved.put(key, value.get().toString(), autosave));
    }

    /** With the time at which it started, since the system uses a process's number again. */
    public static String markOf(ProcessHandle copy) {
        return OPEN + copy.pid() + "."
                + copy.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
    }

    /** What was on screen in the copies that have ended without closing. It is given only once. */
    public List<Path> takeInterrupted() {
        List<String> marks = saved.keys().stream()
                .filter(key -> key.matches("open\\.\\d{1,18}\\.\\d+") && !isAnotherRunningCopy(key))
                .toList();
        marks.forEach(mark -> saved.put(mark, "", autosave));
        return marks.stream()
                .map(saved::get)
                .filter(Settings::isPath)
                .map(Path::of)
                .toList();
    }

    private static boolean isAnotherRunningCopy(String mark) {
        return ProcessHandle.of(Long.parseLong(mark.substring(OPEN.length(), mark.lastIndexOf('.'))))
                .filter(copy ->
                        !copy.equals(ProcessHandle.current()) && markOf(copy).equals(mark))
                .isPresent();
    }

    private static boolean isPath(String text) {
        try {
            return Path.of(text).isAbsolute();
        } catch (InvalidPathException e) {
            return false;
        }
    }

    public DisplayPreferences preferences() {
        return new DisplayPreferences(help.get(), notation.get(), decimals.get(), questions.get());
    }

    public void remember(DisplayPreferences preferences) {
        help.set(preferences.help());
        notation.set(preferences.notation());
        decimals.set(preferences.decimals());
        questions.set(preferences.questions());
    }

    public void remember(Path file) {
        String path = file.toAbsolutePath().normalize().toString();
        recent.setAll(Stream.concat(Stream.of(path), recent.stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList());
    }

    public void zoomBy(double step) {
        zoom.set(Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, Math.round((zoom.get() + step) * 10) / 10.0)));
    }
}
