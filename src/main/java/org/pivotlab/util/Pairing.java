package org.pivotlab.util;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;

/** Pairs the positions of an old list with those of a new one, by tests that are tried from strict to loose. */
public final class Pairing {
    private final int oldSize;
    private final int newSize;
    private final Map<Integer, Integer> newByOld = new HashMap<>();
    private final Map<Integer, Integer> oldByNew = new HashMap<>();

    public Pairing(int oldSize, int newSize) {
        this.oldSize = oldSize;
        this.newSize = newSize;
    }

    /** Gives each new position that has no partner the first free old one that passes the test of (old, new). */
    public void pair(BiPredicate<Integer, Integer> test) {
        for (int now = 0; now < newSize; now++) {
            for (int old = 0; old < oldSize && !oldByNew.containsKey(now); old++) {
                if (!newByOld.containsKey(old) && test.test(old, now)) {
                    newByOld.put(old, now);
                    oldByNew.put(now, old);
                }
            }
        }
    }

    public Optional<Integer> newOf(int old) {
        return Optional.ofNullable(newByOld.get(old));
    }

    public Optional<Integer> oldOf(int now) {
        return Optional.ofNullable(oldByNew.get(now));
    }

    public int pairs() {
        return newByOld.size();
    }
}
