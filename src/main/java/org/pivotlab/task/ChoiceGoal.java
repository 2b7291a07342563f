package org.pivotlab.task;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.pivotlab.format.InputException;
import org.pivotlab.format.scan.Fields;
import org.pivotlab.formula.Sentence;
import org.pivotlab.graphdata.Parts;

/** Choose the right option, or all the right ones. Options are stored by their number, from 1. */
public record ChoiceGoal(List<Option> options) implements PartialGoal {
    public static final String KEY = "choice";

    record Option(String number, Sentence text, boolean right, Sentence why) {}

    static ChoiceGoal read(Fields fields, Function<String, Sentence> markdown) throws InputException {
        fields.required("ask");
        List<Option> options = new ArrayList<>();
        for (Fields option : fields.items("options")) {
            option.allowOnly(List.of("right", "wrong", "why"));
            boolean right = option.text("right").isPresent();
            if (right == option.text("wrong").isPresent()) {
                throw new InputException(option.place("right"), "input.task.option");
            }
            options.add(new Option(
                    String.valueOf(options.size() + 1),
                    markdown.apply(option.required(right ? "right" : "wrong")),
                    right,
                    markdown.apply(option.text("why").orElse(""))));
        }
        if (options.size() < 2 || options.stream().noneMatch(Option::right)) {
            throw new InputException(fields.place("options"), "input.task.options");
        }
        return new ChoiceGoal(options);
    }

    /** The options of a students' copy, which says nothing of them but whether several may be chosen. */
    public static Blank blank(Fields fields, Function<String, Sentence> markdown) throws InputException {
        Map<String, Sentence> texts = new LinkedHashMap<>();
        for (String option : fields.list("options")) {
            texts.put(String.valueOf(texts.size() + 1), markdown.apply(option));
        }
        return Blank.of(KEY, fields.isTrue("several") ? Blank.Kind.ANY_OF : Blank.Kind.ONE_OF, texts);
    }

    private List<Option> chosen(Map<String, String> answer) {
        List<String> numbers = List.of(answer.getOrDefault(KEY, "").split(",", -1));
        return options.stream()
                .filter(option -> numbers.contains(option.number()))
                .toList();
    }

    /** A wrong option cancels a right one, and choosing everything earns nothing. */
    @Override
    public Parts parts(AttemptSnapshot snapshot, Map<String, String> answer) {
        List<Option> chosen = chosen(answer);
        int right = chosen.stream().mapToInt(option -> option.right() ? 1 : -1).sum();
        return new Parts(
                chosen.size() == options.size() ? 0 : Math.max(0, right),
                rightNumbers().size());
    }

    private List<String> rightNumbers() {
        return options.stream().filter(Option::right).map(Option::number).toList();
    }

    @Override
    public Sentence question() {
        return Sentence.EMPTY;
    }

    @Override
    public List<Blank> blanks() {
        Map<String, Sentence> texts = new LinkedHashMap<>();
        options.forEach(option -> texts.put(option.number(), option.text()));
        return List.of(Blank.of(KEY, rightNumbers().size() == 1 ? Blank.Kind.ONE_OF : Blank.Kind.ANY_OF, texts));
    }

    @Override
    public Verdict check(AttemptSnapshot snapshot, Map<String, String> answer) {
        List<Option> chosen = chosen(answer);
        for (Option option : chosen) {
            if (!option.right()) {
                return option.why().spans().isEmpty()
                        ? Verdict.wrong("task.choice.wrong", option.text())
                        : Verdict.wrong(option.why());
            }
        }
        if (chosen.size() < rightNumbers().size()) {
            return Verdict.wrong(chosen.isEmpty() ? "task.choose" : "task.choice.more");
        }
        return new Verdict(
                Verdict.Status.DONE, chosen.stream().map(Option::why).reduce(Sentence.EMPTY, Sentence::then));
    }

    /** Rules out the wrong options one by one, but never the last. */
    @Override
    public List<Sentence> hints() {
        List<Option> wrong = options.stream().filter(option -> !option.right()).toList();
        return wrong.stream()
                .limit(Math.max(0, wrong.size() - 1))
                .map(option -> Sentence.say("task.hint.not", option.text()).then(option.why()))
                .toList();
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        return Optional.of(Demonstration.byAnswer(Map.of(KEY, String.join(",", rightNumbers()))));
    }

    /** The goal "choice", which can be set on a problem of any topic. */
    public static <P> Goals.Kind<P> kind() {
        return new Goals.Kind<>("choice", (fields, problem, markdown) -> read(fields, markdown), List.of("options"));
    }
}
