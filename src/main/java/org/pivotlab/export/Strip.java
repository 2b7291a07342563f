package org.pivotlab.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A slice of a laid-out column that no page break may cut: a line of text, a formula, a picture or room to write.
 *
 * @param keptWithNext whether a page should not end with it, as for a heading
 */
record Strip(double top, double bottom, boolean keptWithNext, List<Consumer<Canvas>> marks) {
    void paint(Canvas canvas) {
        marks.forEach(mark -> mark.accept(canvas));
    }

    Strip keptWithNext(boolean kept) {
        return new Strip(top, bottom, kept, marks);
    }

    /** Fills pages of this height in turn. Strips that are kept together are parted only if they exceed a page. */
    static List<List<Strip>> pages(List<Strip> strips, double height) {
        List<List<Strip>> pages = new ArrayList<>();
        for (int first = 0; first < strips.size(); ) {
            int full = first + 1;
            while (full < strips.size() && strips.get(full).bottom - strips.get(first).top <= height) {
                full++;
            }
            int end = full;
            while (full < strips.size() && end > first && strips.get(end - 1).keptWithNext) {
                end--;
            }
            end = end == first ? full : end;
            pages.add(strips.subList(first, end));
            first = end;
        }
        return pages.isEmpty() ? List.of(List.of()) : pages;
    }
}
