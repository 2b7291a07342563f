package org.pivotlab.ui.game;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.input.KeyCombination;
import org.pivotlab.explain.Layout;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.game.GameNames;
import org.pivotlab.explain.game.GameReport;
import org.pivotlab.export.Handout;
import org.pivotlab.export.Handouts;
import org.pivotlab.figure.Dialect;
import org.pivotlab.figure.Sentence;
import org.pivotlab.game.Game;
import org.pivotlab.game.Player;
import org.pivotlab.game.Program;
import org.pivotlab.lesson.Attempt;
import org.pivotlab.lesson.Exercise;
import org.pivotlab.lesson.GameStudy;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.simplex.Plan;
import org.pivotlab.simplex.Rule;
import org.pivotlab.task.View;
import org.pivotlab.ui.bench.Bench;
import org.pivotlab.ui.bench.PageTabs;
import org.pivotlab.ui.bench.ProgramCard;
import org.pivotlab.ui.bench.StepButtons;
import org.pivotlab.ui.bench.Steps;
import org.pivotlab.ui.kit.BusyView;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Cover;
import org.pivotlab.ui.kit.Look;
import org.pivotlab.ui.kit.Panes;
import org.pivotlab.ui.simplex.Pivoting;

/** The pages of a game. Those of the two linear programs are the simplex method's own bench. */
public final class GameBench implements Bench {
    private final Look look;
    private final Attempt attempt;
    private final GameStudy study;
    private final Pivoting pivoting;
    private final Host host;
    private final GameModel model;
    private final MatchModel match;
    private final GameDesk desk;
    private final StepButtons buttons;
    private final PageTabs tabs;
    private final Node busy;
    private final InvalidationListener translated = unused -> translate();
    private View page;
    /** The program that is on the simplex method's bench. */
    private Optional<Program> pivoted = Optional.empty();

    private Set<View> covered = Set.of();
    private boolean unaided;
    private boolean onScreen;

    /** It opens where the work was left, or else at the page that the lesson names. */
    public GameBench(Look look, Attempt attempt, Optional<View> named, Pivoting pivoting, Host host) {
        this.look = look;
        this.attempt = attempt;
        this.pivoting = pivoting;
        this.host = host;
        study = (GameStudy) attempt.study().orElseThrow();
        Game game = study.game();
        Map<View, String> pages = new EnumMap<>(View.class);
        View.GAME_PAGES.stream()
                .filter(view -> view != View.CARDS || game.rules().isPresent())
                .forEach(view -> pages.put(view, PageTabs.name(view, attempt.exercise())));
        page = study.page()
                .or(() -> named)
                .filter(pages::containsKey)
                .orElse(pages.keySet().iterator().next());
        tabs = new PageTabs(pages, this::open);
        model = new GameModel(study, pivoting.manner(), host);
        match = new MatchModel(model);
        desk = new GameDesk(look, model, match, () -> page, this::open);
        buttons = new StepButtons(
                StepButtons.plainStep(),
                this::steps,
                () -> model.runner.toggle(steps()),
                this::focus,
                pivoting.manner());

        Controls.follow(model.runner.running(), buttons::showRunning);
        model.watch(() -> buttons.show(steps(), !steps().canStep()));
        buttons.describeLevels("game.help");
        pivoting.manner().decimals().addListener(translated);
        busy = new BusyView("tools.busy", model.worker.busy().or(match.worker.busy()), this::halt);
    }

    private Steps steps() {
        return isPageCovered() ? Steps.NONE : page == View.PLAY ? match : model;
    }

    private boolean isPageCovered() {
        return covered.contains(page);
    }

    /** Puts the page's program on the simplex method's bench, or takes it off. Says whether a new one is there. */
    private boolean mount() {
        Optional<Program> wanted = Stream.of(Player.values())
                .filter(player -> View.programOf(player) == page && !isPageCovered())
                .findFirst()
                .map(player -> model.position().program(player));
        if (wanted.equals(pivoted)) {
            return false;
        }
        pivoted = wanted;
        pivoting.close();
        translate();
        wanted.ifPresent(program -> {
            ReadingCard reading = new ReadingCard(look, study.game(), program, mixes -> {
                open(View.GAME);
                mixes.forEach(model::attempt);
            });
            Card statement = new ProgramCard(
                    look,
                    study.attempt(program).exercise().problem(),
                    Sentence.say(
                            GameNames.key("game.program", program.player()),
                            GameNames.player(study.game(), program.player().other())));
            pivoting.on(
                    study.attempt(program),
                    new Host(host.changed(), host.moved(), host.arrange(), () -> restart(program), host.uncover()),
                    Optional.of(new Pivoting.Reader(
                            List.of(new Panes.Slot(statement, 15, 0.8), new Panes.Slot(reading, 17, 1)),
                            reading::show)));
        });
        return wanted.isPresent();
    }

    private void restart(Program program) {
        study.restart(program);
        pivoted = Optional.empty();
        open(page);
    }

    private Optional<Bench> simplex() {
        return pivoted.map(program -> pivoting);
    }

    @Override
    public void start() {

        model.arrive();
        turned();
    }

    /** A program's page has a notation of its own. */
    private void translate() {
        Dialect dialect = new Dialect(Map.of(), pivoting.manner().decimals().get());
        if (onScreen && pivoted.isEmpty() && !dialect.equals(look.dialect().get())) {
            look.dialect().set(dialect);
        }
    }

    private void turned() {
        tabs.show(page);
        if (page == View.PLAY) {
            model.setMixer(match.match().student());
            match.whenSolved(answer -> model.refresh());
        }
    }

    @Override
    public void opened() {
        onScreen = true;
        translate();
        simplex().ifPresent(Bench::opened);
    }

    @Override
    public void restrict(Set<View> hidden, boolean noAutomaticMoves) {
        covered = hidden;
        unaided = noAutomaticMoves;
        model.restrict(hidden, noAutomaticMoves);
        boolean fresh = mount();
        simplex().ifPresent(bench -> bench.restrict(hidden, noAutomaticMoves));
        if (fresh) {
            pivoting.start();
        }
        if (fresh && onScreen) {
            pivoting.opened();
        }
    }

    @Override
    public void open(View view) {
        halt();
        page = view;
        study.setPage(view);
        restrict(covered, unaided);
        model.arrive();
        turned();
        host.arrange().run();
        host.changed().run();
    }

    @Override
    public List<Object> arrangement() {
        return List.of(
                this,
                page,
                isPageCovered(),
                simplex().map(Bench::arrangement),
                page == View.GAME && desk.envelope.envelope().isPresent());
    }

    @Override
    public List<Panes.Column> columns(boolean presenting) {
        if (!isPageCovered()) {
            return simplex().map(bench -> bench.columns(presenting)).orElseGet(() -> desk.columns(page, presenting));
        }
        Card card = new Card("covered");
        card.setTitle(PageTabs.name(page, attempt.exercise()));
        card.addBody(new Cover("cover", host.uncover().map(uncover -> () -> uncover.accept(page))));
        return List.of(new Panes.Column(70.5, List.of(new Panes.Slot(card, 20, 1))));
    }

    @Override
    public void arranged(Panes panes, boolean presenting) {
        panes.pseudoClassStateChanged(PseudoClass.getPseudoClass("compact"), page == View.PLAY);
        simplex().ifPresent(bench -> bench.arranged(panes, presenting));
    }

    @Override
    public Optional<Node> tabs() {
        return Optional.of(tabs);
    }

    @Override
    public Node busy() {
        return simplex().map(Bench::busy).orElse(busy);
    }

    @Override
    public List<Node> tools() {
        return simplex().map(Bench::tools).orElseGet(buttons::tools);
    }

    @Override
    public List<Node> options() {
        return simplex().map(Bench::options).orElseGet(() -> List.of(buttons.help));
    }

    @Override
    public Map<KeyCombination, Runnable> shortcuts() {
        return simplex().map(Bench::shortcuts).orElse(buttons.shortcuts);
    }

    @Override
    public Exercise program() {
        return simplex().map(Bench::program).orElseGet(attempt::exercise);
    }

    @Override
    public Callable<Handout> handout(Handouts.Kind kind, Lesson lesson, int problem) {
        if (pivoted.isPresent() && kind != Handouts.Kind.SHEET) {
            return pivoting.handout(kind, Lesson.ofProblem(lesson.title(), program()), 0);
        }
        Handouts.Walk walk = Handouts.Walk.of(
                        attempt,
                        problem,
                        Plan.of(Rule.HYBRID),
                        Layout.DICTIONARY,
                        pivoting.manner().decimals().get(),
                        List.of())
                .showing(
                        page == View.PLAY
                                ? new Passage.Drawn(match.figure())
                                : GameReport.picture(study.game(), model.position(), model.mixer()));
        return () -> Handouts.of(kind, lesson, List.of(walk));
    }

    @Override
    public void focus() {
        simplex().ifPresentOrElse(Bench::focus, desk.matrix::focus);
    }

    private void halt() {
        model.halt();
        match.worker.cancel();
    }

    @Override
    public void close() {
        pivoting.manner().decimals().removeListener(translated);
        halt();
        pivoting.close();
    }
}
