package org.pivotlab.ui.simplex;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import org.pivotlab.explain.CertificateSheet;
import org.pivotlab.ui.draw.FormulaPane;
import org.pivotlab.ui.draw.FormulaView;
import org.pivotlab.ui.draw.RemarkView;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.ViewContext;

/** The weighted sum of rows, and what it proves. */
final class CertificateCard extends Card {
    CertificateCard(ViewContext context, SimplexModel model) {
        super("certificate");
        FormulaView heading = new FormulaView(context, 1.08);
        heading.setId("multipliers");
        FormulaPane working = new FormulaPane(context, 1.16, Pos.CENTER);
        working.setId("working");
        RemarkView verdict = new RemarkView(context, 0.9);
        verdict.setId("verdict");
        verdict.setMinHeight(USE_PREF_SIZE);
        addAside(heading);
        addBody(working, verdict);
        enlargedProperty().addListener((unused, before, now) -> working.setLargest(now ? 2.6 : 1.16));
        ObjectProperty<Optional<CertificateSheet>> found = new SimpleObjectProperty<>(Optional.empty());
        model.onWorkedOut(snapshot -> found.set(Optional.of(snapshot.certificate())));
        Stream.of(found, model.typedSum)
                .forEach(sheets -> sheets.addListener((unused, before, now) -> model.typedSum
                        .get()
                        .or(found::get)
                        .ifPresent(sheet -> {
                            heading.show(sheet.heading());
                            working.show(sheet.working());
                            verdict.show(sheet.verdict());
                        })));
    }
}
