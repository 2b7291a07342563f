package org.pivotlab.lesson;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.pivotlab.format.InputException;
import org.pivotlab.task.Deeds;
import org.pivotlab.task.Progress;
import org.pivotlab.task.View;
import org.pivotlab.text.Words;

/** What a student has done on a {@link org.pivotlab.lp.Subject}. One thread owns it. */
public abstract sealed class Study permits GameStudy, GraphStudy, BoundsStudy, SolverStudy {
    private Optional<View> page = Optional.empty();

    /** The one that was last on view. */
    public final Optional<View> page() {
        return page;
    }

    public final void setPage(View shown) {
        page = Optional.of(shown);
    }

    abstract Progress progress();

    abstract void perform(Deeds deeds);

    abstract void write(ObjectNode saved);

    /** Into a study that is still at its start. The number is the problem's, for an error to name. */
    abstract void read(JsonNode saved, int number) throws InputException;

    final void save(ObjectNode saved) {
        write(saved);
        page.ifPresent(shown -> saved.put("page", Words.spelling(shown)));
    }

    final void load(JsonNode saved, int number) throws InputException {
        read(saved, number);
        page = Words.constant(View.class, saved.path("page").asText());
    }
}
