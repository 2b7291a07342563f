package org.pivotlab.task;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pivotlab.exact.Rational;
import org.pivotlab.formula.Sentence;

/**
 * A question whose answer is kept and not judged: free text, or a task of a students' copy, which lacks its answer.
 *
 * @param sample the author's own answer to a question in free text, for the key
 * @param exact whether a number must be given without rounding
 */
public record RecordedGoal(Sentence question, List<Blank> blanks, Optional<Sentence> sample, boolean exact)
        implements Goal {
    private static final String TEXT = "text";

    public static RecordedGoal of(List<Blank> blanks, boolean exact) {
        return new RecordedGoal(Sentence.EMPTY, blanks, Optional.empty(), exact);
    }

    /** The goal "text", which can be set on a problem of any topic. */
    public static <P> Goals.Kind<P> kind() {
        Goals.Reader<P> reader = (fields, problem, markdown) -> {
            fields.required("ask");
            List<Blank> blanks = List.of(Blank.of(TEXT, Blank.Kind.TEXT, Map.of()));
            return new RecordedGoal(
                    Sentence.EMPTY, blanks, fields.text("answer").map(markdown), false);
        };
        return new Goals.Kind<>(TEXT, reader, List.of("answer"));
    }

    @Override
    public Verdict check(AttemptSnapshot snapshot, Map<String, String> answer) {
        if (!blanks.equals(NumberGoal.BLANKS)) {
            return Verdict.RECORDED;
        }
        // No check will show the student that their number was misread, so that is done here.
        String text = answer.getOrDefault(blanks.get(0).key(), "").strip();
        try {
            Rational number = Entries.number(blanks.get(0), answer);
            if (text.matches("[-+−]?[1-9]\\d{0,2},\\d{3}")) {
                throw new Entries.Unreadable(
                        "marking.number.comma",
                        text,
                        text.replace(",", ""),
                        text.replace(',', '.').replaceFirst("\\.?0+$", ""));
            }
            return exact && !number.isWhole() && !text.contains("/")
                    ? new Verdict(Verdict.Status.RECORDED, Sentence.say("marking.number.exact", number))
                    : Verdict.RECORDED;
        } catch (Entries.Unreadable e) {
            return e.verdict;
        }
    }

    @Override
    public List<Sentence> hints() {
        return List.of();
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        return sample.map(text -> Demonstration.byAnswer(Map.of(TEXT, text.text())));
    }
}
