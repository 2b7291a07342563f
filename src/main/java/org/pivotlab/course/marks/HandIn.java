package org.pivotlab.course.marks;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pivotlab.course.Grade;
import org.pivotlab.course.PersonNames;
import org.pivotlab.course.Sender;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;

/**
 * All the files of one student.
 *
 * @param key names the student in the marks file: by a platform's id, or else by number, by name or by the file
 * @param name empty if it is not known
 * @param doubts reasons to think that the work is another student's
 * @param notes what is worth knowing, but asks for no decision
 */
public record HandIn(String key, String name, List<Grade> files, List<Message> doubts, List<Message> notes) {
    private static final int MOST_NAMED = 3;

    static HandIn nothing(String key, String name) {
        return new HandIn(key, name, List.of(), List.of(), List.of());
    }

    /** Sorts a download's files by student. */
    static List<HandIn> of(List<Grade> grades) {
        Map<String, Long> fileNames =
                grades.stream().collect(Collectors.groupingBy(Grade::fileName, Collectors.counting()));
        Map<String, List<Grade>> byStudent = grades.stream()
                .collect(Collectors.groupingBy(
                        file -> keyOf(file, fileNames.getOrDefault(file.fileName(), 0L) > 1),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Map<String, Set<Sender>> senders = new HashMap<>();
        for (Grade file : grades) {
            file.sender().ifPresent(sender -> identities(file)
                    .forEach(identity -> senders.computeIfAbsent(identity, unused -> new LinkedHashSet<>())
                            .add(sender)));
        }
        return byStudent.entrySet().stream()
                .map(student -> of(student.getKey(), student.getValue(), senders))
                .toList();
    }

    /** The number and the name in a file, as keys. */
    private static List<String> identities(Grade file) {
        return Stream.concat(
                        Stream.of(file.number()).filter(text -> !text.isEmpty()).map(number -> keyOf("", number)),
                        Stream.of(file.name()).filter(text -> !text.isEmpty()).map(name -> keyOf(name, "")))
                .toList();
    }

    /** The senders are those of every file in the class, by the identities in it. */
    private static HandIn of(String key, List<Grade> files, Map<String, Set<Sender>> senders) {
        Set<Message> doubts = new LinkedHashSet<>();
        Set<Message> notes = new LinkedHashSet<>();
        String name =
                files.get(0).sender().map(Sender::name).orElse(files.get(0).name());
        for (Grade file : files) {
            if (file.isGraded() && identities(file).isEmpty()) {
                notes.add(Message.of("input.work.unnamed"));
            }
            Sender sender = file.sender().orElse(null);
            if (sender == null) {
                continue;
            }
            boolean comparable = !sender.name().isEmpty() && !file.name().isEmpty();
            boolean own = comparable && PersonNames.agree(file.name(), sender.name());
            if (comparable && !own) {
                doubts.add(Message.of("marks.sender.other", sender.name(), file.name()));
            } else if (own && sender.platform() == Sender.Platform.CANVAS) {
                // The student's own spelling reads better than Canvas's.
                name = file.name();
            }
            for (String identity : identities(file)) {
                String others = senders.getOrDefault(identity, Set.of()).stream()
                        .filter(other -> !other.key().equals(key))
                        .map(other -> other.name().isEmpty() ? other.key() : other.name())
                        .distinct()
                        .limit(MOST_NAMED)
                        .collect(Collectors.joining(", "));
                if (!others.isEmpty() && identity.startsWith("number ")) {
                    // Nothing here tells whose number it is.
                    doubts.add(Message.of("marks.sender.same-number", others));
                } else if (!others.isEmpty()) {
                    (own ? notes : doubts).add(Message.of("marks.sender.same-name", others));
                }
            }
        }
        return new HandIn(key, name, List.copyOf(files), List.copyOf(doubts), List.copyOf(notes));
    }

    private static String keyOf(Grade file, boolean commonFileName) {
        return file.sender()
                .map(Sender::key)
                .or(() -> identities(file).stream().findFirst())
                .orElse("file " + (commonFileName ? file.file() : file.fileName()));
    }

    static String keyOf(String name, String number) {
        // The order of the words is kept, since two students may have each other's given and family names.
        String text = (number.isEmpty() ? name : number)
                .strip()
                .toLowerCase(Locale.ROOT)
                .replaceAll("(?U)\\s+", " ");
        return (number.isEmpty() ? "name " : "number ") + Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    /** The student's id on that platform, if they are known by one. */
    public Optional<String> id(Sender.Platform platform) {
        String prefix = Words.spelling(platform) + " ";
        return key.startsWith(prefix) ? Optional.of(key.substring(prefix.length())) : Optional.empty();
    }

    /** Something to call the student, even with no name. */
    public String label() {
        if (!name.isEmpty()) {
            return name;
        }
        String rest = key.substring(key.indexOf(' ') + 1);
        return (key.startsWith("file ") || key.startsWith("number ")) ? rest : Words.say("marks.anonymous", rest);
    }

    /** The files that could be graded, without copies. */
    public List<Grade> versions() {
        Set<String> seen = new HashSet<>();
        return files.stream()
                .filter(Grade::isGraded)
                .filter(file -> seen.add(file.fingerprint()))
                .toList();
    }

    /** Changes when any file does. */
    String fingerprint() {
        return files.isEmpty()
                ? StudentMarks.NO_WORK
                : files.stream().map(Grade::fingerprint).distinct().sorted().collect(Collectors.joining(" "));
    }
}
