package org.pivotlab.topic.game;

import java.util.List;
import java.util.Optional;
import org.pivotlab.explain.proof.NamedTheorem;
import org.pivotlab.format.GameReader;
import org.pivotlab.task.Goals;
import org.pivotlab.work.ProblemKind;
import org.pivotlab.work.Topic;

/** Zero-sum games of two players. */
public enum GameTopic implements Topic {
    INSTANCE;

    @Override
    public String bundle() {
        return "game";
    }

    @Override
    public List<ProblemKind> kinds() {
        return List.of(GameKind.values());
    }

    @Override
    public Optional<ProblemKind> guess(String text) {
        return GameReader.isGame(text) ? Optional.of(GameKind.GAME) : Optional.empty();
    }

    @Override
    public List<String> goalNames() {
        return Goals.names(GameGoals.KINDS);
    }

    @Override
    public List<NamedTheorem> theorems() {
        return List.of(GameTheorem.values());
    }
}
