package org.pivotlab.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pivotlab.task.ChoiceGoal;
import org.pivotlab.text.Message;
import org.pivotlab.util.Pairing;
import org.pivotlab.work.Renaming;

/**
 * One task before and after a revision.
 *
 * @param translated whether the two are in different languages, so that their words cannot be compared
 */
record TaskChange(TaskText before, TaskText after, Optional<Renaming> renaming, boolean translated) {
    private String rename(String text) {
        return renaming.map(known -> known.carry(text)).orElse(text);
    }

    /** An option is known by its words. The others go by their order, if they are as many as before. */
    private Pairing options() {
        Pairing pairing = new Pairing(before.options().size(), after.options().size());
        if (!translated) {
            pairing.pair((old, now) ->
                    before.options().get(old).equals(after.options().get(now)));
        }
        if (before.options().size() == after.options().size()) {
            pairing.pair((old, now) -> true);
        }
        return pairing;
    }

    Response carry(Response response) {
        if (!after.kind().equals("choice")) {
            return response.withAnswer(renaming.map(known -> known.carry(after.kind(), response.answer()))
                    .orElse(response.answer()));
        }
        Pairing options = options();
        List<String> chosen =
                List.of(response.answer().getOrDefault(ChoiceGoal.KEY, "").split(",", -1));
        String carried = IntStream.range(0, before.options().size())
                .filter(old -> chosen.contains(String.valueOf(old + 1)))
                .mapToObj(options::newOf)
                .flatMap(Optional::stream)
                .sorted()
                .map(now -> String.valueOf(now + 1))
                .collect(Collectors.joining(","));
        return response.answer().isEmpty() ? response : response.withAnswer(Map.of(ChoiceGoal.KEY, carried));
    }

    private boolean isReworded() {
        return !translated && !before.ask().equals(after.ask());
    }

    private boolean hasOtherOptions() {
        return before.options().size() != after.options().size()
                || (!translated && !Set.copyOf(before.options()).equals(Set.copyOf(after.options())));
    }

    private boolean hasOtherAnswer() {
        Pairing options = options();
        return !before.hasSettingsOf(after, this::rename)
                || (!before.recorded()
                        && !after.recorded()
                        && IntStream.range(0, before.options().size()).anyMatch(old -> options.newOf(old)
                                .filter(now -> before.rightOptions()
                                                .contains(before.options().get(old))
                                        != after.rightOptions()
                                                .contains(after.options().get(now)))
                                .isPresent()));
    }

    /** Whether an answer that is wrong now may have been right then. A copy has no answer to show that it is the same. */
    boolean mayChangeTheMark() {
        return hasOtherAnswer() || hasOtherOptions() || (isReworded() && before.recorded());
    }

    List<Message> messages() {
        List<String> what = new ArrayList<>();
        if (isReworded()) {
            what.add("question");
        }
        if (hasOtherOptions()) {
            what.add("options");
        } else if (!translated && !before.options().equals(after.options())) {
            what.add("order");
        }
        if (hasOtherAnswer()) {
            what.add("answer");
        }
        if (!before.points().equals(after.points())) {
            what.add("points");
        }
        return what.stream()
                .map(key -> Message.of("marking.task." + key, after.id(), Points.text(after.points())))
                .toList();
    }
}
