package org.pivotlab.lesson;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.pivotlab.lp.Problem;
import org.pivotlab.text.Message;
import org.pivotlab.util.Pairing;
import org.pivotlab.work.Exercise;
import org.pivotlab.work.Renaming;

/** Finds each problem of some work in a revision of its lesson. */
final class ProblemMatching {
    private final List<SavedProblem> before;
    private final List<Exercise> after;
    private final Pairing pairing;
    private final int kept;
    private final Map<Integer, Optional<Renaming>> renamings = new HashMap<>();

    ProblemMatching(List<SavedProblem> before, Lesson revised) {
        this.before = before;
        after = revised.exercises();
        pairing = new Pairing(before.size(), after.size());
        BiPredicate<Integer, Integer> inPlace = Integer::equals;
        BiPredicate<Integer, Integer> model = (old, now) -> before.get(old).own() && revised.isModelled(now);
        pairing.pair(model.and(this::haveSameVariables));
        pairing.pair(model);
        int models = pairing.pairs();
        BiPredicate<Integer, Integer> given = (old, now) -> !before.get(old).own() && !revised.isOwnModel(now);
        pairing.pair(given.and(inPlace).and(this::areSame));
        pairing.pair(given.and(this::areSame));
        pairing.pair(given.and((old, now) -> renaming(old, now).isPresent()));
        kept = pairing.pairs() - models;
        // What is left has been changed. It is paired only so that its tasks find each other.
        BiPredicate<Integer, Integer> alike = (old, now) ->
                before.get(old).exercise().kind().equals(after.get(now).kind());
        pairing.pair(alike.and(inPlace).and(this::haveSameVariables));
        pairing.pair(alike.and(this::haveSameVariables));
        pairing.pair(alike.and(inPlace));
    }

    private boolean haveSameVariables(int old, int now) {
        return before.get(old)
                .exercise()
                .problem()
                .variables()
                .equals(after.get(now).problem().variables());
    }

    private boolean areSame(int old, int now) {
        return before.get(old).exercise().isSameAs(after.get(now));
    }

    private Optional<Renaming> renaming(int old, int now) {
        Exercise earlier = before.get(old).exercise();
        return before.get(old).own()
                        || earlier.topic().isPresent()
                        || after.get(now).topic().isPresent()
                        || areSame(old, now)
                ? Optional.empty()
                : Renaming.between(earlier.problem(), after.get(now).problem());
    }

    /** How many of the given problems are as they were, names and order aside. */
    int kept() {
        return kept;
    }

    Optional<Integer> oldOf(int now) {
        return pairing.oldOf(now);
    }

    Optional<Integer> newOf(int old) {
        return pairing.newOf(old);
    }

    Optional<Renaming> renaming(int now) {
        return renamings.computeIfAbsent(now, unused -> oldOf(now).flatMap(old -> renaming(old, now)));
    }

    /** The student's own models, by their positions in the revised lesson. */
    Map<Integer, Problem> models(Lesson revised) {
        Map<Integer, Problem> models = new HashMap<>();
        for (int now = 0; now < after.size(); now++) {
            Optional<Problem> model = oldOf(now).flatMap(old -> before.get(old).model());
            if (model.isPresent() && revised.isModelled(now)) {
                models.put(now, model.get());
            }
        }
        return models;
    }

    List<Message> dropped() {
        return IntStream.range(0, before.size())
                .filter(old -> pairing.newOf(old).isEmpty())
                .mapToObj(old -> Message.of("marking.problem.dropped", old + 1))
                .toList();
    }
}
