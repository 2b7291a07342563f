package org.pivotlab.practice;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where a student stands in every skill, at one moment. */
public final class SkillProgress {
    private final Map<Skill, SkillRecord> records = new EnumMap<>(Skill.class);
    private final Instant now;

    public SkillProgress(Collection<PracticeEvent> events, Instant now) {
        this.now = now;
        Map<Skill, List<PracticeEvent>> bySkill = events.stream()
                .sorted(Comparator.comparing(PracticeEvent::when))
                .collect(Collectors.groupingBy(event -> event.aim().skill()));
        for (Skill skill : Skill.values()) {
            records.put(skill, new SkillRecord(bySkill.getOrDefault(skill, List.of())));
        }
    }

    public SkillRecord of(Skill skill) {
        return Objects.requireNonNull(records.get(skill));
    }

    public boolean isDue(Skill skill) {
        return of(skill).isDue(now);
    }

    /** In days, rounded up, until a learnt skill's review. */
    public long daysToReview(Skill skill) {
        return Duration.between(now, of(skill).due().orElse(now))
                .plusDays(1)
                .minusNanos(1)
                .toDays();
    }

    public List<Skill> learnt() {
        return Stream.of(Skill.values()).filter(skill -> of(skill).isLearnt()).toList();
    }

    public List<Skill> due() {
        return learnt().stream().filter(this::isDue).toList();
    }

    /** The skill that has waited longest among those that are due, or else among all that are learnt. */
    public Optional<Skill> toReview() {
        return (due().isEmpty() ? learnt() : due())
                .stream().min(Comparator.comparing(skill -> of(skill).practised()));
    }

    /** The skill with the latest exercise that is not over. */
    public Optional<Skill> underWay() {
        return Stream.of(Skill.values())
                .filter(skill -> of(skill).underWay().isPresent())
                .max(Comparator.comparing(skill -> of(skill).practised()));
    }
}
