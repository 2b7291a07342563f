package org.pivotlab.lesson;

import static org.pivotlab.work.MoveTrees.damaged;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.pivotlab.format.Editions;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.format.Place;
import org.pivotlab.format.Reading;
import org.pivotlab.format.scan.TextReader;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.Plan;
import org.pivotlab.simplex.Procedure;
import org.pivotlab.simplex.Rule;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;
import org.pivotlab.topic.Topics;
import org.pivotlab.util.Lists;
import org.pivotlab.work.Attempt;
import org.pivotlab.work.AttemptCodec;
import org.pivotlab.work.Exercise;
import org.pivotlab.work.MoveTrees;
import org.pivotlab.work.ProblemKind;

/** Saved work as JSON: the lesson, the problems as written and as read, and the moves. States are never stored; they are replayed. */
public final class WorkFile {
    public static final String EXTENSION = ".pivotlab";

    private static final int FORMAT = 1;
    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private WorkFile() {}

    public static String write(Work work) {
        return capture(work).get();
    }

    /** Takes the work as it is now; the text can then be asked for on any thread. */
    public static Supplier<String> capture(Work work) {
        ObjectNode root = JSON.createObjectNode()
                .put("pivotlab", "work")
                .put("format", FORMAT)
                .put("title", work.lesson().title())
                .put("student", work.student())
                .put("rule", Words.spelling(work.plan().rule()))
                .put("method", Words.spelling(work.plan().procedure()));
        work.lesson().source().ifPresent(source -> source.images()
                .forEach(root.put("lesson", source.markdown()).putObject("images")::put));
        if (work.lesson().isKeyedByNumber()) {
            root.put("number", work.number());
        }
        if (!work.lesson().numbers().isEmpty()) {
            work.lesson().numbers().forEach(root.putObject("numbers")::put);
        }
        ObjectNode answers = root.putObject("answers");
        work.responses().forEach((id, response) -> {
            ObjectNode saved = answers.putObject(id)
                    .put("checked", response.checked())
                    .put("tries", response.tries())
                    .put("hints", response.hints())
                    .put("uncovered", response.shown());
            if (response.closed()) {
                saved.put("final", true);
            }
            response.answer().forEach(saved.putObject("blanks")::put);
        });
        ArrayNode problems = root.put("active", work.active()).putArray("problems");
        for (Attempt attempt : work.attempts()) {
            int position = problems.size();
            ObjectNode problem =
                    problems.addObject().put("text", attempt.exercise().text());
            if (work.lesson().isOwnModel(position)) {
                problem.put("model", work.lesson().models().containsKey(position));
            }
            attempt.exercise().kind().ifPresent(kind -> problem.put("as", kind.spelling()));
            EarlierReadings.store(attempt.exercise(), problem);
            AttemptCodec.write(attempt, problem);
        }
        return () -> root.toPrettyString() + "\n";
    }

    public static Work read(String text) throws InputException {
        JsonNode root = parse(text);
        return replay(root, lesson(root, Limits.WINDOW));
    }

    /**
     * Replays the work against a lesson that is trusted, and may have been revised since. The copy that the file carries
     * says only which task each answer was given to.
     */
    public static Work readAgainst(String text, Lesson trusted) throws InputException {
        return readAgainst(text, trusted, copy -> copy);
    }

    /** The function gives the master from which a students' copy was published, or the copy if that is not known. */
    public static Work readAgainst(String text, Lesson trusted, UnaryOperator<String> origin) throws InputException {
        JsonNode root = parse(text);
        Lesson lesson = trusted.forStudent(
                root.path(trusted.isKeyedByNumber() ? "number" : "student").asText());
        Revision.Saved saved = saved(root, lesson, origin);
        Revision revision = new Revision(saved, lesson);
        // Only the trusted text says what the problems are; what the file stores can at most choose the edition.
        if (saved.problems().stream().map(SavedProblem::exercise).anyMatch(EarlierReadings::isKept)) {
            Revision first = new Revision(saved, lesson.inFirstEdition());
            revision = first.keptProblems() > revision.keptProblems() ? first : revision;
        }
        if (!revision.isOfThisLesson()) {
            throw new InputException(Place.START, "input.work.other", saved.title());
        }
        Work work = revision.carry(old -> Optional.empty());
        work.setActive(
                revision.newPosition(saved.problems().indexOf(MoveTrees.entry(saved.problems(), root, "active"))));
        return withChoices(root, work);
    }

    private static Revision.Saved saved(JsonNode root, Lesson trusted, UnaryOperator<String> origin)
            throws InputException {
        JsonNode problems = root.path("problems");
        if (!problems.isArray() || problems.size() > LessonReader.MOST_PROBLEMS) {
            throw damaged("input.work.field", "problems");
        }
        Map<Integer, Problem> models = models(problems);
        List<SavedProblem> saved = new ArrayList<>();
        for (int i = 0; i < problems.size(); i++) {
            Optional<Problem> model = Optional.ofNullable(models.get(i));
            Optional<Exercise> known =
                    model.isPresent() ? model.map(Exercise::of) : unchanged(problems.path(i), trusted);
            Exercise exercise = known.isPresent() ? known.get() : exercise(problems, i, Limits.WINDOW);
            saved.add(new SavedProblem(exercise, problems.path(i).has("model"), model, problems.path(i)));
        }
        return new Revision.Saved(
                root.path("title").asText(),
                outline(origin.apply(root.path("lesson").asText())),
                AttemptCodec.texts(root.path("numbers")),
                saved,
                responses(root));
    }

    /** The lesson's own problem, if it is saved just so. Reading every student's copy would double a class's time. */
    private static Optional<Exercise> unchanged(JsonNode problem, Lesson lesson) {
        return lesson.exercises().stream()
                .filter(exercise -> exercise.text().equals(problem.path("text").textValue())
                        && exercise.kind()
                                .map(ProblemKind::spelling)
                                .orElse("")
                                .equals(problem.path("as").asText()))
                .filter(exercise -> {
                    ObjectNode stored = JSON.createObjectNode();
                    EarlierReadings.store(exercise, stored);
                    return stored.path("read").equals(problem.path("read"));
                })
                .findFirst();
    }

    static Revision.Saved saved(Work work) {
        Lesson lesson = work.lesson();
        List<SavedProblem> problems = Lists.tabulate(work.attempts().size(), i -> {
            ObjectNode moves = JSON.createObjectNode();
            AttemptCodec.write(work.attempts().get(i), moves);
            return new SavedProblem(
                    lesson.exercises().get(i),
                    lesson.isOwnModel(i),
                    Optional.ofNullable(lesson.models().get(i)),
                    moves);
        });
        Optional<Outline> outline = lesson.source().flatMap(source -> outline(source.markdown()));
        return new Revision.Saved(lesson.title(), outline, lesson.numbers(), problems, work.responses());
    }

    private static Optional<Outline> outline(String markdown) {
        try {
            return Optional.of(Outline.of(markdown));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** The student's own models, by position. */
    private static Map<Integer, Problem> models(JsonNode problems) throws InputException {
        Map<Integer, Problem> models = new HashMap<>();
        for (int i = 0; i < problems.size(); i++) {
            if (problems.path(i).path("model").asBoolean()) {
                String text = text(problems.path(i).path("read"), "problem");
                models.put(i, embedded(text, written -> Editions.readWritten(written, Limits.WINDOW)));
            }
        }
        return Map.copyOf(models);
    }

    public static int moves(String text) throws InputException {
        return AttemptCodec.moves(parse(text).path("problems"));
    }

    /** The title near the start of a work file, of which the rest may be missing; nothing if it has none. */
    public static String title(String start) {
        try (JsonParser parser = JSON.createParser(start)) {
            while (parser.nextToken() != null) {
                if (parser.currentToken() == JsonToken.VALUE_STRING && "title".equals(parser.currentName())) {
                    return parser.getText();
                }
            }
            return "";
        } catch (IOException e) {
            return "";
        }
    }

    public static String student(String text) throws InputException {
        return parse(text).path("student").asText();
    }

    private static Work withChoices(JsonNode root, Work work) {
        work.setStudent(root.path("student").asText());
        work.setPlan(new Plan(
                Words.constant(Procedure.class, root.path("method").asText())
                        .orElse(work.plan().procedure()),
                Words.constant(Rule.class, root.path("rule").asText())
                        .orElse(work.plan().rule())));
        return work;
    }

    private static Map<String, Response> responses(JsonNode root) {
        Map<String, Response> responses = new LinkedHashMap<>();
        root.path("answers").properties().forEach(entry -> {
            JsonNode saved = entry.getValue();
            Response response = new Response(
                    AttemptCodec.texts(saved.path("blanks")),
                    saved.path("checked").asBoolean(),
                    AttemptCodec.count(saved.path("tries")),
                    AttemptCodec.count(saved.path("hints")),
                    saved.path("uncovered").asBoolean(),
                    saved.path("final").asBoolean());
            responses.put(entry.getKey(), response);
        });
        return responses;
    }

    private static Work replay(JsonNode root, Lesson lesson) throws InputException {
        Work work = withChoices(root, Work.begin(lesson));
        work.responses().putAll(responses(root));
        JsonNode problems = root.path("problems");
        if (problems.size() != work.attempts().size()) {
            throw damaged("input.work.field", "problems");
        }
        for (int i = 0; i < problems.size(); i++) {
            AttemptCodec.replay(work.attempts().get(i), problems.path(i), i + 1);
        }
        work.setActive(work.attempts().indexOf(MoveTrees.entry(work.attempts(), root, "active")));
        return work;
    }

    /** The lesson alone, without replaying any move. */
    public static Lesson readLesson(String text, Limits limits) throws InputException {
        return lesson(parse(text), limits);
    }

    private static JsonNode parse(String text) throws InputException {
        JsonNode root;
        try {
            root = JSON.readTree(text);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            Place place =
                    at == null ? Place.START : new Place(Math.max(1, at.getLineNr()), Math.max(1, at.getColumnNr()), 0);
            throw new InputException(place, "input.work.json", Message.of("input.work.cut", place.line()));
        }
        if (!root.path("pivotlab").asText().equals("work")) {
            throw new InputException(Place.START, "input.work.foreign");
        }
        JsonNode format = root.path("format");
        if (!format.isInt() || format.asInt() < 1) {
            throw damaged("input.work.field", "format");
        }
        if (format.asInt() > FORMAT) {
            throw new InputException(Place.START, "input.work.newer", format.asInt(), FORMAT);
        }
        return root;
    }

    private static Lesson lesson(JsonNode root, Limits limits) throws InputException {
        String title = text(root, "title");
        JsonNode problems = root.path("problems");
        JsonNode first = problems.path(0);
        if (!root.has("lesson") && first.has("as")) {
            return Lesson.ofProblem(title, exercise(problems, 0, limits));
        }
        if (!root.has("lesson")) {
            return embedded(text(first, "text"), text -> ofText(title, text, problems, limits));
        }
        Picture.Source images = Picture.Source.of(AttemptCodec.texts(root.path("images")));
        Version version =
                new Version(root.path(root.has("number") ? "number" : "student").asText(), Map.of(), models(problems));
        return embedded(
                text(root, "lesson"),
                markdown -> LessonReader.read(markdown, limits, images, version, EarlierReadings.in(problems)));
    }

    /** The problems of a text on its own: today's, unless the work was done on others. */
    private static Lesson ofText(String title, String text, JsonNode problems, Limits limits) throws InputException {
        List<Reading> earlier = new ArrayList<>();
        if (problems.path(0).has("read")) {
            for (JsonNode problem : problems) {
                earlier.add(EarlierReadings.stored(problem.path("read"), limits));
            }
        } else {
            earlier.addAll(EarlierReadings.firstEdition(text, limits));
        }
        List<Exercise> kept = earlier.stream()
                .map(reading -> EarlierReadings.kept(Exercise.of(text, reading)))
                .toList();
        try {
            Lesson today = Lesson.ofText(title, text, limits);
            return kept.isEmpty() || today.hasProblems(kept) ? today : Lesson.ofProblems(title, kept);
        } catch (InputException e) {
            if (kept.isEmpty()) {
                throw e;
            }
            return Lesson.ofProblems(title, kept);
        }
    }

    private static Exercise exercise(JsonNode problems, int position, Limits limits) throws InputException {
        JsonNode problem = problems.path(position);
        String text = text(problem, "text");
        Optional<ProblemKind> kind = Topics.kind(problem.path("as").asText());
        if (problem.has("as") && kind.isEmpty()) {
            throw damaged("input.work.field", "as");
        }
        return embedded(text, written -> EarlierReadings.in(problems).exercise(position, kind, written, limits));
    }

    /** Reads a text that the file carries. An error's place is in that text, so it goes into the message. */
    private static <T> T embedded(String text, TextReader<T> reader) throws InputException {
        try {
            return reader.read(text);
        } catch (InputException e) {
            throw new InputException(Place.START, "input.work.json.inner", e.place(), e.reason());
        }
    }

    private static String text(JsonNode parent, String field) throws InputException {
        if (!parent.path(field).isTextual()) {
            throw damaged("input.work.field", field);
        }
        return parent.path(field).asText();
    }
}
