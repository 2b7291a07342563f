package org.pivotlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.cli.Run;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.format.scan.Edition;
import org.pivotlab.topic.Topics;
import org.pivotlab.work.Exercise;

class EarlierReadingsTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    /** The first edition took "oven" for a free variable. */
    private static final String TEXT = "max 9x + 5y\n2x + y <= 17 (oven)\nx, y >= 0\n";

    private static final String LESSON = "---\nformat: 1\ntitle: Oven\n---\n```problem\n" + TEXT + "```\n";

    /** A file as release 0.1 wrote it, with a pivot that only its reading allows. */
    private static ObjectNode released(boolean inLesson) {
        ObjectNode root = JSON.createObjectNode()
                .put("pivotlab", "work")
                .put("format", 1)
                .put("title", "Oven")
                .put("active", 0);
        root.putArray("problems")
                .addObject()
                .put("text", TEXT)
                .put("current", 1)
                .putArray("steps")
                .addObject()
                .put("from", 0)
                .put("move", "pivot")
                .put("leaving", "s1")
                .put("entering", "oven-");
        return inLesson ? root.put("lesson", LESSON) : root;
    }

    private static void assertAsItWasMade(Work work) {
        assertThat(work.attempts().get(0).exercise().problem().variables()).containsExactly("oven", "x", "y");
        assertThat(work.attempts().get(0).history().entries()).hasSize(2);
        assertThat(work.lesson().notices())
                .singleElement()
                .satisfies(notice -> assertThat(notice.message().text()).contains("the work was made on"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void releasedWorkKeepsItsProblemThroughSavingAndRewording(boolean inLesson) throws InputException {
        Work work = WorkFile.read(released(inLesson).toString());
        assertAsItWasMade(work);
        assertAsItWasMade(WorkFile.read(WorkFile.write(work)));
        assertAsItWasMade(work.under(work.lesson().reworded()).orElseThrow());
        assertAsItWasMade(work.under(Lesson.ofText("Oven", TEXT, Limits.WINDOW)).orElse(work));
    }

    @Test
    void releasedWorkSolvesAsItsOwnProblem() throws IOException {
        Run old = Run.fed(released(false).toString(), "solve", "-", "--json");
        assertThat(old.json().path("status").asText()).isEqualTo("unbounded");
        assertThat(old.err()).contains("the work was made on");
        assertThat(Run.fed(TEXT, "solve", "-", "--json")
                        .json()
                        .path("objective")
                        .asText())
                .isEqualTo("85");
    }

    @Test
    void newWorkOutlivesAnyChangeInHowItsTextIsRead() throws InputException {
        Work work = Work.begin(Lesson.ofText("Oven", TEXT, Limits.WINDOW));
        String saved = WorkFile.write(work);
        assertThat(WorkFile.read(saved).lesson().notices()).isEmpty();
        for (String readOtherwise : List.of("17 + y", "17 /")) {
            assertThat(saved).contains("17 (oven)");
            assertThat(WorkFile.read(saved.replace("17 (oven)", readOtherwise))
                            .lesson()
                            .exercises()
                            .get(0)
                            .problem())
                    .isEqualTo(work.lesson().exercises().get(0).problem());
        }
    }

    @Test
    void gradingFollowsTheEditionButNeverAStoredProblem() throws InputException {
        Lesson trusted = LessonReader.read(LESSON, Limits.WINDOW);
        assertAsItWasMade(WorkFile.readAgainst(released(true).toString(), trusted));
        String forged = WorkFile.write(Work.begin(trusted)).replace("2 x + y <= 17", "2 x + y <= 1");
        assertThatThrownBy(() -> WorkFile.readAgainst(forged, trusted)).isInstanceOf(InputException.class);
    }

    @Test
    void aTopicsProblemKeepsItsEditionToo() throws InputException, IOException {
        Exercise first =
                Topics.kind("transport").orElseThrow().read("4 6 30\n5 3 20\n25 25 50\n", Limits.WINDOW, Edition.FIRST);
        JsonNode root = JSON.readTree(WorkFile.write(Work.begin(Lesson.ofProblem("", first))));
        ((ObjectNode) root.path("problems").path(0)).remove("read");
        Work work = WorkFile.read(root.toString());
        Exercise again =
                WorkFile.read(WorkFile.write(work)).lesson().exercises().get(0);
        assertThat(again.isSameAs(first)).isTrue();
        assertThat(again.isSameAs(Exercise.readAs(again.kind(), again.text(), Limits.WINDOW)))
                .isFalse();
    }

    @Test
    void aReleasedLessonThatRestsOnAMisreadingStillOpens() throws InputException {
        Lesson lesson = LessonReader.read(LESSON.replace("title: Oven", "title: Oven\nplot: [x, oven]"), Limits.WINDOW);
        assertThat(lesson.exercises().get(0).problem().variables()).contains("oven");
    }
}
