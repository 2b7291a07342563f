package org.pivotlab.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pivotlab.explain.Names;
import org.pivotlab.explain.Viewpoint;
import org.pivotlab.export.Appendix;
import org.pivotlab.export.Handouts;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.format.Place;
import org.pivotlab.format.RowReader;
import org.pivotlab.format.scan.TextFile;
import org.pivotlab.formula.Dialect;
import org.pivotlab.iterative.Approach;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.RowOrigins;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.report.Json;
import org.pivotlab.report.PlainText;
import org.pivotlab.report.TopicReport;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Plan;
import org.pivotlab.simplex.Procedure;
import org.pivotlab.simplex.Rule;
import org.pivotlab.simplex.Simplex;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.SimplexSummary;
import org.pivotlab.simplex.Solution;
import org.pivotlab.step.History;
import org.pivotlab.tableau.Layout;
import org.pivotlab.task.worksheet.WorkRecords;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;
import org.pivotlab.work.Exercise;
import org.pivotlab.work.MupadCalls;
import org.pivotlab.work.TopicProblem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves problems, or makes the given pivots on them. */
@Command(name = "solve", sortOptions = false)
final class SolveCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "FILE", descriptionKey = "cli.solve.file")
    List<String> files = new ArrayList<>();

    @Option(names = "--json", descriptionKey = "cli.solve.json")
    boolean json;

    @Option(names = "--steps", descriptionKey = "cli.solve.steps")
    boolean steps;

    @Option(names = "--working", descriptionKey = "cli.solve.working")
    boolean working;

    @Mixin
    Selection selection = new Selection();

    @Mixin
    Choices choices = new Choices();

    @Option(names = "--userstep", paramLabel = "LEAVING,ENTERING", descriptionKey = "cli.solve.userstep")
    List<String> usersteps = new ArrayList<>();

    @Option(names = "--basis", paramLabel = "NAMES", descriptionKey = "cli.solve.basis")
    @Nullable
    String basis;

    @Option(names = "--add-row", paramLabel = "ROW", descriptionKey = "cli.solve.add-row")
    List<String> addedRows = new ArrayList<>();

    @Option(names = "--relax", descriptionKey = "cli.solve.relax")
    boolean relax;

    @Option(names = "--cuts", paramLabel = "N", descriptionKey = "cli.solve.cuts")
    int cuts;

    @Option(names = "--node-limit", paramLabel = "N", descriptionKey = "cli.solve.node-limit")
    int nodeLimit = 10_000;

    @Option(names = "--with", paramLabel = "RULES", descriptionKey = "cli.solve.with")
    @Nullable
    String rules;

    private final Console console;

    SolveCommand(Console console) {
        this.console = console;
    }

    /** Empty unless the arguments are only files, --json and --steps. Picocli takes longer to start than solving. */
    static Optional<SolveCommand> withoutParser(Console console, List<String> arguments) {
        SolveCommand command = new SolveCommand(console);
        command.files.addAll(arguments);
        command.json = command.files.remove("--json");
        command.steps = command.files.remove("--steps");
        for (String file : command.files) {
            if (file.startsWith("-") && !file.equals("-")) {
                return Optional.empty();
            }
        }
        return command.files.isEmpty() ? Optional.empty() : Optional.of(command);
    }

    @Override
    public Integer call() {
        if (cuts < 0 || nodeLimit < 1) {
            console.err().println(Words.say("cli.solve.counts"));
            return Console.BAD_INPUT;
        }
        steps |= working;
        int status = Console.ANSWER;
        for (String file : files) {
            try {
                solve(file);
            } catch (InputException e) {
                console.error(file, e);
                status = Console.BAD_INPUT;
            } catch (OutOfMemoryError e) {
                console.error(file, new InputException(Place.START, "cli.memory"));
                status = Console.BAD_INPUT;
            }
        }
        return status;
    }

    private void solve(String file) throws InputException {
        TextFile text = console.read(file);
        console.notices(file, text.notices());
        Lesson lesson = selection.lesson(file, text.text(), file, Limits.SOLVE);
        Exercise exercise = selection.from(lesson);
        console.notices(file, exercise.notices());
        if (rules != null && exercise.topic().filter(TopicProblem::takesRules).isEmpty()) {
            throw Choices.refusal("--with", rules, Words.say("cli.solve.with.other"));
        }
        Optional<TopicReport> table = choices.tableMethod(List.of(exercise))
                .flatMap(name -> exercise.topic().flatMap(topic -> topic.reportBy(name)));
        if (exercise.topic().isPresent()) {
            solveTopic(file, exercise, table);
            return;
        }
        Problem problem = relax ? exercise.problem().relaxed() : exercise.problem();
        RowOrigins origins = exercise.reading().origins();
        if (choices.approach().isPresent()) {
            solveIteratively(file, problem, origins, choices.approach().get());
            return;
        }
        List<Move> mupadMoves = hasGivenMoves() || lesson.source().isPresent() ? List.of() : MupadCalls.moves(exercise);
        if (mupadMoves.isEmpty() && !steps && !isAboutDictionaries() && !Limits.CLASSROOM.allow(problem)) {
            solveSparsely(file, problem, origins);
            return;
        }
        Layout layout = choices.layout(exercise.layout().orElse(Layout.DICTIONARY));
        Plan plan = choices.plan(new Plan(layout.book().start().orElse(Procedure.PRIMAL), Rule.HYBRID));
        Handouts.WorkedProblem worked = new Handouts.WorkedProblem(
                0,
                List.of(),
                List.of(),
                WorkRecords.NONE,
                List.of(),
                plan,
                new Viewpoint(exercise.axes(), Viewpoint.Mode.SLICE),
                layout,
                choices.decimals,
                choices.requests(problem),
                Optional.empty());
        Solution solution = solution(file, problem, plan, worked.layout(), mupadMoves);
        Optional<SearchReport> search = problem.integers().isEmpty() || hasGivenMoves()
                ? Optional.empty()
                : Optional.of(new SearchReport(solution.state().problem(), nodeLimit, console.err()));
        if (json) {
            ObjectNode linear = new JsonReport(problem, origins, solution).write(steps, hasGivenMoves(), layout);
            ObjectNode root = root(file, linear, search);
            worked.tools().forEach(request -> JsonTools.write(request, solution.state(), plan.procedure(), root));
            console.data().println(Json.line(root));
            return;
        }
        heading(file);
        TextReport report = new TextReport(problem, origins, solution, worked, working, console.out());
        if (search.isEmpty()) {
            report.write(steps, hasGivenMoves());
        } else {
            if (steps) {
                report.replay(true);
            }
            search.get().write(report.text(), steps);
        }
        if (!worked.tools().isEmpty()) {
            Map<String, String> units = lesson.details().units();
            Appendix appendix = new Appendix(solution.state(), path(problem, solution), worked, units);
            worked.tools().forEach(request -> appendix.passages(request).forEach(report.text()::write));
        }
    }

    private void solveTopic(String file, Exercise exercise, Optional<TopicReport> table) throws InputException {
        if (hasGivenMoves()
                || relax
                || cuts > 0
                || !addedRows.isEmpty()
                || choices.areAboutDictionaries()
                || choices.approach().isPresent()) {
            throw new InputException(Place.START, "cli.as.flags");
        }
        TopicReport report = table.isPresent()
                ? table.get()
                : exercise.topic().orElseThrow().report(Optional.ofNullable(rules), console.err());
        if (steps && !json && !exercise.fitsWindow()) {
            throw new InputException(Place.START, "cli.as.steps");
        }
        if (json) {
            console.data().println(Json.line(root(file, report.json(), Optional.empty())));
        } else {
            heading(file);
            report.write(new PlainText(console.out(), new Dialect(Map.of(), choices.decimals)), steps);
        }
    }

    private void solveIteratively(String file, Problem problem, RowOrigins origins, Approach approach)
            throws InputException {
        if (isAboutDictionaries()) {
            throw Choices.refusal("--method", Words.spelling(approach), Words.say("cli.beyond.flags"));
        }
        ApproachReport report = new ApproachReport(problem, origins, approach, steps && !json);
        if (json) {
            console.data().println(Json.line(root(file, report.json(), Optional.empty())));
        } else {
            heading(file);
            report.write(plainText(problem));
        }
    }

    private void solveSparsely(String file, Problem problem, RowOrigins origins) {
        SparseReport linear = new SparseReport(problem, origins, console.err());
        Optional<SearchReport> search = problem.integers().isEmpty()
                ? Optional.empty()
                : Optional.of(new SearchReport(problem, nodeLimit, console.err()));
        if (json) {
            console.data().println(Json.line(root(file, linear.json(), search)));
            return;
        }
        heading(file);
        PlainText text = plainText(problem);
        search.ifPresentOrElse(report -> report.write(text, false), () -> linear.write(text));
    }

    private PlainText plainText(Problem problem) {
        Dialect dialect = Names.dialect(Layout.DICTIONARY, new StandardForm(problem), choices.decimals);
        return new PlainText(console.out(), dialect);
    }

    private static ObjectNode root(String file, ObjectNode linear, Optional<SearchReport> search) {
        ObjectNode root = Json.object().put("file", file);
        search.ifPresent(report -> report.write(root));
        return search.isPresent() ? root.set("relaxation", linear) : root.setAll(linear);
    }

    private void heading(String file) {
        if (files.size() > 1) {
            console.out().println("== " + file);
        }
    }

    private boolean isAboutDictionaries() {
        return hasGivenMoves() || cuts > 0 || !addedRows.isEmpty() || choices.areAboutDictionaries();
    }

    private boolean hasGivenMoves() {
        return basis != null || !usersteps.isEmpty();
    }

    private Solution solution(String file, Problem problem, Plan plan, Layout layout, List<Move> mupadMoves)
            throws InputException {
        Solution solution;
        if (hasGivenMoves()) {
            Script script = new Script(problem, plan, layout);
            if (basis != null) {
                script.jump(basis);
            }
            for (String userstep : usersteps) {
                script.pivot(userstep);
            }
            solution = script.stop();
        } else {
            solution = new Script(problem, plan, layout).finish(mupadMoves);
            if (solution.status() == Solution.Status.UNFINISHED) {
                console.notice(file, Message.of("cli.solve.strayed"));
                solution = Solution.of(problem, plan);
            }
        }
        for (String row : addedRows) {
            if (!solution.state().canAmend()) {
                throw Choices.refusal("--add-row", row, Words.say("cli.solve.phase-one"));
            }
            Problem current = solution.state().problem();
            Problem amended = Choices.parse("--add-row", row, text -> RowReader.added(text, current));
            solution = solution.then(new Move.Amend(amended), plan.rule());
        }
        return solution.withCuts(cuts, plan.rule());
    }

    private static List<SimplexSummary> path(Problem problem, Solution solution) {
        History<SimplexState, Move, SimplexSummary> history = new History<>(new Simplex(problem), SimplexSummary::of);
        solution.moves().forEach(history::play);
        return history.entries().stream().map(History.Entry::summary).toList();
    }
}
