package org.pivotlab.ui.simplex;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lesson.HelpLevel;
import org.pivotlab.lesson.SavedBoxes;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.Dictionary;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Procedure;
import org.pivotlab.simplex.Reason;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.SimplexSummary;
import org.pivotlab.simplex.Situation;
import org.pivotlab.step.History;
import org.pivotlab.step.Judgement;
import org.pivotlab.tableau.BasisMatrix;
import org.pivotlab.tableau.Layout;
import org.pivotlab.tableau.Tableau;
import org.pivotlab.task.Conclusion;
import org.pivotlab.task.ViewId;
import org.pivotlab.task.hand.PastedTableau;
import org.pivotlab.text.Words;

/** Where a student who works by hand stands: what is still to be typed, and what they have concluded. */
public final class ByHand {
    /** The choice under which the first tableau's boxes are saved. */
    static final String FIRST = "(first)";

    private static final int MOST_TYPED = 200;
    private static final String WRITTEN = "first written";

    private final SimplexModel model;
    private final Map<String, String> typed;
    private Optional<Variable> typedRatios = Optional.empty();
    private Optional<Move> insisted = Optional.empty();
    private Optional<Sentence> objection = Optional.empty();

    private String headings = "";

    /** The text that was pasted for the step being typed, and how many tableaux it has after that step's. */
    private String paper = "";

    private int unread;
    private Optional<SimplexState> accepted = Optional.empty();

    ByHand(SimplexModel model) {
        this.model = model;
        typed = model.attempt.typed();
    }

    static boolean isSmall(Dictionary dictionary) {
        return !dictionary.basic().isEmpty()
                && dictionary.basic().size() * dictionary.nonbasic().size() <= MOST_TYPED;
    }

    private Optional<SimplexState> state() {
        return model.states.snapshot().get().map(SimplexSnapshot::state);
    }

    /** A dictionary too large to type is pivoted as in practice. */
    public boolean isOn() {
        return model.settings.help.get() == HelpLevel.BY_HAND
                && !model.settings.leavesOut(ViewId.DICTIONARY)
                && state().filter(state -> isSmall(state.dictionary())).isPresent();
    }

    /** Forgets all that went with the last choice. */
    void startAgain() {
        typedRatios = Optional.empty();
        insisted = Optional.empty();
        objection = Optional.empty();
        unread = 0;
    }

    /** One that needs a phase I is written with that phase's variables, and one that was given is not written at all. */
    public boolean isFirstToType() {
        return isOn()
                && model.states.history().entries().size() == 1
                && !model.states.isPreviewing()
                && typed.keySet().stream().allMatch(box -> box.startsWith("0 " + FIRST))
                && state().filter(state -> !model.showsEquations(state)
                                && state.dictionary().basic().stream()
                                        .noneMatch(state.dictionary().form()::hasOwnName)
                                && (state.situation() != Situation.NEEDS_PHASE_ONE
                                        || model.settings.procedure.get() == Procedure.DUAL))
                        .isPresent();
    }

    void firstTyped() {
        SavedBoxes.clear(model.attempt);
        typed.put(WRITTEN, "yes");
        model.changed.run();
        model.chooseAgain();
    }

    boolean hasTypedRatios() {
        return model.choice().first().filter(this::hasTypedRatios).isPresent();
    }

    boolean hasTypedRatios(Variable first) {
        return typedRatios.equals(Optional.of(first));
    }

    /** The variable chosen first, while its ratios are still to be typed. */
    Optional<Variable> ratiosToType() {
        return model.choice()
                .first()
                .filter(first ->
                        isOn() && !hasTypedRatios() && model.choice().held().isEmpty());
    }

    void ratiosTyped(Variable first) {
        typedRatios = Optional.of(first);
        model.refresh();
    }

    /** Whether the move leads to a tableau that has to be worked out. */
    boolean mustType(SimplexState state, Move move) {
        if (move instanceof Move.Amend amend) {
            // It is worked out from the tableau on view, so there must be one.
            return isOn()
                    && !isFirstToType()
                    && !model.showsEquations(state)
                    && !amend.revised().hasSameNumbers(state.problem())
                    && new StandardForm(amend.revised()).slacks().size() <= BasisMatrix.MOST_ROWS;
        }
        return isOn()
                && (move instanceof Move.Pivot
                        || move instanceof Move.StartPhaseOne
                        || move instanceof Move.StartArtificials
                        || (move instanceof Move.StartPhaseTwo
                                && !state.hasBigM()
                                && !model.settings.notation.get().has(Layout.Option.BOTH_OBJECTIVES)));
    }

    /** The move whose tableau is being typed. A poor one is first questioned, if the student wants that. */
    Optional<Move> moveToType() {
        return state().flatMap(state -> model.choice().held().filter(move -> {
            Judgement<Reason> judgement = model.states.method().judge(state, move);
            boolean questioned = judgement.quality() == Judgement.Quality.POOR
                    && model.settings.questions.get()
                    && !insisted.equals(Optional.of(move));
            return mustType(state, move) && judgement.isLegal() && !questioned;
        }));
    }

    /** The changed problem whose tableau is being typed. */
    Optional<Problem> changeToType() {
        return model.choice()
                .held()
                .filter(Move.Amend.class::isInstance)
                .flatMap(held -> moveToType())
                .map(move -> ((Move.Amend) move).revised());
    }

    void insist(Move move) {
        insisted = Optional.of(move);
        model.refresh();
    }

    void moveTyped(Move move) {
        SavedBoxes.clear(model.attempt);
        model.states.whenReady(snapshot -> model.states.play(snapshot, move));
    }

    /** A paper has its columns in one order throughout, so headings that were pasted once hold for later pastes. */
    PastedTableau read(String pasted, Tableau tableau) {
        headings = PastedTableau.headings(pasted, tableau).orElse(headings);
        paper = pasted;
        unread = PastedTableau.tableauxAfter(pasted, headings, tableau);
        return PastedTableau.read(pasted, headings, tableau);
    }

    String paper() {
        return paper;
    }

    int unread() {
        return unread;
    }

    /** The student has written this state's tableau, and every box was right. */
    void accept(SimplexState state) {
        accepted = Optional.of(state);
    }

    boolean isJustAccepted(SimplexState state) {
        return accepted.filter(known ->
                        known.dictionary().basic().equals(state.dictionary().basic())
                                && known.isPhaseOne() == state.isPhaseOne())
                .isPresent();
    }

    boolean isTyping() {
        return isFirstToType() || ratiosToType().isPresent() || moveToType().isPresent();
    }

    private static String conclusionKey(History.Entry<?, ?, ?> entry) {
        return "concluded " + entry.number();
    }

    boolean isUndecided() {
        return isUndecided(model.states.history().current());
    }

    /** Whether the student has not said that it ends there. A ray or a refuted row says it. */
    public boolean isUndecided(History.Entry<SimplexState, Move, SimplexSummary> entry) {
        return isOn()
                && !typed.containsKey(conclusionKey(entry))
                && entry.move()
                        .filter(move -> move instanceof Move.FollowRay || move instanceof Move.Refute)
                        .isEmpty();
    }

    /** Why what the student last said or pasted was not taken. */
    Optional<Sentence> objection() {
        return objection;
    }

    void conclude(Conclusion conclusion) {
        model.states.whenReady(snapshot -> {
            List<Move> proof =
                    conclusion.proof(snapshot.state(), model.choice().first()).orElse(null);
            if (proof == null) {
                model.chooseAgain();
                objection = Optional.of(conclusion.refusal(snapshot.state()));
                model.refresh();
            } else if (conclusion == Conclusion.PHASE_ONE_DONE) {
                model.attempt(proof.get(0));
            } else {
                proof.forEach(move -> model.states.whenReady(now -> model.states.play(now, move)));
                model.states.whenReady(end -> {
                    typed.put(conclusionKey(model.states.history().current()), Words.spelling(conclusion));
                    model.changed.run();
                    model.chooseAgain();
                });
            }
        });
    }

    /** Goes back to the step whose boxes were being filled when the work was left. */
    void resume(SimplexSnapshot snapshot) {
        if (!isOn() || model.choice().first().isPresent()) {
            return;
        }
        Dictionary dictionary = snapshot.dictionary();
        Stream<Move> pivots = dictionary.basic().stream()
                .flatMap(row -> dictionary.nonbasic().stream().map(column -> new Move.Pivot(row, column)));
        Stream<Move> starts = Stream.of(
                new Move.StartPhaseOne(),
                new Move.StartArtificials(false),
                new Move.StartArtificials(true),
                new Move.StartPhaseTwo());
        Stream.concat(SavedBoxes.keptChange(model.attempt).stream(), Stream.concat(pivots, starts))
                .filter(move -> new SavedBoxes(model.attempt, SavedBoxes.nameOf(move)).isBegun())
                .findFirst()
                .ifPresentOrElse(
                        move -> {
                            skipTo(move);
                            insist(move);
                        },
                        () -> (model.isRowFirst() ? dictionary.basic() : dictionary.nonbasic())
                                .stream()
                                        .filter(first -> new SavedBoxes(model.attempt, first.name()).isBegun())
                                        .findFirst()
                                        .ifPresent(first -> model.pick(first, false)));
    }

    /** Opens the boxes of the step that a pasted tableau is the result of. A poor pivot may be questioned first. */
    void findPivotOf(String pasted, SimplexSnapshot snapshot) {
        SimplexState state = snapshot.state();
        if (!isOn()) {
            return;
        }
        if (dropArtificials(snapshot)) {
            model.states.whenReady(dropped -> findPivotOf(pasted, dropped));
            return;
        }
        Optional<Move> start =
                model.suggestion(state).filter(move -> !(move instanceof Move.Pivot) && mustType(state, move));
        start.or(() -> PastedTableau.pivotOf(pasted, headings, state, model.settings.notation.get()))
                .ifPresentOrElse(this::skipTo, () -> {
                    model.chooseAgain();
                    objection = Optional.of(Sentence.say("hand.paste.no-pivot"));
                    model.refresh();
                });
    }

    /** With big M's artificials at 0, a book goes on as if they were not there. Says whether there were any to drop. */
    boolean dropArtificials(SimplexSnapshot snapshot) {
        boolean done = isOn() && snapshot.state().hasBigM() && snapshot.state().situation() == Situation.PHASE_ONE_DONE;
        if (done) {
            model.states.play(snapshot, new Move.StartPhaseTwo());
        }
        return done;
    }

    /** Opens a move's boxes without asking for its ratios. */
    void skipTo(Move move) {
        typedRatios = PivotChoice.of(move, model.isRowFirst()).first();
        model.attempt(move);
    }
}
