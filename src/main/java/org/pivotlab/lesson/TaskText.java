package org.pivotlab.lesson;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.InputException;
import org.pivotlab.format.scan.Fields;
import org.pivotlab.format.scan.TypedNumber;
import org.pivotlab.task.StepsGoal;

/**
 * A task as it is written, by which it is known again in a revised lesson.
 *
 * @param named whether the author gave the id; otherwise it is the task's number, which shifts
 * @param settings the goal's keys that decide what is right
 * @param rightOptions the words of those options that are right, if the lesson says
 * @param recorded whether it is from a students' copy, which lacks the answer
 */
record TaskText(
        String id,
        boolean named,
        String kind,
        int problem,
        String ask,
        Map<String, String> settings,
        List<String> options,
        Set<String> rightOptions,
        boolean recorded,
        Rational points) {
    /** Keys that a question in the author's own words may leave for the student to find. */
    static final Set<String> ANSWERS = Set.of(
            "answer",
            "entering",
            "leaving",
            "basis",
            "bound",
            "weights",
            "guarantee",
            "strike",
            "value",
            "rules",
            "arcs",
            "path",
            "nodes");

    static TaskText of(Fields fields, int number, int problem) throws InputException {
        String kind = fields.text("goal").orElse("").toLowerCase(Locale.ROOT);
        boolean recorded = fields.isTrue("recorded");
        Map<String, String> settings = new TreeMap<>();
        fields.tree()
                .forEach((key, value) -> settings.put(
                        key, value.toString().replaceAll("[\\[\\],\\s]+", " ").strip()));
        settings.keySet().removeAll(TaskReader.KEYS);
        settings.keySet().removeAll(Set.of("options", "several", "wrong", kind.equals("text") ? "answer" : ""));
        if (kind.equals(StepsGoal.KEY)) {
            // Their words may be translated.
            List<String> answers = new ArrayList<>();
            for (Fields step : fields.items(StepsGoal.KEY)) {
                answers.add(step.text("answer").orElse(""));
            }
            settings.remove(StepsGoal.KEY);
            settings.put("answer", String.join(" ", answers));
        }
        List<String> options = new ArrayList<>();
        Set<String> right = new HashSet<>();
        if (kind.equals("choice") && recorded) {
            fields.list("options").forEach(option -> options.add(tidy(option)));
        } else if (kind.equals("choice")) {
            for (Fields option : fields.items("options")) {
                options.add(tidy(
                        option.text("right").orElse("") + option.text("wrong").orElse("")));
                option.text("right").map(TaskText::tidy).ifPresent(right::add);
            }
        }
        return new TaskText(
                fields.text("id").orElse(String.valueOf(number)),
                fields.text("id").isPresent(),
                kind,
                problem,
                tidy(fields.text("ask").orElse("")),
                settings,
                options,
                right,
                recorded,
                fields.text("points").flatMap(TypedNumber::read).orElse(Rational.ONE));
    }

    private static String tidy(String words) {
        return words.strip().replaceAll("\\s+", " ");
    }

    /** Whether the same things are right in both, as far as both say. The function gives this one's names anew. */
    boolean hasSettingsOf(TaskText other, UnaryOperator<String> rename) {
        Map<String, String> mine = new TreeMap<>(settings);
        Map<String, String> theirs = new TreeMap<>(other.settings);
        mine.replaceAll((key, value) -> rename.apply(value));
        if (recorded != other.recorded) {
            mine.keySet().removeAll(ANSWERS);
            theirs.keySet().removeAll(ANSWERS);
        }
        return mine.equals(theirs);
    }
}
