package org.pivotlab.course;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.format.Place;
import org.pivotlab.format.scan.TextFile;
import org.pivotlab.lesson.LessonReader;
import org.pivotlab.text.Language;

/** The lessons that come with the program: an ordinary course, copied from {@code lessons/} by the build. */
public final class Library {
    private static final String FOLDER = "org/pivotlab/lessons/";
    private static final String TASK = "\n```task\n";
    private static final Set<String> MAIN_TOPICS = Set.of(
            "Linear programs",
            "The simplex method",
            "What can go wrong",
            "Duality",
            "Duality at work",
            "More to model");

    private Library() {}

    /** The main course comes first. Only front matter is read, so that the window need not wait for the lessons. */
    public static Contents contents(Language language) {
        try {
            List<Contents.Entry> entries = new ArrayList<>();
            for (String file : Translations.choose(files(), language)) {
                String text = text(file);
                String name = file.substring(0, file.indexOf('.'));
                String english = file.equals(name + ".md") ? text : text(name + ".md");
                Set<String> titles = new HashSet<>(
                        List.of(value(text, "title"), value(text, "translates"), value(text, "replaces")));
                titles.remove("");
                entries.add(new Contents.Entry(
                        value(text, "title"),
                        value(text, "topic"),
                        value(text, "summary"),
                        Integer.parseInt(value(text, "order")),
                        (text.length() - text.replace(TASK, "").length()) / TASK.length(),
                        Set.copyOf(titles),
                        exercise(name),
                        !MAIN_TOPICS.contains(value(english, "topic")),
                        name + " " + text,
                        Optional.empty(),
                        () -> LessonReader.read(text, Limits.WINDOW, (path, place) -> bytes(path), "")));
            }
            entries.sort(Comparator.comparing(Contents.Entry::advanced).thenComparingInt(Contents.Entry::order));
            return new Contents("", List.copyOf(entries), List.of());
        } catch (IOException | URISyntaxException | InputException e) {
            throw new IllegalStateException("The bundled lessons cannot be read", e);
        }
    }

    /** The file of a named exercise is called after it: a book's author, and a page. */
    private static String exercise(String name) {
        return name.matches("[a-z]+\\d+") ? (Character.toUpperCase(name.charAt(0)) + name.substring(1)) : "";
    }

    private static String text(String file) throws InputException {
        return new String(bytes(file), StandardCharsets.UTF_8).replace("\r", "");
    }

    /** A value of the front matter, found without the YAML reader, which is slow to start. A test compares the two. */
    private static String value(String text, String key) {
        int line = text.lastIndexOf("\n" + key + ": ", text.indexOf("\n---"));
        if (line < 0) {
            return "";
        }
        int start = line + key.length() + 3;
        String value = text.substring(start, text.indexOf('\n', start));
        return value.startsWith("'") ? value.substring(1, value.length() - 1).replace("''", "'") : value;
    }

    private static List<String> files() throws IOException, URISyntaxException {
        URL folder = Objects.requireNonNull(Library.class.getResource("/" + FOLDER));
        List<String> files = new ArrayList<>();
        if (folder.getProtocol().equals("jar")) {
            for (JarEntry entry : Collections.list(
                    ((JarURLConnection) folder.openConnection()).getJarFile().entries())) {
                if (entry.getName().startsWith(FOLDER)) {
                    files.add(entry.getName().substring(FOLDER.length()));
                }
            }
        } else {
            files.addAll(List.of(Objects.requireNonNull(new File(folder.toURI()).list())));
        }
        files.removeIf(name -> !name.endsWith(".md"));
        Collections.sort(files);
        return files;
    }

    private static byte[] bytes(String file) throws InputException {
        try (InputStream in = Objects.requireNonNull(Library.class.getResourceAsStream("/" + FOLDER + file), file)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new InputException(Place.START, "input.file.unreadable", TextFile.cause(e));
        }
    }
}
