package org.pivotlab.ui.simplex;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.pivotlab.beyond.Advance;
import org.pivotlab.beyond.Approach;
import org.pivotlab.explain.beyond.RouteSheet;
import org.pivotlab.ui.bench.Offer;

/** The coach's buttons for a method that does not pivot. */
final class ApproachOffers {
    private ApproachOffers() {}

    static List<Offer> of(RouteSheet sheet, boolean coached, boolean mayStep, Consumer<Advance> play) {
        if (sheet.stage().finish().isPresent()) {
            return List.of();
        }
        List<Advance> good = sheet.method().goodMoves(sheet.stage());
        Advance plain = Advance.step(Advance.PLAIN);
        List<Offer> offers = new ArrayList<>();
        Approach approach = sheet.method().route().approach();
        switch (approach) {
            case INTERIOR ->
                good.stream()
                        .sorted(Comparator.comparingInt(Advance::choice))
                        .forEach(move -> offers.add(
                                new Offer("approach.aim." + move.choice(), offers.isEmpty(), () -> play.accept(move))));
            case DIRECTION -> offers.add(new Offer("approach.move", true, () -> play.accept(plain)));
            default -> {
                offers.add(new Offer(
                        "approach.cut",
                        false,
                        () -> {},
                        sheet.rowMoves().entrySet().stream()
                                .map(row -> new Offer.Option(
                                        "cut-" + row.getKey().choice(),
                                        row.getValue(),
                                        () -> play.accept(row.getKey())))
                                .toList()));
                offers.add(new Offer("approach.accept", coached && good.contains(plain), () -> play.accept(plain)));
            }
        }
        if (mayStep && approach != Approach.INTERIOR) {
            offers.add(new Offer(
                    approach == Approach.DIRECTION ? "approach.jump" : "approach.answer",
                    false,
                    () -> play.accept(Advance.LEAP)));
        }
        if (mayStep) {
            offers.add(new Offer("approach.finish", false, () -> play.accept(Advance.FINISH)));
        }
        return offers;
    }
}
