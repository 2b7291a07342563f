package org.pivotlab.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pivotlab.Lessons;
import org.pivotlab.explain.proof.LinearTheorem;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.lesson.Block;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.LessonReader;
import org.pivotlab.simplex.Plan;
import org.pivotlab.simplex.Rule;
import org.pivotlab.tableau.Book;
import org.pivotlab.tableau.Layout;
import org.pivotlab.work.Attempt;

class ProofBlockTest {
    private static final String FRONT = "---\nformat: 1\ntitle: Trial\n---\n";
    private static final String PROGRAM =
            "```problem\nmax 3 x1 + 5 x2; x1 + 2 x2 <= 8; x1 + x2 <= 5; x1, x2 >= 0\n```\n";

    private static String proof(String text) {
        return "```proof\n" + text + "\n```\n";
    }

    private static void refuses(String body, int line, String words) {
        assertThatThrownBy(() -> LessonReader.read(FRONT + body, Limits.WINDOW))
                .isInstanceOfSatisfying(InputException.class, refusal -> {
                    assertThat(refusal.place().line()).isEqualTo(line);
                    assertThat(refusal.reason().text()).contains(words);
                });
    }

    @Test
    void aProofIsAboutTheNearestProblemAboveIt() {
        Lesson lesson = Lessons.read(FRONT + PROGRAM + proof("theorem: bland") + PROGRAM
                + "> ```proof\n> theorem: Farkas\n> ```\n" + PROGRAM);
        assertThat(lesson.proofs())
                .containsExactly(new Block.Proof(LinearTheorem.BLAND, 0), new Block.Proof(LinearTheorem.FARKAS, 1));
    }

    @Test
    void anyOtherTextStaysCode() {
        assertThat(Lessons.read(FRONT + PROGRAM + proof("Theorem: add the rows."))
                        .blocks())
                .endsWith(new Block.Code("Theorem: add the rows.\n"));
    }

    @Test
    void aMistakeIsNamedOnItsLine() {
        refuses(PROGRAM + proof("theorem: weak duality"), 9, "Did you mean \"weak-duality\"?");
        refuses(PROGRAM + proof("theorem: pythagoras"), 9, "The choices are: iteration, termination");
        refuses(PROGRAM + proof("theorem: bland\nsteps: 3"), 10, "steps");
        refuses(PROGRAM + proof("theorem:"), 9, "theorem");
        refuses("```matching\na -- b, c\nb -- c\n```\n" + proof("theorem: konig"), 10, "choose from: berge.");
        refuses(PROGRAM + proof("theorem: minimax"), 9, "is about a game");
        refuses(proof("theorem: bland") + PROGRAM, 5, "Put \"bland\" below a linear program");
        refuses(
                "```game\n1 2\n3 0\n```\n" + proof("theorem: bland"),
                10,
                "is about a linear program, and the problem above it is not one");
    }

    private static String printed(Handouts.Kind kind) throws InputException {
        Lesson lesson = Lessons.read(FRONT + PROGRAM + proof("theorem: strong-duality"));
        Handouts.WorkedProblem worked = Handouts.WorkedProblem.of(
                Attempt.begin(lesson.exercises().get(0)),
                0,
                Plan.of(Rule.HYBRID),
                Layout.of(Book.TAHA),
                false,
                List.of());
        return Handouts.of(kind, lesson, List.of(worked)).parts().stream()
                .flatMap(part -> part instanceof Handout.Paragraph paragraph
                        ? Stream.of(paragraph.text().text())
                        : Stream.empty())
                .collect(Collectors.joining("\n"));
    }

    @Test
    void sheetsKeysAndSlidesPrintItWholeAndOnlyASheetHasNoNumbers() throws InputException {
        String[] whole = {
            "the objective row of the last tableau",
            "Start from the end",
            "Put the slacks back",
            "the two optima are equal. □"
        };
        assertThat(printed(Handouts.Kind.SHEET)).containsSubsequence(whole).doesNotContain("21", "On this problem");
        for (Handouts.Kind kind : List.of(Handouts.Kind.SOLUTION, Handouts.Kind.SLIDES)) {
            assertThat(printed(kind)).containsSubsequence(whole).contains("8 × 2 + 5 × 1 = 21");
        }
    }
}
