package org.pivotlab.topic.graph.proof;

import java.util.List;
import org.pivotlab.explain.graph.NodePositions;
import org.pivotlab.explain.proof.NamedTheorem;
import org.pivotlab.explain.proof.ProofNumbers;
import org.pivotlab.graph.DoublyStochastic;
import org.pivotlab.graph.GraphMethod;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.graph.GraphProblem;
import org.pivotlab.graph.MatchingProblem;
import org.pivotlab.graph.Order;
import org.pivotlab.network.FlowProblem;
import org.pivotlab.network.Network;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;
import org.pivotlab.topic.graph.explain.ProblemPositions;

/** The theorems on graphs, each about one kind of problem. */
public enum GraphTheorem implements NamedTheorem {
    INTEGRALITY,
    MAX_FLOW_MIN_CUT,
    BERGE,
    KONIG,
    BIRKHOFF,
    DILWORTH;

    /** The lists and pictures of a graph with more nodes would not fit beside a step. */
    private static final int MOST_NODES = 24;

    @Override
    public String spelling() {
        return Words.spelling(this);
    }

    @Override
    public boolean showsAMove() {
        return true;
    }

    @Override
    public Message needs() {
        return Message.of("theorem.needs." + spelling());
    }

    public boolean isAbout(GraphProblem problem) {
        return switch (this) {
            case INTEGRALITY -> problem instanceof Network;
            case MAX_FLOW_MIN_CUT -> problem instanceof FlowProblem;
            case BERGE -> problem instanceof MatchingProblem;
            case KONIG ->
                problem instanceof MatchingProblem && problem.graph().leftSide().isPresent();
            case BIRKHOFF -> problem instanceof DoublyStochastic;
            case DILWORTH -> problem instanceof Order;
        };
    }

    /** For an answer key: at the end of the problem's own method. */
    public ProofNumbers inKey(GraphProblem problem) {
        return isSmall(problem)
                ? at(problem, wholeRun(problem.method()), ProblemPositions.of(problem))
                : ProofNumbers.tooLarge();
    }

    private static <S> List<GraphMove> wholeRun(GraphMethod<S> method) {
        return method.follow(method.start(), method);
    }

    private static boolean isSmall(GraphProblem problem) {
        return problem.graph().size() <= MOST_NODES;
    }

    /** The steps, worked where these moves lead, on a problem that it is about. */
    public ProofNumbers at(GraphProblem problem, List<GraphMove> moves, NodePositions places) {
        if (!isSmall(problem)) {
            return ProofNumbers.tooLarge();
        }
        return switch (this) {
            case INTEGRALITY -> IntegralityProof.of((Network) problem, moves, places);
            case MAX_FLOW_MIN_CUT -> FlowCutProof.of((FlowProblem) problem, moves, places);
            case BERGE -> new MatchingProofs((MatchingProblem) problem, moves, places).berge();
            case KONIG -> new MatchingProofs((MatchingProblem) problem, moves, places).konig();
            case BIRKHOFF -> BirkhoffProof.of((DoublyStochastic) problem, moves);
            case DILWORTH -> DilworthProof.of((Order) problem, moves);
        };
    }
}
