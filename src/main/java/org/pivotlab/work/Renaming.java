package org.pivotlab.work;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.Editions;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.format.plain.ProblemWriter;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Sign;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.task.Comparison;
import org.pivotlab.task.WrittenGoal;
import org.pivotlab.task.lp.TableauGoal;
import org.pivotlab.util.Lists;
import org.pivotlab.util.Pairing;

/**
 * How a problem was restated with its mathematics untouched: rows renamed or put in another order, or variables renamed.
 * It carries moves and answers from the old statement to the new.
 *
 * @param places the new position of each old row
 * @param names the new name of each variable, slack, multiplier and row that has one
 */
public record Renaming(Problem before, Problem after, List<Integer> places, Map<String, String> names) {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_']*+");
    private static final Pattern MULTIPLIER = Pattern.compile("y:(\\d{1,4})");

    /** Empty if the second is another problem. */
    public static Optional<Renaming> between(Problem before, Problem after) {
        int rows = before.rows().size();
        if (rows != after.rows().size()
                || before.variables().size() != after.variables().size()) {
            return Optional.empty();
        }
        return variableNames(before, after).flatMap(names -> {
            Problem renamed = renamed(before, names);
            Pairing pairing = new Pairing(rows, rows);
            BiPredicate<Integer, Integer> same = (old, now) -> named(
                            renamed.rows().get(old), after.rows().get(now).name())
                    .equals(after.rows().get(now));
            pairing.pair(same.and(Integer::equals));
            pairing.pair(same);
            if (pairing.pairs() < rows || !renamed.withRows(after.rows()).equals(after)) {
                return Optional.empty();
            }
            List<Integer> places =
                    Lists.tabulate(rows, old -> pairing.newOf(old).orElseThrow());
            return Optional.of(new Renaming(before, after, places, withRowsNames(before, after, places, names)));
        });
    }

    /** Variables are sorted by name, so a renamed one is known by its column and not by its place. */
    private static Optional<Map<String, String>> variableNames(Problem before, Problem after) {
        List<String> old = before.variables();
        List<String> now = after.variables();
        Pairing pairing = new Pairing(old.size(), now.size());
        pairing.pair((i, j) -> old.get(i).equals(now.get(j)));
        pairing.pair((i, j) -> column(before, old.get(i)).equals(column(after, now.get(j))));
        Map<String, String> names = new HashMap<>();
        for (int i = 0; i < old.size(); i++) {
            Optional<Integer> j = pairing.newOf(i);
            if (j.isEmpty()) {
                return Optional.empty();
            }
            names.put(old.get(i), now.get(j.get()));
        }
        return Optional.of(names);
    }

    private static Map<List<Rational>, Long> column(Problem problem, String name) {
        return Stream.concat(
                        Stream.of(List.of(problem.objective().coefficient(name))),
                        problem.rows().stream().map(row -> List.of(row.left().coefficient(name), row.right())))
                .collect(Collectors.groupingBy(entry -> entry, Collectors.counting()));
    }

    private static Map<String, String> withRowsNames(
            Problem before, Problem after, List<Integer> places, Map<String, String> variables) {
        Map<String, String> names = new HashMap<>();
        StandardForm old = new StandardForm(before);
        StandardForm now = new StandardForm(after);
        for (int i = 0; i < places.size(); i++) {
            int place = places.get(i);
            names.put(before.rows().get(i).name(), after.rows().get(place).name());
            names.put(old.slackName(i), now.slackName(place));
            names.put(before.multiplierName(i), after.multiplierName(place));
            names.put(before.unusedName("a" + (i + 1)), after.unusedName("a" + (place + 1)));
        }
        names.putAll(variables);
        return Map.copyOf(names);
    }

    private static Constraint named(Constraint row, String name) {
        return new Constraint(name, row.left(), row.relation(), row.right());
    }

    private static Problem renamed(Problem problem, Map<String, String> names) {
        UnaryOperator<String> name = old -> names.getOrDefault(old, old);
        Map<String, Map.Entry<String, Integer>> columns = new LinkedHashMap<>();
        Map<String, Sign> signs = new HashMap<>();
        for (String old : problem.variables()) {
            columns.put(name.apply(old), Map.entry(old, 1));
            signs.put(name.apply(old), problem.sign(old));
        }
        Problem same = Comparison.substituted(problem, columns, now -> signs.getOrDefault(now, Sign.FREE));
        Set<String> integers = problem.integers().stream().map(name).collect(Collectors.toSet());
        return new Problem(same.sense(), same.objective(), same.rows(), same.signs(), integers);
    }

    /** Whether rows and variables are in their old order, on which a rule's choice can depend. */
    public boolean keepsOrder() {
        return places.equals(Lists.tabulate(places.size(), i -> i))
                && before.variables().stream().map(this::carry).toList().equals(after.variables());
    }

    /** A text with the new names in place of the old. */
    public String carry(String text) {
        return replace(text, names);
    }

    private static String replace(String text, Map<String, String> names) {
        return NAME.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(names.getOrDefault(found.group(), found.group())));
    }

    /** The answer to a task with this goal. */
    public Map<String, String> carry(String goal, Map<String, String> answer) {
        if (goal.equals("dual")) {
            return WrittenGoal.problemIn(answer)
                    .filter(dual -> dual.variables().size() == places.size())
                    .map(dual -> carryDual(dual.variables(), answer))
                    .orElse(answer);
        }
        Map<String, String> carried = new TreeMap<>();
        answer.forEach((key, text) -> {
            boolean named = List.of(TableauGoal.ENTERING, TableauGoal.LEAVING).contains(key);
            carried.put(carryKey(key), named ? carry(text) : text);
        });
        // Its rows and slacks have the student's own names.
        Map<String, String> variables = before.variables().stream().collect(Collectors.toMap(old -> old, this::carry));
        carried.computeIfPresent(WrittenGoal.KEY, (key, text) -> replace(text, variables));
        return carried;
    }

    /** A dual's variables go with the rows in their order, so they change places as the rows do. */
    private Map<String, String> carryDual(List<String> multipliers, Map<String, String> answer) {
        Map<String, String> moved = new HashMap<>();
        for (int i = 0; i < places.size(); i++) {
            moved.put(multipliers.get(i), multipliers.get(places.get(i)));
        }
        return Map.of(WrittenGoal.KEY, replace(answer.getOrDefault(WrittenGoal.KEY, ""), moved));
    }

    private String carryKey(String key) {
        Matcher multiplier = MULTIPLIER.matcher(key);
        if (multiplier.matches()) {
            int row = Integer.parseInt(multiplier.group(1)) - 1;
            return row >= 0 && row < places.size() ? ("y:" + (places.get(row) + 1)) : key;
        }
        // What stands before a colon says what is asked of a variable, and is not a name.
        int start = key.indexOf(':') + 1;
        return key.substring(0, start) + carry(key.substring(start));
    }

    /** The moves of a work file. */
    public JsonNode carry(JsonNode saved) {
        if (saved.isTextual()) {
            return TextNode.valueOf(carry(saved.asText()));
        }
        if (saved.isArray()) {
            return JsonNodeFactory.instance
                    .arrayNode()
                    .addAll(saved.valueStream().map(this::carry).toList());
        }
        if (!saved.isObject()) {
            return saved;
        }
        ObjectNode carried = JsonNodeFactory.instance.objectNode();
        for (Map.Entry<String, JsonNode> entry : saved.properties()) {
            JsonNode value = entry.getValue();
            switch (entry.getKey()) {
                case "move", "method" -> carried.set(entry.getKey(), value);
                case "text" -> carried.put("text", carryAmendment(value.asText()));
                case "typed" -> carry("", AttemptCodec.texts(value)).forEach(carried.putObject("typed")::put);
                default -> carried.set(entry.getKey(), carry(value));
            }
        }
        return carried;
    }

    /** An amended problem has the rows of the problem, and then those that were added. */
    private String carryAmendment(String text) {
        try {
            Problem amended = Editions.readWritten(text, Limits.SOLVE);
            if (amended.rows().size() < places.size() || !amended.variables().equals(before.variables())) {
                return text;
            }
            Problem renamed = renamed(amended, names);
            Problem carried = renamed.withRows(Lists.tabulate(
                    places.size(),
                    now -> named(
                            renamed.rows().get(places.indexOf(now)),
                            after.rows().get(now).name())));
            for (Constraint added :
                    renamed.rows().subList(places.size(), renamed.rows().size())) {
                carried = carried.withRow(added);
            }
            return ProblemWriter.exactly(carried);
        } catch (InputException e) {
            return text;
        }
    }
}
