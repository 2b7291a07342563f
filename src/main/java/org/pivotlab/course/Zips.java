package org.pivotlab.course;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.pivotlab.text.Words;

/** What courses and downloads share: telling a zip, and reading its names and entries whichever system packed it. */
final class Zips {
    static final int DEEPEST_FOLDER = 20;

    /**
     * Windows writes names in its old code page. This is Western Europe's, which has the letters of the American one
     * too. It loses no byte, so a name can be decoded again. A name that is marked as UTF-8 is read so regardless.
     */
    static final Charset OLD_NAMES = Charset.forName("IBM850");

    /** Central Europe's and Russia's old code pages, and the one that some Western packers use. */
    private static final List<String> OTHER_OLD_NAMES = List.of("IBM852", "IBM866", "windows-1252");

    /** The extra field in which some packers repeat a name in UTF-8, after a version and a checksum. */
    private static final short UNICODE_PATH = 0x7075;

    private static final int BEFORE_UNICODE_PATH = 5;

    /** Hidden files, and those that a Mac adds to a zip. */
    private static final Pattern HIDDEN = Pattern.compile("(?:^|/)(?:\\.[^./]|__MACOSX)");
    /** These are zips too, but each is one document. */
    private static final Pattern DOCUMENT = Pattern.compile("(?i)\\.(?:docx|xlsx|pptx|od[tsp]|pages|numbers|jar)$");

    private Zips() {}

    static boolean isZip(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return isZip(file.toString(), in.readNBytes(4));
        }
    }

    /** Whether a file of this name that starts with these bytes is a zip of other files. */
    static boolean isZip(String name, byte[] start) {
        return HexFormat.of().formatHex(start, 0, Math.min(4, start.length)).matches("504b(?:0304|0506)")
                && !DOCUMENT.matcher(name).find();
    }

    /** Takes a file's name, or a path with forward slashes. */
    static boolean isHidden(String name) {
        return HIDDEN.matcher(name).find();
    }

    static ZipFile open(Path file) throws IOException {
        return new ZipFile(file.toFile(), OLD_NAMES);
    }

    /** Whether it is a file, and not a hidden one. */
    static boolean isVisibleFile(ZipEntry entry) {
        return !entry.isDirectory() && !entry.getName().endsWith("\\") && !isHidden(name(entry));
    }

    /** The entry's path with forward slashes, composed accents, and no empty or {@code .} parts. */
    static String name(ZipEntry entry) {
        // A Mac writes UTF-8 without saying so.
        return tidy(unicodePath(entry)
                .or(() -> decoded(entry, StandardCharsets.UTF_8))
                .orElse(entry.getName()));
    }

    /** What the name would be in other code pages. A zip does not say which one it uses. */
    static List<String> otherNames(ZipEntry entry) {
        return OTHER_OLD_NAMES.stream()
                .flatMap(charset -> decoded(entry, Charset.forName(charset)).stream())
                .map(Zips::tidy)
                .toList();
    }

    private static String tidy(String name) {
        return Stream.of(Normalizer.normalize(name, Normalizer.Form.NFC).split("[/\\\\]", -1))
                .filter(part -> !part.isEmpty() && !part.equals("."))
                .collect(Collectors.joining("/"));
    }

    private static Optional<String> decoded(ZipEntry entry, Charset charset) {
        try {
            ByteBuffer bytes = OLD_NAMES.newEncoder().encode(CharBuffer.wrap(entry.getName()));
            return Optional.of(charset.newDecoder().decode(bytes).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    private static Optional<String> unicodePath(ZipEntry entry) {
        byte[] extra = Objects.requireNonNullElse(entry.getExtra(), new byte[0]);
        ByteBuffer fields = ByteBuffer.wrap(extra).order(ByteOrder.LITTLE_ENDIAN);
        while (fields.remaining() >= 2 * Short.BYTES) {
            short id = fields.getShort();
            int size = Math.min(Short.toUnsignedInt(fields.getShort()), fields.remaining());
            if (id == UNICODE_PATH && size > BEFORE_UNICODE_PATH) {
                int start = fields.position() + BEFORE_UNICODE_PATH;
                return Optional.of(new String(extra, start, size - BEFORE_UNICODE_PATH, StandardCharsets.UTF_8));
            }
            fields.position(fields.position() + size);
        }
        return Optional.empty();
    }

    /**
     * An entry's bytes, or the first {@code most} of them.
     *
     * @throws ZipException if they do not have the size and checksum that the zip states, which ZipFile never tests
     */
    static byte[] read(ZipFile zip, ZipEntry entry, int most) throws IOException {
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = in.readNBytes((int) Math.min(most - 1L, Math.max(0, entry.getSize())) + 1);
            CRC32 checksum = new CRC32();
            checksum.update(bytes);
            boolean cutShort = bytes.length == most && entry.getSize() > most;
            if (!cutShort && (bytes.length != entry.getSize() || checksum.getValue() != entry.getCrc())) {
                throw new ZipException(Words.say("course.damaged"));
            }
            return bytes;
        }
    }
}
