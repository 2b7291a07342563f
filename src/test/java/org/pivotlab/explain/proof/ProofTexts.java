package org.pivotlab.explain.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Passage;
import org.pivotlab.formula.Dialect;
import org.pivotlab.formula.Tone;
import org.pivotlab.util.Lists;

/** Reads what stands beside a proof, as a student would. */
public final class ProofTexts {
    private static final String NUMBER = "\\(?−?\\d+(?:/\\d+)?\\)?";
    private static final String SUM = NUMBER + "(?: [×+−/] " + NUMBER + ")*";
    private static final Pattern CLAIM =
            Pattern.compile("(?m)(?:^|(?<=[a-zé,.:] )(?<![ =(]\\p{L} ))(" + SUM + "(?: [=<>] " + SUM + ")+)(?=$|[.,])");

    private ProofTexts() {}

    /** A step's text, with a tick before what is said to hold. */
    public static List<String> steps(ProofNumbers numbers, Dialect dialect) {
        return Lists.tabulate(numbers.size(), step -> numbers.beside(step).stream()
                .map(passage -> text(passage, dialect))
                .collect(Collectors.joining("\n")));
    }

    private static String text(Passage passage, Dialect dialect) {
        if (passage instanceof Passage.Said said) {
            return (said.remark().tone() == Tone.GOOD ? "✓ " : "")
                    + dialect.translate(said.remark().sentence()).text();
        }
        return passage instanceof Passage.Shown shown
                ? dialect.translate(shown.formula()).text()
                : "(picture)";
    }

    /** Checks that each step has something beside it, and does again every sum of plain numbers. Returns how many. */
    public static int checkWhole(NamedTheorem theorem, List<String> steps) {
        assertThat(steps).as(theorem.spelling()).hasSize(theorem.steps().size()).noneMatch(String::isBlank);
        int claims = 0;
        for (Matcher claim = CLAIM.matcher(String.join("\n", steps)); claim.find(); claims++) {
            String[] sides = claim.group(1).split(" (?=[=<>] )", -1);
            for (int k = 1; k < sides.length; k++) {
                int order = value(sides[k - 1].replaceFirst("^[=<>] ", "")).compareTo(value(sides[k].substring(2)));
                assertThat(Integer.signum(order))
                        .as("%s in %s", claim.group(1), steps)
                        .isEqualTo("<=>".indexOf(sides[k].charAt(0)) - 1);
            }
        }
        return claims;
    }

    private static Rational value(String sum) {
        Rational total = Rational.ZERO;
        for (String term : sum.replace(" − ", " + −1 × ").split(" \\+ ", -1)) {
            Rational product = Rational.ONE;
            for (String factor : term.split(" × ", -1)) {
                List<Rational> parts = Stream.of(
                                factor.replace('−', '-').replaceAll("[()]", "").split(" / ", -1))
                        .map(Rational::parse)
                        .toList();
                product = product.times(
                        parts.size() == 1 ? parts.get(0) : parts.get(0).dividedBy(parts.get(1)));
            }
            total = total.plus(product);
        }
        return total;
    }
}
