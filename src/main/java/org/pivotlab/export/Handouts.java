package org.pivotlab.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.explain.CertificateSheet;
import org.pivotlab.explain.Names;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.ProblemSheet;
import org.pivotlab.explain.RegionSheet;
import org.pivotlab.explain.ShadowCache;
import org.pivotlab.explain.StateCommentary;
import org.pivotlab.explain.Viewpoint;
import org.pivotlab.explain.working.Notebook;
import org.pivotlab.figure.Diagram;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Place;
import org.pivotlab.format.scan.TypedNumber;
import org.pivotlab.formula.Dialect;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.integer.Branch;
import org.pivotlab.lesson.Block;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.Task;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.simplex.Dictionary;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.OptimalSet;
import org.pivotlab.simplex.Plan;
import org.pivotlab.simplex.Procedure;
import org.pivotlab.simplex.Rule;
import org.pivotlab.simplex.Simplex;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.SimplexSummary;
import org.pivotlab.simplex.Situation;
import org.pivotlab.step.History;
import org.pivotlab.tableau.Layout;
import org.pivotlab.task.Blank;
import org.pivotlab.task.Demonstration;
import org.pivotlab.task.ViewId;
import org.pivotlab.task.lp.TableauGoal;
import org.pivotlab.text.Words;
import org.pivotlab.work.Attempt;
import org.pivotlab.work.Exercise;
import org.pivotlab.work.MoveTrees;
import org.pivotlab.work.TopicHandout;
import org.pivotlab.work.TopicProblem;
import org.pivotlab.work.TopicWork;

/** Decides what goes on a worked solution and on an exercise sheet. */
public final class Handouts {
    public enum Kind {
        SOLUTION,
        SHEET,
        /** The plot alone, for a slide. */
        FIGURE,
        /** The solution, a step at a time. */
        SLIDES
    }

    /**
     * The moves on one problem, and how it is shown.
     *
     * @param plan how to finish the problem; its rule also decides whether epsilons are shown
     * @param tools each adds a section to a solution; the first that has a picture gives the figure
     * @param topicHandout present if the problem belongs to a topic, such as games or graphs
     */
    public record WorkedProblem(
            int problem,
            List<Move> moves,
            List<Branch> branches,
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
                    plan,
                    new Viewpoint(attempt.exercise().axes(), Viewpoint.Mode.AUTOMATIC),
                    layout,
                    decimals,
                    tools,
                    attempt.topicWork().map(TopicWork::handout));
        }

        public WorkedProblem seenFrom(Viewpoint chosen) {
            return new WorkedProblem(problem, moves, branches, plan, chosen, layout, decimals, tools, topicHandout);
        }

        /** Replaces the picture of a problem that belongs to a topic, such as a game or a graph. */
        public WorkedProblem showing(Passage picture) {
            Optional<TopicHandout> changed =
                    topicHandout.map(usual -> new TopicHandout(usual.solution(), () -> picture));
            return new WorkedProblem(problem, moves, branches, plan, viewpoint, layout, decimals, tools, changed);
        }
    }

    /** The state that a problem's moves reach, and the way there. */
    private record Replay(SimplexState state, List<Move> moves, List<SimplexSummary> path) {}

    private static final int MOST_CELLS = 20_000;

    private final Lesson lesson;
    private final Layout layout;
    private final List<Handout.Part> parts = new ArrayList<>();
    private int cells;

    private Handouts(Lesson lesson, Layout layout) {
        this.layout = layout;
        this.lesson = lesson;
    }

    /** Makes a handout. A solution finishes each problem; a figure shows the first problem as it stands. */
    public static Handout of(Kind kind, Lesson lesson, List<WorkedProblem> problems) throws InputException {
        if (kind == Kind.SLIDES) {
            return Slides.of(of(Kind.SOLUTION, lesson, problems));
        }
        WorkedProblem first = problems.get(0);
        Handouts handouts = new Handouts(lesson, first.layout());
        if (kind == Kind.FIGURE) {
            handouts.figure(first);
            return new Handout(lesson.title(), handouts.parts);
        }
        handouts.parts.add(new Handout.Heading(Sentence.plain(lesson.title()), true));
        if (kind == Kind.SHEET) {
            handouts.sheet();
            handouts.translate(0, first, new StandardForm(handouts.problem(first.problem())));
        } else {
            for (WorkedProblem worked : problems) {
                handouts.solution(worked);
            }
        }
        handouts.paragraph(Sentence.plain(lesson.details().credit()));
        return new Handout(lesson.title(), handouts.parts);
    }

    private Problem problem(int position) {
        return lesson.exercises().get(position).problem();
    }

    private void figure(WorkedProblem worked) throws InputException {
        if (worked.topicHandout().isPresent()) {
            add(worked.topicHandout().get().picture().get());
            return;
        }
        Replay replay = replay(worked, false);
        Diagram figure = appendices(replay, worked)
                .filter(Passage.Drawn.class::isInstance)
                .map(passage -> ((Passage.Drawn) passage).diagram())
                .findFirst()
                .orElseGet(() -> region(replay, worked).figure(Optional.empty()));
        parts.add(new Handout.Plot(figure));
        translate(0, worked, replay.state().dictionary().form());
    }

    private Appendix appendix(Replay replay, WorkedProblem worked) {
        return new Appendix(
                replay.state(), replay.path(), worked, lesson.details().units());
    }

    private Stream<Passage> appendices(Replay replay, WorkedProblem worked) {
        return worked.tools().stream().flatMap(request -> appendix(replay, worked).passages(request).stream());
    }

    private void add(Passage passage) {
        if (passage instanceof Passage.Title title) {
            parts.add(new Handout.Heading(title.text(), false));
        } else if (passage instanceof Passage.Said said) {
            paragraph(said.remark().sentence());
        } else if (passage instanceof Passage.Shown shown) {
            parts.add(new Handout.Display(shown.formula()));
        } else if (passage instanceof Passage.Drawn drawn) {
            parts.add(new Handout.Plot(drawn.diagram()));
        }
    }

    /** Puts the parts from this position on into the worked problem's notation. */
    private void translate(int from, WorkedProblem worked, StandardForm form) {
        Dialect dialect = Names.dialect(worked.layout(), form, worked.decimals());
        parts.subList(from, parts.size()).replaceAll(part -> part.in(dialect));
    }

    private void paragraph(Sentence text) {
        if (!text.text().isBlank() || text.dependsOnTheLayout()) {
            parts.add(new Handout.Paragraph(text, "", 0));
        }
    }

    private void heading(String key, Object... arguments) {
        parts.add(new Handout.Heading(Sentence.say(key, arguments), false));
    }

    private void statement(Problem problem) throws InputException {
        count(problem.rows().size() * problem.variables().size());
        parts.add(new Handout.Display(ProblemSheet.of(problem)));
    }

    private void count(int more) throws InputException {
        cells += more;
        if (cells > MOST_CELLS) {
            throw new InputException(Place.START, "input.export.large", MOST_CELLS);
        }
    }

    private Replay replay(WorkedProblem worked, boolean toTheEnd) throws InputException {
        var history = Attempt.begin(lesson.exercises().get(worked.problem())).history();
        worked.moves().forEach(history::play);
        if (toTheEnd) {
            // A slip is taken back, but a jump or a change to the problem is repaired.
            while (history.current().summary().situation() == Situation.STRAYED
                    && (history.current().move().orElseThrow() instanceof Move.Pivot
                            || !history.stateAt(history.current()).canTurnToDual())) {
                history.jumpTo(history.current().parent().orElseThrow());
            }
            SimplexState state = history.stateAt(history.current());
            Procedure procedure = state.situation() == Situation.STRAYED
                    ? Procedure.DUAL
                    : worked.plan().procedure();
            Rule rule = worked.plan().rule().terminates() ? worked.plan().rule() : Rule.HYBRID;
            worked.layout().solve(state, new Plan(procedure, rule)).moves().forEach(history::play);
        }
        List<SimplexSummary> path =
                history.current().path().stream().map(History.Entry::summary).toList();
        return new Replay(history.stateAt(history.current()), MoveTrees.movesToCurrent(history), path);
    }

    private static RegionSheet region(Replay replay, WorkedProblem worked) {
        SimplexState state = replay.state();
        boolean many =
                state.situation() == Situation.OPTIMAL && !OptimalSet.of(state).isUnique();
        return new RegionSheet(state, replay.path(), worked.viewpoint(), new ShadowCache(), many);
    }

    private void solution(WorkedProblem worked) throws InputException {
        Problem problem = problem(worked.problem());
        int start = parts.size();
        heading(lesson.exercises().size() > 1 ? "export.problem.number" : "export.problem", worked.problem() + 1);
        if (worked.topicHandout().isPresent()) {
            worked.topicHandout().get().solution().get().forEach(this::add);
            answers(worked.problem());
            translate(start, worked, new StandardForm(problem));
            return;
        }
        statement(problem);
        Replay replay = replay(worked, true);
        SimplexState state = replay.state();
        Dictionary last = state.dictionary();
        count(replay.path().size()
                * (last.basic().size() + 1)
                * (last.nonbasic().size() + 1));
        ProblemSheet.substitutions(new StandardForm(problem)).forEach(this::paragraph);
        heading("export.dictionaries");
        List<Move> moves = replay.moves();
        paragraph(Sentence.say(
                Notebook.opensWithEquations(worked.layout(), moves) ? "export.equations" : "export.first"));
        Iterator<Integer> numbers = IntStream.rangeClosed(0, moves.size()).iterator();
        // The sums of a large problem would bury its answer.
        new Notebook(worked.layout(), worked.plan().rule(), Notebook.isWorthWorking(problem, moves))
                .write(problem, moves, entry -> entry.passages(numbers.next()).forEach(this::add));
        paragraph(StateCommentary.situation(state, true, state.procedure()).sentence());
        if (state.situation() == Situation.OPTIMAL) {
            paragraph(StateCommentary.optima(state, OptimalSet.of(state)).sentence());
        }
        RegionSheet region = region(replay, worked);
        String mode = Words.spelling(region.viewpoint().mode());
        heading(problem.variables().size() > 2 ? "export.region." + mode : "export.region");
        parts.add(new Handout.Plot(region.figure(Optional.empty())));
        paragraph(region.caption());
        CertificateSheet certificate =
                CertificateSheet.of(state, CertificateSheet.sumOf(state), new Simplex(problem).certificate(state));
        heading("export.certificate");
        paragraph(Sentence.say("export.with", certificate.heading()));
        parts.add(new Handout.Display(certificate.working()));
        paragraph(certificate.verdict().sentence());
        appendices(replay, worked).forEach(this::add);
        if (!problem.integers().isEmpty()
                && worked.tools().stream().noneMatch(request -> request.tool() == ViewId.INTEGER)) {
            appendix(replay, worked)
                    .passages(Appendix.Request.of(ViewId.INTEGER))
                    .forEach(this::add);
        }
        answers(worked.problem());
        translate(start, worked, state.dictionary().form());
    }

    private void answers(int problem) {
        List<Task> tasks = lesson.tasks().stream()
                .filter(task -> task.problem() == problem && !task.isMetByMoves())
                .toList();
        if (!tasks.isEmpty()) {
            heading("export.answers");
        }
        for (Task task : tasks) {
            parts.add(new Handout.Paragraph(task.question(), lesson.tasks().indexOf(task) + 1 + ".", 1));
            if (task.goal() instanceof TableauGoal tableau) {
                parts.add(new Handout.Display(tableau.solution(layout)));
                continue;
            }
            Map<String, String> answer =
                    task.goal().demonstrate().map(Demonstration::answer).orElse(Map.of());
            List<Formula> numbers = new ArrayList<>();
            for (Blank blank : task.goal().blanks()) {
                String value = answer.get(blank.key());
                if (value != null && blank.kind() == Blank.Kind.NUMBER) {
                    Formula number =
                            TypedNumber.read(value).map(Formulas::inline).orElseGet(() -> Formula.upright(value));
                    numbers.addAll(List.of(
                            numbers.isEmpty() ? Formulas.EMPTY : Formulas.COMMA,
                            blank.label().equals(Formulas.EMPTY) ? number : Formulas.equation(blank.label(), number)));
                } else if (value != null && blank.kind() == Blank.Kind.PROBLEM) {
                    parts.add(new Handout.Paragraph(code(value), "", 2));
                } else if (value != null) {
                    Arrays.stream(value.split(","))
                            .map(blank.options()::get)
                            .forEach(option -> parts.add(new Handout.Paragraph(Objects.requireNonNull(option), "", 2)));
                }
            }
            if (!numbers.isEmpty()) {
                parts.add(new Handout.Paragraph(Sentence.of(new Formula.Row(numbers)), "", 2));
            }
        }
    }

    private static Sentence code(String text) {
        return new Sentence(List.of(new Sentence.Prose(text.stripTrailing(), Sentence.Emphasis.CODE)));
    }

    private void sheet() throws InputException {
        String student = lesson.source()
                .filter(Lesson.Source::personal)
                .map(Lesson.Source::student)
                .orElse("");
        paragraph(Sentence.say("export.name", student.isBlank() ? "_".repeat(30) : student));
        blocks(lesson.blocks(), "", 0);
        if (lesson.tasks().isEmpty()) {
            Optional<TopicProblem> topic = lesson.exercises().get(0).topic();
            if (topic.isPresent()) {
                ask(topic.get().question(), 14);
            } else {
                ask(Sentence.say("export.ask.dictionary"), 6);
                ask(Sentence.say("export.ask.pivots"), 14);
                ask(Sentence.say("export.ask.proof"), 6);
            }
        }
    }

    private void ask(Sentence question, int lines) {
        paragraph(question);
        parts.add(new Handout.WritingSpace(lines));
    }

    private void blocks(List<Block> blocks, String firstMarker, int depth) throws InputException {
        String marker = firstMarker;
        for (Block block : blocks) {
            if (block instanceof Block.Heading heading) {
                parts.add(new Handout.Heading(heading.text(), false));
            } else if (block instanceof Block.Paragraph paragraph) {
                parts.add(new Handout.Paragraph(paragraph.text(), marker, depth));
            } else if (block instanceof Block.Item item) {
                blocks(item.content(), item.marker(), depth + 1);
            } else if (block instanceof Block.Quotation quotation) {
                blocks(quotation.content(), "", depth + 1);
            } else if (block instanceof Block.Code code) {
                parts.add(new Handout.Paragraph(code(code.text()), marker, depth));
            } else if (block instanceof Block.Display display) {
                parts.add(new Handout.Display(display.formula()));
            } else if (block instanceof Block.Illustration illustration) {
                parts.add(new Handout.Image(illustration.picture(), illustration.description()));
            } else if (block instanceof Block.Question question) {
                question(question.task());
            } else if (block instanceof Block.Statement statement && !isToBeModelled(statement.problem())) {
                Exercise exercise = lesson.exercises().get(statement.problem());
                if (exercise.topic().isPresent()) {
                    exercise.statement(MOST_CELLS).forEach(this::add);
                } else {
                    statement(exercise.problem());
                }
            }
            marker = "";
        }
    }

    private boolean isToBeModelled(int problem) {
        SimplexState start = new Simplex(problem(problem)).start();
        return lesson.tasks().stream()
                .anyMatch(task ->
                        task.problem() == problem && task.goal().spoilers(start).contains(ViewId.PROBLEM));
    }

    private void question(int position) {
        Task task = lesson.tasks().get(position);
        paragraph(Sentence.say("export.task", position + 1, task.question()));
        if (task.goal() instanceof TableauGoal tableau) {
            tableau.onSheet(layout).map(Handout.Display::new).ifPresent(parts::add);
            parts.add(new Handout.WritingSpace(9));
            return;
        }
        List<Blank> blanks = task.goal().blanks();
        for (Blank blank : blanks) {
            blank.options().values().forEach(option -> parts.add(new Handout.Paragraph(option, "□", 1)));
        }
        boolean longAnswer = blanks.size() != 1 || blanks.get(0).kind() == Blank.Kind.PROBLEM;
        parts.add(new Handout.WritingSpace(
                longAnswer ? 7 : blanks.get(0).options().isEmpty() ? 2 : 0));
    }
}
