package org.pivotlab.export;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.explain.CertificateSheet;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.ProblemSheet;
import org.pivotlab.explain.RegionSheet;
import org.pivotlab.explain.SearchSheet;
import org.pivotlab.explain.ShadowCache;
import org.pivotlab.explain.StateCommentary;
import org.pivotlab.explain.graphical.GraphicalFigure;
import org.pivotlab.explain.proof.LinearTheorem;
import org.pivotlab.explain.proof.NamedTheorem;
import org.pivotlab.explain.proof.ProofNumbers;
import org.pivotlab.format.InputException;
import org.pivotlab.formula.Sentence;
import org.pivotlab.graphical.GraphicalMethod;
import org.pivotlab.graphical.PlaneProblem;
import org.pivotlab.integer.BranchAndBound;
import org.pivotlab.integer.SearchTree;
import org.pivotlab.integer.Subproblem;
import org.pivotlab.lesson.Block;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.OptimalSet;
import org.pivotlab.simplex.Simplex;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.Situation;
import org.pivotlab.task.ViewId;
import org.pivotlab.task.worksheet.NodeProblems;
import org.pivotlab.text.Words;

/** One problem's part of a solution: its statement, its run with the figure and certificate, and its tasks. */
final class WorkedSolution {
    private final HandoutBuilder page;
    private final Lesson lesson;
    private final Handouts.WorkedProblem worked;
    private final Problem problem;
    private final RunPrinter runs;

    WorkedSolution(HandoutBuilder page, Lesson lesson, Handouts.WorkedProblem worked) {
        this.page = page;
        this.lesson = lesson;
        this.worked = worked;
        problem = lesson.exercises().get(worked.problem()).problem();
        runs = new RunPrinter(page);
    }

    /** The picture alone, of the problem as it stands. */
    void figure() {
        if (worked.topicHandout().isPresent()) {
            page.add(worked.topicHandout().get().picture().get());
            return;
        }
        SimplexRun run = SimplexRun.of(problem, Optional.empty(), worked.moves());
        page.about(run.state().dictionary().form());
        if (!worked.drawn().isEmpty()
                && worked.tools().stream().anyMatch(request -> request.tool() == ViewId.GRAPHICAL)) {
            GraphicalMethod method = new GraphicalMethod(problem);
            page.add(new Handout.Plot(new GraphicalFigure(method.plane()).of(method.replay(worked.drawn()))));
            return;
        }
        page.add(new Handout.Plot(appendices(run)
                .filter(Passage.Drawn.class::isInstance)
                .map(passage -> ((Passage.Drawn) passage).diagram())
                .findFirst()
                .orElseGet(() -> region(run).figure(Optional.empty()))));
    }

    private boolean isWithoutPivots() {
        return worked.moves().isEmpty()
                && worked.branches().isEmpty()
                && worked.tools().stream().allMatch(request -> request.tool() == ViewId.GRAPHICAL);
    }

    /** Whether the graphical method is open, has been begun, or is the lesson's own. */
    private boolean isDrawn() {
        return PlaneProblem.suits(problem)
                && (!worked.tools().isEmpty()
                        || !worked.drawn().isEmpty()
                        || lesson.details().tool().equals(Optional.of(ViewId.GRAPHICAL)));
    }

    void write() throws InputException {
        solution();
        for (Block.Proof proof : lesson.proofs()) {
            if (proof.problem() == worked.problem()) {
                page.add(new Handout.Heading(Sentence.plain(proof.theorem().title()), false));
                page.proof(Sentence.EMPTY, proof.theorem(), numbers(proof.theorem()));
            }
        }
    }

    private ProofNumbers numbers(NamedTheorem theorem) {
        page.about(new StandardForm(problem));
        if (lesson.awaitsModel(worked.problem())) {
            return new ProofNumbers();
        } else if (theorem instanceof LinearTheorem linear) {
            // The theorem is worked on the problem as it was set.
            List<Move> made = worked.moves().stream().takeWhile(move -> !(move instanceof Move.Amend || move instanceof Move.Cut)).toList();
            return linear.inKey(problem, () -> SimplexRun.finished(problem, made, worked.plan(), worked.layout()).moves(), worked.layout());
        }
        return lesson.exercises().get(worked.problem()).topic().orElseThrow().proofInKey(theorem);
    }

    private void solution() throws InputException {
        page.about(new StandardForm(problem));
        page.heading(lesson.exercises().size() > 1 ? "export.problem.number" : "export.problem", worked.problem() + 1);
        AnswerKey key = new AnswerKey(page, lesson, worked, runs);
        if (key.withholdsProblem()) {
            key.write(List.of());
            return;
        }
        if (worked.topicHandout().isPresent()) {
            List<Passage> solution = worked.topicHandout().get().solution().get();
            solution.forEach(page::add);
            key.write(solution);
            return;
        }
        page.statement(problem);
        if (isWithoutPivots() && (key.isGraphical() || isDrawn())) {
            if (!key.isGraphical()) {
                appendix(SimplexRun.of(problem, Optional.empty(), List.of()))
                        .passages(Appendix.Request.of(ViewId.GRAPHICAL))
                        .forEach(page::add);
            }
            key.write(List.of());
            return;
        }
        ProblemSheet.substitutions(new StandardForm(problem)).forEach(page::paragraph);
        // Moves that someone has made come first. Without any, the tasks say which runs matter.
        boolean tasksFirst = worked.moves().isEmpty() && key.hasRuns();
        if (tasksFirst) {
            key.write(List.of());
        }
        Optional<SimplexRun> ofTask = tasksFirst ? key.settlingRun() : Optional.empty();
        Optional<SearchTree> tree = Optional.of(worked)
                .filter(search -> !search.branches().isEmpty())
                .map(search -> search.tree(new BranchAndBound(problem)));
        List<Move> made = tree.map(this::upToTheNodes).orElse(worked.moves());
        SimplexRun run = ofTask.orElseGet(() -> SimplexRun.finished(problem, made, worked.plan(), worked.layout()));
        if (ofTask.isEmpty() && !runs.hasPrinted(run)) {
            runs.solution(run);
        }
        proof(run);
        boolean searched = key.hasSearch() && worked.branches().isEmpty();
        if (!problem.integers().isEmpty()
                && !searched
                && worked.tools().stream().noneMatch(request -> request.tool() == ViewId.INTEGER)) {
            appendix(run).passages(Appendix.Request.of(ViewId.INTEGER)).forEach(page::add);
        }
        if (tree.isPresent()) {
            nodes(tree.get());
        }
        if (!tasksFirst) {
            key.write(List.of());
        }
    }

    /** A node's dictionary may be on view. Its moves belong under that node, and not to the problem's own solution. */
    private List<Move> upToTheNodes(SearchTree tree) {
        return worked.moves().stream()
                .takeWhile(move -> !(move instanceof Move.Amend amend)
                        || tree.nodes().stream()
                                .noneMatch(node -> NodeProblems.of(tree, node).hasSameNumbers(amend.revised())))
                .toList();
    }

    /** The pivots of each node that has been solved in its dictionary. */
    private void nodes(SearchTree tree) throws InputException {
        for (Subproblem node : tree.nodes().subList(1, tree.nodes().size())) {
            List<Move> moves = worked.nodes().moves(tree, node).orElse(List.of());
            if (!moves.isEmpty()) {
                page.heading("worksheet.node.heading", SearchSheet.name(node));
                runs.sinceLastChange(SimplexRun.of(problem, Optional.empty(), moves));
            }
        }
    }

    private void proof(SimplexRun run) {
        SimplexState state = run.state();
        page.about(state.dictionary().form());
        RegionSheet region = region(run);
        String mode = Words.spelling(region.viewpoint().mode());
        page.heading(problem.variables().size() > 2 ? "export.region." + mode : "export.region");
        page.add(new Handout.Plot(region.figure(Optional.empty())));
        page.paragraph(region.caption());
        if (state.situation() == Situation.OPTIMAL) {
            page.paragraph(StateCommentary.optima(state, OptimalSet.of(state)).sentence());
        }
        CertificateSheet certificate =
                CertificateSheet.of(state, CertificateSheet.sumOf(state), new Simplex(problem).certificate(state));
        page.heading("export.certificate");
        page.say("export.with", certificate.heading());
        page.add(new Handout.Display(certificate.working()));
        page.paragraph(certificate.verdict().sentence());
        appendices(run).forEach(page::add);
    }

    private RegionSheet region(SimplexRun run) {
        SimplexState state = run.state();
        boolean many =
                state.situation() == Situation.OPTIMAL && !OptimalSet.of(state).isUnique();
        return new RegionSheet(state, run.path(), worked.viewpoint(), new ShadowCache(), many);
    }

    private Appendix appendix(SimplexRun run) {
        return new Appendix(run.state(), run.path(), worked, lesson.details().units());
    }

    private Stream<Passage> appendices(SimplexRun run) {
        return worked.tools().stream().flatMap(request -> appendix(run).passages(request).stream());
    }
}
