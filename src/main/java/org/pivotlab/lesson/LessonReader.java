package org.pivotlab.lesson;
import org.pivotlab.exact.Rational;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.pivotlab.explain.SensitivitySheet;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.format.Notice;
import org.pivotlab.format.Place;
import org.pivotlab.format.scan.Fields;
import org.pivotlab.format.scan.Spelling;
import org.pivotlab.format.scan.TextFile;
import org.pivotlab.formula.Sentence;
import org.pivotlab.geometry.Axes;
import org.pivotlab.simplex.Procedure;
import org.pivotlab.simplex.Rule;
import org.pivotlab.tableau.Book;
import org.pivotlab.tableau.Layout;
import org.pivotlab.task.Goal;
import org.pivotlab.task.ViewId;
import org.pivotlab.task.generate.Generator;
import org.pivotlab.task.generate.Recipe;
import org.pivotlab.task.lp.LinearGoals;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;
import org.pivotlab.topic.Topics;
import org.pivotlab.work.Exercise;
import org.pivotlab.work.ProblemKind;
import org.pivotlab.work.TopicProblem;

/** Reads a lesson: YAML front matter, then Markdown with fenced problems and tasks. */
public final class LessonReader {
    static final int FORMAT = 1;

    private static final int MOST_CHARACTERS = 200_000;
    private static final int MOST_PROBLEMS = 30;
    private static final int MOST_TASKS = 100;
    private static final int MOST_IMAGES = 5;
    private static final List<String> KEYS = List.of(
            "format",
            "title",
            "translates",
            "topic",
            "summary",
            "credit",
            "order",
            "help",
            "rule",
            "method",
            "explore",
            "units",
            "notation",
            "working",
            "views",
            "plot");
    private static final List<String> TASK_KEYS = List.of("goal", "id", "ask", "hints", "points", "hide", "explore");

    private static final Pattern OWN_FENCE =
            Pattern.compile("(?im)^\\h*+(?:`{3,}+|~{3,}+)\\h*+(?:problem|task|generate|game)\\b");
    private static final Pattern LIKE_A_TASK = Pattern.compile("(?m)^goal:");

    /** A task, to be read once all the problems are known. */
    private record Pending(Fields fields, int problemsBefore, Place place) {}

    private final Limits limits;
    private final String student;
    private final EarlierReadings earlier;
    private final Markdown markdown = new Markdown();
    private final Picture.Source pictures;
    private final List<Exercise> exercises = new ArrayList<>();
    private final List<Pending> pending = new ArrayList<>();
    private final Map<String, String> images = new LinkedHashMap<>();
    private boolean personal;

    private LessonReader(Limits limits, Picture.Source pictures, String student, EarlierReadings earlier) {
        this.earlier = earlier;
        this.limits = limits;
        this.pictures = pictures;
        this.student = student;
    }

    /** Whether a text is meant as a lesson, valid or not. */
    public static boolean isLesson(String text) {
        return FrontMatter.opens(text) || OWN_FENCE.matcher(text).find();
    }

    public static Lesson read(String text, Limits limits) throws InputException {
        return read(text, limits, Picture.Source.NONE, "");
    }

    /** The student's name chooses the variant, if the lesson has generated problems. */
    public static Lesson read(String text, Limits limits, Picture.Source pictures, String student)
            throws InputException {
        try {
            return read(text, limits, pictures, student, EarlierReadings.NONE);
        } catch (InputException today) {
            // A released lesson must open even if its tasks rest on a reading that has been corrected since.
            try {
                return read(text, limits, pictures, student, EarlierReadings.FIRST_EDITION);
            } catch (InputException first) {
                throw today;
            }
        }
    }

    static Lesson read(String text, Limits limits, Picture.Source pictures, String student, EarlierReadings earlier)
            throws InputException {
        return new LessonReader(limits, pictures, student, earlier).lesson(TextFile.tidy(text));
    }

    private Lesson lesson(String text) throws InputException {
        if (text.length() > MOST_CHARACTERS) {
            Place end = Place.ofLine(FrontMatter.lineEnds(text, MOST_CHARACTERS) + 1);
            throw new InputException(end, "input.lesson.limit.characters", MOST_CHARACTERS);
        }
        FrontMatter matter = FrontMatter.of(text);
        Fields front = matter.fields();
        Lesson.Details details = details(front);
        // Blank lines stand in for the front matter, so that line numbers hold.
        int lines = FrontMatter.lineEnds(text, matter.end());
        String body = "\n".repeat(lines) + text.substring(matter.end());
        List<Block> blocks = markdown.blocks(body, this::fence, this::picture);
        if (exercises.isEmpty()) {
            throw new InputException(Place.ofLine(lines + 1), "input.lesson.no-problem");
        }
        applyPlot(front);
        requireRows(front.inner("units"));
        List<Task> tasks = tasks();
        Lesson.Source source =
                new Lesson.Source(text, Collections.unmodifiableMap(images), personal, student, markdown.notices());
        return new Lesson(details, blocks, List.copyOf(exercises), tasks, Optional.of(source));
    }

    private static Lesson.Details details(Fields front) throws InputException {
        int format = front.whole("format").orElse(FORMAT);
        if (format != FORMAT) {
            throw new InputException(front.place("format"), "input.lesson.newer", format, FORMAT);
        }
        front.allowOnly(KEYS);
        front.required("format");
        Set<ViewId> tools = new LinkedHashSet<>(ViewId.TOOLS);
        List.of(ViewId.GAME_PAGES, ViewId.GRAPH_PAGES, ViewId.BOUNDS_PAGES).forEach(tools::addAll);
        return new Lesson.Details(
                front.required("title"),
                front.text("translates").orElse(""),
                front.text("topic").orElse(""),
                front.text("summary").orElse(""),
                front.text("credit").orElse(""),
                front.whole("order").orElse(Integer.MAX_VALUE),
                front.choice("help", HelpLevel.class),
                front.choice("rule", Rule.class),
                front.choice("method", Procedure.class),
                tool(front, tools),
                units(front.inner("units")),
                notation(front),
                front.choice("working", WorkingShown.class),
                front.keys().contains("views") ? front.choices("views", ViewId.OPTIONAL) : ViewId.OPTIONAL);
    }

    private static Optional<Layout> notation(Fields front) throws InputException {
        List<String> words = front.names("notation");
        Optional<Layout> layout = Layout.read(String.join(",", words));
        if (layout.isPresent() || words.isEmpty()) {
            return layout;
        }
        if (Layout.read(words.get(0)).isEmpty()) {
            throw front.unknownChoice("notation", words.get(0), List.of(Book.values()));
        }
        String options = Words.spellings(Layout.Option.class);
        throw new InputException(front.place("notation"), "input.lesson.notation", String.join(", ", words), options);
    }

    private static Optional<ViewId> tool(Fields fields, Set<ViewId> allowed) throws InputException {
        return fields.text("explore").isEmpty()
                ? Optional.empty()
                : fields.choices("explore", allowed).stream().findFirst();
    }

    private static Map<String, String> units(Fields fields) throws InputException {
        Map<String, String> units = new HashMap<>();
        for (String name : fields.keys()) {
            units.put(name, fields.required(name));
        }
        return Map.copyOf(units);
    }

    private void requireRows(Fields units) throws InputException {
        Set<String> names = new LinkedHashSet<>(List.of(SensitivitySheet.OBJECTIVE));
        exercises.forEach(exercise -> exercise.problem().rows().forEach(row -> names.add(row.name())));
        for (String name : units.keys()) {
            if (!names.contains(name)) {
                throw new InputException(
                        units.place(name), "input.lesson.units", name, Spelling.suggestion(name, names));
            }
        }
    }

    private Picture picture(String path, Place place) throws InputException {
        Picture picture = Picture.read(path, pictures, place);
        images.put(path, picture.base64());
        if (images.size() > MOST_IMAGES) {
            throw new InputException(place, "input.lesson.limit.images", MOST_IMAGES);
        }
        return picture;
    }

    private Block fence(Markdown.Fence fence) throws InputException {
        String info = fence.info().toLowerCase(Locale.ROOT);
        int lines = fence.place().line();
        int columns = fence.place().column() - 1;
        Optional<ProblemKind> kind = Topics.kind(info);
        switch (kind.isPresent() ? "problem" : info) {
            case "task" ->
                pending.add(new Pending(Fields.read(fence.text(), lines, columns), exercises.size(), fence.place()));
            case "problem" -> exercises.add(written(kind, fence.text(), lines, columns));
            case "generate" -> exercises.add(generated(Fields.read(fence.text(), lines, columns), fence.place()));
            default -> {
                Optional<String> meant = LIKE_A_TASK.matcher(fence.text()).find()
                        ? Optional.of("task")
                        : Spelling.nearest(info, List.of("problem", "generate"));
                if (meant.isPresent()) {
                    Message suggestion = Message.of("input.suggestion", meant.get());
                    throw new InputException(fence.place(), "input.lesson.fence", fence.info(), suggestion);
                }
                return new Block.Code(fence.text());
            }
        }
        if (exercises.size() > MOST_PROBLEMS || pending.size() > MOST_TASKS) {
            throw new InputException(fence.place(), "input.lesson.limit.blocks", MOST_PROBLEMS, MOST_TASKS);
        }
        return info.equals("task") ? new Block.Question(pending.size() - 1) : new Block.Statement(exercises.size() - 1);
    }

    private Exercise written(Optional<ProblemKind> kind, String text, int lines, int columns) throws InputException {
        try {
            Exercise exercise = earlier.exercise(exercises.size(), kind, text, limits);
            List<Notice> notices = exercise.notices().stream()
                    .map(notice -> new Notice(notice.place().shifted(lines, columns), notice.message()))
                    .toList();
            return exercise.withNotices(notices);
        } catch (InputException e) {
            throw new InputException(e.place().shifted(lines, columns), e.reason());
        }
    }

    private Exercise generated(Fields fields, Place place) throws InputException {
        fields.allowOnly(List.of("rows", "variables", "kind", "pivots", "seed"));
        fields.required("rows");
        fields.required("variables");
        Recipe recipe = new Recipe(
                fields.whole("rows").orElseThrow(),
                fields.whole("variables").orElseThrow(),
                fields.choice("kind", Recipe.Kind.class).orElse(Recipe.Kind.PLAIN),
                fields.whole("pivots"));
        personal = true;
        return Exercise.of(Generator.generate(
                Generator.seed(student, fields.whole("seed").orElse(exercises.size())), recipe, place));
    }

    private List<Task> tasks() throws InputException {
        Map<String, Task> tasks = new LinkedHashMap<>();
        for (Pending task : pending) {
            Fields fields = task.fields();
            int nearest = task.problemsBefore() - (LinearGoals.looksAhead(fields) ? 0 : 1);
            int problem = Math.max(0, Math.min(exercises.size() - 1, nearest));
            Function<String, Sentence> inline = text -> markdown.inline(text, task.place());
            Exercise exercise = exercises.get(problem);
            Goal goal = exercise.goals().read(fields, TASK_KEYS, inline, Topics::hasGoal);
            String id = fields.text("id").orElse(String.valueOf(tasks.size() + 1));
            Task read = new Task(
                    id,
                    fields.required("goal").toLowerCase(Locale.ROOT),
                    problem,
                    goal,
                    fields.text("ask").map(inline).orElseGet(goal::question),
                    fields.list("hints").stream().map(inline).toList(),
                    fields.number("points").orElse(Rational.ONE),
                    fields.choices("hide", ViewId.HIDEABLE),
                    tool(fields, exercise.topic().map(TopicProblem::pages).orElse(ViewId.TOOLS)),
                    task.place());
            if (tasks.put(id, read) != null) {
                throw new InputException(fields.place("id"), "input.task.id", id);
            }
            markdown.requireRoom(task.place());
        }
        return List.copyOf(tasks.values());
    }

    private void applyPlot(Fields front) throws InputException {
        List<String> plot = front.names("plot");
        if (plot.isEmpty()) {
            return;
        }
        Predicate<Exercise> fits = exercise -> exercise.problem().variables().containsAll(plot);
        if (plot.size() != 2
                || plot.get(0).equals(plot.get(1))
                || exercises.stream().noneMatch(fits)) {
            throw new InputException(front.place("plot"), "input.lesson.plot");
        }
        exercises.replaceAll(
                exercise -> fits.test(exercise) ? exercise.seenOn(Axes.of(plot.get(0), plot.get(1))) : exercise);
    }
}
