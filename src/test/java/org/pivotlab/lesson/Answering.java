package org.pivotlab.lesson;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pivotlab.Lessons;
import org.pivotlab.format.InputException;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.simplex.Move;
import org.pivotlab.task.Demonstration;
import org.pivotlab.task.lp.OwnModelGoal;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;
import org.pivotlab.work.Attempt;

/** A student's work on a lesson, written without a window. */
public final class Answering {
    private Work work;

    public Answering(Lesson lesson, String student) throws InputException {
        work = Work.begin(lesson.forStudent(student));
        work.setStudent(student);
    }

    public Answering(String lesson) throws InputException {
        this(Lessons.read(lesson), "Student A");
    }

    public Work work() {
        return work;
    }

    /** Fills the blanks of the task with this number, in their order. */
    public Answering answer(int number, String... texts) {
        Task task = work.lesson().tasks().get(number - 1);
        for (int i = 0; i < texts.length; i++) {
            String blank = task.goal().blanks().get(i).key();
            String text = texts[i];
            work.respond(task, response -> response.with(blank, text).submitted());
        }
        return this;
    }

    /** Records a model in a students' copy. */
    public Answering model(int number, String text) throws Exception {
        answer(number, text);
        Task task = work.lesson().tasks().get(number - 1);
        Problem model =
                ((OwnModelGoal) task.goal()).problemIn(work.response(task).answer());
        work = work.withModel(task.problem(), model).call();
        return this;
    }

    /** Each pivot is the leaving variable and the entering one, as in "s1 x1". */
    public Answering pivot(int problem, String... pivots) {
        Attempt attempt = work.attempts().get(problem - 1);
        StandardForm form = new StandardForm(attempt.exercise().problem());
        attempt.play(Demonstration.byMoves(Stream.of(pivots)
                .map(pivot -> pivot.split(" ", -1))
                .<Move>map(names -> new Move.Pivot(form.named(names[0]), form.named(names[1])))
                .toList()));
        return this;
    }

    public Answering solve(int problem) {
        work.attempts().get(problem - 1).solve();
        return this;
    }

    public String file() {
        return WorkFile.write(work);
    }

    public Work gradedBy(String lesson) throws InputException {
        return WorkFile.readAgainst(file(), Lessons.read(lesson));
    }

    /** Each task's points, with its status unless that is right or wrong. */
    public static String marks(Work work) {
        return work.lesson().tasks().stream()
                .map(work::mark)
                .map(mark -> Points.text(mark.points())
                        + (Set.of(Mark.Status.RIGHT, Mark.Status.WRONG).contains(mark.status())
                                ? ""
                                : (":" + Words.spelling(mark.status()))))
                .collect(Collectors.joining(" "));
    }

    public static List<String> changes(Work work) {
        return work.changes().stream().map(Message::text).toList();
    }
}
