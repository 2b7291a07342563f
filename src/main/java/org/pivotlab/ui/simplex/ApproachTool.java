package org.pivotlab.ui.simplex;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.pivotlab.beyond.Advance;
import org.pivotlab.beyond.Approach;
import org.pivotlab.beyond.Barrier;
import org.pivotlab.beyond.Excursions;
import org.pivotlab.beyond.Route;
import org.pivotlab.beyond.Stage;
import org.pivotlab.beyond.Stepper;
import org.pivotlab.beyond.Survey;
import org.pivotlab.beyond.Waypoint;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.beyond.Endings;
import org.pivotlab.explain.beyond.Lens;
import org.pivotlab.explain.beyond.RouteSheet;
import org.pivotlab.explain.beyond.Scenery;
import org.pivotlab.export.Appendix;
import org.pivotlab.figure.Link;
import org.pivotlab.figure.Tone;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.step.History;
import org.pivotlab.task.View;
import org.pivotlab.text.Words;
import org.pivotlab.ui.bench.CoachBox;
import org.pivotlab.ui.bench.HistoryTree;
import org.pivotlab.ui.bench.Steps;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.DiagramView;
import org.pivotlab.ui.kit.FormulaPane;
import org.pivotlab.ui.kit.Look;
import org.pivotlab.ui.kit.Panes;
import org.pivotlab.ui.kit.PassagesView;
import org.pivotlab.ui.kit.PlotView;
import org.pivotlab.ui.kit.SentenceView;
import org.pivotlab.ui.kit.Worker;

/** A method that does not pivot, one step at a time. */
final class ApproachTool extends Tool implements Steps {
    private final Approach approach;
    private final Excursions excursions = model.attempt.excursions();
    private final DiagramView picture;
    private final LensButtons buttons;
    private final MenuButton routes = Controls.styled(new MenuButton(), Styles.FLAT, "tiny");
    private final Slider slider = named(new Slider(0, Barrier.DECADES, 0), "mu");
    private final SentenceView caption;
    private final CoachBox coach;
    private final FormulaPane table;
    private final PlotView progress;
    private final PassagesView notes;
    private final List<Card> sides;
    private final Card historyRoom = new Card("history");
    private final Worker painter;
    private final Map<Route, HistoryTree<Stage, Advance, Waypoint>> trees = new HashMap<>();
    private final InvalidationListener pointed = unused -> paint();
    private Optional<Scenery> scenery = Optional.empty();
    private Optional<RouteSheet> sheet = Optional.empty();
    private List<Boolean> help = List.of();
    private OptionalDouble decades = OptionalDouble.empty();

    ApproachTool(Look look, Desk desk, Approach approach) {
        super(View.of(approach), look, desk, true);
        this.approach = approach;
        painter = Worker.forProblem(model.exercise.problem());
        picture = new DiagramView(look, "approach");
        picture.setName(Controls.say("tool." + Words.spelling(approach)));
        picture.plot.setOnLine(this::pick);
        routes.setId("routes");
        routes.setMinWidth(Region.USE_PREF_SIZE);
        Controls.tip(routes, () -> Controls.say("approach.routes"));
        card.addAside(routes);
        buttons = new LensButtons(look, desk, card, picture, "approach", true, this::paint);
        coach = new CoachBox(look);
        caption = named(new SentenceView(look, 0.93), "mu-caption");
        card.addBody(busy(picture), dial(), coach);
        card.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER
                    && !event.isShortcutDown()
                    && event.getTarget().equals(picture.shown())) {
                coach.takeMainOffer();
            }
        });
        table = named(new FormulaPane(look, 1.24, Pos.CENTER), "walls");
        table.setOnLink(this::pick);
        progress = named(new PlotView(look), "approach-progress");
        notes = new PassagesView(look, "reductions");
        sides = List.of(
                titled("approach.rows", table), titled("approach.progress", progress), titled("approach.notes", notes));
        model.onChoice((snapshot, choice) ->
                sheet.filter(known -> isOpen() && !help.equals(help())).ifPresent(this::arrive));
        if (approach == Approach.ELLIPSOID || approach == Approach.SIMPLICES) {
            look.spotlight().addListener(new WeakInvalidationListener(pointed));
        }
    }

    private Card titled(String name, Region content) {
        Card side = side(name + "." + Words.spelling(approach), content);
        side.setId(name.replace('.', '-') + "-card");
        return side;
    }

    private Node dial() {
        slider.setBlockIncrement(0.1);
        slider.setAccessibleText(Controls.say("approach.mu"));
        slider.valueProperty().addListener((unused, before, now) -> {
            if (sheet.filter(known ->
                            decades.isPresent() || !known.decades().equals(OptionalDouble.of(now.doubleValue())))
                    .isPresent()) {
                decades = OptionalDouble.of(now.doubleValue());
                paint();
            }
        });
        HBox.setHgrow(slider, Priority.ALWAYS);
        HBox dial = Controls.styled(new HBox(slider, caption), "dial");
        Controls.showIf(dial, approach == Approach.INTERIOR);
        return dial;
    }

    private List<Boolean> help() {
        return List.of(model.isCoached(), model.mayStep());
    }

    private Route route() {
        return excursions.chosen(approach).orElseGet(() -> excursions.survey().usual(approach));
    }

    private Optional<Excursions.Excursion> way() {
        return sheet.flatMap(known -> excursions.started(known.method().route()));
    }

    @Override
    void show(SimplexState state) {
        reach(() -> excursions.on(route()).stage(), stage -> {});
    }

    /** Finds a stage off the JavaFX thread, lets the history know of it, and shows it. */
    private void reach(Supplier<Stage> finding, Consumer<Stage> recording) {
        Optional<Scenery> known = scenery;
        worker.run(
                () -> {
                    Scenery ground = known.orElseGet(() -> new Scenery(excursions.survey()));
                    return Map.entry(
                            ground, RouteSheet.of(ground, excursions.on(route()).method(), finding.get()));
                },
                found -> {
                    scenery = Optional.of(found.getKey());
                    recording.accept(found.getValue().stage());
                    arrive(found.getValue());
                });
    }

    private void arrive(RouteSheet reached) {
        boolean moved =
                sheet.filter(last -> last.stage().equals(reached.stage())).isEmpty();
        boolean otherTree = !trees.containsKey(reached.method().route())
                || sheet.filter(last -> last.method().equals(reached.method())).isEmpty();
        sheet = Optional.of(reached);
        help = help();
        if (moved) {
            decades = OptionalDouble.empty();
            reached.decades().ifPresent(slider::setValue);
        }
        Controls.showIf(slider, reached.decades().isPresent());
        table.show(reached.table(model.isCoached()));
        progress.show(reached.progress(), Set.of());
        notes.show(reached.notes());
        say(reached.remarks(model.isCoached()));
        paint();
        trees.computeIfAbsent(reached.method().route(), this::tree).update(0);
        if (otherTree) {
            offerRoutes(reached.method());
            desk.rearrange();
        }
        model.branched();
    }

    /** A region with no inside has no start there, and the routes differ only by their boxes. */
    private static String name(Route route, Stepper method) {
        boolean hollow = route.approach() == Approach.INTERIOR
                && Set.of(Survey.Shape.FLAT, Survey.Shape.EMPTY)
                        .contains(method.survey().shape());
        return "approach.route." + (hollow ? route.spelling().replace("interior", "ellipsoid") : route.spelling());
    }

    private void offerRoutes(Stepper method) {
        routes.setText(Controls.say(name(method.route(), method)));
        routes.getItems()
                .setAll(Route.ALL.stream()
                        .filter(route -> route.approach() == approach)
                        .map(route -> {
                            MenuItem item = Controls.item(name(route, method), () -> {
                                desk.run.pause();
                                worker.cancel();
                                excursions.choose(route);
                                picture.reset();
                                update();
                            });
                            item.setDisable(!method.survey().allows(route));
                            return item;
                        })
                        .toList());
    }

    private HistoryTree<Stage, Advance, Waypoint> tree(Route route) {
        var history = excursions.on(route).history();
        Stepper method = excursions.on(route).method();
        return new HistoryTree<>(
                look,
                history,
                entry -> Endings.chip(method, entry.move(), entry.summary()),
                this::go,
                () -> desk.run.replay(
                        history.entries().size(), number -> go(history.entries().get(number))),
                () -> {
                    desk.run.pause();
                    excursions.forget(route);
                    trees.remove(route);
                    update();
                });
    }

    private void say(List<Remark> remarks) {
        coach.show(
                remarks,
                ApproachOffers.of(sheet.orElseThrow(), model.isCoached(), model.mayStep(), this::play),
                () -> picture.shown().requestFocus());
    }

    private void paint() {
        Lens lens = buttons.lens(decades);
        Optional<Link> link = look.spotlight().getValue();
        sheet.filter(known -> isOpen())
                .ifPresent(
                        known -> painter.run(() -> Map.entry(known.picture(lens, link), known.caption(lens)), drawn -> {
                            picture.show(drawn.getKey());
                            caption.show(drawn.getValue(), Tone.PLAIN);
                        }));
    }

    private void pick(Link link) {
        sheet.flatMap(known -> known.moveAt(link)).ifPresent(this::play);
    }

    private void play(Advance move) {
        sheet.filter(known -> !worker.busy().get()).ifPresent(known -> {
            if (known.method().judge(known.stage(), move).isLegal()) {
                look.pointAt(Optional.empty());
                reach(
                        () -> known.method().apply(known.stage(), move),
                        stage -> way().orElseThrow().history().record(move, stage));
            } else {
                say(List.of(known.refusal(move)));
            }
        });
    }

    private Optional<History.Entry<Stage, Advance, Waypoint>> entry() {
        return way().map(way -> way.history().current());
    }

    private void go(History.Entry<Stage, Advance, Waypoint> entry) {
        way().ifPresent(way ->
                reach(() -> way.history().stateAt(entry), stage -> way.history().jumpTo(entry)));
    }

    @Override
    public boolean canUndo() {
        return entry().flatMap(History.Entry::parent).isPresent();
    }

    @Override
    public boolean canRedo() {
        return entry().flatMap(History.Entry::next).isPresent();
    }

    @Override
    public boolean canStep() {
        return model.mayStep()
                && sheet.filter(known -> known.stage().finish().isEmpty()).isPresent();
    }

    @Override
    public void undo() {
        entry().flatMap(History.Entry::parent).ifPresent(this::go);
    }

    @Override
    public void redo() {
        entry().flatMap(History.Entry::next).ifPresent(this::go);
    }

    @Override
    public void hint() {
        sheet.filter(known -> canStep()).ifPresent(known -> say(List.of(known.hint())));
    }

    @Override
    public void step() {
        sheet.filter(known -> canStep())
                .flatMap(known -> known.method().suggest(known.stage()))
                .ifPresent(this::play);
    }

    @Override
    Object arrangement() {
        return history();
    }

    private Card history() {
        return sheet.<Card>map(known -> trees.get(known.method().route())).orElse(historyRoom);
    }

    @Override
    List<Panes.Column> columns() {
        return List.of(
                Desk.column(41, slot(card, 28, 1), slot(history(), 7.7, 0)),
                Desk.column(
                        29.5, slot(sides.get(0), 12.5, 0.6), slot(sides.get(1), 10, 0.3), slot(sides.get(2), 15, 0.6)));
    }

    @Override
    Appendix.Request request() {
        return super.request().showing(sheet, buttons.lens(decades)).with(picture.solid.camera());
    }

    @Override
    Optional<Steps> steps() {
        return Optional.of(this);
    }

    @Override
    Optional<Node> focusOwner() {
        return Optional.of(picture.shown());
    }
}
