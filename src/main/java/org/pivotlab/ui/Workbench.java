package org.pivotlab.ui;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.pivotlab.explain.Names;
import org.pivotlab.export.Handout;
import org.pivotlab.export.Handouts;
import org.pivotlab.formula.Dialect;
import org.pivotlab.lesson.Block;
import org.pivotlab.lesson.Task;
import org.pivotlab.lesson.Work;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.task.ViewId;
import org.pivotlab.ui.bench.Bench;
import org.pivotlab.ui.bench.BenchSettings;
import org.pivotlab.ui.bench.DisplayPreferences;
import org.pivotlab.ui.bench.Referee;
import org.pivotlab.ui.bench.Toolbar;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.Panes;
import org.pivotlab.ui.kit.Screen;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.ui.lesson.LessonCard;
import org.pivotlab.ui.lesson.ProblemContexts;
import org.pivotlab.ui.lesson.ProofCard;
import org.pivotlab.ui.lesson.TaskBoard;
import org.pivotlab.ui.lesson.TaskCard;
import org.pivotlab.ui.simplex.SimplexBench;
import org.pivotlab.ui.simplex.tools.Tools;
import org.pivotlab.ui.topic.TopicBench;
import org.pivotlab.util.Lists;
import org.pivotlab.work.Attempt;
import org.pivotlab.work.Exercise;
import org.pivotlab.work.TopicProblem;

/** A lesson beside the bench of one of its problems. */
final class Workbench implements Screen {
    /** What the workbench asks of the window around it. */
    interface Host {
        /** There is something new to save. */
        void changed();

        void edit(Exercise exercise);

        void another(Exercise like, boolean onEmptyAxes);

        void handIn();

        /** Shows the work that replaces this, on the model that the student has just recorded. */
        void remodelled(Work work);

        /** Opens the lesson that follows this one in its course. */
        Optional<Runnable> next();

        void remember(DisplayPreferences preferences);

        default Referee referee() {
            return Referee.NONE;
        }

        /** For an exercise on a skill: what goes under the panes, in place of the ways on at the end of the page. */
        default Optional<Node> practiceBar(TaskBoard board) {
            return Optional.empty();
        }

        /** The buttons that lead to practice on what the lesson teaches. */
        default List<Node> practiceButtons() {
            return List.of();
        }
    }

    /** In characters. A lesson with more gets a wider page. */
    private static final int MUCH_PROSE = 2_000;

    private final ViewContext context;
    private final Work work;
    private final Host host;
    private final TaskBoard board;
    private final Panes panes;
    private final VBox sheet;
    private final StackPane content;
    private final LessonCard page;
    private final double pageWidth;
    private final IntegerProperty active = new SimpleIntegerProperty();
    private final SimplexBench simplexBench;
    private final Presentation presentation;
    private final Toolbar toolbar;
    private Bench bench;
    private Runnable toolsChanged = () -> {};
    private final Map<Task, TaskCard> forms = new HashMap<>();
    private final Map<Block.Proof, ProofCard> proofs = new HashMap<>();
    private Set<ViewId> covered = Set.of();
    private boolean onScreen;
    private boolean presenting;

    private List<Object> arrangedFor = List.of();

    /** The preferences apply unless the lesson fixes something else. */
    Workbench(ViewContext context, Work work, DisplayPreferences preferences, Host host) {
        this.context = context;
        this.work = work;
        this.host = host;
        int prose = work.lesson().blocks().stream()
                .mapToInt(block -> block.words().length())
                .sum();
        pageWidth = prose > MUCH_PROSE ? 27 : 20.5;
        simplexBench = new SimplexBench(context, work, Tools::make, preferences, host::changed, host::remember);
        bench = simplexBench;
        toolbar = new Toolbar(context, simplexBench.settings(), () -> bench);
        board = new TaskBoard(work, host::changed);
        board.setOnRemodelled(host::remodelled);
        board.setOnSum(simplexBench::showSum);
        panes = new Panes(context);
        VBox.setVgrow(panes, Priority.ALWAYS);
        panes.setMinHeight(0);
        sheet = new VBox(panes);
        sheet.setAlignment(Pos.TOP_CENTER);
        Optional<Node> bar = host.practiceBar(board);
        VBox.setVgrow(sheet, Priority.ALWAYS);
        content = new StackPane(bar.map(below -> new VBox(sheet, below)).orElse(sheet));
        active.set(work.active());
        page = new LessonCard(
                new ProblemContexts(context, active, this::names),
                board,
                active,
                new LessonCard.Actions(
                        this::edit,
                        () -> host.another(attempt().exercise(), simplexBench.isDrawing()),
                        host::handIn,
                        host.next(),
                        this::open,
                        host.practiceButtons(),
                        bar.isPresent()));
        presentation = new Presentation(context, active, work.attempts().size(), this::arrange, this::focus);
        active.addListener((unused, before, now) -> {
            work.setActive(now.intValue());
            openBench();
            board.closeProof();
            host.changed();
        });
        board.start();
        openBench();
        board.watch(this::restrict);
    }

    void open(ViewId tool) {
        board.closeProof();
        bench.open(tool);
    }

    Work work() {
        return work;
    }

    /** The problem that is on view, with the moves on it. */
    Attempt attempt() {
        return work.attempts().get(active.get());
    }

    /** The linear program that is on view, or that models what is. */
    Exercise program() {
        return bench.program();
    }

    /** A topic's problem has no slacks to name. */
    private Dialect names(int problem) {
        Exercise exercise = work.lesson().exercises().get(problem);
        BenchSettings settings = simplexBench.settings();
        return exercise.topic().isPresent()
                ? context.dialect().get()
                : Names.dialect(
                        settings.notation().get(),
                        new StandardForm(exercise.problem()),
                        settings.decimals().get());
    }

    private void openBench() {
        bench.close();
        board.writeNext(active.get());
        board.nextGoal(active.get())
                .ifPresent(goal -> attempt().topicWork().ifPresent(topic -> topic.expect(Optional.of(goal))));
        Bench.Host own = new Bench.Host(
                toolbar,
                host::changed,
                this::moved,
                this::arrange,
                this::restart,
                Optional.<Consumer<ViewId>>of(view -> board.uncover(active.get(), view, state()))
                        .filter(action -> board.mayUncover()),
                host.referee());
        bench = attempt()
                .topicWork()
                .flatMap(TopicViews::of)
                .<Bench>map(pages -> new TopicBench(
                        context, attempt(), work.lesson().details().tool(), simplexBench, own, pages))
                .orElseGet(() -> simplexBench.on(attempt(), own, Optional.empty()));
        restrict();
        bench.start();
        if (onScreen) {
            bench.opened();
        }
    }

    private void moved() {
        board.moved(active.get());
        restrict();
    }

    @Override
    public void opened() {
        onScreen = true;
        bench.opened();
    }

    private SimplexState state() {
        return attempt().history().stateAt(attempt().history().current());
    }

    /** Covers what would give an open task away. */
    private void restrict() {
        covered = board.covered(active.get(), state());
        simplexBench.setViews(board.views());
        bench.restrict(covered, board.forbidsAutomaticMoves(active.get()));
        proof().ifPresent(ProofCard::refresh);
        arrange();
    }

    private void arrange() {
        // While the problem is still to be modelled there is nothing else to show, and the story gets the window.
        boolean storyOnly = !isProblemKnown();
        // A subject's own pages show it.
        presentation.show(Optional.of(attempt().history().current().summary().problem())
                .filter(problem ->
                        presenting && !storyOnly && attempt().topicWork().isEmpty()));
        boolean withoutPages =
                attempt().topicWork().isPresent() && board.views().isEmpty();
        List<Object> wanted = List.of(
                presenting,
                storyOnly,
                withoutPages,
                bench.arrangement(),
                presentation.arrangement(),
                board.writing(active.get()),
                proof());
        if (wanted.equals(arrangedFor)) {
            return;
        }
        arrangedFor = wanted;
        Panes.Column story = new Panes.Column(pageWidth, List.of(new Panes.Slot(page, 20, 1)));
        List<Panes.Column> views = proof().map(Card.class::cast)
                .or(() -> storyOnly ? Optional.empty() : form())
                .map(card -> List.of(new Panes.Column(70.5, List.of(new Panes.Slot(card, 33, 1)))))
                .orElseGet(() -> (storyOnly || withoutPages) ? List.of() : bench.columns(presenting));
        List<Panes.Column> own = views.isEmpty() ? List.of(story) : views;
        page.keepPlace();
        Optional<Card> main = own.stream()
                .flatMap(column -> column.slots().stream())
                .map(Panes.Slot::card)
                .findFirst();
        if (presenting) {
            panes.show(presentation.columns(own), presentation.closed(), main);
        } else {
            presentation.end();
            panes.show(views.isEmpty() ? own : withStory(story, own), Set.of(), main);
        }
        panes.pseudoClassStateChanged(PseudoClass.getPseudoClass("presenting"), presenting);
        List<Node> tabs = bench.tabs().filter(shown -> proof().isEmpty() && !withoutPages).stream()
                .toList();
        List<Node> above = sheet.getChildren().subList(0, sheet.getChildren().size() - 1);
        if (!above.equals(tabs)) {
            above.clear();
            sheet.getChildren().addAll(0, tabs);
        }
        content.getChildren().remove(1, content.getChildren().size());
        content.getChildren().add(bench.busy());
        bench.arranged(panes, presenting);
        toolbar.update();
        toolsChanged.run();
        if (content.getScene() != null) {
            // The new split panes have no dividers to place until they have been styled.
            content.applyCss();
        }
        if (content.getScene() != null && !(content.getScene().getFocusOwner() instanceof TextInputControl)) {
            focus();
        }
    }

    /** A page that has only a title and one line goes above the last column, and leaves its width to the work. */
    private List<Panes.Column> withStory(Panes.Column story, List<Panes.Column> own) {
        Exercise exercise = attempt().exercise();
        boolean brief = work.lesson().source().isEmpty()
                && work.attempts().size() == 1
                && exercise.notices().isEmpty()
                && own.size() > 1
                && exercise.topic().filter(TopicProblem::isStatedByItsPages).isPresent();
        if (!brief) {
            return Lists.prepend(story, own);
        }
        List<Panes.Column> columns = new ArrayList<>(own);
        Panes.Column first = own.get(0);
        Panes.Column last = own.get(own.size() - 1);
        columns.set(0, new Panes.Column(first.width() + story.width(), first.slots()));
        columns.set(
                own.size() - 1,
                new Panes.Column(last.width(), Lists.prepend(new Panes.Slot(page, 7.4, 0), last.slots())));
        return columns;
    }

    private Optional<TaskCard> form() {
        return board.writing(active.get())
                .map(writing -> forms.computeIfAbsent(
                        writing, task -> TaskCard.of(context, board, task, simplexBench.settings())));
    }

    private Optional<ProofCard> proof() {
        return board.openProof(active.get())
                .map(open -> proofs.computeIfAbsent(
                        open, proof -> new ProofCard(context, board, proof, simplexBench.settings())));
    }

    private void restart() {
        work.restart(active.get());
        openBench();
        board.restarted(active.get());
        host.changed();
    }

    /** Whether the problem's own text may be shown. */
    boolean isProblemKnown() {
        return !covered.contains(ViewId.PROBLEM);
    }

    /** Whether the problem may be taken out of its lesson, where nothing would be covered. */
    boolean mayCopyProblem() {
        return isProblemKnown() && work.lesson().details().examTries().isEmpty();
    }

    /** Scrolls the lesson to the problem that is on view. */
    void showProblem() {
        content.applyCss();
        content.layout();
        page.showProblem(active.get());
    }

    /** Whether a worked solution would give no open task away. */
    boolean maySolve() {
        return covered.isEmpty() && !board.forbidsAutomaticMoves(active.get());
    }

    /** Of the problem on view, drawn and laid out as it is on screen. A solution leaves out the answers to open tasks. */
    Callable<Handout> handout(Handouts.Kind kind) {
        boolean discreet = kind == Handouts.Kind.SOLUTION && board.hasOpenTasks(active.get());
        return bench.handout(kind, discreet ? work.lesson().withoutTasks() : work.lesson(), active.get());
    }

    /** Opens the editor on the text of the problem that is on view. */
    void edit() {
        if (mayCopyProblem()) {
            host.edit(attempt().exercise());
        }
    }

    /** At a projector, the prose and the command field make way for larger mathematics. */
    void setPresenting(boolean now) {
        presenting = now;
        arrange();
    }

    void setZoom(double zoom) {
        panes.setZoom(zoom);
    }

    /** For the left of the toolbar while presenting. */
    List<Node> presenterButtons() {
        return presentation.buttons();
    }

    /** Puts back a pane that fills the window, and says whether there was one. */
    boolean restorePanes() {
        return panes.restore();
    }

    void setOnToolsChanged(Runnable action) {
        toolsChanged = action;
    }

    @Override
    public Region content() {
        return content;
    }

    @Override
    public List<Node> tools() {
        return toolbar.tools();
    }

    @Override
    public List<Node> options() {
        return toolbar.options();
    }

    @Override
    public Map<KeyCombination, Runnable> shortcuts() {
        Map<KeyCombination, Runnable> all = toolbar.shortcuts();
        if (presenting) {
            all.putAll(presentation.shortcuts());
        }
        proof().ifPresent(card -> all.putAll(card.shortcuts()));
        return all;
    }

    @Override
    public void focus() {
        // A split pane puts its contents in the scene only once it has been styled.
        if (content.getScene() != null) {
            content.applyCss();
            proof().ifPresentOrElse(ProofCard::focus, () -> form().ifPresentOrElse(TaskCard::focus, bench::focus));
        }
    }

    @Override
    public void close() {
        onScreen = false;
        bench.close();
        board.close();
    }
}
