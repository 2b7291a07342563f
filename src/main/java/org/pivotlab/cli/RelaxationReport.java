package org.pivotlab.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.explain.sdp.BoundsReport;
import org.pivotlab.explain.sdp.LadderSheet;
import org.pivotlab.format.InputException;
import org.pivotlab.sdp.Bound;
import org.pivotlab.sdp.Bounding;
import org.pivotlab.sdp.Findings;
import org.pivotlab.sdp.Instance;
import org.pivotlab.sdp.Switch;
import org.pivotlab.text.Words;

/** A relaxation's value and its proved bound, with the rest of the ladder, as text or as JSON. */
record RelaxationReport(LadderSheet ladder) implements SubjectReport {
    static RelaxationReport of(Instance instance, Optional<String> typed, PrintWriter progress) throws InputException {
        Set<Switch> rules = typed.isPresent() ? rules(instance, typed.get()) : Switch.semidefinite();
        return new RelaxationReport(BoundsReport.ladder(
                Findings.of(new Bounding(instance), rules, SdpReport.listener(progress)), List.of()));
    }

    private static Set<Switch> rules(Instance instance, String typed) throws InputException {
        List<Optional<Switch>> named = Stream.of(typed.split(",", -1))
                .map(name -> Words.constant(Switch.class, name.strip()))
                .toList();
        Set<Switch> rules = named.stream().flatMap(Optional::stream).collect(Collectors.toSet());
        if (named.contains(Optional.empty()) || !instance.allows(rules)) {
            throw Choices.refusal("--with", typed, Words.say("input.instance.rules", Switch.spelt(instance.rules())));
        }
        return rules;
    }

    @Override
    public ObjectNode json() {
        Findings findings = ladder.findings();
        Instance instance = findings.instance();
        Bound bound = findings.bound();
        ObjectNode root = JsonNodeFactory.instance
                .objectNode()
                .put("status", Words.spelling(bound.status()))
                .put("exact", bound.work().isEmpty());
        findings.rules().stream().sorted().map(Words::spelling).forEach(root.putArray("rules")::add);
        if (bound.status() == Bound.Status.OPTIMAL) {
            root.put(
                    "objective",
                    bound.work()
                            .map(work -> SdpReport.decimal(work.estimate().approximate()))
                            .orElseGet(() -> bound.value().orElseThrow().toString()));
        }
        bound.value().ifPresent(value -> root.put("bound", value.toString()));
        findings.bounding().linear().value().ifPresent(value -> root.put("linear", value.toString()));
        findings.bounding()
                .optimum()
                .labels()
                .flatMap(instance::value)
                .ifPresent(value -> root.put("optimum", value.toString()));
        ladder.guess().ifPresent(guess -> {
            ObjectNode labels = root.putObject("rounded")
                    .put(
                            "objective",
                            instance.value(guess.labels()).orElseThrow().toString())
                    .putObject("labels");
            IntStream.range(0, instance.names().size())
                    .forEach(k ->
                            labels.put(instance.names().get(k), guess.labels().get(k)));
        });
        bound.work().ifPresent(work -> SdpReport.residuals(work.run(), root));
        return root;
    }

    @Override
    public void write(PlainText text, boolean steps) {
        Bound bound = ladder.findings().bound();
        if (steps) {
            bound.work().ifPresent(work -> BoundsReport.iterations(work.run(), bound.work())
                    .forEach(text::write));
            BoundsReport.solution(ladder).forEach(text::write);
        } else {
            Stream.of(Optional.of(ladder.bound()), ladder.solution(), ladder.gap(), ladder.search())
                    .flatMap(Optional::stream)
                    .forEach(remark -> text.say(remark.sentence()));
        }
        text.show(ladder.table());
        ladder.guess().ifPresent(guess -> {
            text.out().println(Words.say("cli.sdp.labels"));
            List<String> names = ladder.findings().instance().names();
            IntStream.range(0, names.size())
                    .boxed()
                    .collect(Collectors.groupingBy(
                            guess.labels()::get,
                            TreeMap::new,
                            Collectors.mapping(names::get, Collectors.joining(", "))))
                    .forEach((label, things) -> text.out().println("  " + label + ": " + things));
        });
    }
}
