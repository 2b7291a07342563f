package org.pivotlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pivotlab.Lessons;
import org.pivotlab.course.Course;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Names;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lp.Certificate;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Relation;
import org.pivotlab.lp.Sense;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Procedure;
import org.pivotlab.simplex.Simplex;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.Solution;
import org.pivotlab.tableau.Book;
import org.pivotlab.tableau.Column;
import org.pivotlab.tableau.Layout;
import org.pivotlab.tableau.Row;
import org.pivotlab.tableau.Tableau;
import org.pivotlab.task.AttemptSnapshot;
import org.pivotlab.task.Blank;
import org.pivotlab.text.Language;
import org.pivotlab.text.Words;
import org.pivotlab.work.Attempt;

/** Reads the bundled lessons as a student of each book does, and holds their words against that book's numbers. */
class LessonLayoutsTest {
    private static final String SIGN = "(?<sign>positi|n[eé]gati|plus|minus|moins)";
    private static final Pattern FORESEEN_ANSWER = Pattern.compile("(?m)^  (-?[\\d/]+): ");

    private static final Pattern ONLY_OF_A_DICTIONARY = Pattern.compile(
            "(?iu)\\bdiction|\\b[zζP]\\S? row|ligne de [zζP]\\b|last row|dernière ligne(?! d)|\\bconstante?s?\\b"
                    + "|(?<!give it a |and a )(minus|plus) sign|(porte|ont) un signe");
    private static final Pattern ONLY_OF_A_TABLEAU = Pattern.compile("(?iu)\\btableau|\\bentr(y|ies)\\b");

    /** Uses of those words that are not about the layout on screen. */
    private static final Pattern OF_SOMETHING_ELSE = Pattern.compile(String.join(
            "|",
            "dual's (dictionary|constants)|(dictionnaire|constantes) du dual",
            "words in a dictionary",
            "terms after the constant|termes qui suivent la constante",
            "objective has a constant|objectif comporte aussi une constante",
            "(Choose a|passez à un) (diction\\w+|tableau)",
            // In French any table is a tableau.
            "[Tt]ableau de dualité|(cases|lignes?) du tableau(?!, au centre)|Comparez les deux tableaux"));

    /** A sentence, with the problem on view beside it. */
    private record Line(Problem problem, Sentence sentence) {
        String in(Layout layout) {
            return Names.dialect(layout, new StandardForm(problem), false)
                    .translate(sentence)
                    .text();
        }
    }

    private record Page(Lesson lesson, List<Line> lines) {
        Problem problem() {
            return lesson.exercises().get(0).problem();
        }

        Line line(Layout layout, String pattern) {
            Pattern wanted = Pattern.compile(pattern);
            return lines.stream()
                    .filter(line -> wanted.matcher(line.in(layout)).find())
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(lesson.title() + " has no sentence like " + pattern));
        }

        Matcher says(Layout layout, String pattern) {
            return find(pattern, line(layout, pattern).in(layout));
        }
    }

    /** By the name of the English file. */
    private static final Map<Language, Map<String, Page>> PAGES = new EnumMap<>(Language.class);

    @BeforeAll
    static void readTheLessons() {
        for (Language language : Language.values()) {
            Words.speak(language);
            Map<String, Page> pages = new LinkedHashMap<>();
            for (Course.Listed listed : Lessons.bundled().lessons()) {
                String file = listed.file().orElseThrow().getFileName().toString();
                boolean pivots = listed.lesson().exercises().stream()
                                .anyMatch(exercise -> exercise.topic().isEmpty())
                        || listed.lesson().tasks().stream()
                                .anyMatch(task -> task.kind().equals("program"));
                if (pivots && file.endsWith(".fr.md") == (language == Language.FRENCH)) {
                    pages.put(file.replaceFirst("\\..*", ""), page(listed.lesson()));
                }
            }
            PAGES.put(language, pages);
        }
    }

    @AfterAll
    static void speakEnglish() {
        Words.speak(Language.ENGLISH);
    }

    private static Page page(Lesson lesson) {
        List<Line> lines = new ArrayList<>();
        Problem onView = lesson.exercises().get(0).problem();
        for (Block block : lesson.blocks()) {
            if (block instanceof Block.Statement statement) {
                onView = lesson.exercises().get(statement.problem()).problem();
            }
            for (Sentence sentence : prose(block).toList()) {
                lines.add(new Line(onView, sentence));
            }
        }
        for (Task task : lesson.tasks()) {
            Problem problem = lesson.exercises().get(task.problem()).problem();
            sentences(lesson, task).forEach(sentence -> lines.add(new Line(problem, sentence)));
        }
        return new Page(lesson, lines);
    }

    private static Stream<Sentence> prose(Block block) {
        if (block instanceof Block.Paragraph paragraph) {
            return Stream.of(paragraph.text());
        } else if (block instanceof Block.Heading heading) {
            return Stream.of(heading.text());
        } else if (block instanceof Block.Item item) {
            return item.content().stream().flatMap(LessonLayoutsTest::prose);
        } else if (block instanceof Block.Quotation quotation) {
            return quotation.content().stream().flatMap(LessonLayoutsTest::prose);
        } else if (block instanceof Block.Display display) {
            return Stream.of(Sentence.of(display.formula()));
        }
        return Stream.empty();
    }

    /** The author's words and the engine's, with the feedback on each option, each foreseen answer and the solution. */
    private static List<Sentence> sentences(Lesson lesson, Task task) {
        List<Sentence> all =
                new ArrayList<>(List.of(task.question(), task.goal().question()));
        all.addAll(task.authorsHints());
        all.addAll(task.goal().hints());
        Attempt attempt = Attempt.begin(lesson.exercises().get(task.problem()));
        AttemptSnapshot start = attempt.snapshot();
        for (Blank blank : task.goal().blanks()) {
            all.addAll(blank.options().values());
            Stream<String> answers = task.kind().equals("number")
                    ? FORESEEN_ANSWER
                            .matcher(lesson.source().orElseThrow().markdown())
                            .results()
                            .map(found -> found.group(1))
                    : blank.options().keySet().stream();
            answers.forEach(answer -> all.add(
                    task.goal().check(start, Map.of(blank.key(), answer)).feedback()));
        }
        task.goal().demonstrate().ifPresent(way -> {
            if (task.isMetByMoves()) {
                attempt.play(way);
            }
            all.add(task.goal().check(attempt.snapshot(), way.answer()).feedback());
        });
        return all;
    }

    /** Every book, and the combinations of signs that no book has. */
    static Stream<Arguments> readers() {
        return Stream.concat(
                        Stream.of(Book.values()).map(Words::spelling),
                        Stream.of("taha, unchanged-costs", "cj-zj, negative-enters", "mupad, phase-one-minimizes"))
                .flatMap(notation -> Stream.of(Language.values()).map(language -> Arguments.of(language, notation)));
    }

    private static Layout layout(String notation) {
        return Layout.read(notation).orElseThrow();
    }

    private static Page page(Language language, String name) {
        return PAGES.get(language).get(name);
    }

    private static Matcher find(String pattern, String text) {
        Matcher found = Pattern.compile(pattern).matcher(text);
        assertThat(found.find()).as("%s in: %s", pattern, text).isTrue();
        return found;
    }

    private static int sign(Matcher found) {
        return found.group("sign").startsWith("p") ? 1 : -1;
    }

    /** -1 if the words in the group "minus" are there. */
    private static int factor(Matcher found) {
        return found.group("minus") == null ? 1 : -1;
    }

    private static Rational entry(SimplexState state, Layout layout, Row row, Variable variable) {
        return new Tableau(state, layout).at(row, Column.of(variable)).plain();
    }

    private static SimplexState start(Problem problem) {
        return new Simplex(problem).start();
    }

    private static Variable named(SimplexState state, String name) {
        return state.dictionary().form().named(name);
    }

    /** Exactly the variables whose entry has the sign that is named can improve the objective, and some can. */
    private static void assertImproving(Matcher said, SimplexState state, Layout layout) {
        assertThat(state.dictionary().nonbasic())
                .filteredOn(variable ->
                        entry(state, layout, Row.OBJECTIVE, variable).signum() == sign(said))
                .as(said.group())
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(state.dictionary().improving());
    }

    /** Exactly the rows whose entry has the sign that is named have a ratio. */
    private static void assertLimiting(Matcher said, SimplexState state, Layout layout, String name) {
        Variable entering = named(state, name);
        assertThat(state.dictionary().basic())
                .filteredOn(row -> entry(state, layout, Row.of(row), entering).signum() == sign(said))
                .as(said.group())
                .containsExactlyInAnyOrderElementsOf(
                        state.dictionary().ratios(entering).keySet());
    }

    /** A lesson of one task, which has only the engine's words. */
    private static Page engine(Language language, String problem, String goal) {
        Words.speak(language);
        return page(Lessons.read(Lessons.text(problem, goal)));
    }

    @Test
    void theNamedExercisesLeaveTheLayoutToTheStudent() {
        for (Language language : Language.values()) {
            assertThat(PAGES.get(language)).hasSizeGreaterThan(35).containsKeys("morra", "network-simplex");
            for (String name : List.of("chvatal13", "chvatal19", "chvatal31", "chvatal40")) {
                assertThat(page(language, name).lesson().details().notation()).isEmpty();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("readers")
    void noMarkupIsLeft(Language language, String notation) {
        PAGES.get(language).forEach((name, page) -> {
            assertThat(page.lesson().source().orElseThrow().notices()).as(name).isEmpty();
            assertThat(page.lines())
                    .extracting(line -> line.in(layout(notation)))
                    .as(name)
                    .noneMatch(Pattern.compile("\\[\\[|]]| \\| |\\*\\*|\\$").asPredicate());
        });
    }

    @ParameterizedTest
    @MethodSource("readers")
    void nothingDescribesTheOtherShape(Language language, String notation) {
        Layout layout = layout(notation);
        Pattern foreign = layout.isDictionary() ? ONLY_OF_A_TABLEAU : ONLY_OF_A_DICTIONARY;
        List<String> untrue = new ArrayList<>();
        PAGES.get(language).forEach((name, page) -> page.lines().stream()
                // That lesson has the student switch between the layouts, and names each.
                .filter(line -> !name.equals("notations"))
                // The entries of a game's matrix are entries in every layout.
                .filter(line -> !layout.isDictionary()
                        || page.lesson().exercises().get(0).topic().isEmpty())
                .map(line -> OF_SOMETHING_ELSE.matcher(line.in(layout)).replaceAll("…"))
                .filter(foreign.asPredicate())
                .forEach(text -> untrue.add(name + ": " + text)));
        assertThat(untrue).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("readers")
    void theStoppingRuleNamesTheSignThatImproves(Language language, String notation) {
        Layout layout = layout(notation);
        Page page = page(language, "chvatal13");
        assertImproving(page.says(layout, "(Go on until|Continuez jusqu).*?" + SIGN), start(page.problem()), layout);
        String number = page.says(layout, "(?:Click|Cliquez sur) \\D*?(−?\\d)").group(1);
        SimplexState first = start(page.problem());
        assertThat(number.replace('−', '-'))
                .isEqualTo(
                        entry(first, layout, Row.OBJECTIVE, named(first, "x1")).toString());
    }

    @ParameterizedTest
    @MethodSource("readers")
    void theEnteringVariableHasTheSignNamed(Language language, String notation) {
        Layout layout = layout(notation);
        Page cycle = page(language, "chvatal31");
        assertImproving(cycle.says(layout, "(two rules|deux règles).*?" + SIGN), start(cycle.problem()), layout);
        if (!layout.isDictionary()) {
            assertImproving(
                    cycle.says(layout, "(with the most|qui a le coefficient le plus) " + SIGN),
                    start(cycle.problem()),
                    layout);
        }
        Page tie = page(language, "degeneracy");
        SimplexState tied = new Simplex(tie.problem())
                .userstep(start(tie.problem()), "s1", "x3")
                .after();
        assertImproving(tie.says(layout, "(It will rise, since|Augmenter, puisque).*?" + SIGN), tied, layout);
        assertLimiting(tie.says(layout, "(Find the row in which|Cherchez la ligne où).*?" + SIGN), tied, layout, "x1");

        Page phases = page(language, "artificials");
        assertImproving(
                phases.says(layout, "(sum is lowered|la faire baisser).*?" + SIGN),
                new Simplex(phases.problem()).apply(start(phases.problem()), Move.start(Procedure.ARTIFICIAL)),
                layout);

        for (String sense : List.of("maximize", "minimize")) {
            Page page = engine(language, sense + " 2 x - 3 y\nx + y <= 4\nx, y >= 0", "goal: optimal");
            assertImproving(page.says(layout, "^(A|Une) variable .*?" + SIGN), start(page.problem()), layout);
        }
    }

    @ParameterizedTest
    @MethodSource("readers")
    void theLimitingRowsHaveTheSignNamed(Language language, String notation) {
        Layout layout = layout(notation);
        Page page = page(language, "chvatal19");
        SimplexState first = start(page.problem());
        for (String opening : List.of(
                "(Only a row|Seule une ligne)", "(Three rows|Trois lignes)", "(In each row|Dans chaque ligne)")) {
            assertLimiting(page.says(layout, opening + ".*?" + SIGN), first, layout, "x3");
        }
        String written =
                page.says(layout, "(?:That row has|Cette ligne) .*?([+−])").group(1);
        assertThat(entry(first, layout, Row.of(named(first, "s3")), named(first, "x3")))
                .isEqualTo(Rational.of(written.equals("+") ? 1 : -1));
    }

    @ParameterizedTest
    @MethodSource("readers")
    void theLessonsReadTheMultipliersWithTheRightSign(Language language, String notation) {
        Layout layout = layout(notation);
        Map.of("chvatal13", "(Take|Prenez) ", "bounds", "(on the side: they are|au passage.: ce sont) ")
                .forEach((name, opening) -> {
                    Page page = page(language, name);
                    int factor = factor(page.says(layout, opening + "(?<minus>minus|l’opposé|les opposés)?"));
                    Solution solution = Solution.of(page.problem());
                    assertThat(solution.state().dictionary().form().slacks())
                            .extracting(slack -> entry(solution.state(), layout, Row.OBJECTIVE, slack)
                                    .times(factor))
                            .as(name)
                            .containsExactlyElementsOf(((Certificate.Optimal)
                                            solution.certificate().orElseThrow())
                                    .duals()
                                    .values());
                });
    }

    @ParameterizedTest
    @MethodSource("readers")
    void aRightSideMovesTheBasicVariablesWithTheSignNamed(Language language, String notation) {
        Layout layout = layout(notation);
        Page page = page(language, "ranges");
        int factor = factor(page.says(
                layout, "(?<minus>with the sign changed|changé de signe)|sign that it has there|signe qu’il y a"));
        SimplexState end = Solution.of(page.problem()).state();
        // Four more hectares take the forester from (25, 75) to (30, 74).
        assertThat(List.of("x1", "x2"))
                .extracting(name -> entry(end, layout, Row.of(named(end, name)), named(end, "s1"))
                        .times(4 * factor))
                .containsExactly(Rational.of(5), Rational.of(-1));
    }

    @ParameterizedTest
    @MethodSource("readers")
    void theDualPivotsRowAndColumnHaveTheSignsNamed(Language language, String notation) {
        Layout layout = layout(notation);
        Page page = page(language, "dual-simplex");
        // The second problem has entries of both signs in each row.
        SimplexState state = start(page.lesson().exercises().get(1).problem());
        for (String opening : List.of("(The row comes first|On choisit d’abord)", "^(A|Une) (negative )?(row|ligne)")) {
            Matcher said = page.says(layout, opening + ".*?(variable with|variable qui y).*?" + SIGN);
            for (Variable row : state.dictionary().negative()) {
                assertThat(new Tableau(state, layout)
                                .at(Row.of(row), Column.RIGHT)
                                .signum())
                        .isNegative();
                assertThat(state.dictionary().nonbasic())
                        .filteredOn(column ->
                                entry(state, layout, Row.of(row), column).signum() == sign(said))
                        .as(said.group())
                        .containsExactlyElementsOf(
                                state.dictionary().dualRatios(row).keySet());
            }
        }
        int factor = factor(
                page.says(layout, "(dual's constants are|constantes du dual sont) (?<minus>minus|les opposés)?"));
        for (Variable column : state.dictionary().nonbasic()) {
            assertThat(entry(state, layout, Row.OBJECTIVE, column).times(factor))
                    .isEqualTo(state.dictionary().gain(column).negate());
        }
    }

    @ParameterizedTest
    @MethodSource("readers")
    void theWorkedExampleByHandIsTheRealPivot(Language language, String notation) {
        Layout layout = layout(notation);
        Page page = page(language, "by-hand");
        if (layout.isDictionary()) {
            page.line(layout, "(that makes|cela fait) \\S+ ?= ?12 ?− ?2");
            return;
        }
        Problem example = Lessons.read(Lessons.text("maximize 4 x + 3 y\n2 x + y <= 6\nx + 3 y <= 8\nx, y >= 0"))
                .exercises()
                .get(0)
                .problem();
        List<SimplexState> states = List.of(
                start(example),
                new Simplex(example).userstep(start(example), "s1", "x").after());
        List<String> openings = List.of("(?:The objective row is|Celle de l’objectif est)", "(?:to get|pour obtenir)");
        for (int k = 0; k < 2; k++) {
            SimplexState state = states.get(k);
            assertThat(page.says(layout, openings.get(k) + " \\((.*?)\\)")
                            .group(1)
                            .replace('−', '-')
                            .replaceAll("[^-\\d,]", "")
                            .split(","))
                    .containsExactlyElementsOf(Stream.of("x", "y", "s1", "s2")
                            .map(name -> entry(state, layout, Row.OBJECTIVE, named(state, name))
                                    .toString())
                            .toList());
        }
    }

    /** A student who does to the numbers on screen just what the last hint says gets a proof that is accepted. */
    @ParameterizedTest
    @MethodSource("readers")
    void followingTheEnginesHintGivesAProof(Language language, String notation) {
        Layout layout = layout(notation);
        Map.of(
                        "maximize 3 x - y\nx + y <= 4\ny >= 1", "optimal",
                        "minimize y - 3 x\nx + y <= 4\ny >= 1", "optimal",
                        "maximize x + y\nx + y <= 2\nx + 2 y >= 7", "infeasible",
                        "minimize x + y\nx + y <= 2\nx + 2 y >= 7", "infeasible",
                        "maximize x + y\nx - 2 y <= 1", "unbounded")
                .forEach((problem, outcome) -> {
                    Page page = engine(language, problem + "\nx, y >= 0", "goal: outcome");
                    Task task = page.lesson().tasks().get(0);
                    String hint = new Line(page.problem(), task.hints().get(2)).in(layout);
                    Map<String, String> answer = new HashMap<>(
                            task.goal().demonstrate().orElseThrow().answer());
                    List<String> keys = task.goal().blanks().stream()
                            .filter(blank -> blank.when().contains(outcome)
                                    && !blank.key().startsWith("x:"))
                            .map(Blank::key)
                            .toList();
                    List<Rational> read = outcome.equals("unbounded")
                            ? direction(hint, page.problem(), layout)
                            : multipliers(hint, page.problem(), layout);
                    assertThat(keys).hasSameSizeAs(read);
                    for (int k = 0; k < keys.size(); k++) {
                        answer.put(keys.get(k), read.get(k).toString());
                    }
                    AttemptSnapshot snapshot =
                            Attempt.begin(page.lesson().exercises().get(0)).snapshot();
                    assertThat(task.goal().check(snapshot, answer).isDone())
                            .as("%s gives %s", hint, answer)
                            .isTrue();
                });
    }

    private static List<Rational> direction(String hint, Problem problem, Layout layout) {
        int factor = factor(find("direction (is|est) (?<minus>minus|l’opposée)?", hint));
        SimplexState end = Solution.of(problem).state();
        Variable entering = end.ray().orElseThrow();
        return end.dictionary().form().decisions().stream()
                .map(variable -> end.dictionary().isBasic(variable)
                        ? entry(end, layout, Row.of(variable), entering).times(factor)
                        : Rational.of(variable.equals(entering) ? 1 : 0))
                .toList();
    }

    private static List<Rational> multipliers(String hint, Problem problem, Layout layout) {
        find("has the size of|même valeur absolue", hint);
        int turn = problem.sense() == Sense.MINIMIZE && hint.matches(".*(the reverse|l’inverse)\\.") ? -1 : 1;
        SimplexState end = Solution.of(problem).state();
        return end.dictionary().form().slacks().stream()
                .map(slack -> {
                    String relation = problem.rows().get(slack.source()).relation() == Relation.AT_MOST ? "≤" : "≥";
                    int sign = sign(find(SIGN + " (sign for a|pour une contrainte) " + relation, hint));
                    Rational entry = entry(end, layout, Row.OBJECTIVE, slack);
                    return entry.times(entry.signum() * sign * turn);
                })
                .toList();
    }
}
