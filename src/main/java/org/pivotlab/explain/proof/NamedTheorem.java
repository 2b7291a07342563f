package org.pivotlab.explain.proof;

import java.util.ArrayList;
import java.util.List;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Sentence;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;

/** A theorem that a lesson's proof block can name. Its statement and the steps of its proof are in the bundles. */
public interface NamedTheorem {
    /** Its name in a lesson. */
    String spelling();

    /** Whether its numbers can show a move that the student has yet to make. */
    boolean showsAMove();

    /** The stem of its keys: {@code .title}, {@code .statement}, and {@code .step.1} and so on. */
    default String key() {
        return "theorem." + spelling();
    }

    /** The kind of problem that it is about, for an author who has put it under another. */
    Message needs();

    default String title() {
        return Words.say(key() + ".title");
    }

    /** The title, as it stands before the statement. */
    default Sentence lead() {
        return Sentence.say("theorem.lead", title());
    }

    default Sentence statement() {
        return Sentence.say(key() + ".statement");
    }

    default List<Sentence> steps() {
        List<Sentence> steps = new ArrayList<>();
        while (Words.has(key() + ".step." + (steps.size() + 1))) {
            steps.add(Sentence.say(key() + ".step." + (steps.size() + 1)));
        }
        int last = steps.size() - 1;
        steps.set(last, steps.get(last).then(Sentence.of(Formula.upright("□"))));
        return steps;
    }
}
