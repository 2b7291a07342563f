package org.pivotlab.lesson;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.format.Notice;
import org.pivotlab.format.ProblemFile;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lesson.tex.AuthorsNotes;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.Procedure;
import org.pivotlab.simplex.Rule;
import org.pivotlab.tableau.Layout;
import org.pivotlab.task.ViewId;
import org.pivotlab.topic.Topics;
import org.pivotlab.work.Exercise;
import org.pivotlab.work.MupadCalls;
import org.pivotlab.work.ProblemKind;

/**
 * A page of prose around problems and tasks. A problem on its own is a lesson with neither.
 *
 * @param source absent for a problem on its own
 */
public record Lesson(
        Details details, List<Block> blocks, List<Exercise> exercises, List<Task> tasks, Optional<Source> source) {
    /** How many times an answer may be checked in an exam, unless the author says. */
    public static final int USUAL_TRIES = 2;

    /**
     * The front matter. The help level and the notation, when given, are fixed.
     *
     * @param translates the title of the lesson that it translates, or nothing
     * @param replaces the title that it had before, or nothing
     * @param order its place in the library
     * @param tool the one that is open at the start
     * @param units by row name, and the objective's
     * @param views those of the usual views that are shown from the start
     * @param partial whether tasks give partial credit unless they say otherwise
     * @param examTries in an exam, how many times an answer may be checked
     * @param byNumber whether a student's number chooses the variant
     * @param studentCopy whether it was published, and so lacks the answers
     */
    public record Details(
            String title,
            String translates,
            String replaces,
            String topic,
            String summary,
            String credit,
            int order,
            Optional<HelpLevel> help,
            Optional<Rule> rule,
            Optional<Procedure> procedure,
            Optional<ViewId> tool,
            Map<String, String> units,
            Optional<Layout> notation,
            Optional<WorkingShown> working,
            Set<ViewId> views,
            boolean partial,
            Optional<Integer> examTries,
            boolean byNumber,
            boolean studentCopy) {}

    /**
     * All that is needed to read the lesson again.
     *
     * @param images by path, in Base64
     * @param personal whether each student gets a variant of their own
     * @param ownModels the positions of the problems that it leaves for the student to write
     */
    public record Source(
            String markdown,
            Map<String, String> images,
            boolean personal,
            Version version,
            Set<Integer> ownModels,
            List<Notice> notices) {
        /** The name or number of the student whose variant this is. */
        public String student() {
            return version.student();
        }
    }

    /** The problems of a text in any syntax. Its MuPAD calls, if it has some, are checked here. */
    public static Lesson ofText(String title, String text, Limits limits) throws InputException {
        List<Exercise> exercises = ProblemFile.readAll(text, limits).stream()
                .map(reading -> Exercise.of(text, reading))
                .toList();
        for (Exercise exercise : exercises) {
            MupadCalls.moves(exercise);
        }
        return ofProblems(title, exercises);
    }

    /** As {@link #ofText}, but the text may also be a topic's problem, such as a game or a graph. */
    public static Lesson ofAnyText(String title, String text, Limits limits) throws InputException {
        Optional<ProblemKind> evident = Topics.evident(text);
        if (evident.isPresent()) {
            return ofProblem(title, evident.get().read(text, limits));
        }
        try {
            return ofText(title, text, limits);
        } catch (InputException e) {
            return ofProblem(title, Topics.guess(text, e).orElseThrow(() -> e).read(text, limits));
        }
    }

    public static Lesson ofProblem(String title, Exercise exercise) {
        return ofProblems(title, List.of(exercise));
    }

    static Lesson ofProblems(String title, List<Exercise> exercises) {
        List<Block> blocks = new ArrayList<>();
        for (int k = 0; k < exercises.size(); k++) {
            String name = exercises.get(k).reading().name();
            if (!name.isEmpty() && !name.equalsIgnoreCase(title)) {
                blocks.add(new Block.Heading(Sentence.plain(name)));
            }
            blocks.add(new Block.Statement(k));
        }
        Details details = new Details(
                title,
                "",
                "",
                "",
                "",
                "",
                0,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Map.of(),
                Optional.empty(),
                Optional.empty(),
                ViewId.USUAL,
                false,
                Optional.empty(),
                false,
                false);
        return new Lesson(details, List.copyOf(blocks), exercises, List.of(), Optional.empty());
    }

    /** The position of the problem that is meant when only one can be. */
    public int chief() {
        return source.isPresent()
                ? 0
                : ProblemFile.chief(exercises.stream().map(Exercise::reading).toList());
    }

    /** The layout that the lesson fixes or, for a dictionary or tableau given on its own, the one that it is in. */
    public Optional<Layout> layout() {
        return source.isPresent() ? details.notation() : exercises.get(chief()).layout();
    }

    public String title() {
        return details.title();
    }

    public boolean isPersonal() {
        return source.filter(Source::personal).isPresent();
    }

    /** Whether a variant is chosen by the student's number, and not by their name. */
    public boolean isKeyedByNumber() {
        return isPersonal() && details.byNumber();
    }

    public List<Block.Proof> proofs() {
        return blocks.stream()
                .flatMap(Block::andInner)
                .filter(Block.Proof.class::isInstance)
                .map(Block.Proof.class::cast)
                .distinct()
                .toList();
    }

    /** The problems and proofs alone, for a worked solution that must not give the tasks' answers. */
    public Lesson withoutTasks() {
        return new Lesson(details, List.copyOf(proofs()), exercises, List.of(), source);
    }

    /** The lesson without the solutions in its prose, for a sheet. It is unchanged if one of them holds a task or a problem. */
    public Lesson withoutSolutions() {
        Source saved = source.orElse(null);
        String text = saved == null ? "" : AuthorsNotes.withoutSolutions(saved.markdown());
        if (saved == null || text.equals(saved.markdown()) || blocks.isEmpty()) {
            return this;
        }
        try {
            Lesson bare = LessonReader.read(
                    text, Limits.WINDOW, Picture.Source.of(saved.images()), saved.version(), EarlierReadings.of(this));
            return bare.tasks.size() == tasks.size() && bare.exercises.size() == exercises.size() ? bare : this;
        } catch (InputException e) {
            return this;
        }
    }

    /** The variant of the lesson that a student of this name, or number, gets. */
    public Lesson forStudent(String name) throws InputException {
        return isPersonal() ? readAgain(Version.of(name), EarlierReadings.of(this)) : this;
    }

    /** The lesson with the program's own questions and hints in the current language. */
    public Lesson reworded() throws InputException {
        return source.isPresent() ? readAgain(source.get().version(), EarlierReadings.of(this)) : this;
    }

    /** The lesson with its problems as the first edition read them. */
    Lesson inFirstEdition() throws InputException {
        return source.isPresent() ? readAgain(source.get().version(), EarlierReadings.FIRST_EDITION) : this;
    }

    /** The lesson with the tasks after each of these models set on it. */
    Lesson withModels(Map<Integer, Problem> models) throws InputException {
        return models.equals(models())
                ? this
                : readAgain(new Version(source.orElseThrow().student(), numbers(), models), EarlierReadings.of(this));
    }

    Lesson withNumbers(Map<String, String> numbers) throws InputException {
        return readAgain(new Version("", numbers, Map.of()), EarlierReadings.of(this));
    }

    Map<Integer, Problem> models() {
        return source.map(known -> known.version().models()).orElse(Map.of());
    }

    Map<String, String> numbers() {
        return source.map(known -> known.version().numbers()).orElse(Map.of());
    }

    /** Whether some task is to write the problem at this position. */
    boolean isModelled(int position) {
        return tasks.stream()
                .anyMatch(task -> task.problem() == position && task.kind().equals("model"));
    }

    /** Whether the problem at this position is the student's own model, or stands in for it. */
    public boolean isOwnModel(int position) {
        return models().containsKey(position)
                || source.filter(known -> known.ownModels().contains(position)).isPresent();
    }

    /** Whether the problem at this position only stands in for a model that the student has yet to record. */
    public boolean awaitsModel(int position) {
        return isOwnModel(position) && !models().containsKey(position);
    }

    /** The titles under which work on it may have been saved. */
    public Set<String> titles() {
        return Stream.of(title(), details.translates(), details.replaces())
                .filter(known -> !known.isEmpty())
                .collect(Collectors.toSet());
    }

    private Lesson readAgain(Version version, EarlierReadings earlier) throws InputException {
        Source saved = source.orElseThrow();
        return LessonReader.read(saved.markdown(), Limits.WINDOW, Picture.Source.of(saved.images()), version, earlier);
    }

    /** Whether these are its problems. The same texts may have been read as others. */
    public boolean hasProblems(List<Exercise> others) {
        return others.size() == exercises.size()
                && IntStream.range(0, others.size()).allMatch(i -> others.get(i).isSameAs(exercises.get(i)));
    }

    public List<Notice> notices() {
        return Stream.concat(
                        source.stream().flatMap(known -> known.notices().stream()),
                        exercises.stream().flatMap(exercise -> exercise.notices().stream()))
                .distinct()
                .toList();
    }

    /** An id that survives revision or translation of the prose and tasks, but changes with the title or a problem. */
    public String identity() {
        StringBuilder essence = new StringBuilder(details.translates().isEmpty() ? title() : details.translates());
        for (int i = 0; i < exercises.size(); i++) {
            essence.append('\0').append(isOwnModel(i) ? "" : exercises.get(i).essence());
        }
        numbers().values().forEach(number -> essence.append('\0').append(number));
        return UUID.nameUUIDFromBytes(essence.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
    }
}
