package org.pivotlab.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pivotlab.exact.Rational;
import org.pivotlab.export.Appendix;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Place;
import org.pivotlab.format.RowReader;
import org.pivotlab.format.scan.TextReader;
import org.pivotlab.iterative.Approach;
import org.pivotlab.lp.Form;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.Plan;
import org.pivotlab.simplex.Procedure;
import org.pivotlab.simplex.Rule;
import org.pivotlab.tableau.Layout;
import org.pivotlab.task.ViewId;
import org.pivotlab.text.Words;
import org.pivotlab.work.Exercise;
import picocli.CommandLine.Option;

/** The flags that {@code solve} and {@code export} share: how to pivot, how to write it down, and what to add. */
final class Choices {
    /** A {@link Procedure} of the simplex method, or an {@link Approach} in its place. */
    record MethodName(Enum<?> constant) {}

    /** The methods that are for a table, and not for a linear program. */
    enum TableMethod {
        HUNGARIAN
    }

    @Option(names = "--rule", paramLabel = "RULE", descriptionKey = "cli.rule")
    @Nullable
    Rule rule;

    @Option(names = "--method", paramLabel = "NAME", descriptionKey = "cli.method")
    @Nullable
    MethodName method;

    @Option(names = "--start", paramLabel = "NAME", descriptionKey = "cli.solve.start")
    @Nullable
    String start;

    @Option(names = "--notation", paramLabel = "NAME", descriptionKey = "cli.notation")
    @Nullable
    Layout layout;

    @Option(names = "--decimals", descriptionKey = "cli.decimals")
    boolean decimals;

    @Option(names = "--show", paramLabel = "TOOL", split = ",", descriptionKey = "cli.show")
    List<ViewId> tools = new ArrayList<>();

    @Option(names = "--form", paramLabel = "FORM", descriptionKey = "cli.form")
    @Nullable
    Form form;

    @Option(names = "--claim", paramLabel = "POINT", descriptionKey = "cli.claim")
    @Nullable
    String claim;

    Plan plan(Plan otherwise) {
        return new Plan(
                method != null && method.constant() instanceof Procedure procedure ? procedure : otherwise.procedure(),
                Objects.requireNonNullElse(rule, otherwise.rule()));
    }

    Optional<Approach> approach() {
        return method != null && method.constant() instanceof Approach approach
                ? Optional.of(approach)
                : Optional.empty();
    }

    private boolean isHungarian() {
        return method != null && method.constant() == TableMethod.HUNGARIAN;
    }

    /** The start, or the method, that is asked for a table. One of the problems must be a table that has it. */
    Optional<String> tableMethod(List<Exercise> exercises) throws InputException {
        String name = isHungarian() ? Words.spelling(TableMethod.HUNGARIAN) : start;
        if (name == null) {
            return Optional.empty();
        }
        boolean fits = exercises.stream()
                .flatMap(exercise -> exercise.topic().stream())
                .anyMatch(topic -> topic.reportBy(name).isPresent());
        if (isHungarian() && (start != null || !fits)) {
            throw refusal("--method", name, Words.say("hungarian.flag"));
        } else if (!isHungarian() && (!fits || name.equals(Words.spelling(TableMethod.HUNGARIAN)))) {
            throw refusal("--start", name, Words.say("cli.solve.start.other"));
        }
        return Optional.of(name);
    }

    boolean areAboutDictionaries() {
        return rule != null
                || (method != null && approach().isEmpty() && !isHungarian())
                || layout != null
                || !tools.isEmpty()
                || form != null
                || claim != null;
    }

    Layout layout(Layout otherwise) {
        return layout == null ? otherwise : layout.naming(otherwise.objective());
    }

    /** The tools that are asked for. {@code --form} and {@code --claim} each imply their own. */
    List<Appendix.Request> requests(Problem problem) throws InputException {

        Map<ViewId, Appendix.Request> requests = new LinkedHashMap<>();
        tools.forEach(tool -> requests.put(tool, Appendix.Request.of(tool)));
        if (form != null) {
            requests.put(ViewId.FORMS, Appendix.Request.of(ViewId.FORMS).with(form));
        }
        if (claim != null) {
            Map<String, Rational> point = parse("--claim", claim, text -> RowReader.point(text, problem));
            requests.put(ViewId.SLACKNESS, Appendix.Request.of(ViewId.SLACKNESS).claiming(point));
        }
        return List.copyOf(requests.values());
    }

    static InputException refusal(String flag, String value, Object why) {
        return new InputException(Place.START, "cli.flag", flag, value, why);
    }

    /** Reads a flag's value, and names the flag in any error. */
    static <T> T parse(String flag, String value, TextReader<T> reader) throws InputException {
        try {
            return reader.read(value);
        } catch (InputException e) {
            throw refusal(flag, value, e.reason());
        }
    }
}
