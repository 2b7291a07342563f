package org.pivotlab.course.gradebook;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pivotlab.course.Grade;
import org.pivotlab.course.Sender;
import org.pivotlab.course.marks.ClassMarks;
import org.pivotlab.course.marks.StudentMarks;
import org.pivotlab.exact.Rational;
import org.pivotlab.lesson.Points;
import org.pivotlab.lesson.Task;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;

/** The results.json of a Gradescope autograder, for one student's submission. */
public final class GradescopeResults {
    /** When the student is shown each task's mark and feedback. */
    public enum Visibility {
        HIDDEN,
        AFTER_DUE_DATE,
        AFTER_PUBLISHED,
        VISIBLE;

        /** Gradescope's own word. */
        public String spelling() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final ObjectMapper JSON = new ObjectMapper();

    private GradescopeResults() {}

    /** The student of the metadata beside a submission's folder; anonymous if there is none, or they are a group. */
    public static Sender sender(Path submission) {
        JsonNode users;
        try {
            users = JSON.readTree(submission
                            .toAbsolutePath()
                            .resolveSibling("submission_metadata.json")
                            .toFile())
                    .path("users");
        } catch (IOException e) {
            users = JSON.createArrayNode();
        }
        JsonNode user = users.size() == 1 ? users.path(0) : JSON.createObjectNode();
        return new Sender(
                Sender.Platform.GRADESCOPE,
                user.path("name").asText(""),
                user.path("id").asText("0"),
                false,
                0);
    }

    /** The marks are those of files that all have one {@link #sender}. */
    public static Gradebook write(ClassMarks marks, Visibility visibility) {
        Optional<StudentMarks> student =
                marks.students().stream().filter(one -> !one.isAbsent()).findFirst();
        Optional<Rational> total = student.flatMap(one -> one.total().points());
        // The opening message is seen at once, so it tells what was received and nothing of how good it is.
        ObjectNode root = JSON.createObjectNode()
                .put("score", decimal(total))
                .put("output", receipt(marks, student))
                .put("output_format", "text")
                .put("test_output_format", "text")
                .put("test_name_format", "text")
                .put("stdout_visibility", "hidden");
        if (visibility == Visibility.HIDDEN && total.isPresent()) {
            // Hidden tests alone would leave the total on view.
            root.put("visibility", visibility.spelling());
        }
        ArrayNode tests = root.putArray("tests");
        for (int i = 0; i < marks.tasks().size(); i++) {
            int position = i;
            Task task = marks.tasks().get(i);
            tests.addObject()
                    .put("name", Words.say("marks.task", i + 1))
                    .put("score", decimal(student.flatMap(one -> one.scores()
                            .get(position)
                            .points())))
                    .put("max_score", decimal(Optional.of(task.points())))
                    .put("output", student.map(one -> feedback(one, position)).orElse(""))
                    .put("visibility", visibility.spelling());
        }
        student.map(one -> one.review().total().comment())
                .filter(comment -> !comment.isEmpty())
                .ifPresent(comment -> tests.addObject()
                        .put("name", Words.say("marks.page.comment"))
                        .put("output", comment)
                        .put("visibility", visibility.spelling()));
        try {
            String text = JSON.writerWithDefaultPrettyPrinter()
                    .with(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN)
                    .writeValueAsString(root);
            return new Gradebook(text + "\n", total.stream().count(), List.of());
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("A tree of texts and numbers can always be written", e);
        }
    }

    private static BigDecimal decimal(Optional<Rational> points) {
        return new BigDecimal(points.map(Points::text).orElse("0"));
    }

    private static String receipt(ClassMarks marks, Optional<StudentMarks> student) {
        String title = marks.table().lesson().title();
        // All the versions are named: the one that counts would tell the student which answers are right.
        String versions = student.stream()
                .flatMap(one -> one.handIn().versions().stream())
                .map(Grade::fileName)
                .collect(Collectors.joining(", "));
        List<String> lines = new ArrayList<>();
        lines.add(
                versions.isEmpty()
                        ? Words.say("marks.gradescope.none", title)
                        : Words.say("marks.gradescope.received", title, versions));
        student.ifPresent(one -> {
            one.handIn().files().stream()
                    .filter(file -> !file.isGraded())
                    .forEach(file -> lines.add(Words.say(
                            "marks.file", file.fileName(), file.notes().get(0))));
            if (one.handIn().versions().size() > 1) {
                lines.add(Words.say("marks.gradescope.versions"));
            }
            one.handIn().doubts().forEach(doubt -> lines.add(doubt.text()));
        });
        return String.join("\n", lines);
    }

    private static String feedback(StudentMarks student, int task) {
        return Stream.of(
                        student.verdict(task).map(Message::text).orElse(""),
                        student.feedback(task).text(),
                        student.scores().get(task).adjustment().comment())
                .filter(line -> !line.isBlank())
                .collect(Collectors.joining("\n"));
    }
}
