package org.pivotlab.ui.simplex;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.LevelLine;
import org.pivotlab.explain.RegionSheet;
import org.pivotlab.explain.ShadowCache;
import org.pivotlab.explain.SolidSheet;
import org.pivotlab.explain.Viewpoint;
import org.pivotlab.figure.Description;
import org.pivotlab.figure.Figure;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.geometry.Axes;
import org.pivotlab.geometry.Point;
import org.pivotlab.graphical.PlaneProblem;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.Dictionary;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Neighbour;
import org.pivotlab.simplex.PivotPreview;
import org.pivotlab.simplex.Reason;
import org.pivotlab.simplex.Simplex;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.SimplexSummary;
import org.pivotlab.step.Judgement;
import org.pivotlab.task.ViewId;
import org.pivotlab.text.Words;
import org.pivotlab.ui.draw.PlotView;
import org.pivotlab.ui.draw.SentenceView;
import org.pivotlab.ui.kit.BusyView;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.ui.kit.Worker;

/** The feasible region, with the pivot that is being chosen. */
public final class RegionCard extends Card {
    // A longer one leaves no room for the tip.
    private static final int SHORT_CAPTION = 64;
    private static final double NARROW = 29;

    private record Raised(SimplexState state, Variable entering, Rational amount) {}

    private final SimplexModel model;
    private final PlotView plot;
    private final SentenceView caption;
    private final Worker worker;
    private final ObjectProperty<Viewpoint.Mode> mode = new SimpleObjectProperty<>(Viewpoint.Mode.AUTOMATIC);
    private final ObjectProperty<Axes> axes;
    private final ShadowCache shadows = new ShadowCache();
    private Optional<RegionSheet> sheet = Optional.empty();
    private final MenuButton modes =
            Controls.styled(Controls.named(new MenuButton(), "region.mode"), Styles.FLAT, "tiny");
    // The sheet, or the shadow that stands in for it while an edge that leaves its slice is on view.
    private Optional<RegionSheet> shown = Optional.empty();
    private Optional<LevelLine> moved = Optional.empty();
    private Optional<Neighbour> pointed = Optional.empty();
    private Optional<Raised> raised = Optional.empty();

    private final ChangeListener<Optional<ViewId>> toolChanged = (unused, before, now) -> {
        if (List.of(before, now).contains(Optional.of(ViewId.SENSITIVITY))) {
            compute();
        }
    };

    RegionCard(ViewContext context, SimplexModel model) {
        super("region");
        this.model = model;
        Problem problem = model.exercise.problem();
        worker = Worker.forProblem(problem);
        axes = new SimpleObjectProperty<>(model.exercise.axes());

        plot = new PlotView(context);
        plot.setId("plot");
        plot.setName(Controls.say("region"));
        caption = new SentenceView(context, 0.86);
        caption.setId("caption");
        ScrollPane captionRoom = Controls.styled(Controls.scrolling(caption), "caption-room");
        Node in = Controls.iconButton("region.in", Feather.ZOOM_IN, () -> plot.zoom(1));
        Node out = Controls.iconButton("region.out", Feather.ZOOM_OUT, () -> plot.zoom(-1));
        if (problem.variables().size() > 2) {
            addMenus(context, problem);
            // The wheel and the keys zoom too, but nothing else chooses the axes.
            Controls.follow(widthProperty(), width -> List.of(in, out)
                    .forEach(button -> Controls.showIf(button, width.doubleValue() > NARROW * context.size())));
        }
        HBox underCaption = new HBox();
        underCaption.setMinHeight(USE_PREF_SIZE);
        if (PlaneProblem.suits(problem)) {
            Node draw = Controls.styled(
                    Controls.button(
                            "graphical.open",
                            Feather.EDIT_3,
                            () -> model.settings.tool.set(Optional.of(ViewId.GRAPHICAL))),
                    Styles.FLAT,
                    Styles.ACCENT,
                    "link");
            HBox inHeader = new HBox();
            inHeader.setAlignment(Pos.CENTER_LEFT);
            addAside(inHeader);
            // A narrow header has no room for it.
            Controls.follow(widthProperty(), width -> {
                HBox place = width.doubleValue() > NARROW * context.size() ? inHeader : underCaption;
                if (place.getChildren().isEmpty()) {
                    place.getChildren().add(draw);
                }
            });
        }
        addTools(in, out, Controls.iconButton("region.fit", Feather.CROSSHAIR, plot::fit));
        addBody(
                new StackPane(plot, new BusyView("region.busy", worker.busy(), this::giveUp)),
                captionRoom,
                underCaption);
        plot.setOnTarget(
                target -> {
                    pointed = target.flatMap(this::neighbourAt);
                    draw();
                },
                target -> neighbourAt(target).ifPresent(model::goTo));
        WhatIf whatIf = new WhatIf(model);
        plot.setGrips(grab -> shown.flatMap(known -> Optional.of(known.plane())
                .filter(plane -> isChangingNumbers())
                .flatMap(plane -> whatIf.grip(grab, plane, axes.get()))
                .or(() -> levelGrip(grab))));
        plot.setOnNudge(sign -> moveLevel((line, corners) -> line.stepped(sign, corners, plot.viewport())));
        plot.setOnFit(() -> {
            moved = Optional.empty();
            draw();
        });
        model.settings.tool.addListener(toolChanged);
        model.onSnapshot(snapshot -> compute());
        model.onChoice((snapshot, choice) -> {
            // After a pivot this is called first, while the sheet is still the last dictionary's.
            if (sheet.filter(known -> known.isOf(snapshot.state())).isPresent()) {
                draw();
            }
        });
        for (ObservableValue<?> viewpoint : List.of(mode, axes)) {
            viewpoint.addListener((unused, before, now) -> {
                compute();
                plot.fit();
            });
        }
    }

    private Optional<Neighbour> neighbourAt(Point target) {
        return shown.map(known -> known.neighbours().get(target));
    }

    private boolean isChangingNumbers() {
        return model.settings.tool.get().equals(Optional.of(ViewId.SENSITIVITY));
    }

    private Optional<PlotView.Grip> levelGrip(PlotView.Grab grab) {
        return Optional.<PlotView.Grip>of(new PlotView.Grip() {
                    @Override
                    public void drag(Point to, Point normal) {
                        moveLevel((line, corners) -> line.draggedTo(to, corners, plot.viewport()));
                    }

                    @Override
                    public void release() {}
                })
                .filter(grip -> grab.level());
    }

    private void moveLevel(BiFunction<LevelLine, List<Point>, LevelLine> move) {
        moved = shown.flatMap(known -> moved.or(known::level).map(line -> move.apply(line, known.corners())));
        draw();
    }

    private void addMenus(ViewContext context, Problem problem) {
        modes.getItems().addAll(Controls.choices("region.mode", List.of(Viewpoint.Mode.values()), mode));
        if (SolidSheet.fits(problem)) {
            modes.getItems()
                    .add(Controls.item("region.mode.solid", () -> model.settings.tool.set(Optional.of(ViewId.SOLID))));
        }
        Node[] axisMenus = AxisMenus.of(context, "region", problem.variables(), axes);
        Controls.follow(mode, now -> Controls.showIf(axisMenus[1], now != Viewpoint.Mode.OBJECTIVE));
        addAside(modes);
        addAside(axisMenus);
    }

    private void compute() {
        model.states.snapshot().get().ifPresent(snapshot -> {
            List<SimplexSummary> path = model.states.path();
            // Only a slice has a line to drag for every row.
            Viewpoint viewpoint = new Viewpoint(
                    axes.get(),
                    mode.get() == Viewpoint.Mode.AUTOMATIC && isChangingNumbers() ? Viewpoint.Mode.SLICE : mode.get());
            boolean many =
                    snapshot.optima().filter(optima -> !optima.isUnique()).isPresent();
            sheet = Optional.empty();
            shown = Optional.empty();
            pointed = Optional.empty();
            worker.run(() -> new RegionSheet(snapshot.state(), path, viewpoint, shadows, many), computed -> {
                sheet = Optional.of(computed);
                draw();
            });
        });
    }

    private void turnTo(RegionSheet known) {
        shown = Optional.of(known);
        moved = Optional.empty();
        modes.setText(
                Controls.say("region.on." + Words.spelling(known.viewpoint().mode())));
        Sentence words = known.caption();
        boolean lacksLevel = known.viewpoint().mode() == Viewpoint.Mode.SHADOW
                && model.exercise.problem().variables().size() > 2;
        Sentence tip = known.level().isPresent()
                ? Sentence.say("region.drag")
                : lacksLevel ? Sentence.say("region.no-level") : Sentence.EMPTY;
        caption.show(words.text().length() <= SHORT_CAPTION ? words.then(tip) : words, Tone.MUTED);
        plot.setAccessibleHelp(
                Description.join(caption.spoken(), known.level().isPresent() ? Controls.say("region.keys") : ""));
    }

    /** A slice is quick where a shadow is slow. */
    private void giveUp() {
        worker.cancel();
        plot.show(Figure.BLANK, Set.of());
        caption.show(Sentence.say("region.cancelled"), Tone.MUTED);
        mode.set(Viewpoint.Mode.SLICE);
    }

    /** While a variable is present, shows the point moved along its edge by so much. Another dictionary ends it. */
    void showRaised(Optional<Variable> entering, Rational amount) {
        if (entering.isEmpty() && raised.isEmpty()) {
            return;
        }
        raised = model.states.snapshot().get().flatMap(snapshot -> entering.filter(
                        snapshot.dictionary().nonbasic()::contains)
                .map(variable -> new Raised(snapshot.state(), variable, amount)));
        draw();
    }

    private void draw() {
        sheet.ifPresent(usual -> {
            PivotChoice choice = model.choice();
            Optional<Raised> rising = raised.filter(now -> usual.isOf(now.state()));
            // A click on a corner would do the ratio test for the student.
            boolean clickable = model.mayStep() && !model.hand.isOn();
            boolean previewing = clickable && model.isCoached();
            RegionSheet known = rising.map(Raised::entering)
                    .or(() -> choice.entering().filter(entering -> previewing))
                    .map(usual::following)
                    .orElse(usual);
            if (!shown.equals(Optional.of(known))) {
                turnTo(known);
            }
            Figure figure = known.figure(choice.leaving(), moved);
            if (rising.isPresent()) {
                Variable entering = rising.get().entering();
                Rational amount = rising.get().amount();
                plot.show(
                        figure.withoutRings()
                                .with(known.along(entering, amount).stream().toList(), known.raised(entering, amount)),
                        Set.of());
            } else if (clickable) {
                plot.show(
                        previewing ? withPreview(known, figure, choice) : figure,
                        known.neighbours().keySet());
            } else {
                plot.show(figure.withoutRings(), Set.of());
            }
        });
    }

    private Figure withPreview(RegionSheet known, Figure figure, PivotChoice choice) {
        SimplexState state = model.states.snapshot().get().orElseThrow().state();
        Dictionary dictionary = state.dictionary();
        if (pointed.isPresent()) {
            PivotPreview preview = pointed.get().preview();
            return figure.with(
                    List.of(),
                    known.preview(
                            preview,
                            preview.objective().compareTo(dictionary.objectiveValue())
                                            * dictionary.sense().sign()
                                    >= 0));
        }
        Simplex method = model.states.method();
        if (choice.pivot().isPresent()) {
            Judgement<Reason> judgement = method.judge(state, choice.pivot().get());
            if (!judgement.isLegal()) {
                return figure;
            }
            PivotPreview preview = PivotPreview.of(dictionary, choice.pivot().get());
            // The view widens for a pivot that was clicked, but holds still under a passing pointer.
            return figure.with(
                    choice.held().isPresent()
                            ? known.plane().point(preview.point()).stream().toList()
                            : List.of(),
                    known.preview(preview, judgement.quality() != Judgement.Quality.POOR));
        }
        return choice.entering()
                .filter(entering ->
                        method.judge(state, new Move.FollowRay(entering)).isLegal())
                .map(entering -> figure.with(List.of(), known.previewRay(entering)))
                .orElse(figure);
    }

    void close() {
        worker.cancel();
        model.settings.tool.removeListener(toolChanged);
    }

    public ObjectProperty<Axes> axes() {
        return axes;
    }

    /** As it is drawn. */
    public Viewpoint viewpoint() {
        Viewpoint.Mode drawn = mode.get() == Viewpoint.Mode.AUTOMATIC
                ? shown.map(known -> known.viewpoint().mode()).orElse(Viewpoint.Mode.SHADOW)
                : mode.get();
        return new Viewpoint(axes.get(), drawn);
    }
}
