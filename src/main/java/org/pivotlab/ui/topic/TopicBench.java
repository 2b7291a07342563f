package org.pivotlab.ui.topic;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import javafx.beans.InvalidationListener;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import org.pivotlab.export.Handout;
import org.pivotlab.export.Handouts;
import org.pivotlab.formula.Dialect;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.simplex.Plan;
import org.pivotlab.simplex.Rule;
import org.pivotlab.tableau.Layout;
import org.pivotlab.task.ViewId;
import org.pivotlab.ui.bench.Bench;
import org.pivotlab.ui.bench.PageTabs;
import org.pivotlab.ui.bench.Steps;
import org.pivotlab.ui.bench.Toolbar;
import org.pivotlab.ui.kit.BusyView;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.Cover;
import org.pivotlab.ui.kit.Panes;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.ui.simplex.SimplexBench;
import org.pivotlab.work.Attempt;
import org.pivotlab.work.Exercise;
import org.pivotlab.work.TopicWork;

/** The pages of a topic's problem, under tabs. Those of a linear program are the simplex method's own bench. */
public final class TopicBench implements Bench {
    private final ViewContext context;
    private final Attempt attempt;
    private final TopicWork topicWork;
    private final SimplexBench simplexBench;
    private final Host host;

    private final Pages pages;

    private final PageTabs tabs;
    private final Node busy;
    private final InvalidationListener translated = unused -> translate();
    private ViewId page;
    /** Present while a program is on the simplex method's bench. */
    private Optional<Bench> simplex = Optional.empty();

    private Set<ViewId> covered = Set.of();
    private boolean unaided;
    private boolean onScreen;

    /** It opens where the work was left, or else at the page that the lesson names. */
    public TopicBench(
            ViewContext context,
            Attempt attempt,
            Optional<ViewId> named,
            SimplexBench simplexBench,
            Host host,
            Function<Pages.PageHost, Pages> topic) {
        this.context = context;
        this.attempt = attempt;
        this.simplexBench = simplexBench;
        this.host = host;
        topicWork = attempt.topicWork().orElseThrow();
        Map<ViewId, String> names = new EnumMap<>(ViewId.class);
        attempt.exercise()
                .topic()
                .orElseThrow()
                .pages()
                .forEach(view -> names.put(view, attempt.exercise().nameOf(view)));
        page = topicWork
                .page()
                .or(() -> named)
                .filter(names::containsKey)
                .orElse(names.keySet().iterator().next());
        tabs = new PageTabs(names, this::open);

        pages = topic.apply(new Pages.PageHost(context, simplexBench.settings(), host, () -> page, this::open));
        pages.watch(host.toolbar()::update);
        simplexBench.settings().decimals().addListener(translated);
        busy = new BusyView("tools.busy", pages.busy(), this::halt);
    }

    @Override
    public Steps steps() {
        return covered.contains(page) ? Steps.NONE : simplex.map(Bench::steps).orElseGet(pages::steps);
    }

    @Override
    public Toolbar.Extras extras() {
        return simplex.map(Bench::extras)
                .orElseGet(() -> new Toolbar.Extras(pages.helpKeys(), List.of(), List.of(), List.of(), Map.of()));
    }

    /** A program's page has a notation of its own. */
    private void translate() {
        Dialect dialect = new Dialect(
                Map.of(),
                simplexBench.settings().decimals().get(),
                simplexBench.settings().notation().get().traits());
        if (onScreen && simplex.isEmpty() && !dialect.equals(context.dialect().get())) {
            context.dialect().set(dialect);
        }
    }

    private void dismount() {
        simplex = Optional.empty();
        simplexBench.close();
        translate();
    }

    private void mount(Pages.ProgramPage program) {
        Runnable restart = () -> {
            program.forget().run();
            open(page);
        };
        simplex = Optional.of(simplexBench.on(
                program.attempt(),
                new Host(
                        host.toolbar(),
                        host.changed(),
                        host.moved(),
                        host.arrange(),
                        restart,
                        host.uncover(),
                        host.referee()),
                Optional.of(program.interpretation().get())));
        simplexBench.restrict(covered, unaided);
        simplexBench.start();
        if (onScreen) {
            simplexBench.opened();
        }
    }

    @Override
    public void start() {
        tabs.show(page);
        pages.turned();
    }

    @Override
    public void opened() {
        onScreen = true;
        translate();
        simplex.ifPresent(Bench::opened);
    }

    @Override
    public void restrict(Set<ViewId> hidden, boolean noAutomaticMoves) {
        covered = hidden;
        unaided = noAutomaticMoves;
        pages.restrict(hidden, noAutomaticMoves);
        if (covered.contains(page)) {
            dismount();
        } else {
            simplex.ifPresentOrElse(bench -> bench.restrict(hidden, noAutomaticMoves), () -> pages.program()
                    .ifPresent(this::mount));
        }
    }

    @Override
    public void open(ViewId view) {
        halt();
        dismount();
        page = view;
        topicWork.setPage(view);
        restrict(covered, unaided);
        start();
        host.arrange().run();
        host.changed().run();
    }

    @Override
    public List<Object> arrangement() {
        return List.of(this, page, covered.contains(page), simplex.map(Bench::arrangement), pages.arrangement());
    }

    @Override
    public List<Panes.Column> columns(boolean presenting) {
        if (!covered.contains(page)) {
            return simplex.map(bench -> bench.columns(presenting)).orElseGet(() -> pages.columns(presenting));
        }
        Card card = new Card("covered");
        card.setTitle(attempt.exercise().nameOf(page));
        card.addBody(new Cover("cover", host.uncover().map(uncover -> () -> uncover.accept(page))));
        return List.of(Pages.column(70.5, new Panes.Slot(card, 20, 1)));
    }

    @Override
    public void arranged(Panes panes, boolean presenting) {
        panes.pseudoClassStateChanged(PseudoClass.getPseudoClass("compact"), page == ViewId.PLAY);
        simplex.ifPresent(bench -> bench.arranged(panes, presenting));
    }

    @Override
    public Optional<Node> tabs() {
        return Optional.<Node>of(tabs).filter(several -> tabs.getButtons().size() > 1);
    }

    @Override
    public Node busy() {
        return simplex.map(Bench::busy).orElse(busy);
    }

    @Override
    public Exercise program() {
        return simplex.map(Bench::program).orElseGet(attempt::exercise);
    }

    @Override
    public Callable<Handout> handout(Handouts.Kind kind, Lesson lesson, int problem) {
        if (simplex.isPresent() && kind != Handouts.Kind.SHEET) {
            return simplexBench.handout(kind, Lesson.ofProblem(lesson.title(), program()), 0);
        }
        Handouts.WorkedProblem worked = Handouts.WorkedProblem.of(
                        attempt,
                        problem,
                        Plan.of(Rule.HYBRID),
                        Layout.DICTIONARY,
                        simplexBench.settings().decimals().get(),
                        List.of())
                .showing(pages.picture());
        return () -> Handouts.of(kind, lesson, List.of(worked));
    }

    @Override
    public void focus() {
        simplex.ifPresentOrElse(Bench::focus, pages::focus);
    }

    private void halt() {
        host.runner().pause();
        pages.halt();
    }

    @Override
    public void close() {
        simplexBench.settings().decimals().removeListener(translated);
        halt();
        simplexBench.close();
    }
}
