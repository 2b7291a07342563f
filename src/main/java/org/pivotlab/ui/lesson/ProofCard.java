package org.pivotlab.ui.lesson;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.proof.ProofNumbers;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.lesson.Block;
import org.pivotlab.tableau.Layout;
import org.pivotlab.ui.bench.BenchSettings;
import org.pivotlab.ui.draw.PassagesView;
import org.pivotlab.ui.draw.SentenceView;
import org.pivotlab.ui.draw.StillView;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Cover;
import org.pivotlab.ui.kit.Scroller;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.ui.kit.Worker;

/** A proof, a step at a time, beside the same steps on the student's numbers. It takes the place of the views. */
public final class ProofCard extends Card {
    private static final double PROSE = 1.02;
    private static final double WORKING = 0.97;
    private static final double GENERAL_PERCENT = 47;

    private final ViewContext context;
    private final TaskBoard board;
    private final Block.Proof proof;
    private final BenchSettings settings;
    private final List<Sentence> steps;
    private final Worker worker = new Worker();
    private final VBox column = Controls.styled(new VBox(), "proof-steps");
    private final List<Node> rows = new ArrayList<>();
    private final List<VBox> workings = new ArrayList<>();
    private final Label place = Controls.label("", "muted");
    private final Button back = Controls.button("theorem.back", Feather.CHEVRON_LEFT, this::back);
    private final Button next =
            Controls.styled(Controls.button("theorem.next", Feather.CHEVRON_RIGHT, this::next), Styles.ACCENT);
    private final Button all = Controls.button("theorem.all", this::showAll);
    private final Button leave;
    private final ChangeListener<Layout> relaid = (unused, before, now) -> refresh();
    private ProofNumbers numbers = new ProofNumbers();
    private boolean covered;

    public ProofCard(ViewContext context, TaskBoard board, Block.Proof proof, BenchSettings settings) {
        super("theorem.card");
        this.context = context;
        this.board = board;
        this.proof = proof;
        this.settings = settings;
        steps = proof.theorem().steps();
        setTitle(proof.theorem().title());
        place.setId("theorem-place");
        leave = Controls.button("theorem.leave", Feather.CORNER_UP_LEFT, board::closeProof);

        column.getChildren()
                .addAll(
                        Controls.styled(
                                new VBox(SentenceView.of(
                                        context,
                                        PROSE,
                                        Tone.PLAIN,
                                        proof.theorem().statement())),
                                "theorem"),
                        sideBySide(
                                Controls.label(Controls.say("theorem.general"), "section-title"),
                                Controls.label(Controls.say("theorem.yours"), "section-title")));
        HBox buttons = Controls.styled(new HBox(back, next, all, place, Controls.spring(), leave), "proof-buttons");
        addBody(Controls.scrolling(column), buttons);
        addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        settings.notation().addListener(new WeakChangeListener<>(relaid));
        unfold(1);
    }

    private static GridPane sideBySide(Node general, Node own) {
        GridPane grid = Controls.styled(new GridPane(), "proof-columns");
        for (double percent : List.of(GENERAL_PERCENT, 100 - GENERAL_PERCENT)) {
            ColumnConstraints width = new ColumnConstraints();
            width.setPercentWidth(percent);
            grid.getColumnConstraints().add(width);
        }
        grid.addRow(0, general, own);
        return grid;
    }

    private void press(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown() || event.isShiftDown()) {
            return;
        }
        switch (event.getCode()) {
            case RIGHT -> next();
            case LEFT -> back();
            case END -> showAll();
            case HOME -> unfold(1);
            case ESCAPE -> board.closeProof();
            default -> {
                return;
            }
        }
        event.consume();
    }

    /** A presenter's clicker sends these keys, which would otherwise make a move. */
    public Map<KeyCombination, Runnable> shortcuts() {
        return Map.of(KeyCombination.valueOf("Page Down"), this::next, KeyCombination.valueOf("Page Up"), this::back);
    }

    private void next() {
        unfold(rows.size() + 1);
    }

    private void back() {
        unfold(rows.size() - 1);
    }

    private void showAll() {
        unfold(steps.size());
    }

    private void unfold(int wanted) {
        int count = Math.max(1, Math.min(steps.size(), wanted));
        // Show all leaves the reader at the first step that is new.
        int read = Math.min(count - 1, rows.size());
        while (rows.size() > count) {
            column.getChildren().remove(rows.remove(rows.size() - 1));
            workings.remove(workings.size() - 1);
        }
        while (rows.size() < count) {
            addStep(rows.size());
        }
        rows.forEach(
                row -> row.pseudoClassStateChanged(PseudoClass.getPseudoClass("current"), row.equals(rows.get(read))));
        place.setText(Controls.say("theorem.place", count, steps.size()));
        boolean hadFocus = isFocusWithin();
        back.setDisable(count == 1);
        next.setDisable(count == steps.size());
        all.setDisable(count == steps.size());
        if (hadFocus && (count == 1 || count == steps.size())) {
            focus();
        }
        if (getScene() != null) {
            applyCss();
            layout();
            Stream.of(rows.get(count - 1), read == 0 ? column.getChildren().get(0) : rows.get(read))
                    .forEach(Scroller::bringIntoView);
        }
    }

    private void addStep(int step) {
        Label number = Controls.label(String.valueOf(step + 1), "step-number");
        number.setMinWidth(USE_PREF_SIZE);
        SentenceView words = SentenceView.of(context, PROSE, Tone.PLAIN, steps.get(step));
        HBox.setHgrow(words, Priority.ALWAYS);
        VBox working = Controls.styled(new VBox(), "proof-working");
        Node row = Controls.styled(
                sideBySide(Controls.styled(new HBox(number, words), "proof-general"), working), "proof-step");
        row.setId("theorem-step-" + (step + 1));
        rows.add(row);
        workings.add(working);
        column.getChildren().add(row);
        fill(step);
    }

    /** Works the steps out again, where the student now stands. */
    public void refresh() {
        if (!board.openProof(proof.problem()).equals(Optional.of(proof))) {
            return;
        }
        covered = board.covers(proof);
        if (covered) {
            worker.cancel();
            show(new ProofNumbers());
        } else {
            worker.run(
                    board.work()
                            .attempts()
                            .get(proof.problem())
                            .proof(proof.theorem(), settings.notation().get())::get,
                    this::show);
        }
    }

    private void show(ProofNumbers worked) {
        numbers = worked;
        IntStream.range(0, rows.size()).forEach(this::fill);
    }

    private void fill(int step) {
        List<Node> nodes =
                new ArrayList<>(numbers.beside(step).stream().map(this::node).toList());
        if (covered) {
            Runnable uncover = () -> {
                focus();
                board.uncover(proof);
            };
            nodes.add(new Cover("theorem.cover", Optional.of(uncover).filter(action -> board.mayUncover())));
        }
        workings.get(step).getChildren().setAll(nodes);
    }

    private Node node(Passage passage) {
        if (passage instanceof Passage.Drawn drawn) {
            StillView picture = new StillView(context, "theorem-picture", Controls.say("theorem.yours"));
            picture.show(drawn.diagram());
            return Controls.styled(picture, "proof-picture");
        }
        return PassagesView.node(context, WORKING, passage);
    }

    public void focus() {
        (next.isDisabled() ? leave : next).requestFocus();
    }
}
