package org.pivotlab.task;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pivotlab.formula.Sentence;

/**
 * A question whose answer is kept and not judged: free text, or a task of a students' copy, which lacks its answer.
 *
 * @param sample the author's own answer to a question in free text, for the key
 */
public record RecordedGoal(Sentence question, List<Blank> blanks, Optional<Sentence> sample) implements Goal {
    private static final String TEXT = "text";

    public static RecordedGoal of(List<Blank> blanks) {
        return new RecordedGoal(Sentence.EMPTY, blanks, Optional.empty());
    }

    /** The goal "text", which can be set on a problem of any topic. */
    public static <P> Goals.Kind<P> kind() {
        Goals.Reader<P> reader = (fields, problem, markdown) -> {
            fields.required("ask");
            List<Blank> blanks = List.of(Blank.of(TEXT, Blank.Kind.TEXT, Map.of()));
            return new RecordedGoal(Sentence.EMPTY, blanks, fields.text("answer").map(markdown));
        };
        return new Goals.Kind<>(TEXT, reader, List.of("answer"));
    }

    @Override
    public Verdict check(AttemptSnapshot snapshot, Map<String, String> answer) {
        try {
            for (Blank blank : blanks) {
                if (blank.kind() == Blank.Kind.NUMBER) {
                    Entries.number(blank, answer);
                }
            }
            return Verdict.RECORDED;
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
