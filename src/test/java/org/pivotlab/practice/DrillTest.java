package org.pivotlab.practice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pivotlab.course.Contents;
import org.pivotlab.course.Library;
import org.pivotlab.exact.Rational;
import org.pivotlab.export.Handout;
import org.pivotlab.format.InputException;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.LessonCheck;
import org.pivotlab.lesson.Work;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.Dictionary;
import org.pivotlab.tableau.Book;
import org.pivotlab.tableau.Column;
import org.pivotlab.tableau.Layout;
import org.pivotlab.task.Goal;
import org.pivotlab.task.Verdict;
import org.pivotlab.task.hand.TableauBox;
import org.pivotlab.task.lp.TableauGoal;
import org.pivotlab.text.Language;
import org.pivotlab.text.Words;

class DrillTest {
    private static final int SEEDS = 50;

    @AfterEach
    void speakEnglish() {
        Words.speak(Language.ENGLISH);
    }

    @ParameterizedTest
    @EnumSource(Skill.class)
    void checkPlaysFiftySeedsAndTheyDiffer(Skill skill) throws InputException {
        Set<String> problems = new HashSet<>();
        Set<Mistake> aims = new HashSet<>();
        for (int seed = 1; seed <= SEEDS; seed++) {
            Drill drill = Drill.of(skill, seed);
            Lesson lesson = drill.lesson();
            assertThat(LessonCheck.faults(lesson)).as(drill.markdown()).isEmpty();
            assertThat(lesson.notices()).as(drill.markdown()).isEmpty();
            assertThat(lesson.tasks()).isNotEmpty().allMatch(task -> task.own() || !task.isMetByMoves());
            String problem = lesson.exercises().get(0).text();
            assertThat(problem).as("small whole numbers").doesNotContainPattern("\\d{3}|\\d[./]\\d");
            problems.add(problem);
            aims.add(drill.aim());
        }
        assertThat(problems).hasSizeGreaterThanOrEqualTo(SEEDS - 2);
        assertThat(aims).containsExactlyInAnyOrderElementsOf(skill.mistakes()).hasSizeGreaterThan(1);
    }

    @ParameterizedTest
    @EnumSource(Skill.class)
    void frenchIsTheSameExerciseAndEveryKindHasItsWorking(Skill skill) throws InputException {
        List<Book> books = List.of(Book.values());
        for (Mistake aim : skill.mistakes()) {
            Words.speak(Language.ENGLISH);
            Drill english = Drill.aimedAt(aim, -7);
            String text = english.markdown();
            String identity = english.lesson().identity();
            assertThat(Drill.aimedAt(aim, -7).markdown()).isEqualTo(text);
            Words.speak(Language.FRENCH);
            Drill french = Drill.aimedAt(aim, -7);
            assertThat(french.markdown()).isNotEqualTo(text);
            assertThat(french.lesson().identity()).isEqualTo(identity);
            assertThat(french.lesson().notices()).isEmpty();
            Book book = books.get(List.of(Mistake.values()).indexOf(aim) % books.size());
            assertThat(french.solution(Layout.of(book), false).parts())
                    .as("%s in %s", aim, book)
                    .hasAtLeastOneElementOfType(Handout.Display.class)
                    .last()
                    .isNotInstanceOf(Handout.Heading.class);
        }
    }

    @Test
    void everySkillNamesBundledLessons() {
        List<String> titles = Library.contents(Language.ENGLISH).entries().stream()
                .map(Contents.Entry::title)
                .toList();
        for (Skill skill : Skill.values()) {
            assertThat(titles).containsAll(skill.lessons());
        }
    }

    private static Dictionary start(Drill drill) throws InputException {
        return Dictionary.initial(drill.lesson().exercises().get(0).problem());
    }

    /** Makes a mistake in the last task, which must then be wrong and be named as that mistake. */
    private static void assertNamed(Drill drill, Map<String, String> answer) throws InputException {
        Lesson lesson = drill.lesson();
        Goal goal = lesson.tasks().get(lesson.tasks().size() - 1).goal();
        Verdict verdict = goal.check(Work.begin(lesson).attempts().get(0).snapshot(), answer);
        assertThat(verdict.status()).as(drill.markdown()).isEqualTo(Verdict.Status.WRONG);
        assertThat(drill.diagnose(goal, answer)).as(drill.markdown()).contains(drill.aim());
    }

    /** The choices' answers are the generator's own, so the engine is asked about the problem as it reads it. */
    @Test
    void theEngineAgreesWithTheChoices() throws InputException {
        Set<String> endings = new HashSet<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            Drill stopping = Drill.of(Skill.STOPPING, seed);
            Dictionary at = start(stopping);
            boolean unbounded = at.improving().stream()
                    .anyMatch(column -> at.limiting(column).isEmpty());
            String ending = at.improving().isEmpty() ? "1" : (unbounded ? "3" : "2");
            assertThat(chosen(stopping)).isEqualTo(ending);
            endings.add(ending);

            Drill entering = Drill.of(Skill.ENTERING, seed);
            Dictionary start = start(entering);
            List<Variable> right = start.improving();
            if (entering.markdown().contains("Bland")) {
                right = right.subList(0, 1);
            } else if (entering.markdown().contains("largest-coefficient")) {
                Rational best = Collections.max(right.stream().map(start::gain).toList());
                right = right.stream()
                        .filter(column -> start.gain(column).equals(best))
                        .toList();
            }
            assertThat(chosen(entering))
                    .isEqualTo(right.stream()
                            .map(column -> String.valueOf(start.nonbasic().indexOf(column) + 1))
                            .collect(Collectors.joining(",")));
        }
        assertThat(endings).hasSize(3);
    }

    private static String chosen(Drill drill) throws InputException {
        return drill.lesson()
                .tasks()
                .get(0)
                .goal()
                .demonstrate()
                .orElseThrow()
                .answer()
                .getOrDefault("choice", "");
    }

    @Test
    void makingTheMistakeThatIsAimedAtGivesAWrongAnswerWhichIsNamed() throws InputException {
        for (int seed = 0; seed < 10; seed++) {
            Drill size = Drill.aimedAt(Mistake.COLUMN_SIGN, seed);
            Dictionary start = start(size);
            Variable largest = Collections.max(start.nonbasic(), Comparator.comparing(column -> start.gain(column)
                    .abs()));
            assertNamed(size, Map.of("choice", String.valueOf(start.nonbasic().indexOf(largest) + 1)));
            assertNamed(Drill.aimedAt(Mistake.STOPS_EARLY, seed), Map.of("choice", "1"));
            assertNamed(Drill.aimedAt(Mistake.GOES_ON, seed), Map.of("choice", "2"));
            assertNamed(Drill.aimedAt(Mistake.FALSE_RAY, seed), Map.of("choice", "3"));
            assertNamed(Drill.aimedAt(Mistake.NEEDLESS_SPLIT, seed), Map.of("decision", "split"));
            assertNamed(Drill.aimedAt(Mistake.EARLY_PRUNE, seed), Map.of("decision", "bound"));
            assertNamed(Drill.aimedAt(Mistake.NOT_WHOLE, seed), Map.of("decision", "whole"));
            assertNamed(Drill.aimedAt(Mistake.NOT_EMPTY, seed), Map.of("decision", "infeasible"));
            assertNamed(Drill.aimedAt(Mistake.RANGE_ENDLESS, seed), Map.of("low", "0", "high", "99"));
            for (Mistake aim : Skill.FARKAS.mistakes()) {
                assertNamed(Drill.aimedAt(aim, seed), Map.of("outcome", "infeasible", "y:1", "1", "y:2", "1"));
            }
            for (Mistake aim : List.of(Mistake.UNCHECKED_DUAL, Mistake.UNCHECKED_POINT, Mistake.LOOSE_ROW)) {
                assertNamed(Drill.aimedAt(aim, seed), Map.of("claim", "optimal", "y:1", "1", "y:2", "1", "y:3", "1"));
            }
        }
    }

    /** The right answer, written with one thing changed. */
    private static void assertNamedWhenWritten(Mistake aim, int seed, UnaryOperator<String> slip)
            throws InputException {
        Drill drill = Drill.aimedAt(aim, seed);
        Map<String, String> answer = new HashMap<>(
                drill.lesson().tasks().get(0).goal().demonstrate().orElseThrow().answer());
        answer.replaceAll((key, text) -> slip.apply(text));
        assertNamed(drill, answer);
    }

    @Test
    void slipsInAWrittenProgramAreNamed() throws InputException {
        for (int seed = 0; seed < 10; seed++) {
            assertNamedWhenWritten(Mistake.FORM_OBJECTIVE, seed, text -> text.replace("maximize", "minimize"));
            assertNamedWhenWritten(
                    Mistake.FORM_ROW, seed, text -> text.replace("<= -", "<= ").replace("<= ", "<= 1"));
            assertNamedWhenWritten(Mistake.FORM_FREE, seed, text -> text.replace("_minus", "_plus"));
            assertNamedWhenWritten(Mistake.DUAL_SENSE, seed, text -> text.replace("maximize", "minimize"));
            assertNamedWhenWritten(Mistake.DUAL_SIGNS, seed, text -> text.replaceAll("(y\\d) (free|<= 0)", "$1 >= 0"));
            assertNamedWhenWritten(Mistake.DUAL_RELATIONS, seed, text -> text.replace(" = ", " >= "));
        }
    }

    @ParameterizedTest
    @EnumSource(Book.class)
    void aWrongBoxIsNamedByItsPlaceInEveryBook(Book book) throws InputException {
        Layout layout = Layout.of(book);
        for (Mistake aim : List.of(
                Mistake.PIVOT_ROW,
                Mistake.FIRST_SIGNS,
                Mistake.AUXILIARY_ROWS,
                Mistake.ARTIFICIAL_ROWS,
                Mistake.BIG_M_ROWS)) {
            Drill drill = Drill.aimedAt(aim, 1);
            TableauGoal goal = (TableauGoal) drill.lesson().tasks().get(0).goal();
            Map<String, String> answer =
                    new HashMap<>(goal.demonstrate().orElseThrow().answer());
            answer.put(TableauGoal.LAYOUT, layout.spelling());
            List<TableauBox> boxes = goal.boxes(goal.derivation(layout, answer).orElseThrow());
            boxes.forEach(box -> answer.put(box.id(), box.answer()));
            TableauBox value = boxes.stream()
                    .filter(box -> box.cell().column().equals(Column.RIGHT)
                            && box.cell()
                                    .row()
                                    .basic()
                                    .filter(row -> aim != Mistake.PIVOT_ROW
                                            || row.name().equals(answer.get(TableauGoal.ENTERING)))
                                    .isPresent())
                    .findFirst()
                    .orElseThrow();
            answer.put(value.id(), "99");
            assertNamed(drill, answer);
        }
    }

    @Test
    void ignoringTheSignsInTheRatioTestLeadsToARowThatMayNotLeave() throws InputException {
        for (int seed = 0; seed < 10; seed++) {
            Drill drill = Drill.aimedAt(Mistake.RATIO_SIGN, seed);
            Dictionary start = start(drill);
            Variable entering = start.improving().get(0);
            Variable row = start.basic().stream()
                    .filter(basic -> !start.coefficient(basic, entering).isZero())
                    .min(Comparator.comparing(
                            basic -> start.valueOnEntry(basic, entering).abs()))
                    .orElseThrow();
            assertThat(start.limiting(entering)).doesNotContain(row);
            assertThat(drill.diagnose(
                            drill.lesson().tasks().get(0).goal(),
                            Map.of("entering", entering.name(), "leaving", row.name())))
                    .contains(Mistake.RATIO_SIGN);
        }
    }
}
