package org.pivotlab.lesson;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.pivotlab.explain.SensitivitySheet;
import org.pivotlab.explain.proof.NamedTheorem;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.format.Notice;
import org.pivotlab.format.Place;
import org.pivotlab.format.scan.Fields;
import org.pivotlab.format.scan.Spelling;
import org.pivotlab.format.scan.TextFile;
import org.pivotlab.geometry.Axes;
import org.pivotlab.simplex.Procedure;
import org.pivotlab.simplex.Rule;
import org.pivotlab.tableau.Book;
import org.pivotlab.tableau.Layout;
import org.pivotlab.task.ViewId;
import org.pivotlab.task.generate.Generator;
import org.pivotlab.task.generate.Recipe;
import org.pivotlab.task.generate.Variation;
import org.pivotlab.task.lp.OwnModelGoal;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;
import org.pivotlab.topic.Topics;
import org.pivotlab.work.Exercise;
import org.pivotlab.work.ProblemKind;

/** Reads a lesson: YAML front matter, then Markdown with fenced problems and tasks. */
public final class LessonReader {
    static final int FORMAT = 1;

    private static final int MOST_CHARACTERS = 200_000;
    static final int MOST_PROBLEMS = 30;
    static final int MOST_TASKS = 100;
    static final String OWN_MODEL = "your-model";

    private static final int MOST_IMAGES = 5;
    private static final List<String> KEYS = List.of(
            "format",
            "title",
            "translates",
            "replaces",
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
            "hide",
            "plot",
            "partial",
            "exam",
            "tries",
            "copy",
            "variants",
            "vary",
            "promise",
            "skip",
            "seed");
    private static final Pattern OWN_FENCE =
            Pattern.compile("(?im)^\\h*+(?:`{3,}+|~{3,}+)\\h*+(?:problem|task|generate|game)\\b");
    private static final Pattern LIKE_A_TASK = Pattern.compile("(?m)^goal:");

    private enum VariantKey {
        BY_NAME,
        BY_NUMBER
    }

    /** A task, to be read once all the problems are known. */
    private record Pending(Fields fields, int problemsBefore, Place place) {}

    private final Limits limits;
    private final Version version;
    private final Map<Integer, OwnModelGoal> ownModels = new HashMap<>();
    private String key = "";
    private final EarlierReadings earlier;
    private final Markdown markdown = new Markdown();
    private final Picture.Source pictures;
    private final List<Exercise> exercises = new ArrayList<>();
    private final List<Pending> pending = new ArrayList<>();
    private final Map<String, String> images = new LinkedHashMap<>();
    private boolean personal;

    private LessonReader(Limits limits, Picture.Source pictures, Version version, EarlierReadings earlier) {
        this.earlier = earlier;
        this.limits = limits;
        this.pictures = pictures;
        this.version = version;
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
            return read(text, limits, pictures, Version.of(student), EarlierReadings.NONE);
        } catch (InputException today) {
            // A released lesson must open even if its tasks rest on a reading that has been corrected since.
            try {
                return read(text, limits, pictures, Version.of(student), EarlierReadings.FIRST_EDITION);
            } catch (InputException first) {
                throw today;
            }
        }
    }

    static Lesson read(String text, Limits limits, Picture.Source pictures, Version version, EarlierReadings earlier)
            throws InputException {
        return new LessonReader(limits, pictures, version, earlier).lesson(TextFile.tidy(text));
    }

    static void requireShort(String text) throws InputException {
        if (text.length() > MOST_CHARACTERS) {
            Place end = Place.ofLine(FrontMatter.lineEnds(text, MOST_CHARACTERS) + 1);
            throw new InputException(end, "input.lesson.limit.characters", MOST_CHARACTERS);
        }
    }

    private Lesson lesson(String text) throws InputException {
        requireShort(text);
        FrontMatter matter = FrontMatter.of(text);
        Fields front = matter.fields();
        Lesson.Details details = details(front);
        key = details.byNumber() ? Version.plainNumber(version.student()) : version.student();
        personal = !front.inner("vary").keys().isEmpty();
        if (!personal && front.keys().contains("promise")) {
            throw new InputException(front.place("promise"), "marking.promise.count", 0);
        }
        Map<String, String> numbers =
                personal && version.numbers().isEmpty() ? new StoryNumbers(text).of(key) : version.numbers();
        List<Block> blocks = markdown.blocks(Variation.fill(matter.bodyOf(text), numbers), this::fence, this::picture);
        if (exercises.isEmpty()) {
            Place start = Place.ofLine(FrontMatter.lineEnds(text, matter.end()) + 1);
            throw new InputException(start, "input.lesson.no-problem");
        }
        if (details.byNumber() && !personal) {
            throw new InputException(front.place("variants"), "marking.variants.none");
        }
        List<TaskReader.Written> written = new ArrayList<>();
        for (Pending task : pending) {
            int problem = TaskReader.problemOf(task.fields(), task.problemsBefore(), exercises.size());
            written.add(new TaskReader.Written(task.fields(), problem, task.place()));
        }
        if (ownModels.isEmpty()) {
            requireRows(front.inner("units"));
        }
        List<Task> tasks = new TaskReader(markdown, details, exercises, ownModels, version.models()).read(written);
        version.models().forEach((position, model) -> {
            if (position < exercises.size()) {
                exercises.set(position, Exercise.of(model));
            }
        });
        applyPlot(front);
        Lesson.Source source = new Lesson.Source(
                text,
                Collections.unmodifiableMap(images),
                personal,
                new Version(version.student(), numbers, version.models()),
                Set.copyOf(ownModels.keySet()),
                markdown.notices().stream().distinct().toList());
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
        boolean exam = front.isTrue("exam");
        if (!exam && front.keys().contains("tries")) {
            throw new InputException(front.place("tries"), "marking.tries");
        }
        Optional<HelpLevel> help = front.choice("help", HelpLevel.class);
        return new Lesson.Details(
                front.required("title"),
                front.text("translates").orElse(""),
                front.text("replaces").orElse(""),
                front.text("topic").orElse(""),
                front.text("summary").orElse(""),
                front.text("credit").orElse(""),
                front.whole("order").orElse(Integer.MAX_VALUE),
                exam ? Optional.of(help.filter(level -> !level.isCoached()).orElse(HelpLevel.PRACTICE)) : help,
                front.choice("rule", Rule.class),
                front.choice("method", Procedure.class),
                tool(front, tools),
                units(front.inner("units")),
                notation(front),
                exam ? Optional.of(WorkingShown.NEVER) : front.choice("working", WorkingShown.class),
                views(front),
                front.isTrue("partial"),
                exam ? Optional.of(front.positive("tries").orElse(Lesson.USUAL_TRIES)) : Optional.empty(),
                front.choice("variants", VariantKey.class).equals(Optional.of(VariantKey.BY_NUMBER)),
                front.isTrue("copy"));
    }

    private static Set<ViewId> views(Fields front) throws InputException {
        Set<ViewId> views = EnumSet.of(ViewId.DICTIONARY);
        views.addAll(front.keys().contains("views") ? front.choices("views", ViewId.OPTIONAL) : ViewId.OPTIONAL);
        views.removeAll(front.choices("hide", ViewId.USUAL));
        return Set.copyOf(views);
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

    static Optional<ViewId> tool(Fields fields, Set<ViewId> allowed) throws InputException {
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
        // Any other text under this word is code, as it was before there were proof blocks.
        if (info.equals("proof") && fence.text().stripLeading().startsWith("theorem:")) {
            return proof(Fields.read(fence.text(), lines, columns), fence.place());
        }
        Optional<ProblemKind> kind = Topics.kind(info);
        switch (kind.isPresent() ? "problem" : info) {
            case "task" ->
                pending.add(new Pending(Fields.read(fence.text(), lines, columns), exercises.size(), fence.place()));
            case "problem" -> exercises.add(written(kind, fence.text(), lines, columns));
            case "generate" -> exercises.add(generated(Fields.read(fence.text(), lines, columns), fence.place()));
            case OWN_MODEL -> {
                OwnModelGoal own = OwnModelGoal.read(
                        Outline.fieldsOf(fence), version.models().containsKey(exercises.size()));
                ownModels.put(exercises.size(), own);
                exercises.add(Exercise.of(own.placeholder()));
            }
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

    private Block proof(Fields fields, Place place) throws InputException {
        fields.allowOnly(List.of("theorem"));
        String name = fields.required("theorem");
        List<NamedTheorem> known = Topics.theorems();
        NamedTheorem theorem = known.stream()
                .filter(each -> each.spelling().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        fields.place("theorem"),
                        "input.key.choice",
                        "theorem",
                        name,
                        Spelling.suggestion(name, spellings(known))));
        if (exercises.isEmpty()) {
            throw new InputException(place, "input.lesson.proof.first", name, theorem.needs());
        }
        List<NamedTheorem> fitting = exercises.get(exercises.size() - 1).theorems();
        if (!fitting.contains(theorem)) {
            throw fitting.isEmpty()
                    ? new InputException(fields.place("theorem"), "input.lesson.proof.none", name, theorem.needs())
                    : new InputException(
                            fields.place("theorem"),
                            "input.lesson.proof.kind",
                            name,
                            theorem.needs(),
                            String.join(", ", spellings(fitting)));
        }
        return new Block.Proof(theorem, exercises.size() - 1);
    }

    private static List<String> spellings(List<NamedTheorem> theorems) {
        return theorems.stream().map(NamedTheorem::spelling).toList();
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
        return Exercise.of(
                Generator.generate(Generator.seed(key, fields.whole("seed").orElse(exercises.size())), recipe, place));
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
