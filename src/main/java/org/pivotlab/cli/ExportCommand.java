package org.pivotlab.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pivotlab.course.Roster;
import org.pivotlab.export.Appendix;
import org.pivotlab.export.ClassSheets;
import org.pivotlab.export.Format;
import org.pivotlab.export.Handout;
import org.pivotlab.export.Handouts;
import org.pivotlab.export.Paper;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.format.Place;
import org.pivotlab.format.scan.TextFile;
import org.pivotlab.format.solver.SolverFormat;
import org.pivotlab.lesson.Documents;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.Work;
import org.pivotlab.lesson.WorkFile;
import org.pivotlab.simplex.Plan;
import org.pivotlab.simplex.Procedure;
import org.pivotlab.simplex.Rule;
import org.pivotlab.tableau.Layout;
import org.pivotlab.task.ViewId;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;
import org.pivotlab.work.Attempt;
import org.pivotlab.work.Exercise;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a worked solution, an exercise sheet, slides or a figure; or the problem, for another solver. */
@Command(name = "export", sortOptions = false)
final class ExportCommand implements Callable<Integer> {
    /** A handout's {@link Format}, or a {@link SolverFormat}. */
    enum Target {
        PDF,
        LATEX,
        HTML,
        SVG,
        PNG,
        LP,
        MPS
    }

    @Parameters(paramLabel = "FILE", descriptionKey = "cli.export.file")
    String file = "";

    @Option(names = "--to", required = true, paramLabel = "FORMAT", descriptionKey = "cli.export.to")
    Target target = Target.HTML;

    @Option(names = "-o", paramLabel = "OUT", descriptionKey = "cli.output")
    String output = "-";

    @Option(names = "--what", paramLabel = "WHAT", descriptionKey = "cli.export.what")
    Handouts.Kind kind = Handouts.Kind.SOLUTION;

    @Option(names = "--student", paramLabel = "NAME", descriptionKey = "cli.export.student")
    String student = "";

    @Option(names = "--roster", paramLabel = "FILE", descriptionKey = "cli.export.roster")
    @Nullable
    String roster;

    @Option(names = "--paper", paramLabel = "SIZE", descriptionKey = "cli.export.paper")
    Paper paper = Paper.A4;

    @Mixin
    Selection selection = new Selection();

    @Mixin
    Choices choices = new Choices();

    private final Console console;
    private Optional<Layout> lessonsLayout = Optional.empty();

    ExportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Optional<Message> misuse = misuse();
        if (misuse.isPresent()) {
            console.err().println(misuse.get().text());
            return Console.BAD_INPUT;
        }
        try {
            TextFile text = console.read(file);
            console.notices(file, text.notices());
            choices.approach().map(ViewId::of).ifPresent(choices.tools::add);
            if (isForSolvers()) {
                return forSolvers(text, SolverFormat.valueOf(target.name()));
            }
            Format format = Format.valueOf(target.name());
            if (roster != null) {
                return forClass(selected(text), roster, format);
            }
            Work work = work(text);
            Handout handout = Handouts.of(kind, work.lesson(), problems(work));
            format.unprintable(handout).ifPresent(message -> console.notice(file, message));
            return write(format.write(handout, paper));
        } catch (InputException e) {
            console.error(file, e);
            return Console.BAD_INPUT;
        }
    }

    private boolean isForSolvers() {
        return target == Target.LP || target == Target.MPS;
    }

    private Optional<Message> misuse() {
        if (roster == null) {
            boolean binary = (target == Target.PNG || target == Target.PDF) && output.equals("-");
            return binary ? Optional.of(Message.of("cli.export.binary", target.name())) : Optional.empty();
        }
        if (isForSolvers() || !student.isEmpty() || kind == Handouts.Kind.SLIDES || kind == Handouts.Kind.FIGURE) {
            return Optional.of(Message.of("cli.export.roster.flags"));
        }
        boolean namesFile = output.matches("(?i)-|.*\\.(pdf|tex|html|svg|png|zip)");
        return namesFile ? Optional.of(Message.of("cli.export.roster.folder")) : Optional.empty();
    }

    private int forClass(Lesson lesson, String list, Format format) throws InputException {
        Roster students;
        try {
            Roster.refuseWorkbook(list);
            TextFile text = console.read(list);
            console.notices(list, text.notices());
            students = Roster.read(text.text());
        } catch (InputException e) {
            console.error(list, e);
            return Console.BAD_INPUT;
        }
        try {
            new ClassSheets(lesson, students, variant -> problems(solved(variant)), format, paper)
                    .write(Path.of(output), done -> {})
                    .forEach(message -> console.notice(list, message));
            console.out().println(Words.say("print.done", students.students().size(), output));
            return Console.ANSWER;
        } catch (IOException e) {
            console.err().println(Words.say("cli.unwritable", output, TextFile.cause(e)));
        } catch (InvalidPathException e) {
            console.err().println(Words.say("cli.unwritable", output, e.getReason()));
        }
        return Console.BAD_INPUT;
    }

    private List<Handouts.WorkedProblem> problems(Work work) throws InputException {
        List<Handouts.WorkedProblem> problems = new ArrayList<>();
        for (Attempt attempt : work.attempts()) {
            List<Appendix.Request> tools = choices.requests(attempt.exercise().problem());
            problems.add(Handouts.WorkedProblem.of(
                    attempt, problems.size(), work.plan(), layout(work.lesson()), choices.decimals, tools));
        }
        return problems;
    }

    private int write(byte[] bytes) {
        return console.write(output, bytes, List.of(Path.of(file)));
    }

    private Layout layout(Lesson lesson) {
        return choices.layout(lessonsLayout.or(lesson::layout).orElse(Layout.DICTIONARY));
    }

    private String title() {
        return file.equals("-") ? Words.say("export.problem") : Documents.titleOf(Path.of(file));
    }

    private Lesson lesson(TextFile text, Limits limits, String title) throws InputException {
        Lesson lesson = selection.lesson(file, text.text(), title, limits);
        return Documents.isWork(text.text()) ? lesson : lesson.forStudent(student);
    }

    private int forSolvers(TextFile text, SolverFormat format) throws InputException {
        Lesson lesson = lesson(text, Limits.SOLVE, Words.inEnglish(this::title));
        Exercise exercise = selection.from(lesson);
        SolverFormat.Written written = format.write(
                lesson.title(), exercise.problem(), exercise.reading().origins());
        console.notices(file, exercise.notices());
        written.notices().forEach(message -> console.notice(file, message));
        return write(written.text().getBytes(StandardCharsets.UTF_8));
    }

    private Work work(TextFile text) throws InputException {
        if (Documents.isWork(text.text()) && !selection.isGiven()) {
            Work saved = WorkFile.read(text.text());
            choices.tableMethod(saved.lesson().exercises());
            saved.setPlan(choices.plan(saved.plan()));
            return saved;
        }
        Lesson lesson = selected(text);
        if (lesson.isPersonal() && student.isBlank()) {
            console.notice(file, Message.of("cli.export.nobody"));
        } else if (lesson.isKeyedByNumber() && student.chars().noneMatch(Character::isDigit)) {
            console.notice(file, Message.of("cli.export.not-a-number", student));
        }
        return solved(lesson);
    }

    private Lesson selected(TextFile text) throws InputException {
        Lesson whole = lesson(text, Limits.WINDOW, title());
        if (roster != null && whole.isPersonal() && selection.isGiven()) {
            throw new InputException(Place.START, "cli.export.roster.whole");
        }
        // A problem that is taken out of its lesson keeps the lesson's layout.
        lessonsLayout = whole.source().isPresent() ? whole.layout() : Optional.empty();
        Lesson lesson = selection.isGiven() ? Lesson.ofProblem(whole.title(), selection.from(whole)) : whole;
        if (!lesson.exercises().stream().allMatch(Exercise::fitsWindow)) {
            throw new InputException(Place.START, "input.limit.rows", Limits.WINDOW.rows());
        }
        console.notices(file, lesson.notices());
        return lesson;
    }

    private Work solved(Lesson lesson) throws InputException {
        Work work = Work.replayed(lesson);
        Layout layout = layout(work.lesson());
        // A lesson's own method comes before a book's.
        Procedure procedure = layout.book()
                .start()
                .filter(usual -> work.lesson().source().isEmpty())
                .orElse(work.plan().procedure());
        Rule rule = work.lesson().details().rule().orElse(Rule.HYBRID);
        work.setPlan(choices.plan(new Plan(procedure, rule)));
        // A key makes the pivots that its tasks ask for, and another run only if a flag asks for one.
        boolean byTasks = (kind == Handouts.Kind.SOLUTION || roster != null)
                && !work.lesson().tasks().isEmpty()
                && choices.rule == null
                && (choices.method == null || choices.method.constant() == Choices.TableMethod.HUNGARIAN);
        Optional<String> tableMethod = choices.tableMethod(lesson.exercises());
        for (Attempt attempt : work.attempts()) {
            tableMethod.ifPresent(name -> attempt.topicWork().ifPresent(topic -> topic.follow(name)));
            if (attempt.topicWork().isEmpty() && !byTasks) {
                var history = attempt.history();
                layout.solve(history.stateAt(history.current()), work.plan())
                        .moves()
                        .forEach(history::play);
            }
        }
        return work;
    }
}
