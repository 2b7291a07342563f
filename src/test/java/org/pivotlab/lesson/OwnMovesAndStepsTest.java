package org.pivotlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.pivotlab.Lessons;
import org.pivotlab.Samples;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.InputException;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Solution;
import org.pivotlab.work.MoveTrees;

class OwnMovesAndStepsTest {
    private static final String PROBLEM = Samples.text("course/chvatal13.lp");

    private static Mark graded(Work work, Lesson master) throws InputException {
        return WorkFile.readAgainst(WorkFile.write(work), master)
                .mark(master.tasks().get(0));
    }

    @Test
    void automaticMovesEarnNothingUntilTheStudentHasMadeThemAll() throws InputException {
        Lesson lesson = Lessons.read(Lessons.text(PROBLEM, "goal: optimal; own: true"));
        Work work = Work.begin(lesson);
        var history = work.attempts().get(0).history();
        List<Move> moves = Solution.of(lesson.exercises().get(0).problem()).moves();
        history.setAutomatic(true);
        history.play(moves.get(0));
        history.setAutomatic(false);
        history.play(moves.get(1));
        assertThat(graded(work, lesson).points()).isEqualTo(Rational.ZERO);
        assertThat(graded(work, lesson).feedback().text()).contains("Step or Run");
        MoveTrees.playFromStart(history, moves.subList(0, 1));
        assertThat(graded(work, lesson).points()).isEqualTo(Rational.ONE);
        history.setAutomatic(true);
        MoveTrees.playFromStart(history, moves);
        assertThat(graded(work, lesson).points()).isEqualTo(Rational.ONE);
    }

    @Test
    void aCopyKeepsTheStepsWithoutTheirAnswersAndTheMasterGradesThem() throws InputException {
        Lesson master = Lessons.read(
                Lessons.text(
                        PROBLEM,
                        "goal: steps; partial: true; done: SECRET; steps:;   - {say: First, answer: 717, why: SECRET};   - {say: Then, answer: 919}"));
        Publisher.Copy copy = Publisher.publish(master, Optional.empty());
        assertThat(copy.markdown()).contains("First", "Then").doesNotContain("717", "919", "SECRET");
        Work work = Work.begin(copy.lesson());
        work.respond(
                copy.lesson().tasks().get(0),
                response -> response.with("step:1", "717").with("step:2", "9").submitted());
        assertThat(graded(work, master).points()).isEqualTo(Rational.of(1, 2));
    }
}
