package org.pivotlab.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pivotlab.step.Cancellation;
import org.pivotlab.step.Judgement;
import org.pivotlab.step.Method;
import org.pivotlab.step.Strategy;
import org.pivotlab.text.Message;
import org.pivotlab.util.Lists;

/** A method whose moves are made on a drawn graph. A reason's arguments are numbers, or parts of the graph. */
public interface GraphMethod<S> extends Method<S, GraphMove, Message, GraphAnswer>, Strategy<S, GraphMove> {

    /** The move's judgement, and if it is legal, the state to which it leads. */
    record Step<S>(Judgement<Message> judgement, Optional<S> after) {
        public static <S> Step<S> good(S after, String key, Object... arguments) {
            return of(Judgement.Quality.GOOD, after, key, arguments);
        }

        public static <S> Step<S> of(Judgement.Quality quality, S after, String key, Object... arguments) {
            return new Step<>(Judgement.of(quality, Message.of(key, arguments)), Optional.of(after));
        }

        public static <S> Step<S> refused(String key, Object... arguments) {
            return refused(Message.of(key, arguments));
        }

        public static <S> Step<S> refused(Message reason) {
            return new Step<>(Judgement.of(Judgement.Quality.ILLEGAL, reason), Optional.empty());
        }

        /** Refuses a move that belongs to another method, or does not apply yet. */
        public static <S> Step<S> notNow() {
            return refused("graph.not-now");
        }
    }

    Step<S> step(S state, GraphMove move);

    /** The achievements that this method can reach on this problem. */
    Set<GraphAchievement> goals();

    boolean has(S state, GraphAchievement achievement);

    /** The next move toward an achievement; by default, the method's own next move. */
    default Optional<GraphMove> toward(S state, GraphAchievement achievement) {
        return suggest(state);
    }

    /** Paths and sets are too many to list, so only the suggested one is. */
    @Override
    default List<GraphMove> goodMoves(S state) {
        return suggest(state).stream().toList();
    }

    @Override
    default Judgement<Message> judge(S state, GraphMove move) {
        return step(state, move).judgement();
    }

    @Override
    default S apply(S state, GraphMove move) {
        return step(state, move)
                .after()
                .orElseThrow(() -> new IllegalArgumentException("The move cannot be made: " + move));
    }

    /** The moves that a strategy makes from a state, until it has none. */
    default List<GraphMove> follow(S from, Strategy<S, GraphMove> strategy) {
        List<GraphMove> moves = new ArrayList<>();
        S state = from;
        for (Optional<GraphMove> next = strategy.suggest(state); next.isPresent(); next = strategy.suggest(state)) {
            Cancellation.check();
            moves.add(next.get());
            state = apply(state, next.get());
        }
        return moves;
    }

    default S after(List<GraphMove> moves) {
        S state = start();
        for (GraphMove move : moves) {
            state = apply(state, move);
        }
        return state;
    }

    /** The moves from the start to an achievement; empty if it cannot be reached. */
    default Optional<List<GraphMove>> wayTo(GraphAchievement achievement) {
        return wayAfter(List.of(), achievement);
    }

    /** The same, beginning with these moves. */
    default Optional<List<GraphMove>> wayAfter(List<GraphMove> first, GraphAchievement achievement) {
        List<GraphMove> moves = Lists.concat(
                first,
                follow(after(first), state -> has(state, achievement) ? Optional.empty() : toward(state, achievement)));
        return Optional.of(moves).filter(way -> has(after(way), achievement));
    }

    default GraphAnswer answer() {
        return certificate(after(follow(start(), this))).orElseThrow();
    }
}
