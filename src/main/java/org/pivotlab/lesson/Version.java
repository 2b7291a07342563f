package org.pivotlab.lesson;

import java.text.Normalizer;
import java.util.Map;
import org.pivotlab.lp.Problem;

/**
 * What makes a lesson one student's.
 *
 * @param student the name or the number that chooses the variant
 * @param numbers those in the story, by name; none if they are still to be drawn, or the story is the same for all
 * @param models the student's own, on which the tasks after them are set, by position
 */
public record Version(String student, Map<String, String> numbers, Map<Integer, Problem> models) {
    static Version of(String student) {
        return new Version(student, Map.of(), Map.of());
    }

    /** A student number without spaces, or the zeros in front that a spreadsheet drops from a roster. */
    public static String plainNumber(String number) {
        return Normalizer.normalize(number, Normalizer.Form.NFKC)
                .replaceAll("[\\s.-]+", "")
                .replaceFirst("^0+(?=.)", "");
    }
}
