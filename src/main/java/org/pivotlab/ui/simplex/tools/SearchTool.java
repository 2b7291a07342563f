package org.pivotlab.ui.simplex.tools;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.SearchSheet;
import org.pivotlab.figure.Drawing;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.geometry.Axes;
import org.pivotlab.integer.Branch;
import org.pivotlab.integer.BranchingSession;
import org.pivotlab.integer.SearchTree;
import org.pivotlab.integer.Subproblem;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.step.History;
import org.pivotlab.task.ViewId;
import org.pivotlab.task.worksheet.Closing;
import org.pivotlab.text.Words;
import org.pivotlab.ui.bench.HistoryNavigator;
import org.pivotlab.ui.bench.Steps;
import org.pivotlab.ui.draw.BoxTreeView;
import org.pivotlab.ui.draw.FormulaView;
import org.pivotlab.ui.draw.PlotView;
import org.pivotlab.ui.draw.RemarkView;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Panes;
import org.pivotlab.ui.kit.Scroller;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.ui.kit.Worker;
import org.pivotlab.ui.simplex.AxisMenus;
import org.pivotlab.ui.simplex.SimplexCards;
import org.pivotlab.ui.simplex.Tool;

/**
 * Branch and bound on a drawn tree: the student chooses the node and the variable. Above the guided level they also
 * solve each node in its dictionary, and close it with the reason.
 */
final class SearchTool extends Tool implements Steps {
    private static final int MOST_BUTTONS = 5;

    private final BranchingSession search = model.attempt.search();
    private final HistoryNavigator<SearchTree, Branch, Boolean> navigator;
    private final BoxTreeView view;
    private final Scroller scroll = new Scroller();
    private final RemarkView aboutNode;
    private final RemarkView standing;
    private final FlowPane splits = Controls.styled(new FlowPane(), "tabs", "splits");
    private final PlotView plot;
    private final Card picture;
    private final Worker painter;
    private Optional<SearchTree> tree = Optional.empty();
    /** Confirms the last closing, until the student does something else. */
    private Optional<Remark> closed = Optional.empty();

    private int chosen;
    private boolean inDictionary;
    private List<Object> shownFor = List.of();

    SearchTool(ViewContext context, SimplexCards cards) {
        super(ViewId.INTEGER, context, cards, false);
        navigator =
                new HistoryNavigator<>(worker, cards.runner(), () -> tree.flatMap(known -> search.started()), this::go);
        painter = Worker.forProblem(model.exercise.problem());
        view = named(new BoxTreeView(context, this::turnTo), "search-tree");
        view.setName(Controls.say("tool.integer"));
        StackPane holder = new StackPane(view);
        holder.setAlignment(Pos.TOP_CENTER);
        scroll.setContent(holder);
        scroll.setFitToWidth(true);
        aboutNode = named(new RemarkView(context, 0.96), "node");
        standing = named(new RemarkView(context, 0.96), "search");
        splits.setMinHeight(Region.USE_PREF_SIZE);
        card.addBody(busy(scroll), talk(aboutNode), splits);
        plot = named(new PlotView(context), "search-plot");
        picture = side("search.region", plot, talk(standing));
        picture.addAside(
                AxisMenus.of(context, "search", model.exercise.problem().variables(), cards.region.axes()));
        model.onChoice((snapshot, choice) -> {
            List<Object> now = List.of(model.help(), model.isDiscreet(), snapshot);
            if (isOpen() && !now.equals(shownFor)) {
                shownFor = now;
                choose(chosen);
            }
        });
    }

    private Optional<NodeWork> work() {
        return tree.map(known -> new NodeWork(model, known));
    }

    @Override
    public void show(SimplexState state) {
        navigator.compute(() -> search.history().stateAt(search.history().current()), this::arrive);
    }

    /** The most promising of the newest nodes is chosen, or the best once the search is over. */
    private void arrive(SearchTree reached) {
        boolean other = !tree.equals(Optional.of(reached));
        tree = Optional.of(reached);
        if (other) {
            closed = Optional.empty();
            chosen = search.method()
                    .suggest(reached)
                    .map(Branch::node)
                    .or(() -> reached.best().map(Subproblem::number))
                    .orElse(0);
            work().flatMap(NodeWork::next).ifPresent(node -> chosen = node.number());
        }
        choose(chosen);
        model.branched();
    }

    private void turnTo(int number) {
        closed = Optional.empty();
        choose(number);
    }

    private void choose(int number) {
        chosen = number;
        tree.ifPresent(known -> {
            NodeWork work = new NodeWork(model, known);
            SearchSheet sheet = new SearchSheet(known, work.unsolved(), work.undecided());
            Subproblem node = known.nodes().get(number);
            view.show(sheet.boxes(number), 0.96 * scroll.getWidth());
            Remark about = sheet.remark(node);
            boolean tied = work.isOn()
                    && node.optimum().isPresent()
                    && work.end(node)
                            .filter(end -> !end.summary().point().equals(node.point(known.problem())))
                            .isPresent();
            Sentence tie = tied ? Sentence.say("worksheet.node.tied") : Sentence.EMPTY;
            Sentence said = about.sentence().then(tie);
            Sentence next = work.unfinished().isPresent() ? said : Sentence.EMPTY;
            aboutNode.show(
                    closed.map(done -> new Remark(done.tone(), done.sentence().then(next)))
                            .orElseGet(() -> new Remark(about.tone(), said)));
            view.setAccessibleHelp(aboutNode.text());
            standing.show(
                    isFull(known)
                            ? Remark.say(
                                    Tone.WARNING,
                                    "window.search.full",
                                    BranchingSession.MOST_NODES,
                                    sheet.standing(Optional.empty()).sentence())
                            : sheet.standing(search.method().certificate(known)));
            offer(work.tree(), node, work);
            reveal();
            Axes axes = cards.region.axes().get();
            painter.run(() -> sheet.figure(node, axes, shadows), figure -> plot.show(figure, Set.of()));
        });
    }

    private static boolean isFull(SearchTree known) {
        return !known.open().isEmpty() && known.nodes().size() >= BranchingSession.MOST_NODES;
    }

    private void offer(SearchTree known, Subproblem node, NodeWork work) {
        List<Button> buttons = new ArrayList<>();
        boolean deciding = work.undecided().contains(node.number());
        boolean open = !work.isOn() && known.fate(node) == SearchTree.Fate.OPEN;
        // A student who decides is offered every variable, so that the buttons give nothing away.
        List<String> variables =
                deciding ? List.copyOf(known.problem().integers()) : (open ? known.fractional(node) : List.of());
        if (!isFull(known)) {
            variables.forEach(variable -> buttons.add(split(node, variable, variables.size() > MOST_BUTTONS)));
        }
        if (deciding) {
            for (Closing reason : Closing.values()) {
                buttons.add(Controls.button("worksheet.closing." + Words.spelling(reason), () -> close(node, reason)));
            }
        }
        if (known.ray().isEmpty()) {
            Button dictionary = Controls.button("worksheet.node.open", () -> {
                closed = Optional.empty();
                work().ifPresent(now -> now.open(node));
                showDictionary(true);
            });
            buttons.add(
                    work.unsolved().contains(node.number()) ? Controls.styled(dictionary, Styles.ACCENT) : dictionary);
        }
        if (inDictionary) {
            buttons.add(Controls.button("worksheet.node.picture", () -> showDictionary(false)));
        }
        splits.getChildren().setAll(buttons);
    }

    private Button split(Subproblem node, String variable, boolean bare) {
        FormulaView name = new FormulaView(context, 1.15);
        name.show(Formulas.name(variable));
        Button button = Controls.button(
                "search.split",
                () -> whenReady(() -> work().filter(NodeWork::isOn)
                        .flatMap(work -> work.objectionToSplit(node, variable))
                        .ifPresentOrElse(aboutNode::show, () -> branch(new Branch(node.number(), variable)))));
        button.setId("split-" + variable);
        button.setGraphic(name);
        button.setAccessibleText(button.getText() + " " + variable);
        button.setContentDisplay(bare ? ContentDisplay.GRAPHIC_ONLY : ContentDisplay.RIGHT);
        return button;
    }

    private void close(Subproblem node, Closing reason) {
        work().flatMap(work -> work.close(node, reason)).ifPresentOrElse(aboutNode::show, () -> {
            NodeWork work = work().orElseThrow();
            Optional<Subproblem> next = work.unfinished();
            next.ifPresent(other -> chosen = other.number());
            closed = Optional.of(new Remark(Tone.GOOD, reason.stated(work.tree(), node)));
            showDictionary(false);
            model.branched();
        });
    }

    /** The dictionary takes the picture's place, and the toolbar then acts on it. */
    private void showDictionary(boolean shown) {
        if (shown != inDictionary) {
            inDictionary = shown;
            cards.rearrange();
        }
        choose(chosen);
        Platform.runLater(cards::focus);
    }

    @Override
    public Object arrangement() {
        return List.of(this, inDictionary);
    }

    private void reveal() {
        scroll.applyCss();
        scroll.layout();
        Drawing.Spot centre = view.frames().get(chosen).centre();
        scroll.reveal(view.getLayoutX() + centre.x(), centre.y());
    }

    /** A click that had to wait may find its node split already. */
    private void branch(Branch branch) {
        tree.filter(known -> search.method().judge(known, branch).isLegal())
                .ifPresent(known -> navigator.compute(() -> search.method().apply(known, branch), grown -> {
                    search.history().record(branch, grown);
                    arrive(grown);
                    if (inDictionary) {
                        showDictionary(false);
                    }
                    view.requestFocus();
                }));
    }

    private void go(History.Entry<SearchTree, Branch, Boolean> entry) {
        navigator.compute(() -> search.history().stateAt(entry), reached -> {
            search.history().jumpTo(entry);
            arrive(reached);
        });
    }

    @Override
    public Optional<HistoryNavigator<?, ?, ?>> navigator() {
        return Optional.of(navigator);
    }

    @Override
    public boolean canStep() {
        return model.mayStep()
                && (tree.filter(known -> !known.open().isEmpty() && !isFull(known))
                                .isPresent()
                        || work().flatMap(NodeWork::next).isPresent());
    }

    private Optional<Branch> suggestion() {
        return tree.filter(known -> canStep()).flatMap(search.method()::suggest);
    }

    @Override
    public void hint() {
        whenReady(() -> work().filter(work -> canStep()).ifPresent(work -> work.next()
                .ifPresentOrElse(
                        node -> {
                            turnTo(node.number());
                            if (work.undecided().contains(node.number())) {
                                aboutNode.show(new Remark(Tone.ACCENT, Sentence.say("worksheet.hint.prune")));
                            }
                        },
                        this::hintAtABranch)));
    }

    private void hintAtABranch() {
        whenReady(() -> suggestion().ifPresent(branch -> {
            turnTo(branch.node());
            aboutNode.show(Remark.say(
                    Tone.ACCENT,
                    "window.search.hint",
                    SearchSheet.name(tree.orElseThrow().nodes().get(branch.node())),
                    Formulas.name(branch.variable())));
        }));
    }

    @Override
    public void step() {
        whenReady(() -> work().filter(work -> canStep()).ifPresent(work -> work.next()
                .ifPresentOrElse(
                        node -> {
                            work.step(node);
                            turnTo(node.number());
                            model.branched();
                        },
                        () -> suggestion().ifPresent(this::branch))));
    }

    @Override
    public List<Panes.Column> columns() {
        if (inDictionary) {
            return List.of(cards.pivoting(), SimplexCards.column(31, slot(card, 30, 1)));
        }
        return List.of(SimplexCards.column(41, slot(card, 30, 1)), SimplexCards.column(29.5, slot(picture, 24, 1)));
    }

    @Override
    public Optional<Steps> steps() {
        return inDictionary ? Optional.empty() : Optional.of(this);
    }

    @Override
    public Optional<Node> focusOwner() {
        return inDictionary ? Optional.empty() : Optional.of(view);
    }
}
