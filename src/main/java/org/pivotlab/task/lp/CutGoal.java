package org.pivotlab.task.lp;

import java.util.List;
import java.util.Set;
import org.pivotlab.explain.Passage;
import org.pivotlab.format.InputException;
import org.pivotlab.format.scan.Fields;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.GomoryCut;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.tableau.Layout;
import org.pivotlab.task.Goals;
import org.pivotlab.task.ViewId;
import org.pivotlab.task.hand.NumberBox;
import org.pivotlab.task.worksheet.BoxesGoal;
import org.pivotlab.task.worksheet.CutWorksheet;

/** Write the Gomory cut of one row of the relaxation's last tableau. The question gives that row. */
record CutGoal(CutWorksheet cut) implements BoxesGoal {

    static CutGoal read(Fields fields, Problem problem) throws InputException {
        SimplexState optimum = Goals.optimum(Goals.withIntegers(true, fields, problem), fields.place("goal"));
        Variable row = LinearGoals.variable(optimum.dictionary().form(), fields.required("row"), fields.place("row"));
        GomoryCut cut = GomoryCut.of(optimum, row)
                .orElseThrow(() -> new InputException(fields.place("row"), "worksheet.input.no-cut", row.name()));
        return new CutGoal(new CutWorksheet(optimum, cut));
    }

    @Override
    public Sentence question() {
        return Sentence.say("worksheet.task.cut", cut.equation());
    }

    @Override
    public List<NumberBox> boxes() {
        return cut.sheet().last().boxes();
    }

    @Override
    public List<Sentence> hints() {
        return List.of(cut.sheet().last().prompt(), boxes().get(0).reason());
    }

    @Override
    public List<Passage> working(Layout layout) {
        return cut.sheet().passages();
    }

    @Override
    public Set<ViewId> spoilers(SimplexState state) {
        return Set.of(ViewId.CUTS);
    }
}
