package org.pivotlab.lesson;

import java.util.Optional;
import org.pivotlab.format.GameReader;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.game.Game;
import org.pivotlab.lp.Subject;

/** The kinds of subject. Each is spelt the same as a lesson's fence, as the value of {@code --as}, and in a work file. */
public enum Topic {
    GAME;

    public static Topic of(Subject subject) {
        if (subject instanceof Game) {
            return GAME;
        }
        throw new IllegalArgumentException("No topic has " + subject);
    }

    /** The topic of a text that is no linear program, sound or not. */
    public static Optional<Topic> guess(String text) {
        return Optional.of(GAME).filter(topic -> GameReader.isGame(text));
    }

    public Exercise read(String text, Limits limits) throws InputException {
        GameReader.Read read = GameReader.read(text, limits);
        return Exercise.of(text, read.game(), read.notices());
    }

    static Study begin(Subject subject) {
        return new GameStudy((Game) subject);
    }
}
