package org.pivotlab.topic.graph;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pivotlab.exact.Rational;
import org.pivotlab.network.Allocation;
import org.pivotlab.network.CostTable;
import org.pivotlab.network.Network;
import org.pivotlab.network.StartRule;
import org.pivotlab.network.Transportation;
import org.pivotlab.report.Json;
import org.pivotlab.report.PlainText;
import org.pivotlab.report.TopicReport;
import org.pivotlab.text.Words;

/** A table's first plan by some rule, and its optimum. A start needs equal totals, so a shortage gets a dummy row. */
final class StartReport implements TopicReport {
    private final Network given;
    private final StartRule rule;
    private final CostTable table;
    private final GraphAnswerReport answer;

    StartReport(Network given, StartRule rule) {
        this.given = given;
        this.rule = rule;
        table = new CostTable(given);
        answer = new GraphAnswerReport(GraphKind.TRANSPORT, table.network());
    }

    private Map<String, Rational> amounts(Allocation start) {
        List<String> names = table.graph().arcNames("->");
        Map<String, Rational> amounts = new LinkedHashMap<>();
        start.shipments().forEach(shipment -> amounts.put(names.get(shipment.cell()), shipment.amount()));
        return amounts;
    }

    @Override
    public ObjectNode json() {
        Allocation start = rule.fill(table);
        ObjectNode root = answer.json();
        if (start.isComplete()) {
            root.put("start_cost", start.total().toString());
        } else {
            root.putNull("start_cost");
        }
        root.set("start_values", Json.numbers(amounts(start)));
        table.dummyRow().ifPresent(row -> root.put("dummy", table.graph().name(row)));
        return root;
    }

    @Override
    public void write(PlainText plain, boolean steps) {
        PlainText text = GraphAnswerReport.asTyped(plain, given);
        if (steps) {
            Transportation method = given.transportation();
            GraphAnswerReport.writeSteps(
                    text, given, method.follow(method.start(), state -> method.suggest(state, rule)));
        }
        table.dummyRow().ifPresent(row -> text.out()
                .println(Words.say("transport.report.dummy", table.graph().name(row), text.number(table.amount(row)))));
        Allocation start = rule.fill(table);
        text.numbers("transport.report." + Words.spelling(rule), amounts(start));
        String key = start.isComplete() ? "transport.report.total" : "transport.report.stuck";
        text.out().println(Words.say(key, text.number(start.total())));
        answer.write(text, false);
    }
}
