package org.pivotlab.course;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Place;
import org.pivotlab.format.scan.TextFile;
import org.pivotlab.step.Cancellation;
import org.pivotlab.text.Message;

/** Visits every file of a class's download, through folders and zips. Nothing is unpacked to disk. */
final class Submissions {
    static final int MOST_FILES = 20_000;
    static final int MOST_MEGABYTES = 4_000;

    private static final long MEGABYTE = 1024 * 1024;
    /** A student's own zip is held in memory. */
    private static final int INNER_MEGABYTES = 50;

    private static final int MOST_HELD = (int) (INNER_MEGABYTES * MEGABYTE);
    private static final int DEEPEST_ZIP = 3;

    private interface Packed {
        byte[] read() throws IOException;
    }

    private final Consumer<Submission> visitor;
    private final Predicate<String> wanted;
    private int files;
    private long unpacked;

    /** Only the files, folders and zips whose paths are wanted are opened. */
    private Submissions(Consumer<Submission> visitor, Predicate<String> wanted) {
        this.wanted = wanted;
        this.visitor = visitor;
    }

    /**
     * A file that cannot be opened is visited too, and says why when it is read.
     *
     * @throws InputException if there are too many files, or too much to unpack
     */
    static void visit(List<Path> paths, Consumer<Submission> visitor) throws InputException {
        new Submissions(visitor, path -> true).onDisk(paths, 0);
    }

    /** Finds again the file that was visited under this path, and opens only the folders and zips that lead to it. */
    static Submission find(List<Path> paths, String path) throws InputException {
        List<Submission> found = new ArrayList<>();
        new Submissions(found::add, path::startsWith).onDisk(paths, 0);
        return found.stream()
                .filter(file -> file.path().equals(path))
                .findFirst()
                .orElseThrow(() ->
                        new InputException(Place.START, "input.file.unreadable", Message.of("input.cause.missing")));
    }

    private void onDisk(List<Path> paths, int depth) throws InputException {
        for (Path path : paths) {
            if (wanted.test(path.toString())) {
                onDisk(path, depth);
            }
        }
    }

    private void onDisk(Path path, int depth) throws InputException {
        try {
            if (Files.isDirectory(path) && depth < Zips.DEEPEST_FOLDER && (depth == 0 || !Files.isSymbolicLink(path))) {
                onDisk(list(path), depth + 1);
            } else if (Files.isRegularFile(path) && Zips.isZip(path)) {
                zip(path);
            } else if (depth == 0 || Files.isRegularFile(path) || Files.isDirectory(path)) {
                found(path.toString(), () -> TextFile.read(path));
            }
        } catch (IOException e) {
            unreadable(path.toString(), e);
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> inside = Files.list(folder)) {
            return inside.filter(path -> !Zips.isHidden(String.valueOf(path.getFileName())))
                    .sorted()
                    .toList();
        }
    }

    /** Goes by the zip's directory, so that a damaged entry does not hide those after it. */
    private void zip(Path path) throws IOException, InputException {
        int before = files;
        try (ZipFile zip = Zips.open(path)) {
            requireRoom(zip.size(), 0);
            List<Map.Entry<String, ZipEntry>> entries = zip.stream()
                    .filter(Zips::isVisibleFile)
                    .map(entry -> Map.<String, ZipEntry>entry(path + "!/" + Zips.name(entry), entry))
                    .filter(named -> wanted.test(named.getKey()))
                    .sorted(Map.Entry.comparingByKey())
                    .toList();
            // The sizes that the zip states are held against the limit first, and no entry may exceed its own.
            for (Map.Entry<String, ZipEntry> named : entries) {
                unpack(Math.min(Math.max(0, named.getValue().getSize()), MOST_MEGABYTES * MEGABYTE + 1));
            }
            for (Map.Entry<String, ZipEntry> named : entries) {
                inZip(named.getKey(), () -> Zips.read(zip, named.getValue(), MOST_HELD + 1), 1);
            }
        }
        if (files == before) {
            found(path.toString(), refusing("input.work.not-work"));
        }
    }

    private void inZip(String path, Packed packed, int depth) throws InputException {
        try {
            byte[] bytes = packed.read();
            if (depth < DEEPEST_ZIP && bytes.length <= MOST_HELD && Zips.isZip(path, bytes)) {
                innerZip(path, bytes, depth);
            } else {
                found(path, () -> TextFile.read(new ByteArrayInputStream(bytes)));
            }
        } catch (IOException e) {
            unreadable(path, e);
        }
    }

    private void innerZip(String path, byte[] bytes, int depth) throws IOException, InputException {
        int before = files;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes), Zips.OLD_NAMES)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                // Even a hidden entry has to be unpacked to get past it.
                byte[] content = zip.readNBytes(MOST_HELD + 1);
                unpack(content.length);
                String inner = path + "!/" + Zips.name(entry);
                if (content.length > MOST_HELD) {
                    found(inner, refusing("input.file.large", INNER_MEGABYTES));
                    return;
                }
                if (Zips.isVisibleFile(entry) && wanted.test(inner)) {
                    inZip(inner, () -> content, depth + 1);
                }
            }
        } catch (IllegalArgumentException e) {
            throw new ZipException(e.getMessage());
        }
        if (files == before) {
            found(path, refusing("input.work.not-work"));
        }
    }

    private static Submission.Content refusing(String key, Object... arguments) {
        return () -> {
            throw new InputException(Place.START, key, arguments);
        };
    }

    private void unreadable(String path, IOException e) throws InputException {
        found(path, refusing("input.file.unreadable", TextFile.cause(e)));
    }

    private void found(String path, Submission.Content content) throws InputException {
        requireRoom(1, 0);
        files++;
        visitor.accept(new Submission(path, content));
    }

    private void unpack(long bytes) throws InputException {
        requireRoom(0, bytes);
        unpacked += bytes;
    }

    private void requireRoom(int moreFiles, long moreBytes) throws InputException {
        Cancellation.check();
        if (files + moreFiles > MOST_FILES || unpacked + moreBytes > MOST_MEGABYTES * MEGABYTE) {
            throw new InputException(Place.START, "input.limit.download", MOST_FILES, MOST_MEGABYTES);
        }
    }
}
