package org.pivotlab.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.InputException;
import org.pivotlab.format.scan.Fields;
import org.pivotlab.formula.Sentence;
import org.pivotlab.graphdata.Parts;
import org.pivotlab.task.hand.Slip;
import org.pivotlab.util.Lists;

/** Finish a worked example whose steps are told, each with one number left blank. */
public record StepsGoal(List<Step> steps) implements PartialGoal {
    public static final String KEY = "steps";
    private static final int MOST_STEPS = 20;

    /** The author's word on a wrong answer may be empty. */
    record Step(Blank blank, Rational answer, Sentence why) {}

    /** The goal "steps", which can be set on a problem of any topic. */
    static <P> Goals.Kind<P> kind() {
        return new Goals.Kind<>(KEY, (fields, problem, markdown) -> read(fields, markdown), List.of(KEY));
    }

    private static StepsGoal read(Fields fields, Function<String, Sentence> markdown) throws InputException {
        List<Blank> blanks = blanks(fields, markdown);
        List<Step> steps = new ArrayList<>();
        for (Fields step : fields.items(KEY)) {
            step.allowOnly(List.of("say", "answer", "why"));
            step.required("answer");
            steps.add(new Step(
                    blanks.get(steps.size()),
                    step.number("answer").orElseThrow(),
                    markdown.apply(step.text("why").orElse(""))));
        }
        return new StepsGoal(List.copyOf(steps));
    }

    /** All that a students' copy has of the steps. */
    public static List<Blank> blanks(Fields fields, Function<String, Sentence> markdown) throws InputException {
        List<Blank> blanks = new ArrayList<>();
        for (Fields step : fields.items(KEY)) {
            blanks.add(Blank.after(markdown.apply(step.required("say")), "step:" + (blanks.size() + 1)));
        }
        if (blanks.isEmpty() || blanks.size() > MOST_STEPS) {
            throw new InputException(fields.place(KEY), "input.task.steps", MOST_STEPS);
        }
        return List.copyOf(blanks);
    }

    @Override
    public Sentence question() {
        return Sentence.say("task.steps");
    }

    @Override
    public List<Blank> blanks() {
        return steps.stream().map(Step::blank).toList();
    }

    @Override
    public Verdict check(AttemptSnapshot snapshot, Map<String, String> answer) {
        for (int k = 0; k < steps.size(); k++) {
            Verdict verdict = check(k, answer);
            if (!verdict.isDone()) {
                return verdict;
            }
        }
        return Verdict.DONE;
    }

    private Verdict check(int position, Map<String, String> answer) {
        Step step = steps.get(position);
        if (answer.getOrDefault(step.blank().key(), "").isBlank()) {
            return Verdict.underWay(position == 0 ? "task.steps.first" : "task.steps.next", position + 1);
        }
        try {
            Rational given = Entries.number(step.blank(), answer, step.answer()::equals);
            if (given.equals(step.answer())) {
                return Verdict.DONE;
            }
            return Verdict.wrong(Sentence.say("task.steps.wrong", position + 1, given)
                    .then(
                            step.why().spans().isEmpty()
                                    ? Slip.general(given, step.answer()).orElse(Sentence.EMPTY)
                                    : step.why()));
        } catch (Entries.Unreadable e) {
            return e.verdict;
        }
    }

    @Override
    public Parts parts(AttemptSnapshot snapshot, Map<String, String> answer) {
        long right = IntStream.range(0, steps.size())
                .filter(k -> check(k, answer).isDone())
                .count();
        return new Parts((int) right, steps.size());
    }

    /** Each gives one more step's number, but never the last. */
    @Override
    public List<Sentence> hints() {
        return Lists.tabulate(steps.size() - 1, k -> steps.get(k)
                .why()
                .then(Sentence.say("task.steps.hint", k + 1, steps.get(k).answer())));
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        return Optional.of(Demonstration.byAnswer(
                steps.stream().collect(Collectors.toMap(step -> step.blank().key(), step -> step.answer()
                        .toString()))));
    }
}
