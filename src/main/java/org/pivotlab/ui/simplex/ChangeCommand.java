package org.pivotlab.ui.simplex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Names;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Place;
import org.pivotlab.format.scan.TypedNumber;
import org.pivotlab.lp.Parameter;
import org.pivotlab.lp.Problem;
import org.pivotlab.task.worksheet.NewVariable;

/** Reads a typed change to the problem: {@code b2 = 5000}, {@code c1 = 3}, or a variable as {@code new 50; 1; 20}. */
final class ChangeCommand {
    private static final Pattern NEW = Pattern.compile("(?i)\\s*new\\s+([^<>=≤≥:]*)");

    private ChangeCommand() {}

    /** The changed problem; empty if the text is not such a command. A variable called b2 keeps that name. */
    static Optional<Problem> read(String text, Problem problem) throws InputException {
        Place whole = new Place(1, 1, text.length());
        Matcher added = NEW.matcher(text);
        if (added.matches()) {
            List<Rational> numbers = new ArrayList<>();
            for (String word : added.group(1).strip().split("\\s*;\\s*|,?\\s+", -1)) {
                numbers.add(number(word, whole));
            }
            if (numbers.size() != problem.rows().size() + 1) {
                throw new InputException(
                        whole, "worksheet.input.new", problem.rows().size());
            }
            return Optional.of(
                    new NewVariable(NewVariable.nextName(problem), numbers.get(0), numbers.subList(1, numbers.size()))
                            .addedTo(problem));
        }
        String[] sides = text.split("=", 2);
        String name = sides[0].strip();
        if (sides.length == 2 && !problem.signs().containsKey(name)) {
            for (Parameter parameter : Parameter.all(problem)) {
                if (Names.parameter(problem, parameter).text().equals(name)) {
                    return Optional.of(parameter.set(problem, number(sides[1].strip(), whole)));
                }
            }
        }
        return Optional.empty();
    }

    private static Rational number(String text, Place place) throws InputException {
        return TypedNumber.read(text).orElseThrow(() -> new InputException(place, "input.key.number", text));
    }
}
