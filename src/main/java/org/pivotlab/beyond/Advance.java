package org.pivotlab.beyond;

/** A move: one step, or as many of the method's own as it takes. */
public record Advance(Verb verb, int choice) {
    /** The choice that accepts a centre, or moves the ball. */
    public static final int PLAIN = -1;

    public static final Advance LEAP = new Advance(Verb.LEAP, PLAIN);
    public static final Advance FINISH = new Advance(Verb.FINISH, PLAIN);

    public enum Verb {
        /** The choice is the wall to cut by, or the number by which a Newton step divides mu. */
        STEP,
        /** To the next answer, or the next jump. */
        LEAP,
        FINISH
    }

    public static Advance step(int choice) {
        return new Advance(Verb.STEP, choice);
    }
}
