package org.pivotlab.task;

import org.pivotlab.formula.Sentence;

/** Whether a goal has been met, and what to tell the student. */
public record Verdict(Status status, Sentence feedback) {
    public enum Status {
        OPEN,
        /** What was typed cannot be read, so it is neither right nor wrong. */
        UNREADABLE,
        WRONG,
        /** Kept, to be judged at grading. */
        RECORDED,
        DONE
    }

    public static final Verdict OPEN = new Verdict(Status.OPEN, Sentence.EMPTY);
    public static final Verdict DONE = new Verdict(Status.DONE, Sentence.EMPTY);

    public static final Verdict RECORDED = new Verdict(Status.RECORDED, Sentence.EMPTY);

    /** Done if the goal is met, and otherwise open with nothing to say. */
    public static Verdict doneIf(boolean met) {
        return met ? DONE : OPEN;
    }

    public static Verdict wrong(Sentence feedback) {
        return new Verdict(Status.WRONG, feedback);
    }

    public static Verdict wrong(String key, Object... arguments) {
        return wrong(Sentence.say(key, arguments));
    }

    public static Verdict done(String key, Object... arguments) {
        return new Verdict(Status.DONE, Sentence.say(key, arguments));
    }

    public static Verdict underWay(String key, Object... arguments) {
        return new Verdict(Status.OPEN, Sentence.say(key, arguments));
    }

    public boolean isDone() {
        return status == Status.DONE;
    }
}
