package org.pivotlab.ui.sdp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.StackPane;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.sdp.SolverSheet;
import org.pivotlab.figure.Figure;
import org.pivotlab.figure.Tone;
import org.pivotlab.sdp.BlockProgram;
import org.pivotlab.sdp.Run;
import org.pivotlab.sdp.Solver;
import org.pivotlab.sdp.Spectrahedron;
import org.pivotlab.ui.bench.Offer;
import org.pivotlab.ui.bench.Steps;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Panes;
import org.pivotlab.ui.kit.PassagesView;
import org.pivotlab.ui.kit.StillView;
import org.pivotlab.ui.kit.Worker;
import org.pivotlab.ui.topic.Pages;

/** The one page of a semidefinite program: the solver at work on it. */
public final class SolverPages implements Pages {
    private record Solved(Run run, List<List<Double>> outline) {}

    private final BlockProgram program;
    private final Worker worker = new Worker();
    private final Ticker ticker = new Ticker(this::update);
    private final List<Runnable> views = new ArrayList<>();
    private final IterationCards cards;
    private final Card problem = new Card("sdp.program");
    private final PassagesView statement;
    private final StillView region;
    private Optional<Solved> solved = Optional.empty();

    public SolverPages(Binder binder, BlockProgram program) {
        this.program = program;
        cards = new IterationCards(binder.look(), this::update);
        statement = new PassagesView(binder.look(), "sdp-statement", 1);
        statement.show(Stream.concat(
                        SolverSheet.statement(program).stream(), Stream.of(Passage.say(Tone.PLAIN, "sdp.program.form")))
                .toList());
        region = new StillView(binder.look(), "sdp-region", Controls.say("sdp.region"));
        problem.addBody(new StackPane(statement, region));
    }

    private Optional<Figure> region() {
        return solved.map(Solved::outline).filter(outline -> !outline.isEmpty()).map(cards.sheet()::region);
    }

    private void update() {
        boolean stopped = solved.isEmpty() && !worker.busy().get();
        cards.show(
                solved.map(known -> known.run().iterates()).orElseGet(ticker::iterates),
                Optional.empty(),
                solved.map(known -> SolverSheet.outcome(known.run()))
                        .orElseGet(() -> List.of(stopped ? Remark.say(Tone.WARNING, "sdp.cancelled") : ticker.news())),
                stopped ? List.of(new Offer("sdp.again", true, this::turned)) : List.of());
        Optional<Figure> drawn = region();
        drawn.ifPresent(region::show);
        region.setVisible(drawn.isPresent());
        statement.setVisible(drawn.isEmpty());
        problem.setTitle(Controls.say(drawn.isPresent() ? "sdp.region" : "sdp.program"));
        views.forEach(Runnable::run);
    }

    @Override
    public void turned() {
        if (solved.isEmpty()) {
            Consumer<Run.Iterate> listener = ticker.listener();
            worker.run(
                    () -> {
                        Run run = Solver.solve(program, listener);
                        return new Solved(run, Spectrahedron.outline(program, run));
                    },
                    found -> {
                        solved = Optional.of(found);
                        update();
                    });
        }
        update();
    }

    @Override
    public String helpKeys() {
        return "sdp.help";
    }

    @Override
    public Steps steps() {
        return cards;
    }

    @Override
    public void watch(Runnable view) {
        views.add(view);
    }

    @Override
    public ObservableValue<Boolean> busy() {
        return worker.busy();
    }

    @Override
    public List<Panes.Column> columns(boolean presenting) {
        return List.of(
                Pages.column(43, new Panes.Slot(cards.table, 30, 1)),
                Pages.column(27.5, new Panes.Slot(problem, 17, 1), new Panes.Slot(cards.graph, 13, 0.7)));
    }

    @Override
    public Passage picture() {
        return new Passage.Drawn(region().orElseGet(cards.sheet()::errors));
    }

    @Override
    public void focus() {
        cards.focus();
    }

    @Override
    public void halt() {
        if (worker.busy().get()) {
            worker.cancel();
            update();
        }
    }
}
