package org.pivotlab.task.lp;

import static org.pivotlab.task.Goals.kind;
import static org.pivotlab.task.Goals.withIntegers;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Place;
import org.pivotlab.format.scan.Fields;
import org.pivotlab.format.scan.Spelling;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.Form;
import org.pivotlab.lp.Parameter;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.lp.Variable;
import org.pivotlab.task.ChoiceGoal;
import org.pivotlab.task.Goals;
import org.pivotlab.task.NumberGoal;
import org.pivotlab.task.Tolerance;
import org.pivotlab.task.graphical.BasicSolutionsGoal;
import org.pivotlab.task.graphical.GraphicalGoal;
import org.pivotlab.task.graphical.InequalitiesGoal;

/** The goals that a task can set on a linear program, each with the keys that it takes. */
public final class LinearGoals {
    public static final List<Goals.Kind<Problem>> KINDS = List.of(
            kind("pivot", PivotGoal::read, "entering", "leaving"),
            kind("rule", RuleGoal::read, "rule", "method", "pivots"),
            kind("optimal", (fields, problem) -> new ReachGoal(problem, true)),
            kind("feasible", (fields, problem) -> new ReachGoal(problem, false)),
            kind("basis", BasisGoal::read, "basis"),
            kind("first-tableau", TableauGoal::first, "method"),
            kind("next-tableau", TableauGoal::next, "method", "rule", "after", "entering", "leaving"),
            kind("missing-entries", TableauGoal::missing, "method", "rule", "after", "missing"),
            kind("outcome", (fields, problem) -> new OutcomeGoal(withIntegers(false, fields, problem))),
            kind("bound", (fields, problem) -> new DualBoundGoal(problem, fields.number("bound")), "bound"),
            kind("dual", (fields, problem) -> new DualGoal(problem, fields.isTrue("signs")), "signs"),
            kind("standard-form", (fields, problem) -> new FormGoal(problem, Form.STANDARD)),
            kind("canonical-form", (fields, problem) -> new FormGoal(problem, Form.CANONICAL)),
            kind("equality-form", (fields, problem) -> new FormGoal(problem, Form.EQUALITY)),
            kind("slackness", SlacknessGoal::read, "point"),
            kind("range", RangeGoal::read, "row", "variable", Tolerance.KEY),
            kind("reoptimize", ReoptimizeGoal::read, "row"),
            kind("allowable", AllowableGoal::read, "row", "variable"),
            kind("change", ChangeGoal::ofNumber, "row", "variable", "to"),
            kind("new-variable", ChangeGoal::ofVariable, "cost", "column"),
            kind("integer", (fields, problem) -> new SearchGoal(withIntegers(true, fields, problem))),
            kind("cuts", (fields, problem) -> new CutsGoal(withIntegers(true, fields, problem))),
            kind("cut", CutGoal::read, "row"),
            kind("prune", PruneGoal::read, "limits", "best"),
            kind("approach", ApproachGoal::read, "method", "move", "times"),
            kind("graphical", (fields, problem) -> GraphicalGoal.read(fields, problem, false)),
            kind("draw-region", (fields, problem) -> GraphicalGoal.read(fields, problem, true)),
            kind("inequalities", InequalitiesGoal::read),
            kind("basic-solutions", BasicSolutionsGoal::read),
            kind("model", (fields, problem) -> new ModelGoal(problem)),
            NumberGoal.kind(NumberGoal::read),
            ChoiceGoal.kind());

    private LinearGoals() {}

    /** Whether a task is about the next problem. Only a story to model is; every other task follows its problem. */
    public static boolean looksAhead(Fields fields) throws InputException {
        return fields.text("goal").filter("model"::equalsIgnoreCase).isPresent();
    }

    /** The right side that the key {@code row} names, or the cost that {@code variable} does. */
    static Parameter parameter(Fields fields, Problem problem) throws InputException {
        if (fields.text("row").isPresent() == fields.text("variable").isPresent()) {
            throw new InputException(fields.place("goal"), "input.task.range");
        }
        String key = fields.text("row").isPresent() ? "row" : "variable";
        String name = fields.required(key);
        List<String> names = key.equals("row")
                ? problem.rows().stream().map(Constraint::name).toList()
                : problem.variables();
        int position = IntStream.range(0, names.size())
                .filter(i -> names.get(i).equals(name) || (key.equals("row") && name.equals(String.valueOf(i + 1))))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        fields.place(key), "input.task." + key, name, Spelling.suggestion(name, names)));
        return key.equals("row") ? new Parameter.Right(position) : new Parameter.Cost(name);
    }

    /** The variable that a key names, if the task has that key. */
    static Optional<Variable> variable(Fields fields, String key, StandardForm form) throws InputException {
        Optional<String> name = fields.text(key);
        return name.isEmpty() ? Optional.empty() : Optional.of(variable(form, name.get(), fields.place(key)));
    }

    static Variable variable(StandardForm form, String name, Place place) throws InputException {
        return form.find(name).orElseThrow(() -> {
            List<String> names = form.variables().stream()
                    .skip(1)
                    .limit(20)
                    .map(Variable::name)
                    .toList();
            return new InputException(place, "input.task.variable", name, Spelling.suggestion(name, names));
        });
    }
}
