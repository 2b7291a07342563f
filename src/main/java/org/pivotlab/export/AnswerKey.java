package org.pivotlab.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.DictionarySheet;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.SearchSheet;
import org.pivotlab.explain.ShadowCache;
import org.pivotlab.explain.graphical.GraphicalWorking;
import org.pivotlab.explain.iterative.IterativeSheet;
import org.pivotlab.explain.iterative.PictureOptions;
import org.pivotlab.explain.iterative.RegionDrawing;
import org.pivotlab.explain.working.RowOperations;
import org.pivotlab.explain.working.WorkingSheet;
import org.pivotlab.format.InputException;
import org.pivotlab.format.scan.TypedNumber;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.integer.Branch;
import org.pivotlab.integer.BranchAndBound;
import org.pivotlab.integer.SearchTree;
import org.pivotlab.iterative.IterativeMove;
import org.pivotlab.iterative.IterativeRuns;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.Task;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Plan;
import org.pivotlab.simplex.Rule;
import org.pivotlab.simplex.Solution;
import org.pivotlab.tableau.Cell;
import org.pivotlab.tableau.Derivation;
import org.pivotlab.task.Blank;
import org.pivotlab.task.Demonstration;
import org.pivotlab.task.Goal;
import org.pivotlab.task.RecordedGoal;
import org.pivotlab.task.TopicDemonstration;
import org.pivotlab.task.ViewId;
import org.pivotlab.task.graphical.BasicSolutionsGoal;
import org.pivotlab.task.graphical.GraphicalGoal;
import org.pivotlab.task.graphical.InequalitiesGoal;
import org.pivotlab.task.hand.TableauBox;
import org.pivotlab.task.lp.TableauGoal;
import org.pivotlab.task.worksheet.WorkedGoal;
import org.pivotlab.work.Attempt;
import org.pivotlab.work.Exercise;
import org.pivotlab.work.TopicRun;
import org.pivotlab.work.TopicWork;

/** The key to the tasks on one problem. Each follows its goal's demonstration, as far as the goal asks. */
final class AnswerKey {
    /** These goals are met by any pivots, so the key makes those of the lesson's own method, rule and book. */
    private static final Set<String> BY_ANY_WAY = Set.of("optimal", "feasible");

    private static final int MOST_LISTED = 30;

    /** A task, its number in the lesson, and its pivots if it is met by some. */
    private record Item(int number, Task task, Optional<Demonstration> demonstration, Optional<SimplexRun> run) {}

    private final HandoutBuilder page;
    private final Handouts.WorkedProblem worked;
    private final Exercise exercise;
    private final RunPrinter runs;
    private final List<Item> items = new ArrayList<>();

    AnswerKey(HandoutBuilder page, Lesson lesson, Handouts.WorkedProblem worked, RunPrinter runs) {
        this.page = page;
        this.worked = worked;
        this.runs = runs;
        exercise = lesson.exercises().get(worked.problem());
        for (int i = 0; i < lesson.tasks().size(); i++) {
            Task task = lesson.tasks().get(i);
            if (task.problem() == worked.problem()) {
                Optional<Demonstration> demonstration = task.goal().demonstrate();
                Optional<SimplexRun> run = demonstration
                        .map(Demonstration::moves)
                        .filter(moves -> !moves.isEmpty())
                        .map(moves -> run(task, moves));
                items.add(new Item(i + 1, task, demonstration, run));
            }
        }
    }

    /** What goes under the title: whose variant it is, and the points to be earned. */
    static void opening(HandoutBuilder page, Lesson lesson) {
        ExerciseSheet.student(lesson).ifPresent(student -> page.say("key.student", student));
        ExerciseSheet.total(lesson).ifPresent(page::paragraph);
    }

    private SimplexRun run(Task task, List<Move> demonstrated) {
        Problem problem = exercise.problem();
        Optional<Plan> plan = task.goal().pivotRule();
        List<Move> moves = demonstrated;
        if (BY_ANY_WAY.contains(task.kind())) {
            plan = Optional.of(worked.plan());
            moves = SimplexRun.finished(problem, List.of(), worked.plan(), worked.layout())
                    .moves();
        }
        // A demonstration may go on after its goal is met. A goal that is met stays met, so halving finds the place.
        int enough = moves.size();
        for (int tooFew = 0; enough - tooFew > 1; ) {
            int middle = (tooFew + enough) / 2;
            Attempt attempt = Attempt.begin(exercise);
            attempt.play(Demonstration.byMoves(moves.subList(0, middle)));
            if (task.goal().check(attempt.snapshot(), Map.of()).isDone()) {
                enough = middle;
            } else {
                tooFew = middle;
            }
        }
        return SimplexRun.of(problem, plan, moves.subList(0, enough));
    }

    boolean hasRuns() {
        return items.stream().anyMatch(item -> item.run().isPresent());
    }

    /** Whether the tasks are on the region or its corners and need no pivot, so that the key makes none. */
    boolean isGraphical() {
        return !hasRuns()
                && items.stream()
                        .map(item -> item.task().goal())
                        .anyMatch(goal -> goal instanceof GraphicalGoal
                                || goal instanceof InequalitiesGoal
                                || goal instanceof BasicSolutionsGoal);
    }

    boolean hasSearch() {
        return items.stream().flatMap(item -> item.demonstration().stream()).anyMatch(shown -> !shown.branches()
                .isEmpty());
    }

    /** The last of the tasks' runs that takes the problem to its end. */
    Optional<SimplexRun> settlingRun() {
        return items.stream()
                .flatMap(item -> item.run().stream())
                .filter(SimplexRun::settlesProblem)
                .reduce((earlier, later) -> later);
    }

    /** Whether the problem is itself the answer to a task, and this copy of the lesson does not hold that answer. */
    boolean withholdsProblem() {
        return items.stream()
                .anyMatch(item -> item.demonstration().isEmpty() && ExerciseSheet.isModelling(item.task(), exercise));
    }

    /** Takes the topic's solution, if that is on the page, so as not to repeat its steps. */
    void write(List<Passage> above) throws InputException {
        TopicRunPrinter topicRuns = new TopicRunPrinter(page, above);
        for (Item item : items) {
            page.about(new StandardForm(exercise.problem()));
            page.heading(
                    "key.task", item.number(), ExerciseSheet.points(item.task().points()));
            page.paragraph(item.task().question());
            Demonstration shown = item.demonstration().orElse(null);
            if (item.task().goal().blanks().stream().anyMatch(blank -> blank.kind() == Blank.Kind.TEXT)) {
                page.say("key.by-instructor");
            } else if (shown == null) {
                page.say("key.absent");
            }
            if (shown == null) {
                continue;
            }
            if (item.run().isPresent()) {
                runs.task(item.run().get(), item.number());
            }
            if (!shown.branches().isEmpty()) {
                search(shown.branches());
            }
            TopicDemonstration moves = shown.topicMoves().orElse(null);
            if (moves instanceof TopicDemonstration.Iterative steps) {
                iterative(steps);
            } else if (moves instanceof TopicDemonstration.Graphical drawn) {
                GraphicalWorking.solution(exercise.problem(), drawn.moves()).forEach(page::add);
            } else if (moves != null) {
                TopicWork fresh = exercise.topic().orElseThrow().begin();
                fresh.expect(Optional.of(items.get(0).task().goal()));
                TopicRun run = fresh.demonstrate(moves);
                topicRuns.print(run);
                for (Problem program : run.programs()) {
                    program(program, item.number());
                }
            }
            if (item.task().goal() instanceof WorkedGoal goal) {
                goal.working(worked.layout()).forEach(page::add);
            }
            if (item.task().goal() instanceof TableauGoal tableau) {
                tableau(tableau, shown.answer());
            } else if (item.task().goal() instanceof BasicSolutionsGoal table) {
                page.add(new Handout.Display(table.equations()));
                page.add(new Handout.Display(table.onPaper(true)));
            } else {
                blanks(item.task().goal(), shown.answer());
                item.task().goal().picture().map(Handout.Plot::new).ifPresent(page::add);
            }
            page.paragraph(item.task().conclusion());
        }
    }

    private void program(Problem program, int number) throws InputException {
        Plan plan = Plan.of(Rule.HYBRID);
        page.about(new StandardForm(program));
        if (page.hasRoomFor((long) program.rows().size() * program.variables().size())) {
            page.statement(program);
        }
        runs.task(
                SimplexRun.of(
                        program, Optional.of(plan), Solution.of(program, plan).moves()),
                number);
    }

    private void search(List<Branch> branches) {
        BranchAndBound method = new BranchAndBound(exercise.problem());
        SearchTree tree = method.start();
        for (Branch branch : branches) {
            tree = method.apply(tree, branch);
        }
        SearchSheet sheet = new SearchSheet(tree);
        page.say("key.search");
        page.add(new Handout.Display(sheet.table()));
        if (tree.nodes().size() <= MOST_LISTED) {
            tree.nodes().forEach(node -> page.paragraph(sheet.remark(node).sentence()));
        }
        page.paragraph(sheet.standing(method.certificate(tree)).sentence());
        page.add(new Handout.Plot(sheet.figure(
                tree.best().orElse(tree.nodes().get(0)), worked.viewpoint().axes(), new ShadowCache())));
    }

    private void iterative(TopicDemonstration.Iterative steps) {
        IterativeRuns all = new IterativeRuns(exercise.problem());
        IterativeRuns.Run run = all.on(steps.setup());
        steps.moves().forEach(run.history()::play);
        IterativeSheet sheet = IterativeSheet.of(new RegionDrawing(all.analysis()), run.method(), run.state());
        String method = exercise.nameOf(ViewId.of(steps.setup().approach()));
        if (steps.moves().contains(IterativeMove.FINISH)) {
            page.say("key.iterative.end", method);
        } else {
            page.say("key.iterative.steps", method, steps.moves().size());
            if (steps.moves().size() <= MOST_LISTED) {
                page.add(new Handout.Display(sheet.log()));
            }
        }
        page.add(new Handout.Plot(
                sheet.picture(PictureOptions.usual(worked.viewpoint().axes()), Optional.empty())));
        // While the method has not ended, its second remark asks for the next move.
        List<Remark> remarks = sheet.remarks(true);
        (run.state().result().isPresent() ? remarks : remarks.subList(0, 1))
                .forEach(remark -> page.paragraph(remark.sentence()));
    }

    private void tableau(TableauGoal goal, Map<String, String> answer) {
        Derivation derivation = goal.derivation(page.layout(), answer).orElseThrow();
        goal.onSheet(page.layout()).map(Handout.Display::new).ifPresent(page::add);
        derivation.pivot().ifPresent(pivot -> page.say("key.tableau.pivot", pivot.entering(), pivot.leaving()));
        boolean whole =
                goal.onSheet(page.layout()).isEmpty() || derivation.pivot().isPresent();
        if (whole) {
            runs.working(new WorkingSheet(derivation)
                    .steps().stream().flatMap(step -> step.passages().stream()).toList());
        }
        Set<Cell> asked = whole
                ? Set.of()
                : goal.boxes(derivation).stream().map(TableauBox::cell).collect(Collectors.toSet());
        page.say("key.answer", Sentence.EMPTY);
        List<DictionarySheet.Margin> operations =
                (derivation.pivot().isPresent() && !page.layout().isDictionary())
                        ? List.of(new RowOperations(derivation).margin())
                        : List.of();
        page.add(new Handout.Display(new DictionarySheet(derivation.after()).table(operations, asked)));
    }

    private void blanks(Goal goal, Map<String, String> answer) {
        Sentence numbers = Sentence.EMPTY;
        for (Blank blank : goal.blanks()) {
            String value = answer.getOrDefault(blank.key(), "");
            if (value.isBlank()) {
                continue;
            }
            if (blank.isStep()) {
                page.paragraph(blank.lead());
                page.say("key.answer", Rational.parse(value));
                continue;
            }
            switch (blank.kind()) {
                case NUMBER -> {
                    Formula number =
                            TypedNumber.read(value).map(Formulas::inline).orElseGet(() -> Formula.upright(value));
                    Formula named =
                            blank.label().equals(Formulas.EMPTY) ? number : Formulas.equation(blank.label(), number);
                    numbers = numbers.spans().isEmpty() ? Sentence.of(named) : Sentence.say("key.list", numbers, named);
                }
                case PROBLEM -> {
                    page.say("key.answer", Sentence.EMPTY);
                    page.code(value, "", 1);
                }
                case ONE_OF, ANY_OF -> {
                    List<String> chosen = List.of(value.split(",", -1));
                    blank.options().entrySet().stream()
                            .filter(option -> chosen.contains(option.getKey()))
                            .forEach(option -> page.say("key.answer", option.getValue()));
                }
                case TEXT ->
                    page.say("key.model-answer", ((RecordedGoal) goal).sample().orElseThrow());
                // Its boxes have keys of their own.
                case TABLEAU -> {}
            }
        }
        if (!numbers.spans().isEmpty()) {
            page.say("key.answer", numbers);
        }
    }
}
