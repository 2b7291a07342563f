package org.pivotlab.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.explain.CertificateSheet;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.ProblemSheet;
import org.pivotlab.explain.RegionSheet;
import org.pivotlab.explain.SearchSheet;
import org.pivotlab.explain.ShadowCache;
import org.pivotlab.explain.StageCommentary;
import org.pivotlab.explain.StateCommentary;
import org.pivotlab.explain.graphical.GraphicalFigure;
import org.pivotlab.explain.proof.LinearTheorem;
import org.pivotlab.explain.proof.NamedTheorem;
import org.pivotlab.explain.proof.ProofNumbers;
import org.pivotlab.format.InputException;
import org.pivotlab.formula.Formulas;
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
import org.pivotlab.simplex.GomoryCut;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.OptimalSet;
import org.pivotlab.simplex.Simplex;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.Situation;
import org.pivotlab.task.ViewId;
import org.pivotlab.task.worksheet.CutWorksheet;
import org.pivotlab.task.worksheet.NewVariable;
import org.pivotlab.task.worksheet.WorkRecords;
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
                // A search's tree comes before its picture.
                .reduce((first, next) -> isOpen(ViewId.INTEGER) ? next : first)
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
            List<Move> made = worked.moves().stream()
                    .takeWhile(move -> !(move instanceof Move.Amend || move instanceof Move.Cut))
                    .toList();
            return linear.inKey(
                    problem,
                    () -> SimplexRun.finished(problem, made, worked.plan(), worked.layout())
                            .moves(),
                    worked.layout());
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
        List<Move> made = worked.moves().stream()
                .takeWhile(move -> !WorkRecords.isChange(move))
                .toList();
        List<List<Move>> changes = worked.records().changes(problem, worked.moves(), worked.branches());
        SimplexRun run = ofTask.orElseGet(() -> SimplexRun.finished(problem, made, worked.plan(), worked.layout()));
        if (ofTask.isEmpty() && !runs.hasPrinted(run)) {
            runs.solution(run);
        }
        picture(run);
        certificate(run);
        boolean onAChange =
                made.size() < worked.moves().size() && changes.stream().anyMatch(moves -> isInHand(moves, made.size()));
        sections(run, tool -> tool == ViewId.SENSITIVITY || !onAChange);
        boolean searched = key.hasSearch() && worked.branches().isEmpty();
        if (isOpen(ViewId.INTEGER) || (!problem.integers().isEmpty() && !searched)) {
            appendix(run).passages(Appendix.Request.of(ViewId.INTEGER)).forEach(page::add);
        }
        if (tree.isPresent()) {
            nodes(tree.get());
        }
        changes(changes);
        if (!tasksFirst) {
            key.write(List.of());
        }
    }

    private boolean isOpen(ViewId tool) {
        return worked.tools().stream().anyMatch(request -> request.tool() == tool);
    }

    /** Whether these moves, as far as the one at this position, lead to the dictionary on view. */
    private boolean isInHand(List<Move> moves, int position) {
        return position < Math.min(moves.size(), worked.moves().size())
                && moves.subList(0, position + 1).equals(worked.moves().subList(0, position + 1));
    }

    /** Each change or cut under its own heading, with the pivots that follow it. */
    private void changes(List<List<Move>> changes) throws InputException {
        Set<List<Move>> printed = new HashSet<>();
        for (List<Move> moves : changes) {
            List<Integer> starts = IntStream.range(0, moves.size())
                    .filter(i -> WorkRecords.isChange(moves.get(i)))
                    .boxed()
                    .toList();
            for (int k = 0; k < starts.size(); k++) {
                boolean last = k + 1 == starts.size();
                List<Move> part = last ? moves : moves.subList(0, starts.get(k + 1));
                if (printed.add(part)) {
                    change(part, starts.get(k), last);
                }
            }
        }
    }

    private void change(List<Move> moves, int start, boolean last) throws InputException {
        SimplexState before = SimplexRun.of(problem, Optional.empty(), moves.subList(0, start))
                .state();
        SimplexRun run = last
                ? SimplexRun.finished(problem, moves, worked.plan(), worked.layout())
                : SimplexRun.of(problem, Optional.of(worked.plan()), moves);
        if (run.moves().size() <= start || !run.moves().get(start).equals(moves.get(start))) {
            // The change was made after a slip, and has been taken back with it.
            return;
        }
        page.about(run.state().dictionary().form());
        if (moves.get(start) instanceof Move.Amend amend) {
            page.heading("export.change", StageCommentary.amendment(before.problem(), amend.revised()));
            NewVariable.between(before.problem(), amend.revised())
                    .filter(added -> before.situation() == Situation.OPTIMAL)
                    .ifPresent(added ->
                            added.pricing(before, worked.layout()).passages().forEach(page::add));
        } else if (moves.get(start) instanceof Move.Cut cut) {
            page.heading("export.cut", cut.row());
            GomoryCut made = GomoryCut.of(before, cut.row()).orElseThrow();
            new CutWorksheet(before, made).sheet().passages().forEach(page::add);
        }
        runs.sinceLastChange(run);
        if (last) {
            // A slice through a changed optimum is often a single point, and shows nothing of the change.
            if (run.state().problem().variables().size() <= 2) {
                picture(run);
            }
            certificate(run);
        }
        boolean inHand = isInHand(moves, start)
                && worked.moves().stream().skip(start + 1L).noneMatch(WorkRecords::isChange);
        boolean hasCut = moves.stream().anyMatch(Move.Cut.class::isInstance);
        sections(run, tool -> inHand && (tool != ViewId.CUTS || !hasCut));
    }

    /** The sections of the open tools that belong after this run, and the ranges and prices worked out at its end. */
    private void sections(SimplexRun run, Predicate<ViewId> belongs) {
        SimplexState state = run.state();
        List<Appendix.Request> requests = new ArrayList<>(worked.tools());
        boolean ranged = !worked.records().ranged(state.problem()).isEmpty();
        if (ranged && !isOpen(ViewId.SENSITIVITY)) {
            requests.add(Appendix.Request.of(ViewId.SENSITIVITY));
        }
        requests.stream()
                .filter(request -> request.tool() != ViewId.INTEGER)
                .filter(request -> belongs.test(request.tool()) || (ranged && request.tool() == ViewId.SENSITIVITY))
                .forEach(request -> appendix(run).passages(request).forEach(page::add));
        for (NewVariable priced : worked.records().priced(state.problem())) {
            Problem larger = priced.addedTo(state.problem());
            boolean added = worked.moves().contains(new Move.Amend(larger))
                    || worked.records().runs().stream()
                            .anyMatch(other -> other.problem().equals(larger));
            if (!added && state.situation() == Situation.OPTIMAL) {
                page.heading(
                        "export.pricing", Formulas.name(priced.name()), priced.cost(), Formulas.tuple(priced.column()));
                priced.pricing(state, worked.layout()).passages().forEach(page::add);
            }
        }
    }

    /** The pivots of each node that has been solved in its dictionary. */
    private void nodes(SearchTree tree) throws InputException {
        for (Subproblem node : tree.nodes().subList(1, tree.nodes().size())) {
            List<Move> moves = worked.records().moves(tree, node).orElse(List.of());
            if (!moves.isEmpty()) {
                page.heading("worksheet.node.heading", SearchSheet.name(node));
                runs.sinceLastChange(SimplexRun.of(problem, Optional.empty(), moves));
            }
        }
    }

    private void picture(SimplexRun run) {
        SimplexState state = run.state();
        page.about(state.dictionary().form());
        RegionSheet region = region(run);
        String mode = Words.spelling(region.viewpoint().mode());
        page.heading(problem.variables().size() > 2 ? "export.region." + mode : "export.region");
        page.add(new Handout.Plot(region.figure(Optional.empty())));
        page.paragraph(region.caption());
    }

    private void certificate(SimplexRun run) {
        SimplexState state = run.state();
        if (state.situation() == Situation.OPTIMAL) {
            page.paragraph(StateCommentary.optima(state, OptimalSet.of(state)).sentence());
        }
        CertificateSheet certificate =
                CertificateSheet.of(state, CertificateSheet.sumOf(state), new Simplex(problem).certificate(state));
        page.heading("export.certificate");
        page.say("export.with", certificate.heading());
        page.add(new Handout.Display(certificate.working()));
        page.paragraph(certificate.verdict().sentence());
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
