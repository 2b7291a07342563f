package org.pivotlab.course.marks;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.UnaryOperator;
import org.pivotlab.course.GradeTable;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Place;
import org.pivotlab.format.scan.AtomicFile;
import org.pivotlab.format.scan.TextFile;
import org.pivotlab.lesson.Documents;
import org.pivotlab.lesson.Points;

/** The file that keeps the instructor's reviews of a class, by student. */
public final class MarksFile {
    private static final int FORMAT = 1;
    private static final int MOST_DIGITS = 9;
    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS, DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN);

    private record Change(String student, UnaryOperator<Review> edit) {}

    private final Path path;
    private final Queue<Change> unsaved = new ConcurrentLinkedQueue<>();

    public MarksFile(Path path) {
        this.path = path;
    }

    /** A lesson shares its marks with its translations. */
    public static MarksFile beside(Path lesson) {
        String stem = Documents.titleOf(lesson).replaceFirst("(?<=.)\\.(?:en|fr)$", "");
        return new MarksFile(lesson.resolveSibling(stem + GradeTable.MARKS_EXTENSION));
    }

    public Path path() {
        return path;
    }

    /** Notes a change for the next {@link #save}, which may be made on another thread. */
    public void change(String student, UnaryOperator<Review> edit) {
        unsaved.add(new Change(student, edit));
    }

    /**
     * Makes the changes to the file as it is now, so that another window's are kept.
     *
     * @throws InputException if it cannot be read or written; the changes then wait for the next try
     */
    public synchronized void save() throws InputException {
        List<Change> changes = List.copyOf(unsaved);
        if (changes.isEmpty()) {
            return;
        }
        Map<String, Review> reviews = read();
        changes.forEach(change -> reviews.put(
                change.student(), change.edit().apply(reviews.getOrDefault(change.student(), Review.NONE))));
        try {
            Files.createDirectories(path.toAbsolutePath().getParent());
            AtomicFile.write(path, text(reviews));
        } catch (IOException e) {
            throw new InputException(Place.START, TextFile.cause(e));
        }
        changes.forEach(unused -> unsaved.remove());
    }

    /** There are none if the file does not exist. */
    public Map<String, Review> read() throws InputException {
        Map<String, Review> reviews = new LinkedHashMap<>();
        if (Files.notExists(path)) {
            return reviews;
        }
        JsonNode root;
        try {
            root = JSON.readTree(TextFile.read(path).text());
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr());
            throw new InputException(Place.ofLine(line), "marks.store.malformed");
        }
        if (!root.path("pivotlab").asText().equals("marks")
                || root.path("format").asInt() != FORMAT) {
            throw new InputException(Place.START, "marks.store.other");
        }
        requireOnly(root, "", "pivotlab", "format", "students");
        for (Map.Entry<String, JsonNode> student : members(root, "students", "")) {
            reviews.put(student.getKey(), review(student.getValue(), student.getKey() + "/"));
        }
        return reviews;
    }

    private static Review review(JsonNode node, String where) throws InputException {
        requireOnly(node, where, "name", "counts", "accepted", "total", "tasks");
        Map<String, Adjustment> tasks = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> task : members(node, "tasks", where)) {
            tasks.put(task.getKey(), adjustment(task.getValue(), where + "tasks/" + task.getKey() + "/"));
        }
        tasks.values().removeIf(Adjustment::isEmpty);
        return new Review(
                text(node, "name", where),
                text(node, "counts", where),
                text(node, "accepted", where),
                node.has("total") ? adjustment(node.path("total"), where + "total/") : Adjustment.NONE,
                tasks);
    }

    private static Adjustment adjustment(JsonNode node, String where) throws InputException {
        requireOnly(node, where, "points", "out_of", "work", "comment");
        return new Adjustment(
                points(node, "points", where),
                points(node, "out_of", where),
                text(node, "work", where),
                text(node, "comment", where));
    }

    private static Set<Map.Entry<String, JsonNode>> members(JsonNode parent, String field, String where)
            throws InputException {
        if (parent.has(field) && !parent.path(field).isObject()) {
            throw new InputException(Place.START, "marks.store.object", where + field);
        }
        return parent.path(field).properties();
    }

    /** A misspelt field would otherwise lose a mark. */
    private static void requireOnly(JsonNode node, String where, String... fields) throws InputException {
        if (!node.isObject()) {
            throw new InputException(Place.START, "marks.store.object", where);
        }
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            if (!List.of(fields).contains(field.getKey())) {
                throw new InputException(
                        Place.START, "marks.store.field", where + field.getKey(), String.join(", ", fields));
            }
        }
    }

    private static String text(JsonNode parent, String field, String where) throws InputException {
        if (parent.has(field) && !parent.path(field).isTextual()) {
            throw new InputException(Place.START, "marks.store.text", where + field);
        }
        return parent.path(field).asText();
    }

    private static Optional<Rational> points(JsonNode parent, String field, String where) throws InputException {
        if (!parent.has(field)) {
            return Optional.empty();
        }
        BigDecimal number = parent.path(field).decimalValue().stripTrailingZeros();
        if (!parent.path(field).isNumber()
                || number.signum() < 0
                || number.scale() > 2
                || number.scale() < number.precision() - MOST_DIGITS) {
            throw new InputException(Place.START, "marks.store.points", where + field);
        }
        return Optional.of(Rational.of(number));
    }

    private static String text(Map<String, Review> reviews) throws JsonProcessingException {
        ObjectNode root = JSON.createObjectNode().put("pivotlab", "marks").put("format", FORMAT);
        ObjectNode students = root.putObject("students");
        reviews.forEach((key, review) -> {
            if (!review.isEmpty()) {
                ObjectNode student = students.putObject(key);
                put(student, "name", review.name());
                put(student, "counts", review.counts());
                put(student, "accepted", review.accepted());
                review.tasks().forEach((id, task) -> put(student.withObjectProperty("tasks"), id, task));
                put(student, "total", review.total());
            }
        });
        return JSON.writerWithDefaultPrettyPrinter().writeValueAsString(root) + "\n";
    }

    private static void put(ObjectNode parent, String field, Adjustment adjustment) {
        if (!adjustment.isEmpty()) {
            ObjectNode node = parent.putObject(field);
            adjustment.points().ifPresent(points -> node.put("points", new BigDecimal(Points.text(points))));
            adjustment.outOf().ifPresent(points -> node.put("out_of", new BigDecimal(Points.text(points))));
            put(node, "comment", adjustment.comment());
            put(node, "work", adjustment.work());
        }
    }

    private static void put(ObjectNode parent, String field, String text) {
        if (!text.isEmpty()) {
            parent.put(field, text);
        }
    }
}
