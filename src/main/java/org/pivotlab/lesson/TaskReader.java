package org.pivotlab.lesson;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Place;
import org.pivotlab.format.scan.Fields;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lp.Problem;
import org.pivotlab.task.ChoiceGoal;
import org.pivotlab.task.Goal;
import org.pivotlab.task.NumberGoal;
import org.pivotlab.task.PartialGoal;
import org.pivotlab.task.RecordedGoal;
import org.pivotlab.task.StepsGoal;
import org.pivotlab.task.Tolerance;
import org.pivotlab.task.UnavailableGoal;
import org.pivotlab.task.ViewId;
import org.pivotlab.task.lp.LinearGoals;
import org.pivotlab.task.lp.ModelGoal;
import org.pivotlab.task.lp.OwnModelGoal;
import org.pivotlab.task.lp.RowOrder;
import org.pivotlab.topic.Topics;
import org.pivotlab.work.Exercise;
import org.pivotlab.work.TopicProblem;

/** Reads a lesson's tasks, once all its problems are known. */
final class TaskReader {
    /** The keys that any task may have. */
    static final List<String> KEYS = List.of(
            "goal",
            "id",
            "ask",
            "hints",
            "points",
            "partial",
            "follow-through",
            "recorded",
            "hide",
            "show",
            "own",
            "done",
            "explore");

    private static final Rational MOST_POINTS = Rational.of(999_999_999);

    /** A task's keys, and the position of its problem. */
    record Written(Fields fields, int problem, Place place) {}

    private final Markdown markdown;
    private final Lesson.Details details;
    private final List<Exercise> exercises;
    private final Map<Integer, OwnModelGoal> ownModels;
    private final Map<Integer, Problem> models;
    private final Map<Integer, Rational> shares = new HashMap<>();

    /**
     * @param exercises as the lesson states them
     * @param ownModels the problems that a students' copy leaves out, by position
     * @param models those that the student has recorded, by position
     */
    TaskReader(
            Markdown markdown,
            Lesson.Details details,
            List<Exercise> exercises,
            Map<Integer, OwnModelGoal> ownModels,
            Map<Integer, Problem> models) {
        this.markdown = markdown;
        this.details = details;
        this.exercises = exercises;
        this.ownModels = ownModels;
        this.models = models;
    }

    /** The position of the problem that a task is about, given how many stand before it, and how many in all. */
    static int problemOf(Fields fields, int before, int all) throws InputException {
        return Math.max(0, Math.min(all - 1, before - (LinearGoals.looksAhead(fields) ? 0 : 1)));
    }

    List<Task> read(List<Written> written) throws InputException {
        Map<String, Task> tasks = new LinkedHashMap<>();
        for (Written task : written) {
            String id = task.fields().text("id").orElse(String.valueOf(tasks.size() + 1));
            if (tasks.put(id, task(id, task)) != null) {
                throw new InputException(task.fields().place("id"), "input.task.id", id);
            }
            markdown.requireRoom(task.place());
        }
        return List.copyOf(tasks.values());
    }

    private Task task(String id, Written task) throws InputException {
        Fields fields = task.fields();
        Function<String, Sentence> inline = text -> markdown.inline(text, task.place());
        String kind = fields.text("goal").orElse("").toLowerCase(Locale.ROOT);
        Exercise exercise = exercises.get(task.problem());
        OwnModelGoal own = ownModels.get(task.problem());
        Problem model = models.get(task.problem());
        readShare(fields, kind, task.problem());
        Goal goal;
        Optional<Task.FollowThrough> followThrough = Optional.empty();
        if (own != null && kind.equals("model")) {
            fields.allowOnly(KEYS);
            goal = own;
        } else if (own != null
                && model == null
                && !List.of("number", "choice", "text", "steps").contains(kind)) {
            goal = new UnavailableGoal(Sentence.say("marking.model.first"));
        } else if (own != null && model != null) {
            goal = onModel(fields, kind, model, inline);
        } else {
            goal = goal(fields, kind, exercise, inline);
            if (model != null && !List.of("model", "choice", "text", "steps").contains(kind)) {
                followThrough = Optional.of(followThrough(goal, task.problem(), model));
                // A number is asked of the author's row, wherever the student has put it.
                Goal followed = onModel(
                        fields, kind, kind.equals("number") ? RowOrder.like(model, exercise.problem()) : model, inline);
                goal = followed instanceof UnavailableGoal && kind.equals("number") ? goal : followed;
            }
        }
        Sentence question = fields.text("ask").map(inline).orElseGet(goal::question);
        return new Task(
                id,
                kind,
                task.problem(),
                goal,
                goal instanceof OwnModelGoal named ? question.then(named.naming()) : question,
                fields.list("hints").stream().map(inline).toList(),
                points(fields),
                partial(fields, kind, goal),
                fields.isTrue("recorded") || kind.equals("text") || goal instanceof OwnModelGoal,
                followThrough,
                own(fields, goal),
                inline.apply(fields.text("done").orElse("")),
                fields.choices("hide", ViewId.HIDEABLE),
                fields.choices("show", ViewId.USUAL),
                LessonReader.tool(
                        fields, exercise.topic().map(TopicProblem::pages).orElse(ViewId.TOOLS)),
                task.place());
    }

    private static Goal goal(Fields fields, String kind, Exercise exercise, Function<String, Sentence> inline)
            throws InputException {
        if (!fields.isTrue("recorded")) {
            return exercise.goals().read(fields, KEYS, inline, Topics::hasGoal);
        }
        fields.required("ask");
        return switch (kind) {
            case "number" ->
                RecordedGoal.of(NumberGoal.BLANKS, fields.text(Tolerance.KEY).isEmpty());
            case "choice" -> RecordedGoal.of(List.of(ChoiceGoal.blank(fields, inline)), false);
            case StepsGoal.KEY -> RecordedGoal.of(StepsGoal.blanks(fields, inline), false);
            case "basis", "relax" -> RecordedGoal.of(List.of(), false);
            default -> exercise.goals().read(fields, KEYS, inline, Topics::hasGoal);
        };
    }

    /** The student's model may lack the row that a task names, or have no optimum. That is no fault of the lesson. */
    private static Goal onModel(Fields fields, String kind, Problem model, Function<String, Sentence> inline) {
        try {
            return goal(fields, kind, Exercise.of(model), inline);
        } catch (InputException e) {
            return new UnavailableGoal(Sentence.say("marking.model.unfit", e.reason()));
        }
    }

    private void readShare(Fields fields, String kind, int problem) throws InputException {
        if (fields.text("follow-through").isEmpty()) {
            return;
        }
        Rational share = fields.number("follow-through").orElseThrow();
        if (!kind.equals("model") || share.signum() < 0 || share.compareTo(Rational.ONE) > 0) {
            throw new InputException(fields.place("follow-through"), "marking.follow-through.share");
        }
        shares.put(problem, share);
    }

    /** A model with nothing right, or with few rows, would make the later tasks easy, and so earns no follow-through. */
    private Task.FollowThrough followThrough(Goal set, int position, Problem model) {
        ModelGoal wanted = new ModelGoal(exercises.get(position).problem());
        boolean near = wanted.parts(model).right() > 0
                && 2 * model.rows().size() >= wanted.expected().rows().size();
        return new Task.FollowThrough(
                set,
                wanted.compare(model).isDone(),
                near ? shares.getOrDefault(position, Rational.ONE) : Rational.ZERO);
    }

    private static boolean own(Fields fields, Goal goal) throws InputException {
        if (fields.isTrue("own") && !goal.blanks().isEmpty()) {
            throw new InputException(fields.place("own"), "input.task.own");
        }
        return fields.isTrue("own");
    }

    private static Rational points(Fields fields) throws InputException {
        Rational points = fields.number("points").orElse(Rational.ONE);
        if (points.signum() < 0
                || points.compareTo(MOST_POINTS) > 0
                || !Points.rounded(points).equals(points)) {
            throw new InputException(fields.place("points"), "marking.points");
        }
        return points;
    }

    private boolean partial(Fields fields, String kind, Goal goal) throws InputException {
        if (fields.text("partial").isEmpty()) {
            return details.partial();
        }
        if (fields.isTrue("partial") && !(goal instanceof PartialGoal || goal instanceof UnavailableGoal)) {
            throw new InputException(fields.place("partial"), "marking.partial", kind);
        }
        return fields.isTrue("partial");
    }
}
