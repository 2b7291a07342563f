package org.pivotlab.step;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The tree of moves that a student has tried, and their place in it.
 *
 * <p>States can be large, so the collector may drop them and they are then replayed from the moves. Each entry keeps a
 * small summary for good. One thread owns the tree; {@link #stateAt} may be called from any.
 *
 * @param <N> the summary of a state
 */
public final class History<S, M, N> {
    /** One state in the tree. Entries are numbered in the order in which they were first reached. */
    public static final class Entry<S, M, N> {
        private final int number;
        private final @Nullable Entry<S, M, N> parent;
        private final @Nullable M move;
        private final N summary;
        private final List<Entry<S, M, N>> children = new ArrayList<>();
        private @Nullable Entry<S, M, N> lastVisitedChild;
        private volatile SoftReference<S> state;
        private boolean automatic;

        private Entry(int number, @Nullable Entry<S, M, N> parent, @Nullable M move, S state, N summary) {
            this.number = number;
            this.parent = parent;
            this.move = move;
            this.state = new SoftReference<>(state);
            this.summary = summary;
        }

        public int number() {
            return number;
        }

        public Optional<Entry<S, M, N>> parent() {
            return Optional.ofNullable(parent);
        }

        /** The move that led here. */
        public Optional<M> move() {
            return Optional.ofNullable(move);
        }

        /** Whether its move was made for the student, who has not made it since. */
        public boolean isAutomatic() {
            return automatic;
        }

        public N summary() {
            return summary;
        }

        public List<Entry<S, M, N>> children() {
            return Collections.unmodifiableList(children);
        }

        /** Where redo goes. */
        public Optional<Entry<S, M, N>> next() {
            return Optional.ofNullable(lastVisitedChild);
        }

        /** From the start to here, both included. */
        public List<Entry<S, M, N>> path() {
            List<Entry<S, M, N>> path = new ArrayList<>();
            for (Entry<S, M, N> entry = this; entry != null; entry = entry.parent) {
                path.add(entry);
            }
            Collections.reverse(path);
            return path;
        }
    }

    private final Method<S, M, ?, ?> method;
    private final Function<S, N> summarise;
    private final List<Entry<S, M, N>> entries = new ArrayList<>();
    private Entry<S, M, N> current;
    private boolean automatic;

    public History(Method<S, M, ?, ?> method, Function<S, N> summarise) {
        this.method = method;
        this.summarise = summarise;
        S start = method.start();
        current = new Entry<>(0, null, null, start, summarise.apply(start));
        entries.add(current);
    }

    /** Sets whether the moves from now on are made for the student, as by Step and Run. */
    public void setAutomatic(boolean now) {
        automatic = now;
    }

    public Entry<S, M, N> current() {
        return current;
    }

    /** All entries, by number. */
    public List<Entry<S, M, N>> entries() {
        return Collections.unmodifiableList(entries);
    }

    /**
     * Makes a move from the current entry. A move made there before leads to the same entry as then.
     *
     * @throws IllegalArgumentException if the move is illegal; the history is then unchanged
     */
    public Entry<S, M, N> play(M move) {
        return record(move, method.apply(stateAt(current), move));
    }

    /**
     * As {@link #play}, for a caller that has already made the move. The state must be its result; that is not checked.
     */
    public Entry<S, M, N> record(M move, S reached) {
        for (Entry<S, M, N> child : current.children) {
            if (move.equals(child.move)) {
                child.automatic &= automatic;
                jumpTo(child);
                return child;
            }
        }
        Entry<S, M, N> child = new Entry<>(entries.size(), current, move, reached, summarise.apply(reached));
        child.automatic = automatic;
        entries.add(child);
        current.children.add(child);
        jumpTo(child);
        return child;
    }

    /** Undo, redo and jumps, to an entry of this history. From an earlier entry, redo then retraces the way to it. */
    public void jumpTo(Entry<S, M, N> target) {
        current = target;
        for (Entry<S, M, N> entry = target; entry.parent != null; entry = entry.parent) {
            entry.parent.lastVisitedChild = entry;
        }
    }

    /** The state at an entry of this history, which is slow if its moves have to be replayed. */
    public S stateAt(Entry<S, M, N> target) {
        Deque<M> replay = new ArrayDeque<>();
        Entry<S, M, N> entry = target;
        S state = entry.state.get();
        while (state == null && entry.parent != null) {
            replay.push(entry.move().orElseThrow());
            entry = entry.parent;
            state = entry.state.get();
        }
        if (state == null) {
            state = method.start();
        }
        for (M move : replay) {
            state = method.apply(state, move);
        }
        target.state = new SoftReference<>(state);
        return state;
    }

    /** Drops every stored state, as the collector may. */
    void forgetStates() {
        entries.forEach(entry -> entry.state.clear());
    }
}
