package org.pivotlab.lesson;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.pivotlab.format.InputException;
import org.pivotlab.task.Deeds;
import org.pivotlab.task.Progress;

/** What a student has done on a {@link org.pivotlab.lp.Subject}. One thread owns it. */
public abstract sealed class Study permits GameStudy {
    abstract Progress progress();

    abstract void perform(Deeds deeds);

    abstract void write(ObjectNode saved);

    /** Into a study that is still at its start. The number is the problem's, for an error to name. */
    abstract void read(JsonNode saved, int number) throws InputException;
}
