package org.pivotlab.ui.sdp;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.layout.Region;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.sdp.LadderSheet;
import org.pivotlab.explain.sdp.ProofSheet;
import org.pivotlab.explain.sdp.RoundingSheet;
import org.pivotlab.explain.sdp.SolverSheet;
import org.pivotlab.explain.sdp.Terms;
import org.pivotlab.figure.Formula;
import org.pivotlab.figure.Ladder;
import org.pivotlab.figure.Notation;
import org.pivotlab.figure.Sentence;
import org.pivotlab.figure.Tone;
import org.pivotlab.lesson.BoundsStudy;
import org.pivotlab.sdp.Bound;
import org.pivotlab.sdp.Findings;
import org.pivotlab.sdp.Switch;
import org.pivotlab.sdp.Trial;
import org.pivotlab.sdp.Try;
import org.pivotlab.step.History;
import org.pivotlab.task.View;
import org.pivotlab.text.Words;
import org.pivotlab.ui.bench.HistoryTree;
import org.pivotlab.ui.bench.Steps;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.FormulaPane;
import org.pivotlab.ui.kit.Look;
import org.pivotlab.ui.kit.Panes;
import org.pivotlab.ui.kit.PassagesView;
import org.pivotlab.ui.kit.RemarkView;
import org.pivotlab.ui.kit.StillView;
import org.pivotlab.ui.topic.Pages;

/** The pages of a hard problem: its ladder of bounds, the proof of one bound, and the solver that found it. */
public final class BoundsPages implements Pages {
    private final Binder binder;
    private final BoundsModel model;
    private final RoundingCard rounding;
    private final Card ladderCard = new Card("sdp.ladder");
    private final Card throwsCard = new Card("sdp.throws");
    private final Card programCard = new Card("sdp.relaxation");
    private final Card proofCard = new Card("sdp.proof");
    private final Card matrixCard = new Card("sdp.matrix");
    private final StillView ladder;
    private final StillView histogram;
    private final RemarkView average;
    private final FormulaPane program;
    private final RemarkView meaning;
    private final PassagesView proof;
    private final FormulaPane matrix;
    private final List<RulesBar> bars;
    private final IterationCards iterations;
    private final HistoryTree<Trial, Try, Trial> history;

    /** What the histogram is of. Drawing it again would slow a turning hyperplane. */
    private Optional<Set<Switch>> counted = Optional.empty();

    public BoundsPages(Binder binder, BoundsStudy study) {
        this.binder = binder;
        Look look = binder.look();
        model = new BoundsModel(study, binder);
        rounding = new RoundingCard(look, model);
        bars = Stream.generate(
                        () -> new RulesBar(model.bounding.instance(), rules -> model.byHand(new Try.Relax(rules))))
                .limit(3)
                .toList();
        ladder = new StillView(look, "sdp-rungs", Controls.say("sdp.ladder"));
        ladderCard.addBody(ladder, bars.get(0));
        histogram = new StillView(look, "sdp-histogram", Controls.say("sdp.throws"));
        average = note(look, "sdp-average");
        throwsCard.addBody(histogram, average);
        program = new FormulaPane(look, 1.5, Pos.CENTER);
        program.setId("sdp-rows");
        meaning = note(look, "sdp-meaning");
        programCard.addBody(program, meaning, bars.get(1));
        proof = new PassagesView(look, "sdp-certificate", 1);
        proofCard.addBody(proof);
        matrix = new FormulaPane(look, 1.16, Pos.CENTER);
        matrixCard.addBody(matrix);
        iterations = new IterationCards(look, model::refresh, bars.get(2));
        history = new HistoryTree<>(
                look,
                model.history,
                this::chip,
                model::jumpTo,
                () -> binder.runner().replay(model.history, model::show),
                binder.host().restart());
        programCard.enlargedProperty().addListener((unused, before, now) -> update());
        model.watch(this::update);
    }

    private static RemarkView note(Look look, String id) {
        RemarkView note = new RemarkView(look, 0.88);
        note.setId(id);
        note.setMinHeight(Region.USE_PREF_SIZE);
        return note;
    }

    private Formula chip(History.Entry<Trial, Try, Trial> entry) {
        Set<Switch> rules = entry.summary().rules();
        return new Formula.Table((entry.move().orElse(null) instanceof Try.Guess guess
                        ? Stream.of(
                                model.bounding
                                        .instance()
                                        .value(guess.labels())
                                        .map(value -> Notation.brief(value).in(Tone.ACCENT))
                                        .orElse(Notation.CROSS),
                                Formula.prose(Controls.say("sdp.chip." + Words.spelling(guess.way()), guess.number())))
                        : Stream.of(
                                model.bounding
                                        .known(rules)
                                        .map(Terms::value)
                                        .orElse(Notation.DOTS)
                                        .in(Tone.OBJECTIVE),
                                Formula.prose(Terms.name(rules))))
                .map(line -> Formula.Line.of(List.of(line)))
                .toList());
    }

    private void update() {
        bars.forEach(bar -> bar.show(model.rules()));
        Optional<Findings> findings = model.solved().map(BoundsModel.Solved::findings);
        if (binder.page().get() == View.BOUNDS) {
            showBounds(findings);
            return;
        }
        Optional<Findings> current = findings.filter(known -> !model.isSolving());
        Optional<ProofSheet> sheet =
                current.map(known -> new ProofSheet(known.instance(), known.rules(), known.bound()));
        if (binder.page().get() == View.PROOF) {
            programCard.setTitle(Words.say("sdp.title.relaxation", Terms.name(model.rules())));
            program.show(sheet.map(known ->
                            known.program(programCard.enlargedProperty().get()))
                    .orElse(Notation.EMPTY));
            meaning.show(sheet.map(ProofSheet::meaning).orElseGet(() -> new Remark(Tone.MUTED, Sentence.EMPTY)));
            proof.show(sheet.map(ProofSheet::certificate)
                    .orElseGet(() -> List.of(new Passage.Said(model.remarks().get(0)))));
            return;
        }
        Optional<Bound.Work> work = current.flatMap(known -> known.bound().work());
        iterations.show(
                current.isEmpty()
                        ? model.ticker.iterates()
                        : work.map(known -> known.run().iterates()).orElse(List.of()),
                work,
                current.map(known -> SolverSheet.outcome(known.bound())).orElseGet(model::remarks),
                findings.isEmpty() ? model.offers() : List.of());
        matrix.show(sheet.flatMap(ProofSheet::matrix)
                .orElseGet(() -> Formula.prose(Controls.say("sdp.matrix.none")).in(Tone.MUTED)));
    }

    private void showBounds(Optional<Findings> findings) {
        rounding.update();
        model.ladder().map(LadderSheet::ladder).ifPresentOrElse(ladder::show, ladder::clear);
        if (findings.isPresent() && !counted.equals(findings.map(Findings::rules))) {
            counted = findings.map(Findings::rules);
            RoundingSheet sheet = new RoundingSheet(findings.get());
            sheet.histogram().ifPresentOrElse(histogram::show, histogram::clear);
            average.show(new Remark(Tone.MUTED, sheet.average()));
            history.reword();
        }
        history.update(0);
    }

    @Override
    public String helpKeys() {
        return "sdp.help";
    }

    @Override
    public Steps steps() {
        return binder.page().get() == View.SOLVER ? iterations : model;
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
        model.restrict(covered.contains(View.VALUE), unaided);
    }

    @Override
    public void turned() {
        model.arrive();
    }

    @Override
    public List<Panes.Column> columns(boolean presenting) {
        if (binder.page().get() == View.PROOF) {
            return List.of(
                    Pages.column(38, new Panes.Slot(programCard, 30, 1)),
                    Pages.column(32.5, new Panes.Slot(proofCard, 30, 1)));
        } else if (binder.page().get() == View.SOLVER) {
            return List.of(
                    Pages.column(43, new Panes.Slot(iterations.table, 30, 1)),
                    Pages.column(27.5, new Panes.Slot(iterations.graph, 16, 1), new Panes.Slot(matrixCard, 14, 0.8)));
        }
        Panes.Slot main = new Panes.Slot(rounding, presenting ? 24 : 30, 1);
        return List.of(
                presenting ? Pages.column(43, main) : Pages.column(43, main, new Panes.Slot(history, 7.7, 0)),
                Pages.column(27.5, new Panes.Slot(ladderCard, 18, 1), new Panes.Slot(throwsCard, 12, 0.35)));
    }

    @Override
    public Passage picture() {
        return new Passage.Drawn(
                binder.page().get() == View.SOLVER
                        ? iterations.sheet().errors()
                        : model.ladder().map(LadderSheet::ladder).orElseGet(() -> new Ladder(List.of(), List.of())));
    }

    @Override
    public void focus() {
        switch (binder.page().get()) {
            case PROOF -> proof.requestFocus();
            case SOLVER -> iterations.focus();
            default -> rounding.focus();
        }
    }

    @Override
    public void halt() {
        model.halt();
    }
}
