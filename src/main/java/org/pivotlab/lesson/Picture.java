package org.pivotlab.lesson;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Base64;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Place;
import org.pivotlab.format.scan.TextFile;

/**
 * An image of a lesson.
 *
 * @param path as the lesson names it
 * @param type png, jpeg or gif
 */
public record Picture(String path, String type, String base64, int width, int height) {
    static final int MOST_MEGABYTES = 2;

    private static final int MOST_PIXELS = 3_000;

    /** Where a lesson's images come from. */
    public interface Source {
        Source NONE = (path, place) -> {
            throw new InputException(place, "input.image.no-folder");
        };

        byte[] read(String path, Place place) throws InputException;

        /** Reads from a folder, or one inside it, and from nowhere else. */
        static Source in(Path folder) {
            return (path, place) -> {
                try {
                    Path file = find(folder, path);
                    if (!isInside(file, folder)) {
                        throw new InputException(place, "input.image.outside", path);
                    }
                    try (InputStream in = Files.newInputStream(file)) {
                        return in.readNBytes((MOST_MEGABYTES << 20) + 1);
                    }
                } catch (IOException e) {
                    throw new InputException(place, "input.image.unreadable", path, TextFile.cause(e));
                } catch (InvalidPathException e) {
                    throw new InputException(place, "input.image.outside", path);
                }
            };
        }

        /** The folder of a lesson file. */
        static Source beside(Path file) {
            return in(Objects.requireNonNull(file.toAbsolutePath().getParent()));
        }

        /** Images that have been read before, by path. */
        static Source of(Map<String, String> base64) {
            return (path, place) -> {
                try {
                    return Base64.getDecoder().decode(base64.getOrDefault(path, ""));
                } catch (IllegalArgumentException e) {
                    throw new InputException(place, "input.image.type", path);
                }
            };
        }
    }

    static Picture read(String path, Source source, Place place) throws InputException {
        if (path.matches("(?s)(?:[A-Za-z][A-Za-z0-9+.-]*:|[/\\\\]).*")
                || List.of(path.split("[/\\\\]", -1)).contains("..")) {
            throw new InputException(place, "input.image.outside", path);
        }
        byte[] bytes = source.read(path, place);
        if (bytes.length > MOST_MEGABYTES << 20) {
            throw new InputException(place, "input.image.large", path, MOST_MEGABYTES, MOST_PIXELS);
        }
        // Only the header is decoded: a small file can claim a size that would fill the memory.
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            ImageReader reader = readers.hasNext() ? readers.next() : null;
            String type = reader == null ? "" : reader.getFormatName().toLowerCase(Locale.ROOT);
            if (reader == null || !Set.of("png", "jpeg", "gif").contains(type)) {
                throw new InputException(place, "input.image.type", path);
            }
            reader.setInput(in);
            if (Math.max(reader.getWidth(0), reader.getHeight(0)) > MOST_PIXELS) {
                throw new InputException(place, "input.image.large", path, MOST_MEGABYTES, MOST_PIXELS);
            }
            String base64 = Base64.getEncoder().encodeToString(bytes);
            return new Picture(path, type, base64, Math.max(1, reader.getWidth(0)), Math.max(1, reader.getHeight(0)));
        } catch (IOException | IndexOutOfBoundsException e) {
            throw new InputException(place, "input.image.type", path);
        }
    }

    /**
     * Of some files' paths, the one that a lesson means. An editor may have percent-encoded it, and the author's system
     * may ignore case, or store accents apart from their letters. The nearest spelling wins.
     */
    public static Optional<String> closest(String written, Collection<String> paths) {
        List<UnaryOperator<String>> spellings = List.of(
                UnaryOperator.identity(), Picture::tidy, path -> tidy(path).toLowerCase(Locale.ROOT));
        for (UnaryOperator<String> spelling : spellings) {
            for (String wanted : List.of(spelling.apply(written), spelling.apply(percentDecoded(written)))) {
                Optional<String> found = paths.stream()
                        .filter(path -> spelling.apply(path).equals(wanted))
                        .findFirst();
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    private static String tidy(String path) {
        return Normalizer.normalize(String.join("/", parts(path)), Normalizer.Form.NFC);
    }

    private static List<String> parts(String path) {
        return Stream.of(path.split("[/\\\\]|%5[Cc]", -1))
                .filter(part -> !part.isEmpty() && !part.equals("."))
                .toList();
    }

    private static String percentDecoded(String path) {
        // In a path, a plus sign is itself, and so is a percent sign that starts no escape.
        return URLDecoder.decode(
                path.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    private static Path find(Path folder, String path) throws IOException {
        Path found = folder;
        for (String part : parts(path)) {
            Map<String, Path> inside = new TreeMap<>();
            try (DirectoryStream<Path> files = Files.newDirectoryStream(found)) {
                files.forEach(file -> inside.put(String.valueOf(file.getFileName()), file));
            } catch (DirectoryIteratorException e) {
                throw Objects.requireNonNull(e.getCause());
            }
            found = closest(part, inside.keySet()).map(inside::get).orElseThrow(() -> new NoSuchFileException(path));
        }
        return found;
    }

    public InputStream open() {
        return new ByteArrayInputStream(Base64.getDecoder().decode(base64));
    }

    public String dataUri() {
        return "data:image/" + type + ";base64," + base64;
    }

    /** Whether a path is an ordinary file that, with every link followed, lies in the folder. */
    public static boolean isInside(Path path, Path folder) throws IOException {
        return path.toRealPath().startsWith(folder.toRealPath()) && Files.isRegularFile(path);
    }
}
