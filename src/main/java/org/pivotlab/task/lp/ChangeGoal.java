package org.pivotlab.task.lp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Names;
import org.pivotlab.format.InputException;
import org.pivotlab.format.scan.Fields;
import org.pivotlab.format.scan.TypedNumber;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lp.Parameter;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Plan;
import org.pivotlab.simplex.Rule;
import org.pivotlab.simplex.SimplexSummary;
import org.pivotlab.simplex.Solution;
import org.pivotlab.step.History;
import org.pivotlab.task.AttemptSnapshot;
import org.pivotlab.task.Demonstration;
import org.pivotlab.task.Goal;
import org.pivotlab.task.Verdict;
import org.pivotlab.task.worksheet.NewVariable;
import org.pivotlab.util.Lists;

/** Change a right side or a cost, or add a variable, and pivot the changed problem to its end. */
record ChangeGoal(Problem problem, Problem changed, Sentence question, Sentence how) implements Goal {

    static ChangeGoal ofNumber(Fields fields, Problem problem) throws InputException {
        Parameter parameter = LinearGoals.parameter(fields, problem);
        Rational value = number(fields, "to", fields.required("to"));
        if (value.equals(parameter.valueIn(problem))) {
            throw new InputException(fields.place("to"), "worksheet.input.unchanged");
        }
        Formula name = Names.parameter(problem, parameter);
        return new ChangeGoal(
                problem,
                parameter.set(problem, value),
                Sentence.say("worksheet.task.change", name, parameter.valueIn(problem), value),
                Sentence.say("worksheet.hint.change", name.text() + " = " + value));
    }

    static ChangeGoal ofVariable(Fields fields, Problem problem) throws InputException {
        Rational cost = number(fields, "cost", fields.required("cost"));
        List<Rational> column = new ArrayList<>();
        for (String entry : fields.names("column")) {
            column.add(number(fields, "column", entry));
        }
        if (column.size() != problem.rows().size()) {
            throw new InputException(
                    fields.place("column"),
                    "worksheet.input.column",
                    problem.rows().size());
        }
        NewVariable added = new NewVariable(NewVariable.nextName(problem), cost, column);
        String typed =
                Lists.prepend(cost, column).stream().map(Rational::toString).collect(Collectors.joining("; "));
        return new ChangeGoal(
                problem,
                added.addedTo(problem),
                Sentence.say("worksheet.task.product", Formulas.name(added.name()), cost, Formulas.tuple(column)),
                Sentence.say("worksheet.hint.product", "new " + typed));
    }

    private static Rational number(Fields fields, String key, String text) throws InputException {
        return TypedNumber.read(text)
                .orElseThrow(() -> new InputException(fields.place(key), "input.key.number", text));
    }

    private boolean isChanged(SimplexSummary summary) {
        return summary.amended() && summary.problem().hasSameNumbers(changed);
    }

    @Override
    public Verdict check(AttemptSnapshot snapshot, Map<String, String> answer) {
        if (snapshot.entries().stream()
                .map(History.Entry::summary)
                .anyMatch(summary -> summary.situation().isFinal() && isChanged(summary))) {
            return Verdict.DONE;
        }
        SimplexSummary now = snapshot.current().summary();
        return !now.amended()
                ? Verdict.OPEN
                : Verdict.underWay(isChanged(now) ? "worksheet.task.changed" : "worksheet.task.other-change");
    }

    @Override
    public List<Sentence> hints() {
        return List.of(how, Sentence.say("worksheet.hint.go-on"));
    }

    @Override
    public Optional<Plan> pivotRule() {
        return Optional.of(Plan.of(Rule.HYBRID));
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        return Optional.of(Solution.of(problem))
                .filter(first -> first.state().canAmend())
                .map(first -> Demonstration.byMoves(
                        first.then(new Move.Amend(changed), Rule.HYBRID).moves()));
    }
}
