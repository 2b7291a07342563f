package org.pivotlab.task.graphical;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Names;
import org.pivotlab.explain.Phrases;
import org.pivotlab.explain.Tables;
import org.pivotlab.format.InputException;
import org.pivotlab.format.scan.Fields;
import org.pivotlab.format.scan.TypedNumber;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.graphdata.Parts;
import org.pivotlab.graphical.BasicSolutions;
import org.pivotlab.graphical.BasicSolutions.Choice;
import org.pivotlab.graphical.BasicSolutions.Kind;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.task.AttemptSnapshot;
import org.pivotlab.task.Blank;
import org.pivotlab.task.Demonstration;
import org.pivotlab.task.Entries;
import org.pivotlab.task.PartialGoal;
import org.pivotlab.task.Verdict;
import org.pivotlab.task.ViewId;
import org.pivotlab.text.Words;

/**
 * Fill in the table of all basic solutions: in each row the basic variables, what kind of solution it is, and the
 * objective if it is feasible.
 */
public record BasicSolutionsGoal(Problem problem, BasicSolutions table) implements PartialGoal {
    /** What is wrong with a row, and the key of the blank to mend. */
    public record Fault(String key, Verdict verdict) {}

    public static BasicSolutionsGoal read(Fields fields, Problem problem) throws InputException {
        return new BasicSolutionsGoal(
                problem,
                BasicSolutions.of(problem)
                        .orElseThrow(() -> new InputException(
                                fields.place("goal"), "graphical.table.needs", BasicSolutions.MOST_VARIABLES)));
    }

    /** Rows count from 0 here, and from 1 in a key. */
    public static String key(int row, String variable) {
        return "row" + (row + 1) + ":" + variable;
    }

    public static String kindKey(int row) {
        return "kind:" + (row + 1);
    }

    public static String objectiveKey(int row) {
        return "objective:" + (row + 1);
    }

    public static String word(Kind kind) {
        return Words.say("graphical.table.kind." + Words.spelling(kind));
    }

    private Rational objective(Choice choice) {
        return problem.objective().at(choice.values());
    }

    @Override
    public Sentence question() {
        return Sentence.say("graphical.table.ask");
    }

    @Override
    public List<Blank> blanks() {
        List<Blank> blanks = new ArrayList<>();
        Map<String, Sentence> kinds = new LinkedHashMap<>();
        Stream.of(Kind.values()).forEach(kind -> kinds.put(Words.spelling(kind), Sentence.plain(word(kind))));
        for (int row = 0; row < table.choices().size(); row++) {
            for (String name : table.choices().get(row).basic()) {
                blanks.add(Blank.number(key(row, name), Formulas.name(name)));
            }
            blanks.add(Blank.of(kindKey(row), Blank.Kind.ONE_OF, kinds));
            blanks.add(Blank.number(objectiveKey(row), Names.objective(problem)));
        }
        return blanks;
    }

    private List<Fault> faults(Map<String, String> answer) {
        return IntStream.range(0, table.choices().size())
                .boxed()
                .flatMap(row -> fault(row, answer).stream())
                .toList();
    }

    /** A box that cannot be read comes before any mistake, so that an exam's try is not spent on it. */
    public Optional<Fault> firstFault(Map<String, String> answer) {
        for (Blank blank : blanks()) {
            String text = answer.getOrDefault(blank.key(), "");
            if (blank.kind() == Blank.Kind.NUMBER
                    && !text.isBlank()
                    && TypedNumber.read(text).isEmpty()) {
                return Optional.of(new Fault(blank.key(), new Entries.Unreadable("task.not-a-number", text).verdict));
            }
        }
        return faults(answer).stream().findFirst();
    }

    private static Optional<Fault> wrong(String key, Sentence why, int row) {
        return Optional.of(new Fault(
                key, Verdict.wrong(Sentence.say("graphical.table.row", row + 1).then(why))));
    }

    private Optional<Fault> fault(int row, Map<String, String> answer) {
        Choice choice = table.choices().get(row);
        Optional<Kind> said = Words.constant(Kind.class, answer.getOrDefault(kindKey(row), ""));
        if (said.equals(Optional.of(Kind.NONE))) {
            return choice.kind() == Kind.NONE
                    ? Optional.empty()
                    : wrong(kindKey(row), Sentence.say("graphical.table.is-basis"), row);
        }
        Map<String, Rational> given = new LinkedHashMap<>();
        for (String name : choice.basic()) {
            Optional<Rational> number = TypedNumber.read(answer.getOrDefault(key(row, name), ""));
            if (number.isEmpty()) {
                return wrong(key(row, name), Sentence.say("graphical.table.blank", Formulas.name(name)), row);
            }
            given.put(name, number.get());
        }
        if (choice.kind() == Kind.NONE) {
            return wrong(kindKey(row), Sentence.say("graphical.table.no-basis"), row);
        }
        for (String name : choice.basic()) {
            if (!Objects.equals(given.get(name), choice.values().get(name))) {
                return wrong(key(row, name), slip(choice, given, name), row);
            }
        }
        if (!said.equals(Optional.of(choice.kind()))) {
            Sentence why = said.map(kind -> switch (kind) {
                        case FEASIBLE -> Sentence.say("graphical.table.meaning.feasible");
                        case DEGENERATE -> Sentence.say("graphical.table.meaning.degenerate");
                        case INFEASIBLE, NONE -> Sentence.say("graphical.table.meaning.infeasible");
                    })
                    .orElseGet(() -> Sentence.say("graphical.table.choose"));
            return wrong(kindKey(row), why, row);
        }
        return (!choice.isFeasible()
                        || TypedNumber.read(answer.getOrDefault(objectiveKey(row), ""))
                                .equals(Optional.of(objective(choice))))
                ? Optional.empty()
                : wrong(
                        objectiveKey(row),
                        Sentence.say("graphical.table.objective", Formulas.sum(problem.objective())),
                        row);
    }

    private Sentence slip(Choice choice, Map<String, Rational> given, String name) {
        Constraint broken = table.equations().stream()
                .filter(row -> !row.holdsAt(given))
                .findFirst()
                .orElseThrow();
        Sentence sum = Sentence.say(
                "graphical.table.breaks",
                Formulas.inequality(broken, table.variables()),
                broken.left().at(given));
        boolean sign = given.getOrDefault(name, Rational.ZERO)
                .negate()
                .equals(choice.values().get(name));
        return sign ? Sentence.say("graphical.slip.sign").then(sum) : sum;
    }

    @Override
    public Verdict check(AttemptSnapshot snapshot, Map<String, String> answer) {
        return firstFault(answer).map(Fault::verdict).orElse(Verdict.DONE);
    }

    @Override
    public Parts parts(AttemptSnapshot snapshot, Map<String, String> answer) {
        return new Parts(
                table.choices().size() - faults(answer).size(), table.choices().size());
    }

    @Override
    public List<Sentence> hints() {
        return List.of(Sentence.say("graphical.table.hint.solve"), Sentence.say("graphical.table.hint.kind"));
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        Map<String, String> answer = new LinkedHashMap<>();
        for (int row = 0; row < table.choices().size(); row++) {
            Choice choice = table.choices().get(row);
            for (Map.Entry<String, Rational> value : choice.values().entrySet()) {
                answer.put(key(row, value.getKey()), value.getValue().toString());
            }
            answer.put(kindKey(row), Words.spelling(choice.kind()));
            if (choice.isFeasible()) {
                answer.put(objectiveKey(row), objective(choice).toString());
            }
        }
        return Optional.of(Demonstration.byAnswer(answer));
    }

    public Formula equations() {
        return new Formula.Table(table.equations().stream()
                .map(row -> Formula.Line.of(
                        Formulas.inequality(row, table.variables()).flushRight()))
                .toList());
    }

    /** The table for paper: filled in, or with lines to write on. */
    public Formula onPaper(boolean filled) {
        Formula line = Formula.prose("_".repeat(5));
        List<Formula> headings =
                new ArrayList<>(table.variables().stream().map(Formulas::name).toList());
        headings.addAll(List.of(Phrases.muted("graphical.table.heading"), Names.objective(problem)));
        List<Formula.Line> body = new ArrayList<>();
        for (Choice choice : table.choices()) {
            List<Formula> cells = new ArrayList<>();
            for (String name : table.variables()) {
                Formula value = Optional.ofNullable(choice.values().get(name))
                        .map(Formulas::inline)
                        .orElse(Formulas.EMPTY);
                Formula box = filled ? value : line;
                cells.add(
                        choice.basic().contains(name)
                                ? box
                                : Formulas.inline(Rational.ZERO).in(Tone.MUTED));
            }
            Formula objective = choice.isFeasible() ? Formulas.inline(objective(choice)) : Formulas.EMPTY;
            cells.add(Formula.prose(filled ? word(choice.kind()) : "_".repeat(14)));
            cells.add(filled ? objective : line);
            body.add(
                    Tables.line(Formula.upright(String.valueOf(body.size() + 1)).in(Tone.MUTED), cells, Tables::cell));
        }
        return Tables.of(Tables.line(Formulas.EMPTY, headings, Tables::cell), body);
    }

    @Override
    public Set<ViewId> spoilers(SimplexState state) {
        return Set.of(ViewId.REGION, ViewId.DICTIONARY, ViewId.HISTORY, ViewId.CERTIFICATE, ViewId.DUALITY);
    }
}
