package org.pivotlab.course.marks;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pivotlab.course.Grade;

/**
 * All that the instructor has decided about one student.
 *
 * @param name only for whoever reads the file
 * @param counts the fingerprint of the version that counts; empty to leave it to the rule
 * @param accepted the {@link HandIn#fingerprint} of files whose doubts have been looked into
 * @param tasks by their {@link StudentMarks#keys}
 */
public record Review(String name, String counts, String accepted, Adjustment total, Map<String, Adjustment> tasks) {
    public static final Review NONE = new Review("", "", "", Adjustment.NONE, Map.of());

    boolean isEmpty() {
        return counts.isEmpty() && accepted.isEmpty() && total.isEmpty() && tasks.isEmpty();
    }

    public Adjustment task(String id) {
        return tasks.getOrDefault(id, Adjustment.NONE);
    }

    public Review withTask(String id, UnaryOperator<Adjustment> change) {
        Map<String, Adjustment> changed = new LinkedHashMap<>(tasks);
        changed.put(id, change.apply(task(id)));
        changed.values().removeIf(Adjustment::isEmpty);
        return new Review(name, counts, accepted, total, Collections.unmodifiableMap(changed));
    }

    public Review withoutTasks(Set<String> ids) {
        Map<String, Adjustment> kept = new LinkedHashMap<>(tasks);
        kept.keySet().removeAll(ids);
        return new Review(name, counts, accepted, total, Collections.unmodifiableMap(kept));
    }

    public Review withTotal(UnaryOperator<Adjustment> change) {
        return new Review(name, counts, accepted, change.apply(total), tasks);
    }

    public Review named(String student) {
        return new Review(student, counts, accepted, total, tasks);
    }

    public Review counting(Grade version) {
        return new Review(name, version.fingerprint(), accepted, total, tasks);
    }

    public Review accepting(HandIn files) {
        return new Review(name, counts, files.fingerprint(), total, tasks);
    }

    Stream<Adjustment> adjustments() {
        return Stream.concat(tasks.values().stream(), Stream.of(total)).filter(adjustment -> !adjustment.isEmpty());
    }
}
