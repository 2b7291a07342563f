package org.pivotlab.course;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Place;
import org.pivotlab.format.scan.TextFile;
import org.pivotlab.step.Cancellation;

/** Visits every file of a class's download, through folders and zips. Nothing is unpacked to disk. */
final class Submissions {
    static final int MOST_FILES = 20_000;
    static final int MOST_MEGABYTES = 4_000;

    private static final long MEGABYTE = 1024 * 1024;
    /** A student's own zip is held in memory. */
    private static final int INNER_MEGABYTES = 50;

    private static final int DEEPEST_ZIP = 3;
    private static final int DEEPEST_FOLDER = 20;
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    /** Windows writes names in its old code page. An entry that says that it is in UTF-8 is read so regardless. */
    private static final Charset OLD_NAMES = Charset.forName("IBM437");
    /** Hidden files, and those that a Mac adds to a zip. */
    private static final Pattern HIDDEN = Pattern.compile("(?:^|[/\\\\])(?:\\.[^./\\\\]|__MACOSX)");
    /** These are zips too, but each is one document. */
    private static final Pattern DOCUMENT = Pattern.compile("(?i)\\.(?:docx|xlsx|pptx|od[tsp]|pages|numbers|jar)$");

    private interface Opener {
        InputStream open() throws IOException;
    }

    private final Consumer<Submission> visitor;
    private int files;
    private long unpacked;

    private Submissions(Consumer<Submission> visitor) {
        this.visitor = visitor;
    }

    /**
     * A file that cannot be opened is visited too, and says why when it is read.
     *
     * @throws InputException if there are too many files, or too much to unpack
     */
    static void visit(List<Path> paths, Consumer<Submission> visitor) throws InputException {
        Submissions all = new Submissions(visitor);
        for (Path path : paths) {
            all.onDisk(path, 0);
        }
    }

    private void onDisk(Path path, int depth) throws InputException {
        try {
            if (Files.isDirectory(path) && depth < DEEPEST_FOLDER && (depth == 0 || !Files.isSymbolicLink(path))) {
                for (Path inside : list(path)) {
                    onDisk(inside, depth + 1);
                }
            } else if (Files.isRegularFile(path) && isZip(path.toString(), () -> Files.newInputStream(path))) {
                zip(path);
            } else if (depth == 0 || Files.isRegularFile(path) || Files.isDirectory(path)) {
                found(path.toString(), Submission.Content.of(path));
            }
        } catch (IOException e) {
            unreadable(path.toString(), e);
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> inside = Files.list(folder)) {
            return inside.filter(path -> !isHidden(String.valueOf(path.getFileName())))
                    .sorted()
                    .toList();
        }
    }

    private static boolean isHidden(String relative) {
        return HIDDEN.matcher(relative).find();
    }

    private static boolean isZip(String name, Opener opener) throws IOException {
        try (InputStream in = opener.open()) {
            return Arrays.equals(in.readNBytes(ZIP.length), ZIP)
                    && !DOCUMENT.matcher(name).find();
        }
    }

    /** Goes by the zip's directory, so that a damaged entry does not hide those after it. */
    private void zip(Path path) throws IOException, InputException {
        try (ZipFile zip = open(path)) {
            requireRoom(zip.size(), 0);
            List<? extends ZipEntry> entries = zip.stream()
                    .filter(Submissions::counts)
                    .sorted(Comparator.comparing(ZipEntry::getName))
                    .toList();
            for (ZipEntry entry : entries) {
                unpack(Math.min(Math.max(0, entry.getSize()), MOST_MEGABYTES * MEGABYTE + 1));
            }
            for (ZipEntry entry : entries) {
                inZip(path + "!/" + entry.getName(), () -> zip.getInputStream(entry), entry.getSize(), 1);
            }
        }
    }

    private static ZipFile open(Path path) throws IOException {
        try {
            return new ZipFile(path.toFile());
        } catch (ZipException e) {
            return new ZipFile(path.toFile(), OLD_NAMES);
        }
    }

    private static boolean counts(ZipEntry entry) {
        return !entry.isDirectory() && !entry.getName().endsWith("\\") && !isHidden(entry.getName());
    }

    /** The size is what has been counted for the file, which a zip may understate. */
    private void inZip(String path, Opener opener, long size, int depth) throws InputException {
        try {
            byte[] bytes;
            try (InputStream in = opener.open()) {
                bytes = in.readNBytes((int) (INNER_MEGABYTES * MEGABYTE) + 1);
            }
            unpack(Math.max(0, bytes.length - size));
            if (depth < DEEPEST_ZIP
                    && bytes.length <= INNER_MEGABYTES * MEGABYTE
                    && isZip(path, () -> new ByteArrayInputStream(bytes))) {
                innerZip(path, bytes, depth);
            } else {
                found(path, Submission.Content.of(bytes));
            }
        } catch (IOException e) {
            unreadable(path, e);
        }
    }

    private void innerZip(String path, byte[] bytes, int depth) throws IOException, InputException {
        int before = files;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes), OLD_NAMES)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                // Even a hidden entry has to be unpacked to get past it.
                byte[] content = zip.readNBytes((int) (INNER_MEGABYTES * MEGABYTE) + 1);
                unpack(content.length);
                if (content.length > INNER_MEGABYTES * MEGABYTE) {
                    found(path + "!/" + entry.getName(), refusing("input.file.large", INNER_MEGABYTES));
                    return;
                }
                if (counts(entry)) {
                    inZip(
                            path + "!/" + entry.getName(),
                            () -> new ByteArrayInputStream(content),
                            content.length,
                            depth + 1);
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
