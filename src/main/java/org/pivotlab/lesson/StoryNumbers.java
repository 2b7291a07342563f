package org.pivotlab.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.format.Place;
import org.pivotlab.format.scan.Fields;
import org.pivotlab.format.scan.Spelling;
import org.pivotlab.step.Cancellation;
import org.pivotlab.task.generate.Promise;
import org.pivotlab.task.generate.Variation;
import org.pivotlab.text.Words;
import org.pivotlab.work.Exercise;

/** Chooses, for a lesson whose numbers vary, among the sets of numbers with which its problems are as promised. */
final class StoryNumbers {
    private final Variation variation;
    private final Fields front;
    private final List<Markdown.Fence> varied;
    private final List<Promise> promises = new ArrayList<>();
    // A students' copy cannot try the problems that it leaves out, so it lists the sets that failed.
    private final Set<String> skipped;

    StoryNumbers(String text) throws InputException {
        Outline outline = Outline.of(text);
        front = outline.matter().fields();
        variation = Variation.read(front);
        skipped = Set.copyOf(front.names("skip"));
        varied = outline.problems().stream()
                .filter(fence -> Outline.is(fence, "problem"))
                .filter(fence -> !Outline.unmasked(fence.text()).equals(fence.text()))
                .toList();
        for (String word : front.names("promise")) {
            promises.add(Words.constant(Promise.class, word)
                    .orElseThrow(() -> front.unknownChoice("promise", word, List.of(Promise.values()))));
        }
        if (!promises.isEmpty() && (varied.isEmpty() || (promises.size() > 1 && promises.size() != varied.size()))) {
            throw new InputException(front.place("promise"), "marking.promise.count", varied.size());
        }
        requireKnownNames(text);
    }

    /** In mathematics, double braces round a letter may be TeX's own. Anything longer is a slip. */
    private void requireKnownNames(String text) throws InputException {
        for (Map.Entry<String, Integer> used : Variation.placeholders(text).entrySet()) {
            if (used.getKey().length() > 1 && !variation.names().contains(used.getKey())) {
                throw new InputException(
                        Place.ofLine(FrontMatter.lineEnds(text, used.getValue()) + 1),
                        "marking.vary.unknown",
                        used.getKey(),
                        Spelling.suggestion(used.getKey(), variation.names()));
            }
        }
    }

    List<Map<String, String>> sets() {
        return variation.sets();
    }

    Map<String, String> of(String student) throws InputException {
        for (int set : variation.drawsOf(student)) {
            if (isUsed(set)) {
                return sets().get(set);
            }
        }
        throw new InputException(front.place("promise"), "marking.promise.none", sets().size());
    }

    /** Whether a student may get the set at this position. */
    boolean isUsed(int set) throws InputException {
        Cancellation.check();
        for (int k = 0; k < varied.size() && !promises.isEmpty(); k++) {
            Markdown.Fence fence = varied.get(k);
            try {
                String text = Variation.fill(Outline.unmasked(fence.text()), sets().get(set));
                Promise promise = promises.get(promises.size() == 1 ? 0 : k);
                if (!promise.isKeptBy(Exercise.read(text, Limits.WINDOW).problem())) {
                    return false;
                }
            } catch (InputException e) {
                throw new InputException(
                        e.place().shifted(fence.place().line(), fence.place().column() - 1), e.reason());
            }
        }
        return !skipped.contains(String.valueOf(set + 1));
    }
}
