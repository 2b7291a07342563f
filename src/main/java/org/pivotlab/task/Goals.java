package org.pivotlab.task;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Place;
import org.pivotlab.format.scan.Fields;
import org.pivotlab.format.scan.Spelling;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.Situation;
import org.pivotlab.simplex.Solution;
import org.pivotlab.util.Lists;

/** The goals that a task can set on one problem. */
public record Goals<P>(List<Kind<P>> kinds, P problem) {
    /** Any topic has the goals of free text and of steps, besides its own. */
    public Goals {
        kinds = Lists.concat(kinds, List.of(RecordedGoal.kind(), StepsGoal.kind()));
    }

    /** Reads a goal's keys. The function turns an author's Markdown into a sentence. */
    public interface Reader<P> {
        Goal read(Fields fields, P problem, Function<String, Sentence> markdown) throws InputException;
    }

    /** Reads the keys of a goal that has no Markdown in them. */
    public interface PlainReader<P> {
        Goal read(Fields fields, P problem) throws InputException;
    }

    /** A goal's name in a lesson, with the keys that it takes. */
    public record Kind<P>(String name, Reader<P> reader, List<String> keys) {}

    public static <P> Kind<P> kind(String name, PlainReader<P> reader, String... keys) {
        return new Kind<>(name, (fields, problem, markdown) -> reader.read(fields, problem), List.of(keys));
    }

    public static List<String> names(List<? extends Kind<?>> kinds) {
        return kinds.stream().map(Kind::name).toList();
    }

    /**
     * Reads the goal of a task, which may also have keys of its own. {@code exists} says whether a name is a goal of
     * any topic.
     */
    public Goal read(
            Fields fields, List<String> taskKeys, Function<String, Sentence> markdown, Predicate<String> exists)
            throws InputException {
        if (fields.text("goal").isEmpty()) {
            fields.allowOnly(Stream.concat(taskKeys.stream(), kinds.stream().flatMap(kind -> kind.keys().stream()))
                    .toList());
        }
        String name = fields.required("goal");
        for (Kind<P> kind : kinds) {
            if (kind.name().equalsIgnoreCase(name)) {
                fields.allowOnly(Lists.concat(taskKeys, kind.keys()));
                return kind.reader().read(fields, problem, markdown);
            }
        }
        throw exists.test(name)
                ? new InputException(fields.place("goal"), "input.task.topic", name, String.join(", ", names(kinds)))
                : new InputException(
                        fields.place("goal"), "input.task.goal", name, Spelling.suggestion(name, names(kinds)));
    }

    public static Problem withIntegers(boolean wanted, Fields fields, Problem problem) throws InputException {
        if (problem.integers().isEmpty() == wanted) {
            throw new InputException(fields.place("goal"), wanted ? "input.task.continuous" : "input.task.integer");
        }
        return problem;
    }

    /** The optimal state of a problem about which a key asks. */
    public static SimplexState optimum(Problem problem, Place place) throws InputException {
        SimplexState end = Solution.of(problem).state();
        if (end.situation() != Situation.OPTIMAL) {
            throw new InputException(place, "input.task.no-optimum");
        }
        return end;
    }
}
