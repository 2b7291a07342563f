package org.pivotlab.topic.graph.ui;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.layout.Region;
import org.pivotlab.explain.Remark;
import org.pivotlab.formula.Link;
import org.pivotlab.task.hand.NumberBox;
import org.pivotlab.text.Words;
import org.pivotlab.ui.bench.Offer;
import org.pivotlab.ui.boxes.BoxChecker;
import org.pivotlab.ui.boxes.BoxField;
import org.pivotlab.ui.boxes.BoxFields;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.ViewContext;

/** Ties the boxes that a graph's page is asking for to its model. */
final class GraphBoxes implements BoxChecker.Host<NumberBox> {
    final GraphModel.Asked asked;
    final BoxChecker<NumberBox> checker;

    private final GraphModel<?> model;
    private final BoxFields<NumberBox> fields;

    /** Takes its fields from those that earlier boxes had, and adds to them if they are too few. */
    GraphBoxes(ViewContext context, GraphModel<?> model, GraphModel.Asked asked, List<BoxField> pool) {
        List<NumberBox> boxes = asked.form().boxes();
        while (pool.size() < boxes.size()) {
            pool.add(Controls.styled(new BoxField(""), "inset"));
        }
        this.model = model;
        this.asked = asked;
        fields = new BoxFields<>(
                context, boxes, box -> pool.get(boxes.indexOf(box)).reuseAs("box-" + box.id()), box -> model.work
                        .typed()
                        .get(asked.step(), asked.form().move(), box.id()));
        checker = new BoxChecker<>(fields, this);
    }

    /** By the link of the place that each takes in a table. */
    Map<Link, Region> byPlace() {
        Map<Link, Region> placed = new LinkedHashMap<>();
        fields.boxes().forEach(box -> placed.put(asked.form().link(box), fields.field(box)));
        return placed;
    }

    List<Remark> remarks() {
        return Stream.of(checker.remark(), checker.sum())
                .flatMap(Optional::stream)
                .toList();
    }

    List<Offer> offers() {
        Offer check = new Offer("hand.check", true, checker::checkAll);
        return mayHelp()
                ? List.of(
                        check,
                        new Offer("hand.show-sum", false, checker::showSum),
                        new Offer("hand.reveal", false, checker::reveal))
                : List.of(check);
    }

    @Override
    public void save(NumberBox box, String text) {
        model.work.typed().put(asked.step(), asked.form().move(), box.id(), text);
        model.keepDraft();
        model.pageHost.bench().changed().run();
    }

    @Override
    public boolean mayHelp() {
        return model.mayHelp();
    }

    @Override
    public void said() {
        model.forgetReport();
        // The table is not rebuilt in the middle of a change of focus.
        Platform.runLater(model::refresh);
    }

    @Override
    public void markedWrong(NumberBox box) {
        // What is not a number is a slip of the finger.
        if (box.canRead(fields.text(box))) {
            model.pageHost
                    .bench()
                    .referee()
                    .wrongBox(Words.spelling(asked.form().move().verb()), box.id());
        }
    }

    @Override
    public void allRight() {
        model.typedRightly(asked);
    }
}
