package org.pivotlab.ui.simplex;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import org.pivotlab.explain.CertificateSheet;
import org.pivotlab.explain.Names;
import org.pivotlab.export.Handout;
import org.pivotlab.export.Handouts;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.Work;
import org.pivotlab.simplex.Procedure;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.Situation;
import org.pivotlab.tableau.Layout;
import org.pivotlab.task.ViewId;
import org.pivotlab.ui.bench.Bench;
import org.pivotlab.ui.bench.BenchSettings;
import org.pivotlab.ui.bench.DisplayPreferences;
import org.pivotlab.ui.bench.Steps;
import org.pivotlab.ui.bench.Toolbar;
import org.pivotlab.ui.kit.BusyView;
import org.pivotlab.ui.kit.Panes;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.work.Attempt;
import org.pivotlab.work.Exercise;

/** The bench of the simplex method. One serves a whole lesson, so that its settings carry over from problem to problem. */
public final class SimplexBench implements Bench {
    /** Cards that say what the program, and each of its dictionaries, means for the topic's problem that it models. */
    public record Interpretation(List<Panes.Slot> cards, Consumer<SimplexState> show) {}

    private record Open(SimplexCards cards, Host host, Node busy) {}

    private final ViewContext context;
    private final SimplexSettings settings;
    private final Tool.Factory tools;
    private final SimplexMenus menus;
    private Optional<Open> open = Optional.empty();
    private boolean onScreen;

    /** The preferences apply unless the lesson fixes something else. */
    public SimplexBench(
            ViewContext context,
            Work work,
            Tool.Factory tools,
            DisplayPreferences preferences,
            Runnable changed,
            Consumer<DisplayPreferences> remember) {
        this.context = context;
        this.tools = tools;
        settings = new SimplexSettings(work, preferences);
        Stream.of(settings.rule, settings.procedure)
                .forEach(setting -> setting.addListener((unused, before, now) -> {
                    work.setPlan(settings.plan());
                    changed.run();
                }));
        work.setPlan(settings.plan());
        Stream.of(settings.help, settings.notation, settings.decimals, settings.questions)
                .forEach(setting -> setting.addListener((unused, before, now) -> {
                    remember.accept(settings.preferences(preferences));
                    refresh();
                }));
        settings.procedure.addListener((unused, before, now) -> {
            if (now == Procedure.DUAL && settings.tool.get().isEmpty()) {
                settings.tool.set(Optional.of(ViewId.DUAL_DICTIONARY));
            }
        });
        Stream.of(settings.tool, settings.help, settings.working)
                .forEach(setting -> setting.addListener((unused, before, now) ->
                        open.ifPresent(shown -> shown.host().arrange().run())));
        menus = new SimplexMenus(this::cards, settings);
    }

    public BenchSettings settings() {
        return settings.shared();
    }

    /** Turns to another problem. An interpretation, if there is one, takes the place of the region, the certificate and the duality table. */
    public SimplexBench on(Attempt attempt, Host host, Optional<Interpretation> interpretation) {
        close();
        settings.notation.set(settings.notation
                .get()
                .naming(attempt.exercise().layout().map(Layout::objective).orElse("")));
        SimplexModel model = new SimplexModel(attempt, settings, host, this::translate);
        SimplexCards cards = new SimplexCards(context, model, tools, host, interpretation.map(Interpretation::cards));
        open = Optional.of(new Open(cards, host, new BusyView("busy", model.states.navigator.busy(), cards::halt)));
        model.onChoice((snapshot, choice) -> host.toolbar().update());
        model.onSnapshot(snapshot -> {
            interpretation.ifPresent(card -> card.show().accept(snapshot.state()));
            // By hand, a task that was ticked now would tell the student that this is the end.
            boolean unsaid = snapshot.state().situation() == Situation.OPTIMAL && model.hand.isUndecided();
            if (!model.states.isPreviewing() && !unsaid) {
                host.moved().run();
            }
        });
        model.onBranching(host.moved());
        // The usual views come back once the student has said how it ends.
        model.onChoice((snapshot, choice) -> {
            if (cards.hasChangedPurpose()) {
                Platform.runLater(() -> open.filter(shown -> shown.cards().equals(cards))
                        .ifPresent(shown -> host.moved().run()));
            }
        });
        return this;
    }

    private SimplexCards cards() {
        return open.orElseThrow().cards();
    }

    @Override
    public void start() {
        cards().model.start();
    }

    @Override
    public void opened() {
        onScreen = true;
        refresh();
    }

    private void refresh() {
        translate();
        open.ifPresent(shown -> {
            shown.cards().model.walkthrough.rewrite();
            shown.cards().model.refresh();
        });
    }

    /** The notation names the slacks of the problem on view, added rows included. */
    private void translate() {
        // Even an equal one would have every formula on screen laid out again.
        open.filter(shown -> onScreen)
                .flatMap(shown -> shown.cards().model.form())
                .map(form -> Names.dialect(settings.notation.get(), form, settings.decimals.get()))
                .filter(dialect -> !dialect.equals(context.dialect().get()))
                .ifPresent(context.dialect()::set);
    }

    @Override
    public void restrict(Set<ViewId> covered, boolean unaided) {
        cards().model.restrict(covered, unaided);
    }

    /** Sets which of the usual views the lesson has brought in so far. */
    public void setViews(Set<ViewId> views) {
        if (!views.equals(settings.views.get())) {
            settings.views.set(views);
            refresh();
        }
    }

    /** Puts the sum that the student is typing in the certificate's place. */
    public void showSum(Optional<CertificateSheet> sum) {
        open.ifPresent(shown -> shown.cards().model.typedSum.set(sum));
    }

    @Override
    public void open(ViewId tool) {
        settings.tool.set(Optional.of(tool));
    }

    /** Whether the graphical method is open. */
    public boolean isDrawing() {
        return settings.tool.get().equals(Optional.of(ViewId.GRAPHICAL));
    }

    @Override
    public List<Object> arrangement() {
        return List.of(
                cards(),
                settings.tool.get(),
                settings.views.get(),
                cards().obstacle(),
                cards().tool().map(Tool::arrangement),
                cards().purpose());
    }

    @Override
    public List<Panes.Column> columns(boolean presenting) {
        return cards().columns(presenting);
    }

    @Override
    public void arranged(Panes panes, boolean presenting) {
        Optional<String> coach = cards().tool().flatMap(Tool::coachStyle);
        for (String style : List.of("compact", "roomy")) {
            panes.pseudoClassStateChanged(PseudoClass.getPseudoClass(style), coach.equals(Optional.of(style)));
        }
        cards().dictionary.setPresenting(presenting);
        cards().model.refresh();
    }

    @Override
    public Node busy() {
        return open.orElseThrow().busy();
    }

    @Override
    public Steps steps() {
        return open.map(shown -> shown.cards().steps()).orElse(Steps.NONE);
    }

    @Override
    public Toolbar.Extras extras() {
        return menus.extras();
    }

    @Override
    public Exercise program() {
        return cards().model.exercise;
    }

    @Override
    public Callable<Handout> handout(Handouts.Kind kind, Lesson lesson, int problem) {
        Handouts.WorkedProblem worked = Handouts.WorkedProblem.of(
                        cards().model.attempt,
                        problem,
                        settings.plan(),
                        settings.notation.get(),
                        settings.decimals.get(),
                        cards().tool().map(Tool::request).stream().toList())
                .seenFrom(cards().region.viewpoint());
        return () -> Handouts.of(kind, lesson, List.of(worked));
    }

    @Override
    public void focus() {
        cards().focus();
    }

    @Override
    public void close() {
        open.ifPresent(shown -> shown.cards().close());
        open = Optional.empty();
    }
}
