package org.pivotlab.lesson;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a student has put into a task. It holds no verdict: that is always worked out again.
 *
 * @param checked whether the answer has been checked since it was last changed
 * @param shown whether the student uncovered the views that give the answer away
 * @param closed whether the student has made a recorded answer final
 */
public record Response(
        Map<String, String> answer, boolean checked, int tries, int hints, boolean shown, boolean closed) {
    public static final Response NONE = new Response(Map.of(), false, 0, 0, false, false);

    public Response with(String blank, String text) {
        Map<String, String> changed = new TreeMap<>(answer);
        changed.put(blank, text);
        return new Response(Collections.unmodifiableMap(changed), false, tries, hints, shown, closed);
    }

    public Response submitted() {
        return new Response(answer, true, tries + (checked ? 0 : 1), hints, shown, closed);
    }

    public Response hinted() {
        return new Response(answer, checked, tries, hints + 1, shown, closed);
    }

    public Response uncovered() {
        return new Response(answer, checked, tries, hints, true, closed);
    }

    public Response madeFinal() {
        return new Response(answer, checked, tries, hints, shown, true);
    }

    /** As before the last check, which found nothing that it could judge. */
    public Response withTryGivenBack() {
        return new Response(answer, false, Math.max(0, tries - 1), hints, shown, closed);
    }

    Response withAnswer(Map<String, String> other) {
        return new Response(other, checked, tries, hints, shown, closed);
    }

    public boolean isAnswered() {
        return answer.values().stream().anyMatch(text -> !text.isBlank());
    }
}
