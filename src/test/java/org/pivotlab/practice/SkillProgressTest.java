package org.pivotlab.practice;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.practice.PracticeEvent.Kind;
import org.pivotlab.util.Lists;

class SkillProgressTest {
    private final List<PracticeEvent> events = new ArrayList<>();
    private Instant now = Instant.parse("2030-01-01T00:00:00Z");
    private long seed;

    private void exercise(Mistake aim, Kind... kinds) {
        seed++;
        for (Kind kind : Lists.prepend(Kind.BEGAN, List.of(kinds))) {
            events.add(new PracticeEvent(
                    now, kind, aim, seed, Optional.of(Mistake.RATIO_ZERO).filter(slip -> kind == Kind.SLIPPED)));
        }
    }

    private void right(int times) {
        IntStream.range(0, times).forEach(unused -> exercise(Mistake.RATIO_SIGN, Kind.SOLVED));
    }

    private SkillProgress after(int days) {
        now = now.plus(Duration.ofDays(days));
        return new SkillProgress(events, now);
    }

    private SkillRecord ratios() {
        return after(0).of(Skill.RATIO_TEST);
    }

    @Test
    void onlyThreeInARowAtTheFirstTryAreLearnt() {
        right(2);
        exercise(Mistake.RATIO_SIGN, Kind.HELPED, Kind.SOLVED);
        right(2);
        exercise(Mistake.RATIO_SIGN, Kind.SLIPPED, Kind.SOLVED);
        assertThat(ratios().run()).isZero();
        assertThat(ratios().nextAim()).contains(Mistake.RATIO_ZERO);
        right(2);
        assertThat(ratios().isLearnt()).isFalse();
        // The working may be read once it is solved.
        exercise(Mistake.RATIO_SIGN, Kind.SOLVED, Kind.HELPED);
        assertThat(after(0).learnt()).containsExactly(Skill.RATIO_TEST);
        assertThat(ratios().nextAim()).contains(Mistake.RATIO_SMALLEST);
    }

    @Test
    void anExerciseThatTwoCopiesSolveCountsOnce() {
        right(2);
        events.addAll(List.copyOf(events));
        assertThat(ratios().run()).isEqualTo(2);
    }

    @Test
    void reviewsComeFurtherApartUntilASlip() {
        right(3);
        assertThat(after(2).due()).isEmpty();
        right(1);
        assertThat(after(1).due()).containsExactly(Skill.RATIO_TEST);
        for (int days : List.of(6, 12, 24, 48, 48)) {
            right(1);
            assertThat(after(0).daysToReview(Skill.RATIO_TEST)).isEqualTo(days);
            assertThat(after(days - 1).due()).isEmpty();
            assertThat(after(1).due()).hasSize(1);
        }
        right(1);
        exercise(Mistake.RATIO_SIGN, Kind.SLIPPED, Kind.LEFT);
        assertThat(after(0).due()).hasSize(1);
        right(1);
        assertThat(after(0).daysToReview(Skill.RATIO_TEST)).isEqualTo(3);
    }

    @Test
    void reviewMixesTheSkillsThatAreDue() {
        IntStream.range(0, 3).forEach(unused -> exercise(Mistake.CUT_RIGHT, Kind.SOLVED));
        assertThat(after(1).toReview()).contains(Skill.CUT);
        right(3);
        assertThat(after(5).toReview()).contains(Skill.CUT);
        exercise(Mistake.CUT_RIGHT, Kind.SOLVED);
        assertThat(after(0).toReview()).contains(Skill.RATIO_TEST);
    }

    @Test
    void anEventIsReadBackFromItsLine() {
        exercise(Mistake.RATIO_SIGN, Kind.SLIPPED);
        assertThat(events.get(1).line()).isEqualTo("2030-01-01T00:00:00Z slipped ratio-sign 1 ratio-zero");
        events.forEach(
                event -> assertThat(PracticeEvent.read(event.line() + "\r")).contains(event));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "\0\0\0",
                "2030-01-01T00:00:00Z solved ratio-sign",
                "2030-13-01T00:00:00Z solved ratio-sign 1",
                "2030-01-01T00:00:00Z solved unknown 1",
                "2030-01-01T00:00:00Z solved ratio-sign 99999999999999999999",
                "+1000000000-12-31T23:59:59Z solved ratio-sign 1"
            })
    void aDamagedLineIsNoEvent(String line) {
        assertThat(PracticeEvent.read(line)).isEmpty();
    }
}
