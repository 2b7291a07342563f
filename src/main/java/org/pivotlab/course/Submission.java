package org.pivotlab.course;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.pivotlab.format.InputException;
import org.pivotlab.format.scan.TextFile;

/**
 * A file that was handed in.
 *
 * @param path on disk; for a file in a zip, the zip's, then {@code !/} and the path inside
 */
record Submission(String path, Content content) {
    private static final int FINGERPRINT_BYTES = 6;
    private static final int MOST_HASHED = 64 * 1024 * 1024;

    interface Content {
        TextFile read() throws InputException;

        /** The file as it is, or nothing if it cannot be opened. */
        default byte[] bytes() {
            return new byte[0];
        }

        static Content of(byte[] bytes) {
            return new Content() {
                @Override
                public TextFile read() throws InputException {
                    return TextFile.read(new ByteArrayInputStream(bytes));
                }

                @Override
                public byte[] bytes() {
                    return bytes;
                }
            };
        }

        static Content of(Path file) {
            return new Content() {
                @Override
                public TextFile read() throws InputException {
                    return TextFile.read(file);
                }

                @Override
                public byte[] bytes() {
                    try (InputStream in = Files.newInputStream(file)) {
                        return in.readNBytes(MOST_HASHED);
                    } catch (IOException e) {
                        // Reading it as text has given the cause.
                        return new byte[0];
                    }
                }
            };
        }
    }

    static Submission of(Path file) {
        return new Submission(file.toString(), Content.of(file));
    }

    /** A short hash, by which an override knows the file that it was given for. */
    static String fingerprint(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes), 0, FINGERPRINT_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
