package org.pivotlab.export;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.proof.ProofNumbers;
import org.pivotlab.figure.BlankAxes;
import org.pivotlab.format.InputException;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lesson.Block;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.Points;
import org.pivotlab.lesson.Task;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Plan;
import org.pivotlab.simplex.Procedure;
import org.pivotlab.simplex.Simplex;
import org.pivotlab.tableau.Tableau;
import org.pivotlab.task.Blank;
import org.pivotlab.task.Demonstration;
import org.pivotlab.task.UnavailableGoal;
import org.pivotlab.task.ViewId;
import org.pivotlab.task.graphical.BasicSolutionsGoal;
import org.pivotlab.task.graphical.GraphicalGoal;
import org.pivotlab.task.lp.OwnModelGoal;
import org.pivotlab.task.lp.TableauGoal;
import org.pivotlab.text.Words;
import org.pivotlab.work.Exercise;

/** A lesson's prose, problems and questions, with their points and something to write on. It gives no answer away. */
final class ExerciseSheet {
    private static final String LINE = "_".repeat(10);

    private final HandoutBuilder page;
    private final Lesson lesson;
    private final Plan plan;
    private final Set<Integer> problemsWithAxes = new HashSet<>();

    ExerciseSheet(HandoutBuilder page, Lesson lesson, Plan plan) {
        this.page = page;
        this.lesson = lesson;
        this.plan = plan;
    }

    /** The student whose variant this is. */
    static Optional<String> student(Lesson lesson) {
        return lesson.source()
                .filter(Lesson.Source::personal)
                .map(Lesson.Source::student)
                .filter(student -> !student.isBlank());
    }

    static Sentence points(Rational points) {
        // French keeps the singular below two.
        String form = points.equals(Rational.ONE) ? "one" : points.compareTo(Rational.of(2)) < 0 ? "few" : "many";
        return Sentence.say("sheet.points." + form, Points.text(points).replace(".", Words.say("sheet.decimal")));
    }

    static Optional<Sentence> total(Lesson lesson) {
        Rational total = Rational.sum(lesson.tasks().stream().map(Task::points).toList());
        return lesson.tasks().isEmpty() ? Optional.empty() : Optional.of(Sentence.say("sheet.total", points(total)));
    }

    /** Whether the task is to write the problem itself. */
    static boolean isModelling(Task task, Exercise exercise) {
        return task.goal().spoilers(new Simplex(exercise.problem()).start()).contains(ViewId.PROBLEM);
    }

    void write() throws InputException {
        Exercise first = lesson.exercises().get(0);
        page.about(new StandardForm(first.problem()));
        Optional<String> student = student(lesson);
        page.say(
                "export.name", student.filter(name -> !lesson.isKeyedByNumber()).orElse(LINE.repeat(4)));
        if (lesson.isKeyedByNumber()) {
            page.say("sheet.number", student.orElse(LINE.repeat(2)));
        }
        total(lesson).ifPresent(page::paragraph);
        blocks(lesson.blocks(), "", 0);
        if (!lesson.tasks().isEmpty()) {
            return;
        }
        if (first.topic().isPresent()) {
            page.paragraph(first.topic().get().question());
            page.add(new Handout.WritingSpace(14));
            return;
        }
        page.about(new StandardForm(first.problem()));
        BlankTableau blank = BlankTableau.of(first.problem(), plan.procedure(), page.layout());
        page.say("export.ask.dictionary");
        blank.unnamed().print(page, 1);
        page.say("export.ask.pivots");
        blank.unnamed().printEnoughFor(page, usualMoves(first.problem()));
        axes(0);
        page.say("export.ask.proof");
        page.add(new Handout.WritingSpace(6));
    }

    private List<Move> usualMoves(Problem problem) {
        return page.layout().solve(new Simplex(problem).start(), plan).moves();
    }

    private void blocks(List<Block> blocks, String firstMarker, int depth) throws InputException {
        String marker = firstMarker;
        for (Block block : blocks) {
            if (block instanceof Block.Heading heading) {
                page.add(new Handout.Heading(heading.text(), false));
            } else if (block instanceof Block.Paragraph paragraph) {
                page.add(new Handout.Paragraph(paragraph.text(), marker, depth));
            } else if (block instanceof Block.Item item) {
                blocks(item.content(), item.marker(), depth + 1);
            } else if (block instanceof Block.Quotation quotation) {
                blocks(quotation.content(), "", depth + 1);
            } else if (block instanceof Block.Theorem theorem) {
                blocks(theorem.inFull(), marker, depth);
            } else if (block instanceof Block.Proof proof) {
                page.proof(proof.theorem().lead(), proof.theorem(), new ProofNumbers());
            } else if (block instanceof Block.Code code) {
                page.code(code.text(), marker, depth);
            } else if (block instanceof Block.Display display) {
                page.add(new Handout.Display(display.formula()));
            } else if (block instanceof Block.Illustration illustration) {
                page.add(new Handout.Image(illustration.picture(), illustration.description()));
            } else if (block instanceof Block.Question question) {
                question(question.task());
            } else if (block instanceof Block.Statement statement && !isToBeModelled(statement.problem())) {
                statement(lesson.exercises().get(statement.problem()));
            }
            marker = "";
        }
    }

    private void statement(Exercise exercise) throws InputException {
        page.about(new StandardForm(exercise.problem()));
        if (exercise.topic().isPresent()) {
            exercise.statement(HandoutBuilder.MOST_CELLS).forEach(page::add);
        } else {
            page.statement(exercise.problem());
        }
    }

    private boolean isToBeModelled(int problem) {
        return tasksOn(problem)
                .anyMatch(task -> isModelling(task, lesson.exercises().get(problem)));
    }

    private Stream<Task> tasksOn(int problem) {
        return lesson.tasks().stream().filter(task -> task.problem() == problem);
    }

    private void question(int position) {
        Task task = lesson.tasks().get(position);
        Exercise exercise = lesson.exercises().get(task.problem());
        page.about(new StandardForm(exercise.problem()));
        page.say("export.task", position + 1, task.question(), points(task.points()));
        task.goal().picture().map(Handout.Plot::new).ifPresent(page::add);
        if (task.goal() instanceof OwnModelGoal model) {
            page.paragraph(model.naming());
        }
        if (task.goal() instanceof UnavailableGoal) {
            // It is set on the student's own model, whose size is not known.
            page.add(new Handout.WritingSpace(9));
        } else if (task.goal() instanceof TableauGoal tableau) {
            tableau(tableau, task);
        } else if (task.goal() instanceof BasicSolutionsGoal table) {
            page.add(new Handout.Display(table.equations()));
            page.add(new Handout.Display(table.onPaper(false)));
            page.add(new Handout.WritingSpace(5));
        } else if (!task.isMetByMoves()) {
            blanks(task);
        } else if (exercise.topic().isPresent()) {
            page.add(new Handout.WritingSpace(9));
        } else {
            moves(task, exercise.problem());
            axes(task.problem());
        }
    }

    private void tableau(TableauGoal goal, Task task) {
        goal.onSheet(page.layout()).map(Handout.Display::new).ifPresent(page::add);
        Optional<Tableau> given = goal.given(page.layout());
        if (given.isPresent()) {
            page.say("sheet.pivot", LINE, LINE);
            BlankTableau.like(given.get()).print(page, 1);
        } else if (goal.onSheet(page.layout()).isEmpty()) {
            Problem problem = lesson.exercises().get(task.problem()).problem();
            Tableau first =
                    goal.derivation(page.layout(), Map.of()).orElseThrow().after();
            // Spare columns keep the number of added variables unknown.
            int most = problem.variables().size() + problem.rows().size() + 1;
            int used = first.dictionary().basic().size()
                    + first.dictionary().nonbasic().size();
            BlankTableau.like(first)
                    .unnamed()
                    .withSpare(0, Math.max(1, most - used))
                    .print(page, 1);
        }
        page.add(new Handout.WritingSpace(3));
    }

    private void moves(Task task, Problem problem) {
        if (task.goal() instanceof GraphicalGoal) {
            page.add(new Handout.WritingSpace(7));
            return;
        }
        if (task.kind().equals("integer") || task.kind().equals("approach")) {
            page.add(new Handout.WritingSpace(14));
            return;
        }
        Procedure procedure = task.goal().pivotRule().orElse(plan).procedure();
        BlankTableau blank = BlankTableau.of(problem, procedure, page.layout());
        // The headings, and the size, would answer a task that asks for the program or its first tableau.
        if (isToBeModelled(task.problem())) {
            blank = blank.unnamed().withSpare(1, 1);
        } else if (tasksOn(task.problem()).anyMatch(other -> other.kind().matches("first-tableau|.*-form"))) {
            blank = blank.unnamed();
        }
        List<Move> moves = task.goal().demonstrate().map(Demonstration::moves).orElseGet(() -> usualMoves(problem));
        if (task.kind().equals("cuts") || task.kind().equals("reoptimize")) {
            long cuts = moves.stream().filter(Move.Cut.class::isInstance).count();
            // Room for cuts comes in threes, so that it does not tell how many are needed.
            int spare = task.kind().equals("cuts") ? (cuts > 3 ? 6 : 3) : 1;
            blank = blank.withSpare(spare, page.layout().isDictionary() ? 0 : spare);
        }
        if (task.kind().equals("pivot") && moves.size() == 1) {
            blank.print(page, 2);
        } else {
            blank.printEnoughFor(page, moves);
        }
    }

    private void blanks(Task task) {
        Sentence numbers = Sentence.EMPTY;
        boolean modelled = isToBeModelled(task.problem());
        int lines = 0;
        for (Blank blank : task.goal().blanks()) {
            blank.options().values().forEach(option -> page.add(new Handout.Paragraph(option, "□", 1)));
            if (blank.isStep()) {
                page.add(new Handout.Paragraph(blank.lead().then(Sentence.plain(LINE)), "•", 1));
            } else if (blank.kind() == Blank.Kind.NUMBER) {
                Sentence label = blank.label().equals(Formulas.EMPTY)
                        ? Sentence.say("sheet.answer")
                        : Sentence.of(Formula.row(blank.label(), Formulas.EQUALS));
                numbers = numbers.then(label).then(Sentence.plain(LINE));
                lines = Math.min(7, lines + 2);
            } else if (blank.options().isEmpty()) {
                lines = 9;
            }
        }
        page.add(new Handout.WritingSpace(lines));
        // A blank for each multiplier would count the rows of a model.
        if (!modelled || task.goal().blanks().size() <= 2) {
            page.paragraph(numbers);
        }
        if (!numbers.spans().isEmpty()) {
            axes(task.problem());
        }
    }

    /** Once for each linear program that can be drawn whole. */
    private void axes(int position) {
        Exercise exercise = lesson.exercises().get(position);
        if (exercise.topic().isEmpty()
                && exercise.problem().variables().size() == 2
                && problemsWithAxes.add(position)) {
            page.say("sheet.axes");
            page.add(new Handout.Plot(BlankAxes.of(exercise.problem(), exercise.axes())));
        }
    }
}
