package org.pivotlab.ui.draw;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.Node;
import org.pivotlab.explain.glossary.GlossaryTerm;
import org.pivotlab.explain.glossary.GlossaryTerm.Area;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.text.Words;
import org.pivotlab.work.Exercise;

/**
 * A part of the window whose sentences mark the glossary's terms. Sentences outside any such part mark none.
 *
 * @param areas what the sentences are about
 * @param reader takes a term that is clicked, in place of a new popover
 */
public record TermScope(Set<Area> areas, Optional<Consumer<GlossaryTerm>> reader) {
    /** Makes the node such a part, with the senses that words have in this lesson. */
    public static void markTerms(Node node, Lesson lesson) {
        new TermScope(areasOf(lesson), Optional.empty()).applyTo(node);
    }

    /** Leaves a node out of the part that it is in: a heading, or words on which a click does something else. */
    public static <N extends Node> N unmarked(N node) {
        node.getProperties().put(TermScope.class, false);
        return node;
    }

    void applyTo(Node node) {
        node.getProperties().put(TermScope.class, this);
    }

    static Optional<TermScope> around(Node node) {
        for (Node above = node; above != null; above = above.getParent()) {
            Object found = above.hasProperties() ? above.getProperties().get(TermScope.class) : null;
            if (found != null) {
                return found instanceof TermScope scope ? Optional.of(scope) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** Beside a game or a graph, a word such as "cycle" or "corner" is not taken in its linear program's sense. */
    public static Set<Area> areasOf(Lesson lesson) {
        Set<Area> areas = EnumSet.noneOf(Area.class);
        if (lesson.exercises().stream().allMatch(exercise -> exercise.topic().isEmpty())) {
            areas.add(Area.LINEAR);
        }
        for (Exercise exercise : lesson.exercises()) {
            if (exercise.topic().isPresent()) {
                exercise.kind()
                        .flatMap(kind -> Words.constant(Area.class, kind.topic().bundle()))
                        .ifPresent(areas::add);
            } else if (!exercise.problem().integers().isEmpty()) {
                areas.add(Area.INTEGER);
            }
        }
        return areas;
    }
}
