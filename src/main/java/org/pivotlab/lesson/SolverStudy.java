package org.pivotlab.lesson;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.pivotlab.sdp.BlockProgram;
import org.pivotlab.task.Deeds;
import org.pivotlab.task.Progress;

/** A semidefinite program's. It is only watched, so there is nothing to save. */
public final class SolverStudy extends Study {
    private final BlockProgram program;

    SolverStudy(BlockProgram program) {
        this.program = program;
    }

    public BlockProgram program() {
        return program;
    }

    @Override
    Progress progress() {
        return new Progress.Watching();
    }

    @Override
    void perform(Deeds deeds) {
        throw new IllegalArgumentException("No moves are made on a semidefinite program");
    }

    @Override
    void write(ObjectNode saved) {}

    @Override
    void read(JsonNode saved, int number) {}
}
