package org.pivotlab.ui.lesson;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import javafx.beans.property.IntegerProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import org.pivotlab.formula.Dialect;
import org.pivotlab.ui.kit.ViewContext;

/**
 * The names in which a page speaks of each of its problems. Some books number the slacks on from the last variable, so
 * the names of the problem on view would be wrong for the others. Only that one is linked to the views by pointing.
 */
public final class ProblemContexts {
    private final ViewContext window;
    private final IntegerProperty active;
    private final IntFunction<Dialect> names;
    private final Map<Integer, ViewContext> contexts = new HashMap<>();
    private final ChangeListener<Object> follow = (unused, before, now) -> update();
    private final ChangeListener<Object> point = (unused, before, now) -> point();

    /** The function gives the names of a problem that is not on view. */
    public ProblemContexts(ViewContext window, IntegerProperty active, IntFunction<Dialect> names) {
        this.window = window;
        this.active = active;
        this.names = names;
        window.dialect().addListener(new WeakChangeListener<>(follow));
        window.spotlight().addListener(new WeakChangeListener<>(point));
        active.addListener(follow);
    }

    ViewContext of(int problem) {
        return contexts.computeIfAbsent(problem, unused -> {
            ViewContext context = new ViewContext(window);
            context.dialect().set(dialect(problem));
            context.spotlight().addListener((changed, before, now) -> {
                if (problem == active.get()) {
                    window.pointAt(now);
                }
            });
            return context;
        });
    }

    private Dialect dialect(int problem) {
        return problem == active.get() ? window.dialect().get() : names.apply(problem);
    }

    private void update() {
        contexts.forEach((problem, context) -> {
            Dialect dialect = dialect(problem);
            // Even an equal one would have its formulas laid out again.
            if (!dialect.equals(context.dialect().get())) {
                context.dialect().set(dialect);
            }
        });
        point();
    }

    private void point() {
        contexts.forEach((problem, context) ->
                context.pointAt(problem == active.get() ? window.spotlight().getValue() : Optional.empty()));
    }
}
