package org.pivotlab.topic.graph.ui;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.graph.GraphPane;
import org.pivotlab.figure.Drawing.Spot;
import org.pivotlab.format.Limits;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Link;
import org.pivotlab.formula.Tone;
import org.pivotlab.graph.DoublyStochastic;
import org.pivotlab.graph.GraphAchievement;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.simplex.Move;
import org.pivotlab.step.History;
import org.pivotlab.task.ViewId;
import org.pivotlab.text.Words;
import org.pivotlab.topic.graph.GraphWork;
import org.pivotlab.topic.graph.explain.DualitySheets;
import org.pivotlab.topic.graph.explain.GraphDisplay;
import org.pivotlab.topic.graph.explain.GraphPresenter;
import org.pivotlab.ui.bench.CoachBox;
import org.pivotlab.ui.bench.HistoryTree;
import org.pivotlab.ui.bench.Offer;
import org.pivotlab.ui.bench.ProgramCard;
import org.pivotlab.ui.bench.Steps;
import org.pivotlab.ui.boxes.BoxField;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Panes;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.ui.simplex.SimplexBench;
import org.pivotlab.ui.topic.Pages;
import org.pivotlab.util.Lists;
import org.pivotlab.work.Attempt;

/** The pages of a problem on a graph: the method, the program beside its dual, and that program's dictionaries. */
public final class GraphPages<S> implements Pages {
    private final PageHost pageHost;
    private final GraphWork<S> work;
    private final GraphPresenter<S> presenter;
    private final Problem program;
    private final GraphModel<S> model;
    private final GraphPaneCard main;
    private final GraphPaneCard side;
    private final GraphPaneCard letters;
    private final StandingCard proof;
    private final StandingCard primal;
    private final StandingCard dual;
    private final StandingCard incidence;
    private final HistoryTree<S, GraphMove, Set<GraphAchievement>> history;
    private final ActionBar actions = new ActionBar(this::focus);
    private final CoachBox coach;
    private final FlowPane withheld = new FlowPane(Controls.label(Words.say("graph.covered"), "muted", "small"));
    private final List<BoxField> fields = new ArrayList<>();
    private Optional<GraphBoxes> boxes = Optional.empty();

    public GraphPages(PageHost pageHost, GraphWork<S> work) {
        this.pageHost = pageHost;
        this.work = work;
        presenter = work.presenter();
        program = presenter.problem.program();
        model = new GraphModel<>(work, pageHost, this::hintAtBox);
        ViewContext context = pageHost.context();
        GraphPaneCard.Hands hands = new GraphPaneCard.Hands() {
            @Override
            public void click(Link part) {
                if (pageHost.page().get() == ViewId.GRAPH) {
                    model.click(part);
                    focusBox();
                }
            }

            @Override
            public void move(int node, Spot to, boolean dropped) {
                model.move(node, to);
                if (dropped) {
                    pageHost.bench().changed().run();
                }
            }

            @Override
            public void confirm() {
                if (!focusBox()) {
                    actions.takeMainOffer();
                }
            }
        };
        coach = new CoachBox(context);
        main = new GraphPaneCard(
                context,
                "graph-main",
                presenter.words,
                presenter.problem instanceof DoublyStochastic ? 2.4 : 1.7,
                hands,
                actions,
                coach);
        main.addTools(
                pageHost.settings().decimalsButton(),
                Controls.iconButton("graph.tidy", Feather.CROSSHAIR, model::tidy));
        pageHost.bench().uncover().ifPresent(uncover -> withheld.getChildren()
                .add(Controls.styled(
                        Controls.button("uncover", () -> uncover.accept(ViewId.VALUE)),
                        Styles.FLAT,
                        Styles.ACCENT,
                        "link")));
        withheld.setAlignment(Pos.CENTER);
        side = new GraphPaneCard(context, "graph-side", presenter.words, 1.36, hands, withheld);
        letters = new GraphPaneCard(context, "graph-letters", presenter.words, 1.16, hands);
        proof = new StandingCard(context, "graph.proof");
        primal = new StandingCard(context, "graph.primal");
        dual = new StandingCard(context, "graph.dual");
        incidence = new StandingCard(context, "graph.incidence");
        history = new HistoryTree<>(
                context, model.navigator, this::chip, pageHost.bench().restart());
        Stream.of(main, side)
                .forEach(card -> card.setOnKeyPressed(event -> {
                    if (event.getCode() == KeyCode.ESCAPE && model.cancel()) {
                        event.consume();
                    }
                }));
        model.watch(this::update);
    }

    private Formula chip(History.Entry<S, GraphMove, Set<GraphAchievement>> entry) {
        return new Formula.Table(Stream.of(
                        Optional.of(presenter.score(model.history.stateAt(entry))),
                        Optional.of(entry.move().map(presenter::brief).orElseGet(() -> Formula.prose(
                                        Controls.say("history.start"))
                                .in(Tone.MUTED))),
                        Optional.of(entry)
                                .filter(end -> end.summary().contains(GraphAchievement.PROOF))
                                .filter(end -> !(model.isUnworked() && end.equals(model.history.current())))
                                .map(end -> presenter
                                        .proved(model.history.stateAt(end))
                                        .in(Tone.GOOD)))
                .flatMap(Optional::stream)
                .map(line -> Formula.Line.of(line))
                .toList());
    }

    private void update() {
        GraphDisplay<S> display = model.display();
        if (pageHost.page().get() == ViewId.PROGRAMS) {
            DualitySheets<S> sheets = new DualitySheets<>(presenter, program, display.state());
            letters.show(sheets.letters(display.places()));
            incidence.show(sheets.incidence());
            primal.show(sheets.primal());
            dual.show(sheets.dual());
        } else if (pageHost.page().get() == ViewId.GRAPH) {
            GraphPane board = presenter.main(display);
            main.show(board);
            side.show(presenter.side(display));
            showFields(board.diagram().isEmpty() ? main : side);
            boolean waits = model.isUnworked() && display.draft().verb() == GraphMove.Verb.PIVOT;
            proof.show(
                    waits
                            ? new GraphPresenter.Standing(Formulas.EMPTY, Remark.say(Tone.MUTED, "byhand.waiting"))
                            : presenter.standing(display.state()));
            coach.show(model.remarks(boxes.map(GraphBoxes::remarks).orElse(List.of())), List.of(), this::focus);
            Controls.showIf(withheld, model.withholdsNumbers());
            actions.show(
                    presenter.modes(display.state()).stream()
                            .map(mode -> new Offer(presenter.mode(mode), false, () -> model.setMode(mode)))
                            .toList(),
                    presenter.mode(display.draft().verb()),
                    Lists.concat(boxes.map(GraphBoxes::offers).orElse(List.of()), model.offers()));
            history.update(0);
        }
    }

    /** The focus follows the work into new boxes and back out of them, unless the student is busy elsewhere. */
    private void showFields(GraphPaneCard card) {
        boolean working = main.isFocusWithin() || side.isFocusWithin();
        if (!model.asked().equals(boxes.map(open -> open.asked))) {
            if (working) {
                main.focus();
            }
            boxes = model.asked().map(asked -> new GraphBoxes(pageHost.context(), model, asked, fields));
            card.setFields(boxes.map(GraphBoxes::byPlace).orElse(Map.of()));
            if (working) {
                focusBox();
            }
        }
    }

    /** Says whether there is one. */
    private boolean focusBox() {
        boxes.ifPresent(open -> open.checker.takeFocus());
        return boxes.isPresent();
    }

    private void hintAtBox() {
        boxes.ifPresent(open -> open.checker.hint());
    }

    @Override
    public Optional<Pages.ProgramPage> program() {
        return pageHost.page().get() == ViewId.SIMPLEX && Limits.WINDOW.allow(program)
                ? Optional.of(new Pages.ProgramPage(work.program(), this::interpretation, work::restartProgram))
                : Optional.empty();
    }

    private SimplexBench.Interpretation interpretation() {
        Attempt attempt = work.program();
        Optional<Move> jump = presenter
                .basis(work.state(), new StandardForm(attempt.exercise().problem()))
                .map(Move.JumpTo::new)
                .filter(move ->
                        attempt.method().judge(attempt.method().start(), move).isLegal())
                .map(Move.class::cast);
        GraphPaneCard picture = new GraphPaneCard(
                pageHost.context(),
                "graph-basis",
                presenter.words,
                1.16,
                GraphPaneCard.Hands.NONE,
                jump.stream()
                        .map(move -> Controls.styled(
                                Controls.button("graph.jump", () -> {
                                    attempt.history()
                                            .jumpTo(attempt.history().entries().get(0));
                                    attempt.history().play(move);
                                    pageHost.turn().accept(ViewId.SIMPLEX);
                                }),
                                Styles.SMALL,
                                Styles.ACCENT))
                        .toArray(Node[]::new));
        Card statement = new ProgramCard(
                pageHost.context(),
                attempt.exercise().problem(),
                new DualitySheets<>(presenter, program, work.state()).meaning());
        return new SimplexBench.Interpretation(
                List.of(new Panes.Slot(picture, 18, 1), new Panes.Slot(statement, 15, 0.7)),
                state -> picture.show(DualitySheets.basis(presenter, state.dictionary(), work.places())));
    }

    @Override
    public String helpKeys() {
        return presenter.helpKeys();
    }

    @Override
    public Steps steps() {
        return pageHost.page().get() == ViewId.SIMPLEX ? Steps.NONE : model;
    }

    @Override
    public void watch(Runnable view) {
        model.watch(view);
    }

    @Override
    public ObservableValue<Boolean> busy() {
        return model.navigator.busy();
    }

    @Override
    public void restrict(Set<ViewId> covered, boolean unaided) {
        model.restrict(covered.contains(ViewId.VALUE), unaided);
    }

    @Override
    public void turned() {
        model.arrive();
    }

    @Override
    public List<Panes.Column> columns(boolean presenting) {
        if (pageHost.page().get() == ViewId.SIMPLEX) {
            Card card = new Card("tool.simplex");
            card.addBody(Controls.styled(
                    new VBox(Controls.wrapped(
                            Controls.say("graph.too-large", Limits.WINDOW.rows(), Limits.WINDOW.variables()), "muted")),
                    "cover"));
            return List.of(Pages.column(70.5, new Panes.Slot(card, 20, 1)));
        } else if (pageHost.page().get() == ViewId.PROGRAMS) {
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
        return presenter.main(model.display()).passage();
    }

    @Override
    public void focus() {
        if (pageHost.page().get() == ViewId.PROGRAMS) {
            letters.focus();
        } else if (!focusBox()) {
            main.focus();
        }
    }

    @Override
    public void halt() {
        model.navigator.cancel();
    }
}
