package org.pivotlab.ui.simplex.tools;

import java.util.List;
import java.util.Optional;
import org.kordamp.ikonli.feather.Feather;
import org.pivotlab.explain.SolidSheet;
import org.pivotlab.export.Appendix;
import org.pivotlab.figure.Solid;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.geometry.Vector;
import org.pivotlab.simplex.Neighbour;
import org.pivotlab.simplex.PivotPreview;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.SimplexSummary;
import org.pivotlab.step.Judgement;
import org.pivotlab.task.ViewId;
import org.pivotlab.ui.draw.SentenceView;
import org.pivotlab.ui.draw.SolidView;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Panes;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.ui.simplex.SimplexCards;
import org.pivotlab.ui.simplex.Tool;

/** The region of a problem in three variables, in space. */
final class SolidTool extends Tool {
    private final SolidView view;
    private final SentenceView caption;
    private Optional<SolidSheet> sheet = Optional.empty();
    private Optional<Vector> pointed = Optional.empty();

    SolidTool(ViewContext context, SimplexCards cards) {
        super(ViewId.SOLID, context, cards, false);
        view = named(new SolidView(context), "solid");
        view.setName(Controls.say("tool.solid"));
        caption = named(new SentenceView(context, 0.86), "solid-caption");
        card.addAside(
                Controls.iconButton("solid.reset", Feather.CROSSHAIR, () -> view.see(Solid.Camera.USUAL)),
                Controls.label(Controls.say("solid.how"), "muted"));
        card.addBody(busy(view), Controls.styled(Controls.scrolling(caption), "caption-room"));
        view.setOnCorner(
                corner -> {
                    pointed = corner;
                    draw();
                },
                corner -> neighbour(corner).ifPresent(model::goTo));
        model.onChoice((snapshot, choice) -> {
            if (isOpen()) {
                draw();
            }
        });
    }

    /** A click on a corner would do the ratio test for a student who must do it alone. */
    private boolean isClickable() {
        return model.mayStep() && !model.hand.isOn();
    }

    private Optional<Neighbour> neighbour(Vector corner) {
        return sheet.filter(known -> isClickable())
                .map(known -> known.neighbours().get(corner));
    }

    @Override
    public void show(SimplexState state) {
        List<SimplexSummary> path = model.states.path();
        sheet = Optional.empty();
        pointed = Optional.empty();
        // A variable may have been added.
        view.setVisible(SolidSheet.fits(state.problem()));
        if (!view.isVisible()) {
            worker.cancel();
            caption.show(Sentence.say("explore.needs.three"), Tone.MUTED);
            return;
        }
        worker.run(() -> new SolidSheet(state, path), computed -> {
            sheet = Optional.of(computed);
            caption.show(computed.caption(), Tone.MUTED);
            view.setAccessibleHelp(caption.spoken());
            draw();
        });
    }

    private void draw() {
        sheet.filter(known -> model.states
                        .snapshot()
                        .get()
                        .filter(snapshot -> snapshot.state().equals(known.state()))
                        .isPresent())
                .ifPresent(known -> {
                    Solid solid = isClickable() ? known.solid() : known.solid().withoutRings();
                    view.show(pin(known)
                            .filter(pin -> model.isCoached())
                            .map(solid::with)
                            .orElse(solid));
                });
    }

    private Optional<Solid.Pin> pin(SolidSheet known) {
        SimplexState state = known.state();
        if (pointed.isPresent()) {
            return neighbour(pointed.get())
                    .map(Neighbour::preview)
                    .map(preview -> known.preview(
                            preview,
                            preview.objective().compareTo(state.dictionary().objectiveValue())
                                            * state.dictionary().sense().sign()
                                    >= 0))
                    .or(() -> pointed.filter(corner ->
                                    !corner.equals(known.solid().pins().get(0).at()))
                            .map(known::note));
        }
        return model.choice().pivot().flatMap(pivot -> Optional.of(
                        model.states.method().judge(state, pivot))
                .filter(Judgement::isLegal)
                .map(judgement -> known.preview(
                        PivotPreview.of(state.dictionary(), pivot), judgement.quality() != Judgement.Quality.POOR)));
    }

    @Override
    public List<Panes.Column> columns() {
        return List.of(
                cards.pivoting(),
                SimplexCards.column(33.5, slot(card, 24, 1), cards.slot(ViewId.CERTIFICATE, 12, 0.05)));
    }

    @Override
    public Appendix.Request request() {
        return super.request().with(view.camera());
    }
}
