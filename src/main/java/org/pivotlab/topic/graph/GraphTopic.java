package org.pivotlab.topic.graph;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.pivotlab.explain.proof.NamedTheorem;
import org.pivotlab.format.graph.GraphFile;
import org.pivotlab.format.table.TransportTable;
import org.pivotlab.graph.GraphAchievement;
import org.pivotlab.task.Goals;
import org.pivotlab.topic.graph.proof.GraphTheorem;
import org.pivotlab.work.ProblemKind;
import org.pivotlab.work.Topic;

/** Flows, matchings, covers and orders. */
public enum GraphTopic implements Topic {
    INSTANCE;

    @Override
    public String bundle() {
        return "graph";
    }

    @Override
    public List<ProblemKind> kinds() {
        return List.of(GraphKind.values());
    }

    @Override
    public Optional<ProblemKind> guess(String text) {
        return GraphFile.syntaxOf(text)
                .<ProblemKind>map(syntax -> switch (syntax) {
                    case NETWORK -> GraphKind.NETWORK;
                    case FLOW -> GraphKind.FLOW;
                    case ORDER -> GraphKind.ORDER;
                    case EDGES, WEIGHTED ->
                        (text.contains(" weight ") || text.contains(" poids ")) ? GraphKind.COVER : GraphKind.MATCHING;
                })
                .or(() -> TransportTable.isMeant(text) ? Optional.of(GraphKind.TRANSPORT) : Optional.empty());
    }

    @Override
    public List<String> goalNames() {
        return Goals.names(GraphGoals.kinds(EnumSet.allOf(GraphAchievement.class)));
    }

    @Override
    public List<NamedTheorem> theorems() {
        return List.of(GraphTheorem.values());
    }
}
