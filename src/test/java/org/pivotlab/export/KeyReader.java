package org.pivotlab.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.DictionarySheet;
import org.pivotlab.explain.Names;
import org.pivotlab.explain.ProblemSheet;
import org.pivotlab.explain.graph.GraphWords;
import org.pivotlab.format.InputException;
import org.pivotlab.format.RowReader;
import org.pivotlab.format.scan.TypedNumber;
import org.pivotlab.formula.Dialect;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.game.Game;
import org.pivotlab.game.GameMove;
import org.pivotlab.game.Match;
import org.pivotlab.game.Mix;
import org.pivotlab.game.Player;
import org.pivotlab.game.Position;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.integer.Branch;
import org.pivotlab.iterative.Approach;
import org.pivotlab.iterative.IterativeMove;
import org.pivotlab.iterative.IterativeRuns;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.Task;
import org.pivotlab.lesson.Work;
import org.pivotlab.lp.Parameter;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.lp.Variable;
import org.pivotlab.sdp.BoundsMove;
import org.pivotlab.sdp.RelaxationRule;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.tableau.Derivation;
import org.pivotlab.task.Blank;
import org.pivotlab.task.ViewId;
import org.pivotlab.task.graphical.BasicSolutionsGoal;
import org.pivotlab.task.hand.TableauBox;
import org.pivotlab.task.lp.TableauGoal;
import org.pivotlab.task.worksheet.NewVariable;
import org.pivotlab.text.Words;
import org.pivotlab.topic.game.GameWork;
import org.pivotlab.topic.game.explain.GameCommentary;
import org.pivotlab.topic.game.explain.GameNames;
import org.pivotlab.topic.graph.GraphWork;
import org.pivotlab.topic.sdp.BoundsWork;
import org.pivotlab.util.Lists;
import org.pivotlab.work.Attempt;
import org.pivotlab.work.Exercise;
import org.pivotlab.work.TopicWork;

/**
 * Does a task as a student would who copies from a key in English, in a layout with the usual names. Every move and
 * answer comes from the words and tables under the task's heading.
 */
final class KeyReader {
    private final List<Handout.Part> parts;
    private final Task task;
    private final Exercise exercise;
    private final Work work;

    private KeyReader(Handout key, Lesson lesson, Task task) {
        this.task = task;
        exercise = lesson.exercises().get(task.problem());
        work = Work.begin(lesson);
        parts = under(key, lesson.tasks().indexOf(task) + 1).stream()
                .takeWhile(part -> lesson.proofs().stream()
                        .noneMatch(proof ->
                                isHeading(part, Pattern.quote(proof.theorem().title()))))
                .toList();
    }

    /** The parts under a task's heading, up to the next task or section. */
    static List<Handout.Part> under(Handout key, int task) {
        return key.parts().stream()
                .dropWhile(part -> !isHeading(part, "Task " + task + " \\(.*"))
                .skip(1)
                .takeWhile(part ->
                        !isHeading(part, "Task .*|Problem \\d+|The simplex method|.* feasible region|The objective .*"))
                .toList();
    }

    private static boolean isHeading(Handout.Part part, String pattern) {
        return part instanceof Handout.Heading heading && heading.text().text().matches(pattern);
    }

    static String text(List<Handout.Part> parts) {
        return parts.stream()
                .map(part -> part instanceof Handout.Paragraph paragraph
                        ? paragraph.text().text()
                        : part instanceof Handout.Heading heading
                                ? heading.text().text()
                                : part instanceof Handout.Display display
                                        ? display.formula().text()
                                        : "")
                .collect(Collectors.joining("\n"));
    }

    /** What the task earns on fresh work, so that no other task's moves help it. */
    static Rational points(Handout key, Lesson lesson, Task task) throws InputException {
        KeyReader reader = new KeyReader(key, lesson, task);
        if (task.isMetByMoves()) {
            reader.makeMoves(reader.work.attempts().get(task.problem()));
        } else {
            reader.answer().forEach((blank, text) -> reader.work.respond(task, typed -> typed.with(blank, text)));
        }
        return reader.work.mark(task).points();
    }

    private List<MatchResult> found(String pattern) {
        return Pattern.compile(pattern, Pattern.MULTILINE)
                .matcher(text(parts))
                .results()
                .toList();
    }

    private List<Formula.Table> tables() {
        return parts.stream()
                .filter(part -> part instanceof Handout.Display display && display.formula() instanceof Formula.Table)
                .map(part -> (Formula.Table) ((Handout.Display) part).formula())
                .toList();
    }

    private List<String> numbered() {
        return parts.stream()
                .filter(part -> part instanceof Handout.Paragraph paragraph
                        && !paragraph.marker().isEmpty())
                .map(part -> text(List.of(part)))
                .toList();
    }

    private static MatchResult match(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().findFirst().orElseThrow(() -> new AssertionError(text));
    }

    private void makeMoves(Attempt attempt) throws InputException {
        TopicWork topic = attempt.topicWork().orElse(null);
        if (topic instanceof GraphWork<?> graph) {
            numbered().forEach(line -> graph.history().play(graphMove(graph.presenter().words, line)));
            pivot(graph.program());
        } else if (topic instanceof GameWork game) {
            numbered().forEach(line -> play(game, line));
            for (Player player : Player.values()) {
                Attempt program =
                        game.attempt(game.history().current().summary().program(player));
                if (text(parts)
                        .contains(ProblemSheet.of(program.exercise().problem()).text())) {
                    pivot(program);
                }
            }
        } else if (topic instanceof BoundsWork bounds) {
            numbered().forEach(line -> bounds.history().play(boundsMove(line)));
        } else {
            pivot(attempt);
            branch(attempt);
            iterate(attempt);
            GraphicalKey.replay(text(parts), attempt);
        }
    }

    private void pivot(Attempt attempt) throws InputException {
        var history = attempt.history();
        List<String> pivots = new ArrayList<>();
        for (MatchResult summary : found("^Moves: (.*)\\.$")) {
            for (String words : summary.group(1).split("; ", -1)) {
                Move move = move(words.replaceFirst("\\(\\d+\\) ", ""), history.stateAt(history.current()));
                history.play(move);
                if (move instanceof Move.Pivot) {
                    pivots.add(words.replaceFirst("\\(\\d+\\) (\\S+) enters, (\\S+) leaves.*", "$1 $2"));
                }
            }
        }
        // The working tells the same pivots, but for the first ones if it refers to another run for those.
        List<String> worked = found("^([^\\s→]+) entered and (\\S+) left").stream()
                .map(said -> said.group(1) + " " + said.group(2))
                .toList();
        int elsewhere = found("working is").isEmpty() ? 0 : pivots.size() - worked.size();
        assertThat(worked).isEqualTo(pivots.subList(elsewhere, pivots.size()));
    }

    private static Variable variable(String shown, SimplexState state) {
        return Stream.concat(state.dictionary().basic().stream(), state.dictionary().nonbasic().stream())
                .filter(variable -> Formulas.name(variable).text().equals(shown))
                .findFirst()
                .orElseThrow(() -> new AssertionError(shown));
    }

    private static Problem changed(String words, Problem problem) throws InputException {
        Matcher added = Pattern.compile("(\\w+) ?\\(c\\d+ = (\\S+), A\\d+ = \\((.*)\\)\\)")
                .matcher(words);
        if (added.matches()) {
            List<Rational> column = Stream.of(added.group(3).split(", ", -1))
                    .map(Rational::parse)
                    .toList();
            return new NewVariable(added.group(1), Rational.parse(added.group(2)), column).addedTo(problem);
        }
        for (Parameter parameter : Parameter.all(problem)) {
            String start = Names.parameter(problem, parameter).text() + " = ";
            if (words.startsWith(start)) {
                return parameter.set(problem, Rational.parse(words.substring(start.length())));
            }
        }
        return RowReader.added(words, problem);
    }

    private static Move move(String words, SimplexState state) throws InputException {
        String[] word = words.split(",? ", -1);
        if (words.contains(" enters, ")) {
            return new Move.Pivot(variable(word[2], state), variable(word[0], state));
        } else if (words.endsWith("without limit")) {
            return new Move.FollowRay(variable(word[0], state));
        } else if (words.contains("the row of")) {
            Variable row = variable(word[word.length - 1], state);
            return words.contains("cut") ? new Move.Cut(row) : new Move.Refute(row);
        } else if (words.startsWith("change the problem: ")) {
            return new Move.Amend(changed(words.substring(words.indexOf(':') + 2), state.problem()));
        }
        return switch (word[word.length - 1]) {
            case "II" -> new Move.StartPhaseTwo();
            case "variable" -> new Move.StartPhaseOne();
            case "variables" -> new Move.StartArtificials(false);
            default -> words.contains("big M") ? new Move.StartArtificials(true) : new Move.StartDual();
        };
    }

    private void branch(Attempt attempt) {
        found("^P\\d+ P(\\d+) (\\S+) [≤≥]").stream()
                .map(line -> new Branch(Integer.parseInt(line.group(1)), line.group(2)))
                .distinct()
                .forEach(branch -> attempt.search().history().play(branch));
    }

    private void iterate(Attempt attempt) {
        for (MatchResult said : found("^(.*): (?:run|make) the method.*?(\\d*)\\.$")) {
            Approach approach = Stream.of(Approach.values())
                    .filter(each -> exercise.nameOf(ViewId.of(each)).equals(said.group(1)))
                    .findFirst()
                    .orElseThrow();
            IterativeRuns.Run run = attempt.runs().on(attempt.runs().analysis().usual(approach));
            if (said.group(2).isEmpty()) {
                run.history().play(IterativeMove.FINISH);
            } else {
                IntStream.range(0, Integer.parseInt(said.group(2))).forEach(step -> run.history()
                        .play(run.method().suggest(run.state()).orElseThrow()));
            }
        }
    }

    private static GraphMove graphMove(GraphWords words, String line) {
        String[] halves = line.split(": ", 2);
        GraphMove.Verb verb = halves[0].equals("pivot")
                ? GraphMove.Verb.PIVOT
                : Stream.of(GraphMove.Verb.values())
                        // A path in a matching is switched, and one in a network is augmented.
                        .filter(each -> each != GraphMove.Verb.PIVOT
                                && each != (words.directed() ? GraphMove.Verb.SWITCH : GraphMove.Verb.AUGMENT))
                        .filter(each ->
                                Words.say("graph.brief." + Words.spelling(each)).equals(halves[0]))
                        .findFirst()
                        .orElseThrow();
        List<String> names = GraphMove.of(verb).parts().areArcs()
                ? Lists.tabulate(2 * words.graph().arcs().size(), words::arcName)
                : Lists.tabulate(words.graph().size(), words.graph()::name);
        return new GraphMove(
                verb,
                Stream.of(halves)
                        .skip(1)
                        .flatMap(items -> Stream.of(
                                items.replaceAll(" enters| leaves", "").split(", ", -1)))
                        .map(names::indexOf)
                        .toList());
    }

    private static void play(GameWork work, String line) {
        Game game = work.game();
        if (line.contains("Rounds to play")) {
            int rounds = Integer.parseInt(match("(\\d+)\\.$", line).group(1));
            Mix row = Mix.pure(game.count(Player.ROW), 0);
            work.setMatch(Match.NONE.played(rounds, row, Mix.pure(game.count(Player.COLUMN), 0), new Random(1)));
            return;
        }
        List<GameMove> meant = new ArrayList<>();
        for (Player player : Player.values()) {
            String name = Pattern.quote(GameNames.player(game, player));
            if (line.matches(name + " plays .*")) {
                meant.add(new GameMove.Adopt(
                        player, mix(game, player, line, "(?:plays|,) %s with probability ([\\d/]+)")));
            } else if (line.matches("For " + name + ", strike out .*")) {
                MatchResult strike = match("strike out (.*), by (.*)\\.$", line);
                Mix by = game.names(player).contains(strike.group(2))
                        ? Mix.pure(game.count(player), game.names(player).indexOf(strike.group(2)))
                        : mix(game, player, strike.group(2), "([\\d/]+) · %s(?: \\+|$)");
                meant.add(new GameMove.Strike(player, game.names(player).indexOf(strike.group(1)), by));
            }
        }
        // Saddle points and plans are known by their words, among the moves that the position offers.
        Position now = work.history().current().summary();
        Stream.of(work.analysis().goodMoves(now), work.analysis().saddles(now), List.of(new GameMove.NoSaddle()))
                .<GameMove>flatMap(List::stream)
                .filter(move -> new GameCommentary(game).hint(move, true).text().equals(line))
                .forEach(meant::add);
        assertThat(meant).as(line).isNotEmpty();
        work.history().play(meant.get(0));
    }

    private static Mix mix(Game game, Player player, String text, String pattern) {
        return new Mix(game.names(player).stream()
                .map(name -> Pattern.compile(pattern.replace("%s", Pattern.quote(name)))
                        .matcher(text))
                .map(share -> share.find() ? TypedNumber.read(share.group(1)).orElseThrow() : Rational.ZERO)
                .toList());
    }

    private static BoundsMove boundsMove(String line) {
        if (line.startsWith("Solve")) {
            List<String> names = List.of(
                    match("relaxation (.*?)\\. (?!\\+)", line + " ").group(1).split(" \\+ ", -1));
            return new BoundsMove.Relax(Stream.of(RelaxationRule.values())
                    .filter(rule -> names.contains(Words.say("sdp.short." + Words.spelling(rule))))
                    .collect(Collectors.toSet()));
        }
        MatchResult guess = match("(\\d*)(?: degrees)?: (.*?)\\. ", line);
        return new BoundsMove.Guess(
                line.contains("degrees")
                        ? BoundsMove.Way.TURN
                        : line.contains("seed") ? BoundsMove.Way.THROW : BoundsMove.Way.HAND,
                guess.group(1).isEmpty() ? 0 : Integer.parseInt(guess.group(1)),
                Pattern.compile("= (-?\\d+)")
                        .matcher(guess.group(2))
                        .results()
                        .map(label -> Integer.parseInt(label.group(1)))
                        .toList());
    }

    private Map<String, String> answer() {
        if (task.goal() instanceof TableauGoal tableau) {
            return boxes(tableau);
        } else if (task.goal() instanceof BasicSolutionsGoal table) {
            return GraphicalKey.answer(table, tables().get(1));
        }
        List<String> said =
                found("^Answer: (.*)$").stream().map(line -> line.group(1)).toList();
        Dialect dialect = Names.dialect(AnswerKeyTest.LAYOUT, new StandardForm(exercise.problem()), false);
        Map<String, String> answer = new HashMap<>();
        for (Blank blank : task.goal().blanks()) {
            if (blank.kind() == Blank.Kind.PROBLEM) {
                answer.put(blank.key(), text(parts.subList(2, 3)));
            } else if (blank.isStep()) {
                answer.put(blank.key(), said.get(answer.size()));
            } else if (blank.kind() == Blank.Kind.NUMBER) {
                String label = blank.label().equals(Formulas.EMPTY)
                        ? ""
                        : blank.label().text() + " = ";
                Pattern.compile("(?:^|, )" + Pattern.quote(label) + "([^,]+)")
                        .matcher(said.get(said.size() - 1))
                        .results()
                        .findFirst()
                        .ifPresent(number -> answer.put(blank.key(), number.group(1)));
            } else {
                answer.put(
                        blank.key(),
                        blank.options().entrySet().stream()
                                .filter(option -> said.contains(
                                        dialect.translate(option.getValue()).text()))
                                .map(Map.Entry::getKey)
                                .collect(Collectors.joining(",")));
            }
        }
        return answer;
    }

    /** Reads each box off the last table, by the name of its row and the heading of its column. */
    private Map<String, String> boxes(TableauGoal goal) {
        Map<String, String> answer = new HashMap<>(Map.of(TableauGoal.LAYOUT, AnswerKeyTest.LAYOUT.spelling()));
        found("^The pivot: (\\S+) enters, (\\S+) leaves")
                .forEach(pivot -> answer.putAll(
                        Map.of(TableauGoal.ENTERING, pivot.group(1), TableauGoal.LEAVING, pivot.group(2))));
        List<List<String>> cells = tables().get(tables().size() - 1).lines().stream()
                .map(line -> line.cells().stream().map(Formula::text).toList())
                .toList();
        Derivation derivation = goal.derivation(AnswerKeyTest.LAYOUT, answer).orElseThrow();
        DictionarySheet names = new DictionarySheet(derivation.after());
        for (TableauBox box : goal.boxes(derivation)) {
            List<String> row = cells.stream()
                    .filter(line ->
                            line.get(0).equals(names.label(box.cell().row()).text()))
                    .findFirst()
                    .orElseThrow();
            String heading = box.spot() == TableauBox.Spot.BESIDE
                    ? Words.say("book.heading.operation")
                    : names.heading(box.cell().column()).text();
            answer.put(box.id(), row.get(cells.get(0).indexOf(heading)));
        }
        return answer;
    }
}
