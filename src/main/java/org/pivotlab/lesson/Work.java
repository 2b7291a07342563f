package org.pivotlab.lesson;
import org.pivotlab.text.Message;
import org.pivotlab.exact.Rational;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.pivotlab.format.InputException;
import org.pivotlab.simplex.Plan;
import org.pivotlab.simplex.Procedure;
import org.pivotlab.simplex.Rule;
import org.pivotlab.task.AttemptSnapshot;
import org.pivotlab.task.Verdict;
import org.pivotlab.util.Lists;
import org.pivotlab.work.Attempt;
import org.pivotlab.work.MupadCalls;

/** What a student has done in a lesson. */
public final class Work {
    private final Lesson lesson;
    private final List<Attempt> attempts;
    // Answers to tasks that a revision of the lesson has dropped are kept too.
    private final Map<String, Response> responses = new LinkedHashMap<>();
    private String student;
    private Plan plan;
    private int active;
    private boolean onReview;

    private Work(Lesson lesson, List<Attempt> attempts) {
        this.lesson = lesson;
        this.attempts = new ArrayList<>(attempts);
        student = lesson.source().map(Lesson.Source::student).orElse("");
        plan = new Plan(
                lesson.details().procedure().orElse(Procedure.PRIMAL),
                lesson.details().rule().orElse(Rule.DANTZIG));
    }

    public static Work begin(Lesson lesson) {
        return new Work(lesson, lesson.exercises().stream().map(Attempt::begin).toList());
    }

    /** As {@link #begin}, but after the calls that a MuPAD text on its own makes. */
    public static Work replayed(Lesson lesson) {
        Work work = begin(lesson);
        work.active = lesson.chief();
        try {
            for (Attempt attempt : lesson.source().isPresent() ? List.<Attempt>of() : work.attempts) {
                MupadCalls.into(attempt);
            }
        } catch (InputException e) {
            throw new IllegalStateException("The calls were tried when the text was read", e);
        }
        return work;
    }

    public Lesson lesson() {
        return lesson;
    }

    /** One attempt for each of the lesson's problems. */
    public List<Attempt> attempts() {
        return Collections.unmodifiableList(attempts);
    }

    /** The responses, by task id. */
    Map<String, Response> responses() {
        return responses;
    }

    public Response response(Task task) {
        return responses.getOrDefault(task.id(), Response.NONE);
    }

    public void respond(Task task, UnaryOperator<Response> change) {
        responses.put(task.id(), change.apply(response(task)));
    }

    /** Takes the work as it is now, to be judged on any thread. An answer counts whether or not it has been checked. */
    public Supplier<Verdict> judgement(Task task) {
        AttemptSnapshot snapshot = attempts.get(task.problem()).snapshot();
        Map<String, String> answer = response(task).answer();
        return () -> task.isMetByMoves() || answer.values().stream().anyMatch(text -> !text.isBlank())
                ? task.goal().check(snapshot, answer)
                : Verdict.OPEN;
    }

    /** What the work earns on a task. */
    public Mark mark(Task task) {
        Verdict verdict = judgement(task).get();
        return verdict.isDone()
                ? new Mark(Mark.Status.RIGHT, task.points(), verdict.feedback())
                : new Mark(Mark.Status.WRONG, Rational.ZERO, verdict.feedback());
    }

    /** How the lesson has been revised since the work was done, one message for each change. */
    public List<Message> changes() {
        return List.of();
    }

    /** The student's number, if the lesson asks for one; otherwise nothing. */
    public String number() {
        return lesson.isKeyedByNumber() ? lesson.source().orElseThrow().student() : "";
    }

    /** Marks the work as open for an instructor's review, in which no task hides anything. This is never saved. */
    public void putOnReview() {
        onReview = true;
    }

    public boolean isOnReview() {
        return onReview;
    }

    public String student() {
        return student;
    }

    /** Changes the student's name, unless the lesson has variants: there the name chose the problems. */
    public void setStudent(String name) {
        if (!lesson.isPersonal()) {
            student = name;
        }
    }

    /** The method and the pivot rule that the Step button follows. */
    public Plan plan() {
        return plan;
    }

    public void setPlan(Plan chosen) {
        plan = chosen;
    }

    /** The position of the problem that is on view. */
    public int active() {
        return active;
    }

    public void setActive(int problem) {
        active = Objects.checkIndex(problem, attempts.size());
    }

    /** Forgets the moves on one problem. */
    public void restart(int problem) {
        attempts.set(problem, Attempt.begin(lesson.exercises().get(problem)));
    }

    /** The same work under a revision of the lesson, or as it is if the revision has other problems. */
    public Work under(Lesson revised) {
        if (!revised.hasProblems(lesson.exercises())) {
            return this;
        }
        Work same = new Work(revised, Lists.tabulate(attempts.size(), i -> attempts.get(i)
                .under(revised.exercises().get(i))));
        same.responses.putAll(responses);
        same.setStudent(student);
        same.plan = plan;
        same.active = active;
        same.onReview = onReview;
        return same;
    }
}
