package org.pivotlab.ui.simplex.tools;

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
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.iterative.IterativeSheet;
import org.pivotlab.explain.iterative.OutcomeCommentary;
import org.pivotlab.explain.iterative.PictureOptions;
import org.pivotlab.explain.iterative.RegionDrawing;
import org.pivotlab.export.Appendix;
import org.pivotlab.formula.Link;
import org.pivotlab.formula.Tone;
import org.pivotlab.iterative.Approach;
import org.pivotlab.iterative.Barrier;
import org.pivotlab.iterative.IterativeMethod;
import org.pivotlab.iterative.IterativeMove;
import org.pivotlab.iterative.IterativeRuns;
import org.pivotlab.iterative.IterativeState;
import org.pivotlab.iterative.IterativeSummary;
import org.pivotlab.iterative.MethodSetup;
import org.pivotlab.iterative.RegionAnalysis;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.step.History;
import org.pivotlab.task.ViewId;
import org.pivotlab.text.Words;
import org.pivotlab.ui.bench.CoachBox;
import org.pivotlab.ui.bench.HistoryNavigator;
import org.pivotlab.ui.bench.HistoryTree;
import org.pivotlab.ui.bench.Steps;
import org.pivotlab.ui.draw.DiagramView;
import org.pivotlab.ui.draw.FormulaPane;
import org.pivotlab.ui.draw.PassagesView;
import org.pivotlab.ui.draw.PlotView;
import org.pivotlab.ui.draw.SentenceView;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Panes;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.ui.kit.Worker;
import org.pivotlab.ui.simplex.SimplexCards;
import org.pivotlab.ui.simplex.Tool;

/** A method that does not pivot, one step at a time. */
final class ApproachTool extends Tool implements Steps {
    private final Approach approach;
    private final IterativeRuns runs = model.attempt.runs();
    private final HistoryNavigator<IterativeState, IterativeMove, IterativeSummary> navigator;
    private final DiagramView picture;
    private final PictureButtons buttons;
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
    private final Map<MethodSetup, HistoryTree<IterativeState, IterativeMove, IterativeSummary>> trees =
            new HashMap<>();
    private final InvalidationListener pointed = unused -> paint();
    private Optional<RegionDrawing> drawing = Optional.empty();
    private Optional<IterativeSheet> sheet = Optional.empty();
    private List<Boolean> help = List.of();
    private OptionalDouble decades = OptionalDouble.empty();

    ApproachTool(ViewContext context, SimplexCards cards, Approach approach) {
        super(ViewId.of(approach), context, cards, true);
        this.approach = approach;
        navigator =
                new HistoryNavigator<>(worker, cards.runner(), () -> run().map(IterativeRuns.Run::history), this::go);
        painter = Worker.forProblem(model.exercise.problem());
        picture = new DiagramView(context, "approach");
        picture.setName(Controls.say("tool." + Words.spelling(approach)));
        picture.plot.setOnLine(this::pick);
        routes.setId("routes");
        routes.setMinWidth(Region.USE_PREF_SIZE);
        Controls.tip(routes, () -> Controls.say("approach.routes"));
        card.addAside(routes);
        buttons = new PictureButtons(context, cards, card, picture, "approach", true, this::paint);
        coach = new CoachBox(context);
        caption = named(new SentenceView(context, 0.93), "mu-caption");
        card.addBody(busy(picture), dial(), coach);
        card.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER
                    && !event.isShortcutDown()
                    && event.getTarget().equals(picture.shown())) {
                coach.takeMainOffer();
            }
        });
        table = named(new FormulaPane(context, 1.24, Pos.CENTER), "walls");
        table.setOnLink(this::pick);
        progress = named(new PlotView(context), "approach-progress");
        notes = new PassagesView(context, "reductions");
        sides = List.of(
                titled("approach.rows", table), titled("approach.progress", progress), titled("approach.notes", notes));
        model.onChoice((snapshot, choice) ->
                sheet.filter(known -> isOpen() && !help.equals(help())).ifPresent(this::arrive));
        if (approach == Approach.ELLIPSOID || approach == Approach.SIMPLICES) {
            context.spotlight().addListener(new WeakInvalidationListener(pointed));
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
                describe(sheet.orElseThrow());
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

    private MethodSetup setup() {
        return runs.chosen(approach).orElseGet(() -> runs.analysis().usual(approach));
    }

    private Optional<IterativeRuns.Run> run() {
        return sheet.flatMap(known -> runs.started(known.method().setup()));
    }

    @Override
    public void show(SimplexState state) {
        reach(() -> runs.on(setup()).state(), reached -> {});
    }

    /** Finds a stage off the JavaFX thread, lets the history know of it, and shows it. */
    private void reach(Supplier<IterativeState> finding, Consumer<IterativeState> recording) {
        Optional<RegionDrawing> known = drawing;
        navigator.compute(
                () -> {
                    RegionDrawing ground = known.orElseGet(() -> new RegionDrawing(runs.analysis()));
                    return Map.entry(
                            ground, IterativeSheet.of(ground, runs.on(setup()).method(), finding.get()));
                },
                found -> {
                    drawing = Optional.of(found.getKey());
                    recording.accept(found.getValue().state());
                    arrive(found.getValue());
                });
    }

    private void arrive(IterativeSheet reached) {
        boolean moved =
                sheet.filter(last -> last.state().equals(reached.state())).isEmpty();
        boolean otherTree = !trees.containsKey(reached.method().setup())
                || sheet.filter(last -> last.method().equals(reached.method())).isEmpty();
        sheet = Optional.of(reached);
        help = help();
        if (moved) {
            decades = OptionalDouble.empty();
            reached.decades().ifPresent(slider::setValue);
        }
        Controls.showIf(slider, reached.decades().isPresent());
        progress.show(reached.progress(), Set.of());
        notes.show(reached.notes());
        describe(reached);
        paint();
        trees.computeIfAbsent(reached.method().setup(), this::tree).update(0);
        if (otherTree) {
            offerRoutes(reached.method());
            cards.rearrange();
        }
        model.branched();
    }

    private void describe(IterativeSheet shown) {
        PictureOptions options = buttons.options(decades);
        table.show(shown.table(options));
        say(shown.remarks(options));
    }

    /** A region with no inside has no start there, and the routes differ only by their boxes. */
    private static String name(MethodSetup setup, IterativeMethod method) {
        boolean hollow = setup.approach() == Approach.INTERIOR
                && Set.of(RegionAnalysis.Shape.FLAT, RegionAnalysis.Shape.EMPTY)
                        .contains(method.analysis().shape());
        return "approach.route." + (hollow ? setup.spelling().replace("interior", "ellipsoid") : setup.spelling());
    }

    private void offerRoutes(IterativeMethod method) {
        routes.setText(Controls.say(name(method.setup(), method)));
        routes.getItems()
                .setAll(MethodSetup.ALL.stream()
                        .filter(setup -> setup.approach() == approach)
                        .map(setup -> {
                            MenuItem item = Controls.item(name(setup, method), () -> {
                                navigator.cancel();
                                runs.choose(setup);
                                picture.reset();
                                update();
                            });
                            item.setDisable(!method.analysis().allows(setup));
                            return item;
                        })
                        .toList());
    }

    private HistoryTree<IterativeState, IterativeMove, IterativeSummary> tree(MethodSetup setup) {

        IterativeMethod method = runs.on(setup).method();
        return new HistoryTree<>(
                context, navigator, entry -> OutcomeCommentary.chip(method, entry.move(), entry.summary()), () -> {
                    navigator.cancel();
                    runs.forget(setup);
                    trees.remove(setup);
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
        PictureOptions options = buttons.options(decades);
        Optional<Link> link = context.spotlight().getValue();
        sheet.filter(known -> isOpen())
                .ifPresent(known ->
                        painter.run(() -> Map.entry(known.picture(options, link), known.caption(options)), drawn -> {
                            picture.show(drawn.getKey());
                            caption.show(drawn.getValue(), Tone.PLAIN);
                        }));
    }

    private void pick(Link link) {
        sheet.flatMap(known -> known.moveAt(link)).ifPresent(this::play);
    }

    private void play(IterativeMove move) {
        whenReady(() -> sheet.ifPresent(known -> {
            if (known.method().judge(known.state(), move).isLegal()) {
                context.pointAt(Optional.empty());
                reach(
                        () -> known.method().apply(known.state(), move),
                        state -> run().orElseThrow().history().record(move, state));
            } else {
                say(List.of(known.refusal(move)));
            }
        }));
    }

    private void go(History.Entry<IterativeState, IterativeMove, IterativeSummary> entry) {
        run().ifPresent(run ->
                reach(() -> run.history().stateAt(entry), state -> run.history().jumpTo(entry)));
    }

    @Override
    public Optional<HistoryNavigator<?, ?, ?>> navigator() {
        return Optional.of(navigator);
    }

    @Override
    public boolean canStep() {
        return model.mayStep()
                && sheet.filter(known -> known.state().result().isEmpty()).isPresent();
    }

    @Override
    public void hint() {
        whenReady(() -> sheet.filter(known -> canStep()).ifPresent(known -> say(List.of(known.hint()))));
    }

    @Override
    public void step() {
        whenReady(() -> sheet.filter(known -> canStep())
                .flatMap(known -> known.method().suggest(known.state()))
                .ifPresent(this::play));
    }

    @Override
    public Object arrangement() {
        return history();
    }

    private Card history() {
        return sheet.<Card>map(known -> trees.get(known.method().setup())).orElse(historyRoom);
    }

    @Override
    public List<Panes.Column> columns() {
        return List.of(
                SimplexCards.column(41, slot(card, 28, 1), slot(history(), 7.7, 0)),
                SimplexCards.column(
                        29.5, slot(sides.get(0), 12.5, 0.6), slot(sides.get(1), 10, 0.3), slot(sides.get(2), 15, 0.6)));
    }

    @Override
    public Appendix.Request request() {
        return super.request().showing(sheet, buttons.options(decades)).with(picture.solid.camera());
    }

    @Override
    public Optional<Steps> steps() {
        return Optional.of(this);
    }

    @Override
    public Optional<Node> focusOwner() {
        return Optional.of(picture.shown());
    }
}
