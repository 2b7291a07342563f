package org.pivotlab.lesson;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.pivotlab.format.InputException;
import org.pivotlab.sdp.Bounding;
import org.pivotlab.sdp.Instance;
import org.pivotlab.sdp.Tally;
import org.pivotlab.sdp.Trial;
import org.pivotlab.sdp.Try;
import org.pivotlab.step.History;
import org.pivotlab.task.Deeds;
import org.pivotlab.task.Progress;

/** The work on a hard problem: the relaxations that were solved, and the solutions that were found. */
public final class BoundsStudy extends Study {
    private final Bounding bounding;
    private final History<Trial, Try, Trial> history;

    BoundsStudy(Instance instance) {
        bounding = new Bounding(instance);
        history = new History<>(bounding, trial -> trial);
    }

    public History<Trial, Try, Trial> history() {
        return history;
    }

    public Tally tally() {
        return new Tally(
                bounding, history.entries().stream().map(History.Entry::summary).toList());
    }

    @Override
    Progress progress() {
        return new Progress.OnBounds(tally());
    }

    @Override
    void perform(Deeds deeds) {
        history.jumpTo(history.entries().get(0));
        ((Deeds.OnBounds) deeds).tries().forEach(history::play);
    }

    @Override
    void write(ObjectNode saved) {
        MoveTrees.write(history, new BoundsMoves(), saved);
    }

    @Override
    void read(JsonNode saved, int number) throws InputException {
        MoveTrees.replay(history, new BoundsMoves(), saved, number);
    }
}
