package org.pivotlab.practice;

import static org.pivotlab.practice.DrillMaths.column;
import static org.pivotlab.practice.DrillMaths.list;
import static org.pivotlab.practice.DrillMaths.name;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pivotlab.exact.Rational;
import org.pivotlab.lp.Sense;
import org.pivotlab.task.ChoiceGoal;
import org.pivotlab.task.ViewId;
import org.pivotlab.task.lp.TableauGoal;
import org.pivotlab.text.Words;
import org.pivotlab.util.Lists;

/** Exercises on the choices of the simplex method, at a dictionary from the middle of a run. */
final class ChoiceDrills {
    private ChoiceDrills() {}

    private enum Question {
        ALL,
        LARGEST,
        BLAND
    }

    private enum Ending {
        OPTIMAL,
        PIVOT,
        UNBOUNDED
    }

    /** A feasible dictionary. A variable's rate in a row is negative where that row limits it. */
    private static final class Drawn {
        final Sense sense;
        final List<String> basic;
        final List<String> nonbasic;
        final int[] values;
        final int[][] rates;
        final int[] gains;
        final int objective;

        Drawn(Dice dice, Sense sense, int rows, int[] gains) {
            this.sense = sense;
            this.gains = gains;
            List<String> names = dice.shuffled(Lists.tabulate(rows + gains.length, DrillMaths::variable));
            basic = names.stream().limit(rows).sorted().toList();
            nonbasic = names.stream().skip(rows).sorted().toList();
            values = dice.row(rows, 1, 12);
            rates = dice.table(rows, gains.length, -4, 3);
            objective = dice.between(3, 30);
        }

        IntStream columns() {
            return IntStream.range(0, gains.length);
        }

        IntStream improving() {
            return columns().filter(j -> gains[j] > 0);
        }

        boolean isLimited(int position) {
            return IntStream.of(column(rates, position)).anyMatch(rate -> rate < 0);
        }

        String names(IntStream positions) {
            return list(positions.mapToObj(j -> name(nonbasic.get(j))));
        }

        private String equation(String name, int constant, int[] coefficients) {
            return columns()
                    .filter(j -> coefficients[j] != 0)
                    .mapToObj(j ->
                            (coefficients[j] < 0 ? " - " : " + ") + Math.abs(coefficients[j]) + " " + nonbasic.get(j))
                    .collect(Collectors.joining("", name + " = " + constant, "\n"))
                    .replace(" 1 x", " x");
        }

        DrillText text() {
            String rows =
                    String.join("", Lists.tabulate(basic.size(), i -> equation(basic.get(i), values[i], rates[i])));
            return DrillText.on(
                            rows
                                    + equation("z", objective, DrillMaths.times(sense.sign(), gains))
                                    + Words.spelling(sense),
                            ViewId.DICTIONARY)
                    .introduced(Words.say("drill.given." + Words.spelling(sense)));
        }

        /** What one unit of each variable does to the objective, and which of them improve it. */
        String reading() {
            String changes = list(columns()
                    .mapToObj(j -> Words.say(
                            "drill.change",
                            DrillMaths.maths(Rational.of((long) sense.sign() * gains[j])),
                            name(nonbasic.get(j)))));
            return Words.say("drill.changes." + Words.spelling(sense), changes) + " "
                    + (improving().findAny().isEmpty()
                            ? Words.say("drill.improving.none")
                            : Words.say("drill.improving", names(improving())));
        }
    }

    /** The position of each option that was chosen. */
    private static IntStream chosen(Map<String, String> given) {
        return IntStream.range(0, 4)
                .filter(i -> given.getOrDefault(ChoiceGoal.KEY, "").contains(String.valueOf(i + 1)));
    }

    static Optional<DrillText> entering(Mistake aim, Dice dice) {
        Sense sense =
                switch (aim) {
                    case COLUMN_SIGN -> Sense.MAXIMIZE;
                    case COLUMN_MINIMIZING -> Sense.MINIMIZE;
                    default -> dice.sense();
                };
        int[] gains = dice.row(4, -7, 6);
        Drawn drawn = new Drawn(dice, sense, dice.between(2, 3), gains);
        int best = IntStream.of(gains).max().orElseThrow();
        int worst = IntStream.of(gains).min().orElseThrow();
        int first = drawn.improving().findFirst().orElse(0);
        Question question = dice.pick(
                switch (aim) {
                    case COLUMN_RULE -> List.of(Question.LARGEST, Question.BLAND);
                    case COLUMN_ZERO -> List.of(Question.ALL, Question.BLAND);
                    default -> List.of(Question.ALL, Question.LARGEST);
                });
        boolean aimed =
                switch (aim) {
                    case COLUMN_RULE -> gains[first] < best;
                    case COLUMN_ZERO -> IntStream.range(0, first).anyMatch(j -> gains[j] == 0);
                    default -> -worst > best;
                };
        if (!aimed
                || best <= 0
                || worst >= 0
                || !DrillMaths.isFull(drawn.rates)
                || !drawn.improving().allMatch(drawn::isLimited)) {
            return Optional.empty();
        }
        IntPredicate right = j -> switch (question) {
            case ALL -> gains[j] > 0;
            case LARGEST -> gains[j] == best;
            case BLAND -> j == first;
        };
        Mistake sign = sense == Sense.MAXIMIZE ? Mistake.COLUMN_SIGN : Mistake.COLUMN_MINIMIZING;
        IntFunction<Mistake> mistake =
                j -> gains[j] < 0 ? sign : (gains[j] == 0 ? Mistake.COLUMN_ZERO : Mistake.COLUMN_RULE);
        return drawn.text()
                .task("choice")
                .ask(Words.say("drill.entering." + Words.spelling(question)))
                .options(drawn.nonbasic.stream().map(DrillMaths::name).toList(), right, j -> mistake.apply(j)
                        .markdown())
                .done(
                        drawn.reading(),
                        question == Question.ALL
                                ? ""
                                : Words.say(
                                        "drill.entering.chosen",
                                        drawn.names(drawn.columns().filter(right))))
                .diagnosed((goal, given) -> chosen(given)
                        .filter(right.negate())
                        .mapToObj(mistake)
                        .findFirst()
                        .orElse(null));
    }

    static Optional<DrillText> ratioTest(Mistake aim, Dice dice) {
        int[] gains = dice.row(dice.between(2, 3), -5, -1);
        int entering = dice.between(0, gains.length - 1);
        gains[entering] = dice.between(1, 6);
        Drawn drawn = new Drawn(dice, dice.sense(), 4, gains);
        int[] values = drawn.values;
        int[] rates = column(drawn.rates, entering);
        if (aim == Mistake.RATIO_ZERO) {
            values[dice.between(0, 3)] = 0;
        }
        List<Integer> limiting =
                IntStream.range(0, 4).filter(i -> rates[i] < 0).boxed().toList();
        if (limiting.size() < 2 || !DrillMaths.isFull(drawn.rates)) {
            return Optional.empty();
        }
        IntFunction<Rational> ratio = i -> Rational.of(values[i], Math.abs(rates[i]));
        int leaving = Collections.min(limiting, Comparator.comparing(ratio::apply));
        Rational least = ratio.apply(leaving);
        IntPredicate tempting = i -> switch (aim) {
            case RATIO_SIGN -> rates[i] > 0 && ratio.apply(i).compareTo(least) < 0;
            case RATIO_NO_ENTRY -> rates[i] == 0 && values[i] < values[leaving];
            case RATIO_ZERO -> least.isZero();
            default ->
                rates[i] < 0 && values[i] < values[leaving] && !ratio.apply(i).equals(least);
        };
        boolean tied =
                limiting.stream().filter(i -> ratio.apply(i).equals(least)).count() > 1;
        // Ties are rare by chance, so most other draws are passed over.
        if (IntStream.range(0, 4).noneMatch(tempting) || (!tied && !dice.oneIn(4))) {
            return Optional.empty();
        }
        String variable = drawn.nonbasic.get(entering);
        String ratios = list(limiting.stream()
                .map(i -> Words.say(
                        "drill.change",
                        DrillMaths.maths(values[i] + " \\div " + -rates[i] + " = " + DrillMaths.tex(ratio.apply(i))),
                        name(drawn.basic.get(i)))));
        return drawn.text()
                .task("pivot")
                .with("entering", variable)
                .own()
                .ask(Words.say("drill.ratio", name(variable)))
                .done(
                        Words.say(
                                "drill.ratio.done",
                                ratios,
                                DrillMaths.maths(least),
                                name(variable),
                                name(drawn.basic.get(leaving))),
                        tied ? Words.say("drill.ratio.tie") : "")
                .diagnosed((goal, given) -> {
                    int row = drawn.basic.indexOf(given.getOrDefault(TableauGoal.LEAVING, ""));
                    if (row < 0 || !variable.equals(given.get(TableauGoal.ENTERING))) {
                        return null;
                    } else if (rates[row] >= 0) {
                        return rates[row] == 0 ? Mistake.RATIO_NO_ENTRY : Mistake.RATIO_SIGN;
                    }
                    return least.isZero() ? Mistake.RATIO_ZERO : Mistake.RATIO_SMALLEST;
                });
    }

    static Optional<DrillText> stopping(Mistake aim, Dice dice) {
        Sense sense = aim == Mistake.STOP_MINIMIZING ? Sense.MINIMIZE : Sense.MAXIMIZE;
        Drawn drawn = new Drawn(dice, sense, dice.between(2, 3), dice.row(3, -6, 3));
        int[] gains = drawn.gains;
        int[] unlimited = drawn.improving().filter(j -> !drawn.isLimited(j)).toArray();
        long improving = drawn.improving().count();
        Ending ending = unlimited.length > 0 ? Ending.UNBOUNDED : (improving > 0 ? Ending.PIVOT : Ending.OPTIMAL);
        boolean aimed =
                switch (aim) {
                    case STOPS_EARLY -> ending != Ending.OPTIMAL;
                    case GOES_ON ->
                        ending == Ending.UNBOUNDED || (ending == Ending.OPTIMAL && !DrillMaths.hasNoZero(gains));
                    case FALSE_RAY ->
                        ending != Ending.UNBOUNDED && !drawn.columns().allMatch(drawn::isLimited);
                    default -> true;
                };
        // Beside an unlimited column, a second one that improves would make "pivot again" a fair answer too.
        if (!aimed
                || (ending == Ending.UNBOUNDED && improving > 1)
                || (ending == Ending.PIVOT && !dice.oneIn(2))
                || IntStream.of(gains).noneMatch(gain -> gain < 0)
                || !DrillMaths.isFull(drawn.rates)) {
            return Optional.empty();
        }
        List<Ending> endings = List.of(Ending.values());
        IntFunction<Mistake> mistake = i -> {
            if (sense == Sense.MINIMIZE && (ending == Ending.OPTIMAL || endings.get(i) == Ending.OPTIMAL)) {
                return Mistake.STOP_MINIMIZING;
            }
            return switch (endings.get(i)) {
                case OPTIMAL -> Mistake.STOPS_EARLY;
                case PIVOT -> Mistake.GOES_ON;
                case UNBOUNDED -> Mistake.FALSE_RAY;
            };
        };
        return drawn.text()
                .task("choice")
                .with("hide", "[conclusion]")
                .ask(Words.say("drill.stopping"))
                .options(
                        endings.stream()
                                .map(option -> Words.say("drill.stopping." + Words.spelling(option)))
                                .toList(),
                        i -> endings.get(i) == ending,
                        i -> mistake.apply(i).markdown())
                .done(
                        drawn.reading(),
                        Words.say("drill.stopped." + Words.spelling(ending), drawn.names(drawn.improving())))
                .diagnosed((goal, given) ->
                        chosen(given).mapToObj(mistake).findFirst().orElse(null));
    }
}
