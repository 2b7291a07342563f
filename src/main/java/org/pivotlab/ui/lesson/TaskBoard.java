package org.pivotlab.ui.lesson;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.pivotlab.explain.CertificateSheet;
import org.pivotlab.explain.Remark;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.lesson.Block;
import org.pivotlab.lesson.Response;
import org.pivotlab.lesson.Task;
import org.pivotlab.lesson.Work;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.SimplexSummary;
import org.pivotlab.step.History;
import org.pivotlab.task.Entries;
import org.pivotlab.task.Goal;
import org.pivotlab.task.Verdict;
import org.pivotlab.task.ViewId;
import org.pivotlab.task.lp.OwnModelGoal;
import org.pivotlab.ui.kit.Worker;

/** Where each task of a piece of work stands. It holds no controls. */
public final class TaskBoard {
    private final Work work;
    private final Worker modeller = new Worker();
    private boolean amended;
    private int furthest;

    private Consumer<Optional<CertificateSheet>> summed = sum -> {};
    private Optional<Task> writing = Optional.empty();
    private Optional<Block.Proof> proofOnView = Optional.empty();

    private final Runnable changed;
    private final Map<String, Verdict> verdicts = new HashMap<>();
    private final Map<String, Worker> workers = new HashMap<>();
    private final List<Runnable> watchers = new ArrayList<>();

    private Consumer<Work> remodelled = other -> {};

    /** Calls {@code changed} whenever there is something new to save. */
    public TaskBoard(Work work, Runnable changed) {
        this.work = work;
        this.changed = changed;
    }

    /** The action shows the work afresh, once a model has been recorded and the tasks after it are set on it. */
    public void setOnRemodelled(Consumer<Work> action) {
        remodelled = action;
    }

    /** The action shows the sum of rows that the student is typing. */
    public void setOnSum(Consumer<Optional<CertificateSheet>> action) {
        summed = action;
    }

    Work work() {
        return work;
    }

    /** Judges the work as it was left. */
    public void start() {
        work.lesson().tasks().stream()
                .filter(task -> task.isMetByMoves() || work.response(task).checked())
                .forEach(task -> {
                    judge(task);
                    // A model that was written on the master, before a copy took its place.
                    if (task.goal() instanceof OwnModelGoal goal && !goal.written()) {
                        // Later, since the screen that this replaces is still being made.
                        Platform.runLater(() -> remodel(task, goal));
                    }
                });
    }

    /** Calls the watcher now, and whenever a verdict changes or a view is uncovered. */
    public void watch(Runnable watcher) {
        watchers.add(watcher);
        watcher.run();
    }

    public Verdict verdict(Task task) {
        return verdicts.getOrDefault(task.id(), Verdict.OPEN);
    }

    private Stream<Task> open(int problem) {
        return work.lesson().tasks().stream()
                .filter(task -> task.problem() == problem && !isFinal(task) && !work.isOnReview());
    }

    boolean isExam() {
        return work.lesson().details().examTries().isPresent();
    }

    /** Whether the answer can no longer be changed: it is right, was made final, or has had its last check. */
    boolean isFinal(Task task) {
        return verdict(task).isDone()
                || work.response(task).closed()
                || (verdict(task).status() == Verdict.Status.WRONG && checksLeft(task) == 0);
    }

    private int checksLeft(Task task) {
        return work.lesson()
                .details()
                .examTries()
                .filter(tries -> !task.recorded() && !task.isMetByMoves())
                .map(tries -> Math.max(0, tries - work.response(task).tries()))
                .orElse(Integer.MAX_VALUE);
    }

    /** What to tell the student. An exam says that an answer is wrong, and not how. */
    Remark remark(Task task) {
        Verdict verdict = verdict(task);
        return switch (verdict.status()) {
            case OPEN -> new Remark(Tone.MUTED, verdict.feedback());
            case UNREADABLE -> new Remark(Tone.BAD, verdict.feedback());
            case WRONG ->
                isExam() && !task.isMetByMoves()
                        ? Remark.say(
                                Tone.BAD, isFinal(task) ? "marking.exam.spent" : "marking.exam.wrong", checksLeft(task))
                        : new Remark(Tone.BAD, verdict.feedback());
            case RECORDED -> new Remark(Tone.MUTED, recorded(task));
            case DONE -> new Remark(Tone.GOOD, verdict.feedback().then(task.conclusion()));
        };
    }

    private Sentence recorded(Task task) {
        if (work.isOnReview()) {
            return Sentence.EMPTY;
        }
        if (isFinal(task)) {
            return Sentence.say("marking.recorded.final");
        }
        return Sentence.say(task.isMetByMoves() ? "marking.recorded.moves" : "marking.recorded")
                .then(verdict(task).feedback())
                .then(task.goal() instanceof OwnModelGoal ? Sentence.say("marking.model.again") : Sentence.EMPTY);
    }

    /** Whether a recorded answer keeps views covered, which the student can have back by making it final. */
    boolean mayMakeFinal(Task task) {
        History<SimplexState, Move, SimplexSummary> history =
                work.attempts().get(task.problem()).history();
        return verdict(task).status() == Verdict.Status.RECORDED
                && !isFinal(task)
                && !(task.hidden().isEmpty()
                        && task.goal()
                                .spoilers(history.stateAt(history.current()))
                                .isEmpty());
    }

    void makeFinal(Task task) {
        work.respond(task, Response::madeFinal);
        List.copyOf(watchers).forEach(Runnable::run);
        changed.run();
    }

    /** Whether there is nothing more to do for now. */
    boolean isAnswered(Task task) {
        return isFinal(task) || verdict(task).status() == Verdict.Status.RECORDED;
    }

    /** The goal of the problem's first open task that is met by moves. */
    public Optional<Goal> nextGoal(int problem) {
        return open(problem).filter(Task::isMetByMoves).findFirst().map(Task::goal);
    }

    public boolean hasOpenTasks(int problem) {
        return open(problem).findAny().isPresent();
    }

    /** The numbers of the tasks that would be handed in with nothing to judge. */
    List<Integer> unanswered() {
        List<Task> tasks = work.lesson().tasks();
        return IntStream.rangeClosed(1, tasks.size())
                .filter(number -> {
                    Task task = tasks.get(number - 1);
                    return task.isMetByMoves()
                            ? !isAnswered(task)
                            : (!work.response(task).isAnswered()
                                    || verdict(task).status() == Verdict.Status.UNREADABLE);
                })
                .boxed()
                .toList();
    }

    long done() {
        return work.lesson().tasks().stream().filter(this::isAnswered).count();
    }

    public void moved(int problem) {
        open(problem).filter(Task::isMetByMoves).toList().forEach(this::judge);
        // The page shows a problem that has been changed.
        boolean before = amended;
        amended = work.attempts().get(problem).history().current().summary().amended();
        if (before || amended) {
            watchers.forEach(Runnable::run);
        }
    }

    /** The problem's history has been erased. */
    public void restarted(int problem) {
        work.lesson().tasks().stream()
                .filter(task -> task.problem() == problem && task.isMetByMoves())
                .forEach(this::judge);
    }

    private void judge(Task task) {
        workers.computeIfAbsent(
                        task.id(),
                        id -> Worker.forProblem(
                                work.lesson().exercises().get(task.problem()).problem()))
                .run(work.judgement(task)::get, verdict -> settle(task, verdict));
    }

    private void settle(Task task, Verdict verdict) {
        if (verdict.status() == Verdict.Status.UNREADABLE
                && isExam()
                && work.response(task).checked()) {
            work.respond(task, Response::withTryGivenBack);
            changed.run();
        }
        if (!verdict.equals(verdict(task))) {
            verdicts.put(task.id(), verdict);
            List.copyOf(watchers).forEach(Runnable::run);
        }
    }

    void type(Task task, String blank, String text) {
        if (isFinal(task)) {
            return;
        }
        Optional.ofNullable(workers.get(task.id())).ifPresent(Worker::cancel);
        boolean wasAnswered = work.response(task).isAnswered();
        work.respond(task, response -> response.with(blank, text));
        settle(task, Verdict.OPEN);
        // In an exam it would be a check that is not counted.
        if (!isExam() && task.problem() == work.active()) {
            summed.accept(task.goal().sum(work.response(task).answer()));
        }
        if (work.lesson().details().studentCopy()
                && wasAnswered != work.response(task).isAnswered()) {
            List.copyOf(watchers).forEach(Runnable::run);
        }
        changed.run();
    }

    void submit(Task task) {
        if (!task.isMetByMoves() && !work.response(task).isAnswered()) {
            settle(task, new Verdict(Verdict.Status.OPEN, Sentence.say("window.task.empty")));
            return;
        }
        work.respond(task, Response::submitted);
        judge(task);
        changed.run();
        if (task.goal() instanceof OwnModelGoal goal) {
            remodel(task, goal);
        }
    }

    private void remodel(Task task, OwnModelGoal goal) {
        try {
            Problem model = goal.problemIn(work.response(task).answer());
            if (!work.hasModel(task.problem(), model)) {
                modeller.run(work.withModel(task.problem(), model), remodelled);
            }
        } catch (Entries.Unreadable e) {
            settle(task, e.verdict);
        }
    }

    void hint(Task task) {
        work.respond(task, Response::hinted);
        changed.run();
    }

    void name(String student) {
        work.setStudent(student);
        changed.run();
    }

    /** The student has clicked in a task, or pressed a key in it. */
    void turnTo(Task task) {
        closeProof();
        Set<ViewId> before = views();

        furthest = Math.max(furthest, work.lesson().tasks().indexOf(task));
        if (!before.equals(views())) {
            List.copyOf(watchers).forEach(Runnable::run);
        }
    }

    /** The usual views that the lesson has brought in: those of the first open task, and of all that the student has got to. */
    public Set<ViewId> views() {
        List<Task> tasks = work.lesson().tasks();
        int reached = work.isOnReview() ? tasks.size() : furthest;
        for (int k = 0; k < tasks.size(); k++) {
            if (isAnswered(tasks.get(k)) || tasks.get(k).problem() < work.active()) {
                reached = Math.max(reached, k + 1);
            }
        }
        return Stream.concat(
                        work.lesson().details().views().stream(),
                        tasks.stream().limit(reached + 1L).flatMap(task -> task.shown().stream()))
                .collect(Collectors.toSet());
    }

    /** The views that would give away the answer to an open task, at this dictionary. */
    public Set<ViewId> covered(int problem, SimplexState state) {
        return open(problem)
                .filter(task -> !(work.response(task).shown() && mayUncover()))
                .flatMap(task -> Stream.concat(task.hidden().stream(), task.goal().spoilers(state).stream()))
                .collect(Collectors.toSet());
    }

    /** A lesson that fixes the help level, or is a students' copy, allows no peeking. */
    public boolean mayUncover() {
        return work.lesson().details().help().isEmpty()
                && !work.lesson().details().studentCopy();
    }

    public void uncover(int problem, ViewId view, SimplexState state) {
        open(problem)
                .filter(task -> task.hidden().contains(view)
                        || task.goal().spoilers(state).contains(view))
                .toList()
                .forEach(task -> work.respond(task, Response::uncovered));
        List.copyOf(watchers).forEach(Runnable::run);
        changed.run();
    }

    /** Whether the student must make every move: the lesson fixes a level with no coaching, and a task is open. */
    public boolean forbidsAutomaticMoves(int problem) {
        return work.lesson()
                        .details()
                        .help()
                        .filter(level -> !level.isCoached())
                        .isPresent()
                && hasOpenTasks(problem);
    }

    /** The task whose tableau is being written, in place of the problem's views. */
    public Optional<Task> writing(int problem) {
        return writing.filter(task -> task.problem() == problem);
    }

    void write(Task task) {
        writing = Optional.of(task);
        List.copyOf(watchers).forEach(Runnable::run);
    }

    /** Turns to the problem's first open task, if that has a card of its own; and otherwise back to its views. */
    public void writeNext(int problem) {
        writing = open(problem).filter(task -> !isAnswered(task)).findFirst().filter(TaskCard::isFor);
    }

    void stopWriting() {
        writing.ifPresent(left -> {
            writeNext(left.problem());
            writing = writing.filter(next -> !next.equals(left));
        });
        List.copyOf(watchers).forEach(Runnable::run);
    }

    /** The proof that is being read, in place of the problem's views. */
    public Optional<Block.Proof> openProof(int problem) {
        return proofOnView.filter(proof -> proof.problem() == problem);
    }

    void open(Block.Proof proof) {
        // If it is open already, this gives it the focus again.
        closeProof();
        proofOnView = Optional.of(proof);

        List.copyOf(watchers).forEach(Runnable::run);
    }

    public void closeProof() {
        if (proofOnView.isPresent()) {
            proofOnView = Optional.empty();
            List.copyOf(watchers).forEach(Runnable::run);
        }
    }

    /** Whether the numbers beside a proof could give away the answer to an open task. */
    boolean covers(Block.Proof proof) {
        return spoiledBy(proof).findAny().isPresent();
    }

    void uncover(Block.Proof proof) {
        spoiledBy(proof).toList().forEach(task -> work.respond(task, Response::uncovered));
        List.copyOf(watchers).forEach(Runnable::run);
        changed.run();
    }

    /** Those that cover a view, those that ask for numbers or rows, and those that ask for a move if it shows one. */
    private Stream<Task> spoiledBy(Block.Proof proof) {
        History<SimplexState, Move, SimplexSummary> history =
                work.attempts().get(proof.problem()).history();
        SimplexState state = history.stateAt(history.current());
        return open(proof.problem())
                .filter(task -> !(work.response(task).shown() && mayUncover()))
                .filter(task -> !task.hidden().isEmpty()
                        || !task.goal().spoilers(state).isEmpty()
                        || (task.isMetByMoves()
                                ? proof.theorem().showsAMove()
                                : !List.of("choice", "text").contains(task.kind())));
    }

    public void close() {
        workers.values().forEach(Worker::cancel);
        modeller.cancel();
    }
}
