package org.pivotlab.course.marks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pivotlab.course.Grade;
import org.pivotlab.course.PersonNames;
import org.pivotlab.course.Sender;
import org.pivotlab.lesson.Version;
import org.pivotlab.text.Message;
import org.pivotlab.util.Lists;

/**
 * A student who is expected to hand in.
 *
 * @param moodleId from a grading worksheet, or empty, as {@code number} may be
 */
public record Enrolled(String name, String number, String moodleId) {
    /** Stands for the student while they have no file. */
    HandIn absent() {
        if (moodleId.isEmpty()) {
            return HandIn.nothing(HandIn.keyOf(name, number), name);
        }
        return HandIn.nothing(new Sender(Sender.Platform.MOODLE, name, moodleId, false, 0).key(), name);
    }

    /** A student who types another number gets, or picks, another variant. */
    HandIn checkNumber(HandIn student) {
        // A Canvas gradebook lists Canvas's own ids.
        if (number.isEmpty() || student.id(Sender.Platform.CANVAS).equals(Optional.of(number))) {
            return student;
        }
        List<Message> doubts = student.files().stream()
                .map(Grade::number)
                .filter(typed -> !typed.isEmpty() && !isNumber(typed))
                .distinct()
                .map(typed -> Message.of("marks.number.other", typed, number))
                .toList();
        return new HandIn(
                student.key(),
                student.name(),
                student.files(),
                Lists.concat(student.doubts(), doubts),
                student.notes());
    }

    private boolean isNumber(String typed) {
        return Version.plainNumber(typed).equalsIgnoreCase(Version.plainNumber(number));
    }

    private boolean hasIdOf(HandIn student) {
        return student.id(Sender.Platform.MOODLE).filter(moodleId::equals).isPresent()
                || student.id(Sender.Platform.CANVAS).filter(number::equals).isPresent()
                || (!number.isEmpty()
                        && student.doubts().isEmpty()
                        && student.files().stream()
                                .anyMatch(file -> !file.number().isEmpty() && isNumber(file.number())));
    }

    /**
     * Pairs students, by their keys, with a list: by id, or else by a name that fits only one line and one student.
     */
    public static Map<String, Enrolled> match(List<HandIn> students, List<Enrolled> list) {
        Map<String, Enrolled> matched = new HashMap<>();
        List<Enrolled> free = new ArrayList<>(list);
        for (HandIn student : students) {
            free.stream().filter(line -> line.hasIdOf(student)).findFirst().ifPresent(line -> {
                matched.put(student.key(), line);
                free.remove(line);
            });
        }
        Map<String, List<Enrolled>> byName =
                free.stream().collect(Collectors.groupingBy(line -> PersonNames.key(line.name())));
        // Whole names first, which is quick and leaves few to compare loosely.
        pair(students, matched, free, student -> byName.getOrDefault(PersonNames.key(student.name()), List.of()));
        pair(students, matched, free, student -> free.stream()
                .filter(line -> PersonNames.agree(line.name(), student.name()))
                .toList());
        return matched;
    }

    private static void pair(
            List<HandIn> students,
            Map<String, Enrolled> matched,
            List<Enrolled> free,
            Function<HandIn, List<Enrolled>> candidates) {
        Map<Enrolled, List<HandIn>> claims = new HashMap<>();
        for (HandIn student : students) {
            if (!matched.containsKey(student.key()) && !student.name().isEmpty()) {
                List<Enrolled> lines = candidates.apply(student);
                // Two different ids of Moodle's are two people, or two assignments, whatever the names.
                if (lines.size() == 1
                        && (lines.get(0).moodleId().isEmpty()
                                || student.id(Sender.Platform.MOODLE).isEmpty())) {
                    claims.computeIfAbsent(lines.get(0), unused -> new ArrayList<>())
                            .add(student);
                }
            }
        }
        claims.forEach((line, claimants) -> {
            if (claimants.size() == 1) {
                matched.put(claimants.get(0).key(), line);
                free.remove(line);
            }
        });
    }
}
