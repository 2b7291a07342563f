package org.pivotlab.ui.lesson;

import org.pivotlab.lesson.Task;
import org.pivotlab.task.graphical.BasicSolutionsGoal;
import org.pivotlab.task.lp.TableauGoal;
import org.pivotlab.ui.bench.BenchSettings;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.ViewContext;

/** Where an answer is written that is too large for the lesson's page. It takes the place of the problem's views. */
public abstract class TaskCard extends Card {
    TaskCard(TaskBoard board, Task task) {
        super("hand.task");
        setTitle(Controls.say("task.open", board.work().lesson().tasks().indexOf(task) + 1));
    }

    static boolean isFor(Task task) {
        return task.goal() instanceof TableauGoal || task.goal() instanceof BasicSolutionsGoal;
    }

    public static TaskCard of(ViewContext context, TaskBoard board, Task task, BenchSettings settings) {
        return task.goal() instanceof BasicSolutionsGoal goal
                ? new BasicSolutionsCard(context, board, task, goal)
                : new TableauTaskCard(context, board, task, settings);
    }

    public abstract void focus();
}
