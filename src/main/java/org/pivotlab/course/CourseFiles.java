package org.pivotlab.course;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Place;
import org.pivotlab.format.scan.ReadBudget;
import org.pivotlab.format.scan.TextFile;
import org.pivotlab.lesson.Picture;
import org.pivotlab.step.Cancellation;

/** Finds the Markdown files of a folder or a zip, and notes every place where some may have been passed over. */
final class CourseFiles {
    private static final int MOST_ENTRIES = 20_000;
    private static final int MOST_LESSONS = 200;
    /** Enough for a lesson or an image to be seen to pass its own limit. */
    private static final int MOST_BYTES = (ReadBudget.FILE_MEGABYTES << 20) + 1;

    interface Content {
        TextFile read() throws InputException;
    }

    /** The name is its path within the course. */
    record MarkdownFile(String name, Content content, Picture.Source pictures, Optional<Path> onDisk) {}

    private final List<MarkdownFile> markdown = new ArrayList<>();
    private final List<Course.Refused> refused = new ArrayList<>();
    private int entries;

    private CourseFiles() {}

    /** In the order of their names. */
    List<MarkdownFile> markdown() {
        return markdown.stream()
                .sorted(Comparator.comparing(MarkdownFile::name))
                .toList();
    }

    List<Course.Refused> refused() {
        return refused;
    }

    static CourseFiles inFolder(Path root) throws IOException, InputException {
        CourseFiles files = new CourseFiles();
        files.walk(root, root, 0);
        return files;
    }

    private void walk(Path root, Path folder, int depth) throws IOException, InputException {
        for (Path path : list(folder)) {
            count();
            String name = root.relativize(path).toString();
            try {
                if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
                    if (depth < Zips.DEEPEST_FOLDER) {
                        walk(root, path, depth + 1);
                    } else {
                        refuse(name, "course.deep", Zips.DEEPEST_FOLDER);
                    }
                } else if (isMarkdown(name) && Files.exists(path) && Picture.isInside(path, root)) {
                    add(new MarkdownFile(
                            name, () -> TextFile.read(path), Picture.Source.beside(path), Optional.of(path)));
                } else if (isMarkdown(name) || linksToOtherLessons(path, root)) {
                    refuse(name, "input.course.outside");
                }
            } catch (IOException e) {
                refuse(name, "input.file.unreadable", TextFile.cause(e));
            }
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> inside = Files.list(folder)) {
            return inside.filter(path -> !Zips.isHidden(String.valueOf(path.getFileName())))
                    .limit(MOST_ENTRIES + 1)
                    .sorted()
                    .toList();
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private static boolean linksToOtherLessons(Path path, Path root) throws IOException {
        return Files.isDirectory(path)
                && !path.toRealPath().startsWith(root)
                && list(path).stream().anyMatch(file -> isMarkdown(file.toString()));
    }

    /** The files can be read for as long as the zip is open. */
    static CourseFiles inZip(ZipFile zip) throws InputException {
        CourseFiles files = new CourseFiles();
        Map<String, ZipEntry> named = new LinkedHashMap<>();
        for (ZipEntry entry : Collections.list(zip.entries())) {
            String name = Zips.name(entry);
            if (List.of(name.split("/", -1)).contains("..")) {
                throw new InputException(Place.START, "input.course.zip");
            }
            if (Zips.isVisibleFile(entry)) {
                files.count();
                named.put(name, entry);
                if (isMarkdown(name)) {
                    files.add(new MarkdownFile(
                            name, () -> text(zip, entry), pictures(zip, named, folderOf(name)), Optional.empty()));
                }
            }
        }
        List.copyOf(named.values())
                .forEach(entry -> Zips.otherNames(entry).forEach(other -> named.putIfAbsent(other, entry)));
        return files;
    }

    private static String folderOf(String name) {
        return name.substring(0, name.lastIndexOf('/') + 1);
    }

    private static TextFile text(ZipFile zip, ZipEntry entry) throws InputException {
        try {
            return TextFile.read(new ByteArrayInputStream(Zips.read(zip, entry, MOST_BYTES)));
        } catch (IOException e) {
            throw new InputException(Place.START, "input.file.unreadable", TextFile.cause(e));
        }
    }

    private static Picture.Source pictures(ZipFile zip, Map<String, ZipEntry> named, String folder) {
        return (path, place) -> {
            // Another code page spells the folder differently too, so it is cut off by its number of parts.
            Map<String, ZipEntry> below = new LinkedHashMap<>();
            int depth = folder.split("/", -1).length;
            named.forEach((name, entry) -> {
                if (Zips.name(entry).startsWith(folder)) {
                    List<String> parts = List.of(name.split("/", depth));
                    below.putIfAbsent(parts.get(parts.size() - 1), entry);
                }
            });
            try {
                ZipEntry entry = Picture.closest(path, below.keySet())
                        .map(below::get)
                        .orElseThrow(() -> new NoSuchFileException(path));
                return Zips.read(zip, entry, MOST_BYTES);
            } catch (IOException e) {
                throw new InputException(place, "input.image.unreadable", path, TextFile.cause(e));
            }
        };
    }

    private static boolean isMarkdown(String name) {
        return name.matches("(?is).*\\.(md|markdown)");
    }

    private void refuse(String name, String key, Object... arguments) {
        refused.add(new Course.Refused(name, new InputException(Place.START, key, arguments)));
    }

    private void add(MarkdownFile file) throws InputException {
        markdown.add(file);
        requireRoom();
    }

    private void count() throws InputException {
        entries++;
        requireRoom();
    }

    private void requireRoom() throws InputException {
        Cancellation.check();
        if (entries > MOST_ENTRIES || markdown.size() > MOST_LESSONS) {
            throw new InputException(Place.START, "input.course.large", MOST_LESSONS, MOST_ENTRIES);
        }
    }
}
