package org.pivotlab.format.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Windows refuses to replace a file that another program has open. */
class SharingViolationTest {
    @TempDir
    Path folder;

    private int tries;

    private void write(IOException refusal, int times) throws IOException {
        AtomicFile.write(Files.writeString(folder.resolve("work"), "old"), new byte[] {'n', 'e', 'w'}, (from, to) -> {
            if (tries++ < times) {
                throw refusal;
            }
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        });
    }

    private static IOException inUse() {
        return new FileSystemException("work", null, "The file is being used by another process");
    }

    @Test
    void aPassingRefusalIsTriedAgain() throws IOException {
        write(inUse(), 3);
        assertThat(folder.resolve("work")).hasContent("new");
    }

    @Test
    void aLastingRefusalLeavesTheOldFileAndNoOther() {
        assertThatThrownBy(() -> write(inUse(), Integer.MAX_VALUE)).hasMessageContaining("another process");
        assertThat(folder.resolve("work")).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("work");
    }

    @Test
    void anotherFaultIsNotTriedAgain() {
        assertThatThrownBy(() -> write(new NoSuchFileException("work"), 1)).isInstanceOf(NoSuchFileException.class);
        assertThat(tries).isOne();
    }
}
