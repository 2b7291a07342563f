package org.pivotlab.task.worksheet;

import static org.pivotlab.formula.Formula.operator;
import static org.pivotlab.formula.Formula.row;
import static org.pivotlab.formula.Formulas.EQUALS;
import static org.pivotlab.formula.Formulas.inline;
import static org.pivotlab.task.worksheet.Worksheet.given;
import static org.pivotlab.task.worksheet.Worksheet.typed;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Names;
import org.pivotlab.explain.Remark;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formula.Line;
import org.pivotlab.formula.Formula.Table;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Sign;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.tableau.Layout;
import org.pivotlab.tableau.Row;
import org.pivotlab.tableau.Tableau;
import org.pivotlab.task.hand.NumberBox;
import org.pivotlab.task.hand.Slip;
import org.pivotlab.task.worksheet.Worksheet.Part;
import org.pivotlab.task.worksheet.Worksheet.Step;
import org.pivotlab.text.Words;
import org.pivotlab.util.Lists;

/**
 * A further nonnegative variable, such as a new product, and its pricing at an optimum's shadow prices.
 *
 * @param column its coefficient in each row
 */
public record NewVariable(String name, Rational cost, List<Rational> column) {

    /** The first of x1, x2, ... after the problem's own variables that is free. */
    public static String nextName(Problem problem) {
        StandardForm form = new StandardForm(problem);
        return IntStream.iterate(problem.variables().size() + 1, number -> number + 1)
                .mapToObj(number -> "x" + number)
                .filter(name ->
                        !problem.signs().containsKey(name) && form.find(name).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /** The variable by which the second problem differs from the first, if that is all. */
    public static Optional<NewVariable> between(Problem before, Problem after) {
        return after.variables().stream()
                .filter(name -> !before.signs().containsKey(name)
                        && after.rows().size() == before.rows().size())
                .map(name -> new NewVariable(
                        name,
                        after.objective().coefficient(name),
                        after.rows().stream()
                                .map(row -> row.left().coefficient(name))
                                .toList()))
                .filter(added -> added.addedTo(before).hasSameNumbers(after))
                .findFirst();
    }

    public Problem addedTo(Problem problem) {
        Map<String, Sign> signs = new LinkedHashMap<>(problem.signs());
        signs.put(name, Sign.NONNEGATIVE);
        List<Constraint> rows = Lists.tabulate(column.size(), i -> {
            Constraint old = problem.rows().get(i);
            return new Constraint(old.name(), old.left().with(name, column.get(i)), old.relation(), old.right());
        });
        return new Problem(problem.sense(), problem.objective().with(name, cost), rows, signs, problem.integers());
    }

    /** The state must be optimal, and its problem must not have the variable yet. */
    public Worksheet pricing(SimplexState state, Layout layout) {
        Problem problem = state.problem();
        List<Rational> prices = problem.rows().stream()
                .map(row -> state.multipliers().getOrDefault(row.name(), Rational.ZERO))
                .toList();
        List<Formula> products = new ArrayList<>();
        List<List<Part>> priceLines = new ArrayList<>();
        List<Formula> pricesShown = new ArrayList<>();
        for (int i = 0; i < prices.size(); i++) {
            Formula y = Formulas.name(problem.multiplierName(i));
            Formula worked = row(y, EQUALS, inline(prices.get(i)));
            List<Slip> slips = List.of(Slip.of(prices.get(i).negate(), "worksheet.slip.price.sign"));
            Sentence how = Sentence.say("worksheet.how.price");
            NumberBox box = NumberBox.finite("y" + (i + 1), y, prices.get(i), slips, how, worked);
            priceLines.add(List.of(given(y, EQUALS), typed(box)));
            pricesShown.add(worked);
            products.add(row(
                    i == 0 ? Formulas.EMPTY : operator("+"),
                    RangeWorksheet.operand(column.get(i)),
                    operator("×"),
                    RangeWorksheet.operand(prices.get(i))));
        }
        Rational used =
                Rational.sum(Lists.tabulate(prices.size(), i -> prices.get(i).times(column.get(i))));
        int sign = new Tableau(state, layout).sign(Row.OBJECTIVE);
        Rational entry = cost.minus(used).times(sign);
        Formula x = Formulas.name(name);
        Formula usedName = Formula.prose(Words.say("worksheet.product.used"));
        Formula entryName = Formula.prose(Words.say("worksheet.product.entry"));
        Formula usedSum = row(new Formula.Row(products), EQUALS, inline(used));
        Formula entrySum = row(
                inline(sign > 0 ? cost : used),
                operator(Formulas.MINUS),
                RangeWorksheet.operand(sign > 0 ? used : cost),
                EQUALS,
                inline(entry));
        Sentence order = Sentence.say(sign > 0 ? "worksheet.product.cost-first" : "worksheet.product.cost-last", cost);
        NumberBox usedBox = NumberBox.finite(
                "used",
                usedName,
                used,
                List.of(
                        Slip.of(Rational.sum(column), "worksheet.slip.used.unpriced"),
                        Slip.of(Rational.sum(prices), "worksheet.slip.used.unpriced")),
                Sentence.say("worksheet.product.price", x),
                usedSum);
        NumberBox entryBox = NumberBox.finite(
                "entry",
                entryName,
                entry,
                List.of(Slip.of(entry.negate(), "worksheet.slip.rate.sign", order)),
                order,
                entrySum);
        int gain = cost.minus(used).signum() * problem.sense().sign();
        String verdict = gain == 0 ? "worksheet.product.ties" : "worksheet.product.stays-out";
        return new Worksheet(
                List.of(
                        new Step(Sentence.say("worksheet.product.prices"), priceLines, Formulas.list(pricesShown)),
                        new Step(
                                Sentence.say("worksheet.product.price", x).then(order),
                                List.of(
                                        List.of(given(usedName, EQUALS), typed(usedBox)),
                                        List.of(given(entryName, EQUALS), typed(entryBox))),
                                new Table(List.of(
                                        Line.of(row(usedName, EQUALS).flushRight(), usedSum),
                                        Line.of(row(entryName, EQUALS).flushRight(), entrySum))))),
                List.of(Remark.say(
                        Tone.GOOD,
                        gain > 0 ? "worksheet.product.enters" : verdict,
                        x,
                        Names.objective(problem),
                        entry.abs())));
    }
}
