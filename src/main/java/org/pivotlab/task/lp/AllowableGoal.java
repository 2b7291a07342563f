package org.pivotlab.task.lp;

import java.util.List;
import java.util.Set;
import org.pivotlab.explain.DictionarySheet;
import org.pivotlab.explain.Names;
import org.pivotlab.explain.Passage;
import org.pivotlab.format.InputException;
import org.pivotlab.format.scan.Fields;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lp.Parameter;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.tableau.Layout;
import org.pivotlab.tableau.Tableau;
import org.pivotlab.task.Goals;
import org.pivotlab.task.ViewId;
import org.pivotlab.task.hand.NumberBox;
import org.pivotlab.task.worksheet.BoxesGoal;
import org.pivotlab.task.worksheet.RangeWorksheet;
import org.pivotlab.util.Lists;

/** Give the allowable increase and decrease of a right side or a cost. */
record AllowableGoal(SimplexState optimum, Parameter parameter) implements BoxesGoal {

    static AllowableGoal read(Fields fields, Problem problem) throws InputException {
        Goals.withIntegers(false, fields, problem);
        Parameter parameter = LinearGoals.parameter(fields, problem);
        AllowableGoal goal = new AllowableGoal(Goals.optimum(problem, fields.place("goal")), parameter);
        // The answer must not depend on which optimal basis a student has reached.
        if (goal.sheet(Layout.DICTIONARY).wider().isPresent()) {
            throw new InputException(fields.place("goal"), "worksheet.input.several-bases");
        }
        return goal;
    }

    private RangeWorksheet sheet(Layout layout) {
        return new RangeWorksheet(optimum, layout, parameter);
    }

    private Formula name() {
        return Names.parameter(optimum.problem(), parameter);
    }

    @Override
    public Sentence question() {
        return Sentence.say("worksheet.task.allowable", name(), parameter.valueIn(optimum.problem()));
    }

    @Override
    public List<NumberBox> boxes() {
        RangeWorksheet sheet = sheet(Layout.DICTIONARY);
        return List.of(sheet.allowable(1), sheet.allowable(-1));
    }

    @Override
    public List<Sentence> hints() {
        boolean right = parameter instanceof Parameter.Right;
        return List.of(
                Sentence.say(right ? "task.hint.range.right" : "task.hint.range.cost", name()),
                Sentence.say(right ? "task.hint.range.then.right" : "task.hint.range.then.cost"));
    }

    @Override
    public List<Passage> working(Layout layout) {
        List<Passage> steps = sheet(layout).sheet().passages();
        return layout.isRevised()
                ? steps
                : Lists.prepend(new Passage.Shown(new DictionarySheet(new Tableau(optimum, layout)).table()), steps);
    }

    @Override
    public Set<ViewId> spoilers(SimplexState state) {
        return Set.of(ViewId.RANGES);
    }
}
