package org.pivotlab.ui.graph;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.graph.DualitySheets;
import org.pivotlab.explain.graph.Guide;
import org.pivotlab.explain.graph.Scene;
import org.pivotlab.figure.Drawing.Spot;
import org.pivotlab.figure.Formula;
import org.pivotlab.figure.Link;
import org.pivotlab.figure.Tone;
import org.pivotlab.format.Limits;
import org.pivotlab.graph.Act;
import org.pivotlab.graph.DoublyStochastic;
import org.pivotlab.graph.Feat;
import org.pivotlab.lesson.Attempt;
import org.pivotlab.lesson.GraphStudy;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.simplex.Move;
import org.pivotlab.step.History;
import org.pivotlab.task.View;
import org.pivotlab.ui.bench.CoachBox;
import org.pivotlab.ui.bench.HistoryTree;
import org.pivotlab.ui.bench.Offer;
import org.pivotlab.ui.bench.ProgramCard;
import org.pivotlab.ui.bench.Steps;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Look;
import org.pivotlab.ui.kit.Panes;
import org.pivotlab.ui.simplex.Pivoting;
import org.pivotlab.ui.topic.Pages;

/** The pages of a problem on a graph: the method, the program beside its dual, and that program's dictionaries. */
public final class GraphPages<S> implements Pages {
    private final Binder binder;
    private final GraphStudy<S> study;
    private final Guide<S> guide;
    private final Problem program;
    private final GraphModel<S> model;
    private final BoardCard main;
    private final BoardCard side;
    private final BoardCard letters;
    private final StandingCard proof;
    private final StandingCard primal;
    private final StandingCard dual;
    private final StandingCard incidence;
    private final HistoryTree<S, Act, Set<Feat>> history;
    private final ActionBar actions = new ActionBar(this::focus);
    private final CoachBox coach;

    public GraphPages(Binder binder, GraphStudy<S> study) {
        this.binder = binder;
        this.study = study;
        guide = study.guide();
        program = guide.problem.program();
        model = new GraphModel<>(study, binder);
        Look look = binder.look();
        BoardCard.Hands hands = new BoardCard.Hands() {
            @Override
            public void click(Link part) {
                if (binder.page().get() == View.GRAPH) {
                    model.click(part);
                }
            }

            @Override
            public void move(int node, Spot to, boolean dropped) {
                model.move(node, to);
                if (dropped) {
                    binder.host().changed().run();
                }
            }

            @Override
            public void confirm() {
                actions.takeMainOffer();
            }
        };
        coach = new CoachBox(look);
        main = new BoardCard(
                look,
                "graph-main",
                guide.words,
                guide.problem instanceof DoublyStochastic ? 2.4 : 1.7,
                hands,
                actions,
                coach);
        main.addTools(
                binder.manner().decimalsButton(), Controls.iconButton("graph.tidy", Feather.CROSSHAIR, model::tidy));
        side = new BoardCard(look, "graph-side", guide.words, 1.36, hands);
        letters = new BoardCard(look, "graph-letters", guide.words, 1.16, hands);
        proof = new StandingCard(look, "graph.proof");
        primal = new StandingCard(look, "graph.primal");
        dual = new StandingCard(look, "graph.dual");
        incidence = new StandingCard(look, "graph.incidence");
        history = new HistoryTree<>(
                look,
                model.history,
                this::chip,
                model::jumpTo,
                () -> binder.runner().replay(model.history, model::show),
                binder.host().restart());
        Stream.of(main, side)
                .forEach(card -> card.setOnKeyPressed(event -> {
                    if (event.getCode() == KeyCode.ESCAPE && model.cancel()) {
                        event.consume();
                    }
                }));
        model.watch(this::update);
    }

    private Formula chip(History.Entry<S, Act, Set<Feat>> entry) {
        return new Formula.Table(Stream.of(
                        Optional.of(guide.score(model.history.stateAt(entry))),
                        Optional.of(entry.move().map(guide.words::brief).orElseGet(() -> Formula.prose(
                                        Controls.say("history.start"))
                                .in(Tone.MUTED))),
                        Optional.of(entry)
                                .filter(end -> end.summary().contains(Feat.PROOF))
                                .map(end ->
                                        guide.proved(model.history.stateAt(end)).in(Tone.GOOD)))
                .flatMap(Optional::stream)
                .map(line -> Formula.Line.of(List.of(line)))
                .toList());
    }

    private void update() {
        Scene<S> scene = model.scene();
        if (binder.page().get() == View.PROGRAMS) {
            DualitySheets<S> sheets = new DualitySheets<>(guide, program, scene.state());
            letters.show(sheets.letters(scene.places()));
            incidence.show(sheets.incidence());
            primal.show(sheets.primal());
            dual.show(sheets.dual());
        } else if (binder.page().get() == View.GRAPH) {
            main.show(guide.main(scene));
            side.show(guide.side(scene));
            proof.show(guide.standing(scene.state()));
            coach.show(model.remarks(), List.of(), this::focus);
            actions.show(
                    guide.modes(scene.state()).stream()
                            .map(mode -> new Offer(guide.mode(mode), false, () -> model.setMode(mode)))
                            .toList(),
                    guide.mode(scene.draft().verb()),
                    model.offers());
            history.update(0);
        }
    }

    @Override
    public Optional<Pages.Pivoted> program() {
        return binder.page().get() == View.SIMPLEX && Limits.WINDOW.allow(program)
                ? Optional.of(new Pages.Pivoted(study.program(), this::reader, study::restartProgram))
                : Optional.empty();
    }

    private Pivoting.Reader reader() {
        Attempt attempt = study.program();
        Optional<Move> jump = guide.basis(study.state(), new StandardForm(program))
                .map(Move.JumpTo::new)
                .filter(move ->
                        attempt.method().judge(attempt.method().start(), move).isLegal())
                .map(Move.class::cast);
        BoardCard picture = new BoardCard(
                binder.look(),
                "graph-basis",
                guide.words,
                1.16,
                BoardCard.Hands.NONE,
                jump.stream()
                        .map(move -> Controls.styled(
                                Controls.button("graph.jump", () -> {
                                    attempt.history()
                                            .jumpTo(attempt.history().entries().get(0));
                                    attempt.history().play(move);
                                    binder.turn().accept(View.SIMPLEX);
                                }),
                                Styles.SMALL,
                                Styles.ACCENT))
                        .toArray(Node[]::new));
        Card statement =
                new ProgramCard(binder.look(), program, new DualitySheets<>(guide, program, study.state()).meaning());
        return new Pivoting.Reader(
                List.of(new Panes.Slot(picture, 18, 1), new Panes.Slot(statement, 15, 0.7)),
                state -> picture.show(DualitySheets.basis(guide, state.dictionary(), study.places())));
    }

    @Override
    public String helpKeys() {
        return "graph.help";
    }

    @Override
    public Steps steps() {
        return binder.page().get() == View.SIMPLEX ? Steps.NONE : model;
    }

    @Override
    public void watch(Runnable view) {
        model.watch(view);
    }

    @Override
    public ObservableValue<Boolean> busy() {
        return model.worker.busy();
    }

    @Override
    public void restrict(Set<View> covered, boolean unaided) {
        model.setUnaided(unaided);
    }

    @Override
    public void turned() {
        model.arrive();
    }

    @Override
    public List<Panes.Column> columns(boolean presenting) {
        if (binder.page().get() == View.SIMPLEX) {
            Card card = new Card("tool.simplex");
            card.addBody(Controls.styled(
                    new VBox(Controls.wrapped(
                            Controls.say("graph.too-large", Limits.WINDOW.rows(), Limits.WINDOW.variables()), "muted")),
                    "cover"));
            return List.of(Pages.column(70.5, new Panes.Slot(card, 20, 1)));
        } else if (binder.page().get() == View.PROGRAMS) {
            return List.of(
                    Pages.column(38, new Panes.Slot(primal, 18, 1), new Panes.Slot(incidence, 14, 0.8)),
                    Pages.column(32.5, new Panes.Slot(dual, 18, 1), new Panes.Slot(letters, 14, 0.8)));
        }
        Panes.Slot board = new Panes.Slot(main, presenting ? 24 : 30, 1);
        return List.of(
                presenting ? Pages.column(43, board) : Pages.column(43, board, new Panes.Slot(history, 7.7, 0)),
                Pages.column(27.5, new Panes.Slot(side, 18, 1), new Panes.Slot(proof, 12, 0.3)));
    }

    @Override
    public Passage picture() {
        return guide.main(model.scene()).passage();
    }

    @Override
    public void focus() {
        (binder.page().get() == View.PROGRAMS ? letters : main).focus();
    }

    @Override
    public void halt() {
        model.worker.cancel();
    }
}
