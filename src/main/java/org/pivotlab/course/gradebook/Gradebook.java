package org.pivotlab.course.gradebook;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.pivotlab.text.Message;

/**
 * The text of a file of marks.
 *
 * @param students how many it gives a mark to
 * @param warnings what the instructor must know before using it, besides the class's own warnings
 */
public record Gradebook(String text, long students, List<Message> warnings) {
    public byte[] bytes() {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
