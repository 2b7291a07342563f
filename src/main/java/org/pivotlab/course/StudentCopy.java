package org.pivotlab.course;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Place;
import org.pivotlab.format.scan.AtomicFile;
import org.pivotlab.lesson.Documents;
import org.pivotlab.lesson.Publisher;

/** Saves a published lesson with its images: beside it, or with it in a zip. */
public final class StudentCopy {
    private StudentCopy() {}

    /** Throws rather than replace the master, or an image that differs. */
    public static void write(Publisher.Copy copy, Path file, Optional<Path> master) throws IOException, InputException {
        if (master.isPresent()
                && Files.exists(file)
                && Files.exists(master.get())
                && Files.isSameFile(file, master.get())) {
            throw new InputException(Place.START, "publish.over-master");
        }
        byte[] text = copy.markdown().getBytes(StandardCharsets.UTF_8);
        Map<String, byte[]> files = decoded(copy.images());
        if (String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(".zip")) {
            files.put(Documents.titleOf(file) + ".md", text);
            AtomicFile.write(file, zip(files, Set.of()));
            return;
        }
        for (Map.Entry<String, byte[]> image : files.entrySet()) {
            Path target = file.toAbsolutePath().resolveSibling(image.getKey());
            if (!Files.exists(target)) {
                Files.createDirectories(Objects.requireNonNull(target.getParent()));
                AtomicFile.write(target, image.getValue());
            } else if (!Arrays.equals(Files.readAllBytes(target), image.getValue())) {
                throw new InputException(Place.START, "publish.other-image", image.getKey());
            }
        }
        AtomicFile.write(file, text);
    }

    /** Images by their paths inside the lesson's folder. */
    static Map<String, byte[]> decoded(Map<String, String> images) throws InputException {
        Map<String, byte[]> files = new TreeMap<>();
        for (Map.Entry<String, String> image : images.entrySet()) {
            Path path = Path.of(image.getKey().replace('\\', '/')).normalize();
            if (path.isAbsolute() || path.startsWith("..")) {
                throw new InputException(Place.START, "input.image.outside", image.getKey());
            }
            files.put(path.toString().replace('\\', '/'), Base64.getDecoder().decode(image.getValue()));
        }
        return files;
    }

    /** Only the zip file system, and not ZipOutputStream, can mark a file as executable. */
    static byte[] zip(Map<String, byte[]> files, Set<String> executable) throws IOException {
        Path folder = Files.createTempDirectory("pivotlab");
        Path zip = folder.resolve("files.zip");
        try {
            try (FileSystem inside =
                    FileSystems.newFileSystem(zip, Map.of("create", "true", "enablePosixFileAttributes", "true"))) {
                for (Map.Entry<String, byte[]> file : files.entrySet()) {
                    Path path = inside.getPath("/", file.getKey());
                    Files.createDirectories(Objects.requireNonNull(path.getParent()));
                    Files.write(path, file.getValue());
                    String rights = executable.contains(file.getKey()) ? "rwxr-xr-x" : "rw-r--r--";
                    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(rights));
                }
            }
            return Files.readAllBytes(zip);
        } finally {
            Files.deleteIfExists(zip);
            Files.delete(folder);
        }
    }
}
