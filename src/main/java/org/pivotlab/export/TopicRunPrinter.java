package org.pivotlab.export;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.pivotlab.explain.Passage;
import org.pivotlab.work.TopicRun;

/** Lists the moves of a topic's task. The working of the first moves is left out where it is already on the page. */
final class TopicRunPrinter {
    private final HandoutBuilder page;
    private final List<List<String>> printed = new ArrayList<>();

    TopicRunPrinter(HandoutBuilder page, List<Passage> above) {
        this.page = page;
        printed.add(words(above));
    }

    private static List<String> words(List<Passage> passages) {
        return passages.stream()
                .filter(Passage.Said.class::isInstance)
                .map(passage -> ((Passage.Said) passage).remark().sentence().text())
                .toList();
    }

    void print(TopicRun run) {
        List<TopicRun.Step> steps = run.steps();
        int shared = printed.stream().mapToInt(words -> shared(steps, words)).reduce(0, Math::max);
        for (int i = 0; i < steps.size(); i++) {
            if (!steps.get(i).move().spans().isEmpty()) {
                page.add(new Handout.Paragraph(steps.get(i).move(), (i + 1) + ".", 1));
            }
            if (i >= shared) {
                steps.get(i).working().forEach(page::add);
            } else if (i + 1 == shared) {
                page.say(shared == steps.size() ? "key.above.all" : "key.above");
            }
        }
        printed.add(
                words(steps.stream().flatMap(step -> step.working().stream()).toList()));
    }

    /** How many of the first steps are told, in order, by these sentences, which may have numbers before them. */
    private static int shared(List<TopicRun.Step> steps, List<String> earlier) {
        Iterator<String> rest = earlier.iterator();
        int count = 0;
        for (TopicRun.Step step : steps) {
            List<String> told = words(step.working());
            if (told.isEmpty() || !told.stream().allMatch(sentence -> advance(rest, sentence))) {
                break;
            }
            count++;
        }
        return count;
    }

    private static boolean advance(Iterator<String> rest, String wanted) {
        while (rest.hasNext()) {
            if (rest.next().endsWith(wanted)) {
                return true;
            }
        }
        return false;
    }
}
