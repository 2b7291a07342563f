package org.pivotlab.ui.lesson;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.IntegerProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.ProblemSheet;
import org.pivotlab.explain.proof.NamedTheorem;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.lesson.Block;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.Task;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.SimplexSummary;
import org.pivotlab.task.ViewId;
import org.pivotlab.ui.draw.BlockViews;
import org.pivotlab.ui.draw.FormulaPane;
import org.pivotlab.ui.draw.SentenceView;
import org.pivotlab.ui.draw.TermScope;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Cover;
import org.pivotlab.ui.kit.Scroller;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.work.Attempt;
import org.pivotlab.work.Exercise;

/** A lesson as the student reads it: its title, prose, problems and tasks. */
public final class LessonPage extends VBox {
    private static final int NOTES_SHOWN = 12;
    private static final int ENTRIES_SHOWN = 40;

    private final ProblemContexts contexts;

    /** That of the nearest problem above the block that is being made. */
    private ViewContext context;

    private final TaskBoard board;
    private final Lesson lesson;
    private final IntegerProperty active;
    private final Optional<Consumer<ViewId>> explore;
    private final boolean preview;
    final VBox blocks;
    private final Map<Integer, Node> statements = new HashMap<>();

    /** With no way to open a tool it is a preview, for the author, and covers nothing.  */
    public LessonPage(
            ProblemContexts contexts, TaskBoard board, IntegerProperty active, Optional<Consumer<ViewId>> explore) {
        this.contexts = contexts;
        context = contexts.of(0);
        this.board = board;
        this.active = active;
        this.explore = explore;
        preview = explore.isEmpty();
        lesson = board.work().lesson();
        getStyleClass().addAll("prose", "page");
        TermScope.markTerms(this, lesson);
        blocks = new BlockViews(() -> context, this::special).column(lesson.blocks());
        getChildren().addAll(Controls.wrapped(lesson.title(), "lesson-title"), blocks);
        lesson.details().examTries().ifPresent(tries -> getChildren()
                .add(1, Controls.wrapped(Controls.say("marking.exam", tries), "muted")));
        if (!lesson.details().credit().isEmpty()) {
            getChildren()
                    .add(SentenceView.of(
                            context,
                            0.84,
                            Tone.MUTED,
                            Sentence.plain(lesson.details().credit())));
        }
    }

    void showProblem(int position) {
        scrollTo(Objects.requireNonNull(statements.get(position)));
    }

    /** Scrolls to the foot of the page and back, which leaves the node at the top. */
    private void scrollTo(Node node) {
        Platform.runLater(() -> {
            if (getScene() != null) {
                getScene().getRoot().applyCss();
                getScene().getRoot().layout();
                Stream.of(getChildren().get(getChildren().size() - 1), node).forEach(Scroller::bringIntoView);
            }
        });
    }

    private Node special(Block block) {
        if (block instanceof Block.Question question) {
            Task task = lesson.tasks().get(question.task());
            context = contexts.of(task.problem());
            Runnable activate = () -> {
                board.turnTo(task);
                active.set(task.problem());
            };
            return new TaskView(context, board, task, activate, explore.orElse(tool -> {}));
        }
        return block instanceof Block.Proof proof ? theorem(proof) : statement(((Block.Statement) block).problem());
    }

    private Node theorem(Block.Proof proof) {
        NamedTheorem theorem = proof.theorem();
        BlockViews prose = new BlockViews(() -> context, this::special);
        VBox box = Controls.styled(
                prose.column(List.of(new Block.Paragraph(theorem.lead().then(theorem.statement())))), "theorem");
        box.setId("theorem-" + theorem.spelling());
        if (preview) {
            List<Block> steps =
                    theorem.steps().stream().<Block>map(Block.Paragraph::new).toList();
            box.getChildren()
                    .add(prose.column(List.of(new Block.Theorem(Sentence.say("theorem.begin"), false, steps))));
        } else {
            box.getChildren().add(Controls.button("theorem.open", Feather.BOOK_OPEN, () -> {
                active.set(proof.problem());
                board.open(proof);
            }));
        }

        return box;
    }

    private Node statement(int position) {
        context = contexts.of(position);
        Attempt attempt = board.work().attempts().get(position);
        Exercise exercise = attempt.exercise();
        List<Passage> stated = exercise.topic()
                .map(topic -> topic.summary(ENTRIES_SHOWN))
                .orElseGet(() -> exercise.statement(ENTRIES_SHOWN));
        FormulaPane problem = new FormulaPane(context, 1.16, Pos.TOP_LEFT);
        problem.setId("problem-" + position);
        Optional<Formula> shown = stated.stream()
                .flatMap(
                        passage -> passage instanceof Passage.Shown table ? Stream.of(table.formula()) : Stream.empty())
                .findFirst();
        shown.ifPresent(problem::show);
        VBox notes = Controls.styled(new VBox(), "statement");
        Stream.concat(
                        exercise.notices().stream()
                                .map(notice -> Sentence.plain(notice.message().text())),
                        stated.stream()
                                .flatMap(passage -> passage instanceof Passage.Said said
                                        ? Stream.of(said.remark().sentence())
                                        : Stream.empty()))
                .limit(NOTES_SHOWN)
                .forEach(note -> notes.getChildren().add(SentenceView.of(context, 0.88, Tone.MUTED, note)));
        SimplexState start =
                attempt.history().stateAt(attempt.history().entries().get(0));
        Cover cover = new Cover(
                lesson.isOwnModel(position) ? "marking.model.cover" : "cover.problem",
                Optional.<Runnable>of(() -> board.uncover(position, ViewId.PROBLEM, start))
                        .filter(action -> board.mayUncover()));
        FormulaPane amended = new FormulaPane(context, 1.16, Pos.TOP_LEFT);
        amended.setId("amended-" + position);
        VBox changed = Controls.styled(
                new VBox(Controls.label(Controls.say("lesson.changed"), "muted"), amended), "statement");
        VBox box = Controls.styled(new VBox(problem, notes, changed, cover), "statement");
        statements.put(position, box);
        Label own = Controls.label(Controls.say("marking.model.own"), "section-title");
        if (lesson.isOwnModel(position)) {
            box.getChildren().add(0, own);
        }
        board.watch(() -> {
            SimplexSummary now =
                    board.work().attempts().get(position).history().current().summary();
            Controls.showIf(changed, now.amended());
            if (now.amended()) {
                amended.show(ProblemSheet.of(now.problem()));
            }
            Set<ViewId> covered = preview && !lesson.isOwnModel(position) ? Set.of() : board.covered(position, start);
            Controls.showIf(problem, shown.isPresent() && !covered.contains(ViewId.PROBLEM));
            Controls.showIf(
                    notes,
                    board.views().contains(ViewId.DICTIONARY)
                            && !covered.contains(ViewId.DICTIONARY)
                            && !notes.getChildren().isEmpty());
            Controls.showIf(own, !covered.contains(ViewId.PROBLEM));
            Controls.showIf(cover, covered.contains(ViewId.PROBLEM));
        });
        if (lesson.exercises().size() > 1) {
            Button open = Controls.styled(
                    Controls.button("lesson.open", () -> {
                        active.set(position);
                        showProblem(position);
                    }),
                    Styles.SMALL);
            open.setId("open-problem-" + position);
            box.getChildren().add(open);
            box.getStyleClass().add("several");
            Controls.follow(active, now -> {
                Controls.showIf(open, !preview && now.intValue() != position);
                box.pseudoClassStateChanged(PseudoClass.getPseudoClass("current"), now.intValue() == position);
            });
        }
        return box;
    }
}
