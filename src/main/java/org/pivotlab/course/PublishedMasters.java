package org.pivotlab.course;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Place;
import org.pivotlab.format.scan.AtomicFile;
import org.pivotlab.format.scan.TextFile;
import org.pivotlab.lesson.Documents;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.Publisher;
import org.pivotlab.text.Message;
import org.pivotlab.work.AttemptCodec;

/**
 * The masters from which a lesson's copies were published, in a file beside it. A copy has no answers, so only these
 * can tell at grading that an answer or a model has been corrected since.
 *
 * @param masters their texts, by the fingerprint of the copy's
 */
public record PublishedMasters(Map<String, String> masters) {
    public static final String EXTENSION = ".published.json";
    public static final PublishedMasters NONE = new PublishedMasters(Map.of());

    private static final ObjectMapper JSON = new ObjectMapper();

    private static Path fileOf(Path lesson) {
        return lesson.resolveSibling(Documents.titleOf(lesson) + EXTENSION);
    }

    /** There are none if the file is missing. */
    public static PublishedMasters beside(Path lesson) throws InputException {
        Path file = fileOf(lesson);
        try {
            return Files.notExists(file)
                    ? NONE
                    : new PublishedMasters(
                            AttemptCodec.texts(JSON.readTree(file.toFile()).path("masters")));
        } catch (IOException e) {
            throw new InputException(Place.START, "publish.record.damaged", String.valueOf(file.getFileName()));
        }
    }

    /**
     * Records a master. Of two that give the same copy the first is kept, since students may have had it from the start.
     *
     * @return where it was recorded, or why it could not be; the copy is good in either case
     */
    public static Message add(Path lesson, Lesson master, Publisher.Copy copy) throws InputException {
        Map<String, String> masters = new LinkedHashMap<>(beside(lesson).masters());
        masters.putIfAbsent(
                fingerprint(copy.markdown()), master.source().orElseThrow().markdown());
        Path file = fileOf(lesson);
        try {
            AtomicFile.write(file, JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(Map.of("masters", masters)));
            return Message.of("publish.record", String.valueOf(file.getFileName()));
        } catch (IOException e) {
            return Message.of("publish.record.failed", String.valueOf(file.getFileName()), TextFile.cause(e));
        }
    }

    /** The text of a copy's master, or else the copy's own. */
    String originOf(String copy) {
        return masters.isEmpty() ? copy : masters.getOrDefault(fingerprint(copy), copy);
    }

    private static String fingerprint(String copy) {
        return UUID.nameUUIDFromBytes(copy.getBytes(StandardCharsets.UTF_8)).toString();
    }
}
