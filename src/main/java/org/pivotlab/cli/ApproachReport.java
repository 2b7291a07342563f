package org.pivotlab.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.Optional;
import org.pivotlab.beyond.Approach;
import org.pivotlab.beyond.Excursions;
import org.pivotlab.beyond.Finish;
import org.pivotlab.beyond.Route;
import org.pivotlab.beyond.Stepper;
import org.pivotlab.beyond.Survey;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.beyond.RouteSheet;
import org.pivotlab.explain.beyond.Scenery;
import org.pivotlab.format.InputException;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.RowOrigins;
import org.pivotlab.text.Words;

/** Solves a problem by a method other than the simplex, and says how much of the answer is that method's own. */
final class ApproachReport {

    private static final int DIGITS = 12;

    private final Approach approach;
    private final Optional<RouteSheet> log;
    private final Finish finish;
    private final Optional<CertificateReport> certificate;

    ApproachReport(Problem problem, RowOrigins origins, Approach approach, boolean steps) throws InputException {
        if (!problem.integers().isEmpty()) {
            throw Choices.refusal("--method", Words.spelling(approach), Words.say("cli.beyond.integer"));
        } else if (!Approach.fits(problem)) {
            throw Choices.refusal(
                    "--method",
                    Words.spelling(approach),
                    Words.say("cli.beyond.large", Approach.MOST_ROWS, Approach.MOST_VARIABLES));
        }
        this.approach = approach;
        if (steps && !Excursions.suit(problem)) {
            throw Choices.refusal("--steps", Words.spelling(approach), Words.say("beyond.needs"));
        }
        log = steps ? Optional.of(logged(problem, approach)) : Optional.empty();
        finish = log.flatMap(sheet -> sheet.stage().finish()).orElseGet(() -> approach.solve(problem));
        certificate = finish.certificate().map(proof -> new CertificateReport(problem, origins, proof));
    }

    private static RouteSheet logged(Problem problem, Approach approach) {
        Survey survey = new Survey(problem);
        Stepper method = new Stepper(new Route(approach, false), survey);
        return RouteSheet.of(new Scenery(survey), method, method.finished(method.start()));
    }

    private Optional<String> outcome() {
        return finish.certificate().map(proof -> Words.spelling(proof.outcome()));
    }

    private static String approximate(Rational number) {
        return number.approximate(DIGITS).stripTrailingZeros().toPlainString();
    }

    ObjectNode json() {
        ObjectNode root =
                JsonNodeFactory.instance.objectNode().put("status", outcome().orElse("unfinished"));
        certificate.ifPresent(report -> report.write(root));
        ObjectNode run = root.putObject("run")
                .put("method", Words.spelling(approach))
                .put("ending", Words.spelling(finish.claim()))
                .put("steps", finish.steps())
                .put("exact_pivots", finish.pivots())
                .put("confirmed", finish.borneOut());
        finish.iterate().ifPresent(point -> {
            ObjectNode values = run.putObject("approximate_values");
            point.forEach((name, value) -> values.put(name, approximate(value)));
        });
        return root;
    }

    void write(PlainText text) {
        PrintWriter out = text.out();
        log.map(RouteSheet::log).ifPresent(text::show);
        out.println(Words.say("cli.beyond." + Words.spelling(approach), finish.steps()));
        out.println(Words.say("cli.beyond.ending." + Words.spelling(finish.claim())));
        finish.iterate()
                .ifPresent(
                        point -> point.forEach((name, value) -> out.println("  " + name + " ≈ " + approximate(value))));
        certificate.ifPresent(report -> {
            out.println(Words.say(
                    !finish.borneOut()
                            ? "cli.beyond.wrong"
                            : finish.iterate().isPresent() ? "cli.beyond.rounded" : "cli.beyond.proved",
                    finish.pivots()));
            report.write(text);
            out.println(Words.say("cli.checked"));
        });
    }
}
