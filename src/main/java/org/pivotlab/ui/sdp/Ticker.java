package org.pivotlab.ui.sdp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.Rounded;
import org.pivotlab.figure.Tone;
import org.pivotlab.sdp.Run;

/** Hands the solver's iterations from its thread to the window's, as they come. */
final class Ticker {
    private final Runnable changed;
    private List<Run.Iterate> iterates = new ArrayList<>();

    Ticker(Runnable changed) {
        this.changed = changed;
    }

    /** For a new run. Those of earlier runs are no longer heard. */
    Consumer<Run.Iterate> listener() {
        List<Run.Iterate> own = new ArrayList<>();
        iterates = own;
        return iterate -> Platform.runLater(() -> {
            if (iterate.number() == 0) {
                own.clear();
            }
            own.add(iterate);
            changed.run();
        });
    }

    List<Run.Iterate> iterates() {
        return List.copyOf(iterates);
    }

    Remark news() {
        return iterates.isEmpty()
                ? Remark.say(Tone.MUTED, "sdp.busy")
                : Remark.say(
                        Tone.MUTED,
                        "sdp.busy.iteration",
                        iterates.size() - 1,
                        Rounded.number(iterates.get(iterates.size() - 1).gap(), 2));
    }
}
