package org.pivotlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.pivotlab.format.InputException;
import org.pivotlab.lp.Variable;
import org.pivotlab.practice.Drill;
import org.pivotlab.practice.Mistake;
import org.pivotlab.practice.PracticeEvent;
import org.pivotlab.practice.Skill;
import org.pivotlab.practice.SkillRecord;
import org.pivotlab.simplex.Dictionary;
import org.pivotlab.text.Words;
import org.pivotlab.ui.store.Autosave;
import org.pivotlab.ui.store.PracticeStore;

/** Practice in the window. The exercises of seed 5 were solved on paper. */
class PracticeTest extends WindowTest {
    private PracticeStore anotherCopy(Autosave autosave, int daysAgo) {
        return new PracticeStore(
                student.dataFolder(), autosave, Clock.offset(Clock.system(ZoneOffset.UTC), Duration.ofDays(-daysAgo)));
    }

    private void log(int daysAgo, PracticeEvent.Kind kind, Mistake aim, long... seeds) {
        Autosave autosave = new Autosave(student.dataFolder());
        PracticeStore store = anotherCopy(autosave, daysAgo);
        for (long seed : seeds) {
            store.record(kind, aim, seed, Optional.empty());
        }
        autosave.flush();
    }

    private void open(Mistake aim) {
        log(0, PracticeEvent.Kind.BEGAN, aim, 5);
        student.click("#practice-start");
        student.click("#skill-" + Words.spelling(aim.skill()));
    }

    private String remark() {
        return student.read("#practice-remark");
    }

    /** The exercise on screen, once it has been saved. */
    private SkillRecord.Round onScreen(Skill skill) {
        PracticeStore store = anotherCopy(new Autosave(student.dataFolder()), 0);
        String title = student.see(() -> student.stage().getTitle());
        Supplier<Optional<SkillRecord.Round>> saved =
                () -> store.read().of(skill).latest().filter(round -> title.contains("no. " + round.seed() + " "));
        student.waitUntil(() -> saved.get().isPresent());
        return saved.get().orElseThrow();
    }

    private void passTheRatioTest() throws InputException {
        SkillRecord.Round round = onScreen(Skill.RATIO_TEST);
        Dictionary start = Dictionary.initial(Drill.aimedAt(round.aim(), round.seed())
                .lesson()
                .exercises()
                .get(0)
                .problem());
        Variable entering = start.improving().get(0);
        student.pivot(start.limiting(entering).get(0).name(), entering.name());
    }

    @Test
    void threeInARowAreLearntAndNoneIsListedAsWork() throws InputException {
        student.click("#practice-start");
        assertThat(student.cutShort()).isEmpty();
        assertThat(student.isGreyedOut("#practice-review")).isTrue();
        Stream.of(KeyCode.DOWN, KeyCode.DOWN, KeyCode.DOWN, KeyCode.ENTER).forEach(student::press);
        assertThat(student.isGreyedOut("#practice-next")).isTrue();
        assertThat(student.isGreyedOut("#hint")).isTrue();
        for (int run = 1; run <= 3; run++) {
            passTheRatioTest();
            assertThat(remark()).contains("Right at the first try");
            assertThat(student.read("#practice-run")).startsWith(run + " ");
            if (run < 3) {
                student.press(KeyCode.ENTER);
            }
        }
        assertThat(remark()).contains("Learnt, to review in 3 days");
        student.restart(false);
        assertThat(student.read("#skills-summary")).contains("1 of 22 skills learnt");
        assertThat(student.read("#kept")).doesNotContain("ratio");
    }

    @Test
    void aWrongPivotLeadsToTheWorkingAndToAnExerciseAimedAtIt() {
        open(Mistake.RATIO_SIGN);
        student.chooseBook("taha");
        student.press(KeyCode.ESCAPE);
        student.command("userstep(x3, x5)");
        assertThat(remark()).contains("A slip", "take the smallest");
        assertThat(student.isGreyedOut("#practice-next")).isTrue();
        student.click("#practice-working");
        assertThat(student.read("#worked")).contains("Solution", "positive number", "4 ÷ 2 = 2", "x1 leaves");
        student.click("#practice-next");
        assertThat(remark()).contains("aimed at your last slip");
        assertThat(onScreen(Skill.RATIO_TEST).aim()).isEqualTo(Mistake.RATIO_SMALLEST);
    }

    @Test
    void aSlipOutlivesACrashAndAChangeOfLanguage() {
        open(Mistake.COLUMN_SIGN);
        student.click("#option-2");
        student.click("#task-check");
        student.restart(true);
        student.click("#practice-resume");
        assertThat(student.read("#task-1")).contains("The sign comes before the size");
        student.click("#option-1");
        student.click("#task-check");
        assertThat(remark()).contains("Mended");
        assertThat(student.read("#practice-run")).contains("0 of 3");
        student.click("#language");
        try {
            assertThat(remark()).contains("Erreur rectifiée");
            assertThat(student.read("#task-1")).contains("La règle prend");
            assertThat(student.cutShort()).isEmpty();
        } finally {
            student.click("#language");
        }
    }

    @Test
    void aHintEndsTheRunAndWhatCannotBeReadDoesNot() {
        log(1, PracticeEvent.Kind.SOLVED, Mistake.GAME_MIX, 1, 2);
        open(Mistake.GAME_DOMINANCE);
        assertThat(student.sees("#page-tabs")).isFalse();
        student.enter("two");
        assertThat(student.read("#practice-run")).contains("2 of 3");
        student.click("#task-hint");
        assertThat(remark()).contains("You had help");
        assertThat(student.read("#practice-run")).contains("0 of 3");
    }

    @Test
    void aRefusedLineIsASlip() {
        open(Mistake.GRAPH_LINE);
        student.enter("16", "0", "0", "16");
        assertThat(remark()).contains("A slip", "A line meets an axis");
    }

    private void clickCell(String cell) {
        Node board = student.find("#graph-main-board");
        Function<String, Point2D> at = name -> student.centre(student.<Node>see(() -> Student.visible(board, Text.class)
                .filter(ink -> ink.getText().equals(name))
                .findFirst()
                .orElseThrow()));
        student.click(new Point2D(
                at.apply(cell.substring(1)).getX(),
                at.apply(cell.substring(0, 1)).getY()));
    }

    @Test
    void aDegenerateStartWithNoSlipCounts() {
        open(Mistake.START_ZERO);
        for (String shipment : List.of("PA15", "QB10", "RB25", "RC15")) {
            clickCell(shipment.substring(0, 2));
            student.enter(shipment.substring(2));
        }
        clickCell("PB");
        assertThat(remark()).contains("Right at the first try");
    }

    @Test
    void aRefusedCellAndAWrongBoxAreSlips() {
        open(Mistake.START_ZERO);
        clickCell("QB");
        assertThat(remark()).contains("A slip", "the cell that the rule asks for");
        student.click("#lessons");
        open(Mistake.HUNGARIAN_LINES);
        student.enter("1", "2");
        assertThat(remark()).contains("It counts");
        student.enter("5");
        assertThat(remark()).contains("A slip", "Reduce the rows first");
    }

    @Test
    void aStepOfModiWithNoSlipCounts() {
        open(Mistake.MODI_LOOP);
        for (String shipment : List.of("PA5", "QA20", "QB5", "QC5", "RC5")) {
            clickCell(shipment.substring(0, 2));
            student.enter(shipment.substring(2));
        }
        student.enter("6", "-5", "6", "11", "-9");
        student.enter("-3", "-9", "11", "6");
        Stream.of("PB", "QB", "QA", "PA", "PA").forEach(this::clickCell);
        assertThat(remark()).as(coach()).contains("It counts");
        student.enter("5", "0", "25", "0");
        assertThat(remark()).as(coach()).contains("Right at the first try");
    }

    @Test
    void aSkillComesBackForReviewAndADamagedLogIsLeftAlone() throws IOException, InputException {
        log(4, PracticeEvent.Kind.SOLVED, Mistake.RATIO_SIGN, 1, 2, 3);
        byte[] damage = {-1, 0, 7, '\n'};
        Path damaged = Files.write(home.resolve("practice").resolve("old.log"), damage);
        student.restart(false);
        assertThat(student.read("#skills-summary")).contains("To review: The ratio test");
        student.click("#practice-review");
        passTheRatioTest();
        assertThat(remark()).contains("to review in 6 days", "Nothing more is due");
        student.click("#practice-all");
        assertThat(student.read("#practice")).contains("old.log could not be read", "1 of 22");
        student.restart(false);
        assertThat(damaged).hasBinaryContent(damage);
    }

    @Test
    void practiceGoesToTheSpareFolderAndComesHome() throws IOException, InputException {
        Path obstacle = Files.writeString(home.resolve("practice"), "a file where the folder should be");
        student.openLesson(CHVATAL19);
        student.click("#practise-ratio-test");
        passTheRatioTest();
        student.restart(true);
        Files.delete(obstacle);
        student.click("#practice-start");
        assertThat(student.read("#skill-ratio-test")).contains("1 of 3");
        student.restart(false);
        assertThat(home.resolve("practice")).isDirectoryContaining("glob:**.log");
    }
}
