package org.pivotlab.task.lp;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Names;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.format.scan.Fields;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.LinearExpression;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Relation;
import org.pivotlab.lp.Sense;
import org.pivotlab.lp.Sign;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.task.AttemptSnapshot;
import org.pivotlab.task.Blank;
import org.pivotlab.task.Demonstration;
import org.pivotlab.task.Entries;
import org.pivotlab.task.Goal;
import org.pivotlab.task.Verdict;
import org.pivotlab.task.ViewId;
import org.pivotlab.task.WrittenGoal;

/**
 * Write the model of a story in a students' copy, which knows only its names. The tasks after it are set on what the
 * student writes.
 *
 * @param rows the names of the rows that later tasks speak of, at their places; an empty name stands for any row
 * @param written whether the student has recorded a model
 */
public record OwnModelGoal(List<String> variables, List<String> rows, boolean written) implements Goal {
    public static OwnModelGoal read(Fields fields, boolean written) throws InputException {
        fields.allowOnly(List.of("variables", "rows"));
        List<String> variables = fields.list("variables");
        if (variables.isEmpty() || variables.size() > Limits.WINDOW.variables()) {
            throw new InputException(fields.place("variables"), "input.key.missing", "variables");
        }
        return new OwnModelGoal(variables, fields.list("rows"), written);
    }

    /** A problem to stand in for the model until there is one. It is never shown. */
    public Problem placeholder() {
        Map<String, Rational> ones = new LinkedHashMap<>();
        Map<String, Sign> signs = new LinkedHashMap<>();
        for (String name : variables) {
            ones.put(name, Rational.ONE);
            signs.put(name, Sign.NONNEGATIVE);
        }
        LinearExpression sum = LinearExpression.of(ones);
        Constraint row = new Constraint(Constraint.defaultName(0), sum, Relation.AT_MOST, Rational.ONE);
        return new Problem(Sense.MAXIMIZE, sum, List.of(row), signs);
    }

    @Override
    public Sentence question() {
        return Sentence.say("task.model", Names.list(variables));
    }

    /** What the student must be told besides the question. */
    public Sentence naming() {
        List<String> names = rows.stream().filter(name -> !name.isEmpty()).toList();
        return names.isEmpty()
                ? Sentence.EMPTY
                : Sentence.say("marking.model.rows", String.join(", ", names), names.get(0));
    }

    @Override
    public List<Blank> blanks() {
        return WrittenGoal.BLANKS;
    }

    @Override
    public Verdict check(AttemptSnapshot snapshot, Map<String, String> answer) {
        try {
            problemIn(answer);
            return Verdict.RECORDED;
        } catch (Entries.Unreadable e) {
            return e.verdict;
        }
    }

    /** The student's model, with its named rows where the later tasks expect them. */
    public Problem problemIn(Map<String, String> answer) throws Entries.Unreadable {
        Problem problem = WrittenGoal.read(answer, Limits.WINDOW).problem();
        if (!Set.copyOf(problem.variables()).equals(Set.copyOf(variables))) {
            throw new Entries.Unreadable("task.written.variables", Names.list(variables));
        }
        return RowOrder.byName(problem, rows);
    }

    @Override
    public List<Sentence> hints() {
        return List.of(Sentence.say("task.hint.model"));
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        return Optional.empty();
    }

    @Override
    public Set<ViewId> spoilers(SimplexState state) {
        return written ? Set.of() : EnumSet.allOf(ViewId.class);
    }
}
