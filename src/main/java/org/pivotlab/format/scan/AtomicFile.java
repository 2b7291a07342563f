package org.pivotlab.format.scan;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Writes a file so that a crash or a full disk leaves the previous one whole. */
public final class AtomicFile {
    private static final int MOST_TRIES = 5;

    /** Puts one file in another's place, in one step. */
    interface Replacement {
        void replace(Path from, Path to) throws IOException;
    }

    private AtomicFile() {}

    public static void write(Path path, String text) throws IOException {
        write(path, text.getBytes(StandardCharsets.UTF_8));
    }

    public static void write(Path path, byte[] bytes) throws IOException {
        write(path, bytes, (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
    }

    static void write(Path path, byte[] bytes, Replacement replacement) throws IOException {
        Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
        Path temporary = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                ByteBuffer buffer = ByteBuffer.wrap(bytes);
                while (buffer.hasRemaining()) {
                    channel.write(buffer);
                }
                channel.force(true);
            }
            move(temporary, target, replacement);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** Windows refuses for as long as a virus scanner or an indexer has the target open. */
    private static void move(Path from, Path to, Replacement replacement) throws IOException {
        for (int tries = 1; ; tries++) {
            try {
                replacement.replace(from, to);
                return;
            } catch (FileSystemException e) {
                // A sharing violation has no class of its own.
                boolean passing = e instanceof AccessDeniedException || e.getClass() == FileSystemException.class;
                if (!passing || tries == MOST_TRIES) {
                    throw e;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(40));
            }
        }
    }
}
