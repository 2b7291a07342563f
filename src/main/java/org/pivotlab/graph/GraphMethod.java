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

/** A method whose moves are made on a drawn graph. A reason's arguments are numbers and {@link Parts}. */
public interface GraphMethod<S> extends Method<S, Act, Message, Answer>, Strategy<S, Act> {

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

        /** For a move of another method, or of another stage. */
        public static <S> Step<S> notNow() {
            return refused("graph.not-now");
        }
    }

    Step<S> step(S state, Act act);

    /** Those that this method can achieve on this problem. */
    Set<Feat> goals();

    boolean has(S state, Feat feat);

    /** The next move toward a feat; the method's own, unless the feat lies off its way. */
    default Optional<Act> toward(S state, Feat feat) {
        return suggest(state);
    }

    /** Paths and sets are too many to list, so only the suggested one is. */
    @Override
    default List<Act> goodMoves(S state) {
        return suggest(state).stream().toList();
    }

    @Override
    default Judgement<Message> judge(S state, Act act) {
        return step(state, act).judgement();
    }

    @Override
    default S apply(S state, Act act) {
        return step(state, act)
                .after()
                .orElseThrow(() -> new IllegalArgumentException("The move cannot be made: " + act));
    }

    /** The moves that a strategy makes from a state, until it has none. */
    default List<Act> follow(S from, Strategy<S, Act> strategy) {
        List<Act> acts = new ArrayList<>();
        S state = from;
        for (Optional<Act> next = strategy.suggest(state); next.isPresent(); next = strategy.suggest(state)) {
            Cancellation.check();
            acts.add(next.get());
            state = apply(state, next.get());
        }
        return acts;
    }

    default S after(List<Act> acts) {
        S state = start();
        for (Act act : acts) {
            state = apply(state, act);
        }
        return state;
    }

    /** From the start; empty if the feat cannot be achieved. */
    default Optional<List<Act>> wayTo(Feat feat) {
        List<Act> acts = follow(start(), state -> has(state, feat) ? Optional.empty() : toward(state, feat));
        return Optional.of(acts).filter(way -> has(after(way), feat));
    }

    default Answer answer() {
        return certificate(after(follow(start(), this))).orElseThrow();
    }
}
