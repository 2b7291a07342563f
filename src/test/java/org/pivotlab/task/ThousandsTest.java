package org.pivotlab.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.exact.Rational;

class ThousandsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "130,000|130000|1",
                "1,300,000|1300000|1",
                "-1,200.5|-2401|2",
                "1\u202F300\u202F000|1300000|1",
                "1,250|1250|1",
                "1,250|5|4",
                "0,500|1|2"
            })
    void anAnswerMayHaveMarksBetweenItsThousands(String text, long top, long bottom) throws Entries.Unreadable {
        Rational right = Rational.of(top, bottom);
        assertThat(Entries.number(NumberGoal.BLANKS.get(0), Map.of("number", text), right::equals))
                .isEqualTo(right);
    }
}
