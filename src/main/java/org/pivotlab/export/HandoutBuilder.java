package org.pivotlab.export;

import java.util.ArrayList;
import java.util.List;
import org.pivotlab.explain.Names;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.ProblemSheet;
import org.pivotlab.explain.proof.NamedTheorem;
import org.pivotlab.explain.proof.ProofNumbers;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Place;
import org.pivotlab.formula.Dialect;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.tableau.Layout;

/** Collects the parts of a handout, puts each into the chosen notation, and keeps the whole within a size. */
final class HandoutBuilder {
    static final int MOST_CELLS = 20_000;

    private final Layout layout;
    private final boolean decimals;
    private final List<Handout.Part> parts = new ArrayList<>();
    private Dialect dialect = Dialect.PLAIN;
    private int cells;

    HandoutBuilder(Layout layout, boolean decimals) {
        this.layout = layout;
        this.decimals = decimals;
    }

    Layout layout() {
        return layout;
    }

    /** The parts that follow are about these variables, to which a book gives names of its own. */
    void about(StandardForm form) {
        dialect = Names.dialect(layout, form, decimals);
    }

    void add(Handout.Part part) {
        parts.add(part.in(dialect));
    }

    void add(Passage passage) {
        if (passage instanceof Passage.Title title) {
            add(new Handout.Heading(title.text(), false));
        } else if (passage instanceof Passage.Said said) {
            paragraph(said.remark().sentence());
        } else if (passage instanceof Passage.Shown shown) {
            add(new Handout.Display(shown.formula()));
        } else if (passage instanceof Passage.Drawn drawn) {
            add(new Handout.Plot(drawn.diagram()));
        }
    }

    void paragraph(Sentence text) {
        if (!text.text().isBlank() || text.dependsOnTheLayout()) {
            add(new Handout.Paragraph(text, "", 0));
        }
    }

    void say(String key, Object... arguments) {
        paragraph(Sentence.say(key, arguments));
    }

    void heading(String key, Object... arguments) {
        add(new Handout.Heading(Sentence.say(key, arguments), false));
    }

    void code(String text, String marker, int depth) {
        Sentence code = new Sentence(List.of(new Sentence.Prose(text.stripTrailing(), Sentence.Emphasis.CODE)));
        add(new Handout.Paragraph(code, marker, depth));
    }

    void statement(Problem problem) throws InputException {
        count((long) problem.rows().size() * problem.variables().size());
        add(new Handout.Display(ProblemSheet.of(problem)));
    }

    /** A theorem and its whole proof, with whatever is worked beside each step set in under it. */
    void proof(Sentence title, NamedTheorem theorem, ProofNumbers numbers) {
        paragraph(title.then(theorem.statement()));
        List<Sentence> steps = theorem.steps();
        for (int k = 0; k < steps.size(); k++) {
            add(new Handout.Paragraph(
                    k == 0 ? Sentence.say("theorem.begin").then(steps.get(k)) : steps.get(k), (k + 1) + ".", 1));
            Sentence lead = Sentence.say("theorem.here");
            for (Passage passage : numbers.beside(k)) {
                if (passage instanceof Passage.Said said) {
                    add(new Handout.Paragraph(lead.then(said.remark().sentence()), "", 2));
                } else {
                    if (!lead.equals(Sentence.EMPTY)) {
                        add(new Handout.Paragraph(lead, "", 2));
                    }
                    add(passage);
                }
                lead = Sentence.EMPTY;
            }
        }
    }

    boolean hasRoomFor(long more) {
        return cells + more <= MOST_CELLS;
    }

    /** Takes note of so many more cells of tables, or refuses them. */
    void count(long more) throws InputException {
        if (!hasRoomFor(more)) {
            throw new InputException(Place.START, "input.export.large", MOST_CELLS);
        }
        cells += (int) more;
    }

    Handout build(String title) {
        return new Handout(title, List.copyOf(parts));
    }
}
