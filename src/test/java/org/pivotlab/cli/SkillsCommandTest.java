package org.pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SkillsCommandTest {
    @Test
    void everyListedSkillGivesALessonThatCheckAccepts(@TempDir Path folder) throws IOException {
        List<String> names = Run.of("generate", "--skills")
                .out()
                .lines()
                .map(line -> line.split(" ", 2)[0])
                .toList();
        assertThat(names).hasSizeGreaterThanOrEqualTo(21).contains("ratio-test", "big-m", "hungarian");
        for (String name : names) {
            String lesson = Run.of("generate", "--skill", name, "--seed", "3").out();
            assertThat(Run.of("generate", "--skill", name, "--seed", "3").out()).isEqualTo(lesson);
            Path file = Files.writeString(folder.resolve(name + ".md"), lesson);
            assertThat(Run.of("check", file.toString()).out()).contains("sound");
        }
    }

    @Test
    void anExerciseCanBeAimedAtASlip() {
        assertThat(Run.of("generate", "--skill", "standard-form", "--slip", "form-free", "--seed", "1")
                        .out())
                .containsPattern("x\\d free");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            --skill ratio-tset --seed 1            | ratio-test
            --skill nonsense --seed 1              | hungarian
            --skill pivot                          | --seed
            --rows 2                               | --seed
            --skill pivot --seed 1 --rows 4        | --rows cannot be used with --skill
            --skills --skill pivot                 | --skill cannot be used with --skills
            --skill cut --slip form-free --seed 1  | cut-negative
            --slip form-free --seed 1              | --slip needs --skill
            """)
    void badFlagsAreExplained(String flags, String message) {
        Run run = Run.of(("generate " + flags).split(" ", -1));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message);
    }
}
