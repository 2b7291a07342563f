package org.pivotlab.export;

import java.util.List;
import java.util.Optional;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.Viewpoint;
import org.pivotlab.format.InputException;
import org.pivotlab.formula.Sentence;
import org.pivotlab.graphical.GraphicalMove;
import org.pivotlab.integer.Branch;
import org.pivotlab.integer.BranchAndBound;
import org.pivotlab.integer.SearchTree;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Plan;
import org.pivotlab.tableau.Layout;
import org.pivotlab.task.worksheet.WorkRecords;
import org.pivotlab.work.Attempt;
import org.pivotlab.work.MoveTrees;
import org.pivotlab.work.TopicHandout;
import org.pivotlab.work.TopicWork;

/** Makes the handouts of a lesson: its worked solution with the key to its tasks, its exercise sheet, its figure. */
public final class Handouts {
    public enum Kind {
        SOLUTION,
        SHEET,
        /** The plot alone, for a slide. */
        FIGURE,
        /** The solution, a step at a time, without the tasks. */
        SLIDES
    }

    /**
     * The moves on one problem, and how it is shown.
     *
     * @param records what was done away from these moves, such as at the nodes of the search
     * @param drawn the moves of the graphical method
     * @param plan how to finish the problem; its rule also decides whether epsilons are shown
     * @param tools each adds a section to a solution; the first that has a picture gives the figure
     * @param topicHandout present if the problem belongs to a topic, such as games or graphs
     */
    public record WorkedProblem(
            int problem,
            List<Move> moves,
            List<Branch> branches,
            WorkRecords records,
            List<GraphicalMove> drawn,
            Plan plan,
            Viewpoint viewpoint,
            Layout layout,
            boolean decimals,
            List<Appendix.Request> tools,
            Optional<TopicHandout> topicHandout) {
        /** Takes the moves that lead to the attempt's current dictionary. */
        public static WorkedProblem of(
                Attempt attempt,
                int problem,
                Plan plan,
                Layout layout,
                boolean decimals,
                List<Appendix.Request> tools) {
            return new WorkedProblem(
                    problem,
                    MoveTrees.movesToCurrent(attempt.history()),
                    attempt.search().branches(),
                    WorkRecords.of(attempt.typed(), attempt.history()),
                    attempt.drawing().started().map(MoveTrees::movesToCurrent).orElse(List.of()),
                    plan,
                    new Viewpoint(attempt.exercise().axes(), Viewpoint.Mode.AUTOMATIC),
                    layout,
                    decimals,
                    tools,
                    attempt.topicWork().map(TopicWork::handout));
        }

        /** The search as far as its branchings have taken it. */
        SearchTree tree(BranchAndBound method) {
            SearchTree tree = method.start();
            for (Branch branch : branches) {
                tree = method.apply(tree, branch);
            }
            return tree;
        }

        public WorkedProblem seenFrom(Viewpoint chosen) {
            return new WorkedProblem(
                    problem, moves, branches, records, drawn, plan, chosen, layout, decimals, tools, topicHandout);
        }

        /** Replaces the picture of a problem that belongs to a topic, such as a game or a graph. */
        public WorkedProblem showing(Passage picture) {
            Optional<TopicHandout> changed =
                    topicHandout.map(usual -> new TopicHandout(usual.solution(), () -> picture));
            return new WorkedProblem(
                    problem, moves, branches, records, drawn, plan, viewpoint, layout, decimals, tools, changed);
        }
    }

    private Handouts() {}

    /** Only the key to the tasks, between the passages that state the problem and some further working. */
    public static Handout key(Lesson lesson, WorkedProblem worked, List<Passage> stated, List<Passage> more)
            throws InputException {
        HandoutBuilder page = new HandoutBuilder(worked.layout(), worked.decimals());
        page.about(new StandardForm(lesson.exercises().get(worked.problem()).problem()));
        stated.forEach(page::add);
        new AnswerKey(page, lesson, worked, new RunPrinter(page)).write(List.of());
        more.forEach(page::add);
        return page.build(lesson.title());
    }

    /** Makes a handout. A solution finishes each problem; a figure shows the first problem as it stands. */
    public static Handout of(Kind kind, Lesson lesson, List<WorkedProblem> problems) throws InputException {
        if (kind == Kind.SLIDES) {
            return Slides.of(of(Kind.SOLUTION, lesson.withoutTasks(), problems));
        }
        WorkedProblem first = problems.get(0);
        HandoutBuilder page = new HandoutBuilder(first.layout(), first.decimals());
        if (kind == Kind.FIGURE) {
            new WorkedSolution(page, lesson, first).figure();
            return page.build(lesson.title());
        }
        page.add(new Handout.Heading(Sentence.plain(lesson.title()), true));
        if (kind == Kind.SHEET) {
            new ExerciseSheet(page, lesson.withoutSolutions(), first.plan()).write();
        } else {
            AnswerKey.opening(page, lesson);
            for (WorkedProblem worked : problems) {
                new WorkedSolution(page, lesson, worked).write();
            }
        }
        page.paragraph(Sentence.plain(lesson.details().credit()));
        return page.build(lesson.title());
    }
}
