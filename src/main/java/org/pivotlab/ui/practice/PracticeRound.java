package org.pivotlab.ui.practice;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pivotlab.lesson.Task;
import org.pivotlab.lesson.Work;
import org.pivotlab.lesson.WorkFile;
import org.pivotlab.practice.Drill;
import org.pivotlab.practice.Mistake;
import org.pivotlab.practice.PracticeEvent;
import org.pivotlab.practice.Skill;
import org.pivotlab.practice.SkillProgress;
import org.pivotlab.practice.SkillRecord;
import org.pivotlab.simplex.Move;
import org.pivotlab.task.Verdict;
import org.pivotlab.task.lp.TableauGoal;
import org.pivotlab.ui.bench.Referee;
import org.pivotlab.ui.lesson.TaskBoard;
import org.pivotlab.ui.store.PracticeStore;

/** One exercise as it is practised: records its first slip, any help, and its end. It holds no controls. */
public final class PracticeRound implements Referee {
    private final PracticeStore store;
    private final Drill drill;
    private final Work work;
    private final Path file;
    private final boolean review;
    private SkillProgress progress;
    private Runnable changed = () -> {};

    /** The file is where its work is saved. */
    public PracticeRound(PracticeStore store, Drill drill, Work work, Path file, boolean review) {
        this.store = store;
        this.drill = drill;
        this.work = work;
        this.file = file;
        this.review = review;
        progress = store.progress();
        if (standing().round(drill.seed()).isEmpty()) {
            write(PracticeEvent.Kind.BEGAN, Optional.empty());
        }
    }

    public Drill drill() {
        return drill;
    }

    public Work work() {
        return work;
    }

    public Path file() {
        return file;
    }

    public Skill skill() {
        return drill.aim().skill();
    }

    public boolean isReview() {
        return review;
    }

    SkillProgress progress() {
        return progress;
    }

    SkillRecord standing() {
        return progress.of(skill());
    }

    public SkillRecord.Round state() {
        return standing().round(drill.seed()).orElseThrow();
    }

    void setOnChanged(Runnable action) {
        changed = action;
    }

    private void write(PracticeEvent.Kind kind, Optional<Mistake> slip) {
        store.record(kind, drill.aim(), drill.seed(), slip);
        progress = store.progress();
        changed.run();
    }

    private void record(PracticeEvent.Kind kind, Optional<Mistake> slip) {
        if (state().isOver() || state().has(kind)) {
            return;
        }
        write(kind, slip);
        if (state().isOver()) {
            store.exercises().autosave().retire(file);
        }
    }

    /** Follows the verdicts on its tasks. */
    public void watch(TaskBoard board) {
        List<Task> tasks = work.lesson().tasks();
        board.watch(() -> {
            tasks.stream()
                    .filter(task -> board.verdict(task).status() == Verdict.Status.WRONG)
                    .forEach(task -> slipped(task, work.response(task).answer()));
            if (tasks.stream().allMatch(task -> board.verdict(task).isDone())) {
                record(PracticeEvent.Kind.SOLVED, Optional.empty());
            }
        });
    }

    /** The work has changed, perhaps by a task's hint. */
    public void save() {
        if (work.lesson().tasks().stream()
                .map(work::response)
                .anyMatch(response -> response.hints() > 0 || response.shown())) {
            hinted();
        }
        if (!state().isOver()) {
            store.exercises().autosave().save(file, WorkFile.capture(work));
        }
    }

    public void leave() {
        record(PracticeEvent.Kind.LEFT, Optional.empty());
    }

    private void slipped(Task task, Map<String, String> given) {
        if (!state().has(PracticeEvent.Kind.SLIPPED)) {
            record(PracticeEvent.Kind.SLIPPED, drill.diagnose(task.goal(), given));
        }
    }

    private void slipped(Map<String, String> move) {
        slipped(work.lesson().tasks().get(0), move);
    }

    @Override
    public void wrongMove(String reason) {
        slipped(Map.of(Drill.REASON, reason));
    }

    @Override
    public void wrongPivot(Move.Pivot pivot) {
        slipped(Map.of(
                TableauGoal.ENTERING,
                pivot.entering().name(),
                TableauGoal.LEAVING,
                pivot.leaving().name()));
    }

    @Override
    public void wrongBox(String step, String id) {
        slipped(Map.of(Drill.REASON, step, Drill.BOX, id));
    }

    @Override
    public void hinted() {
        record(PracticeEvent.Kind.HELPED, Optional.empty());
    }
}
