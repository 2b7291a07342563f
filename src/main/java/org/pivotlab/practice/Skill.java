package org.pivotlab.practice;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.text.Words;

/** Something that a student can practise, in the order of the course. */
public enum Skill {
    STANDARD_FORM(Group.FIRST_STEPS, "One form for all"),
    GRAPHICAL(Group.FIRST_STEPS, "Draw it yourself"),
    ENTERING(Group.SIMPLEX, "Two pivots to the optimum"),
    RATIO_TEST(Group.SIMPLEX, "Why the ratio test matters"),
    PIVOT(Group.SIMPLEX, "One pivot, in full", "Now by hand"),
    FIRST_TABLEAU(Group.SIMPLEX, "Three exam questions on a tableau"),
    STOPPING(Group.SIMPLEX, "Two pivots to the optimum", "Now by hand"),
    PHASE_ONE(Group.STARTING, "Finding a place to start", "Both phases, unaided"),
    ARTIFICIALS(Group.STARTING, "Artificial variables"),
    BIG_M(Group.STARTING, "The big M method"),
    DUAL(Group.DUALITY, "The dual problem"),
    RAY(Group.DUALITY, "The duality table"),
    FARKAS(Group.DUALITY, "The duality table"),
    DUAL_SIMPLEX(Group.DUALITY, "The dual simplex method"),
    SLACKNESS(Group.DUALITY, "Is this point optimal?"),
    RANGES(Group.DUALITY, "How far does a price hold?", "Ranges and changes, by hand"),
    PRUNING(Group.INTEGERS, "Branch and bound", "Branching and cutting, by hand"),
    CUT(Group.INTEGERS, "Cutting planes", "Branching and cutting, by hand"),
    GAME(Group.TABLES, "Games with a safe choice", "Morra, when one speaks first"),
    TRANSPORT_START(Group.TABLES, "Three starts for a transportation table"),
    MODI(Group.TABLES, "Tables and trees by hand"),
    HUNGARIAN(Group.TABLES, "The Hungarian method");

    public enum Group {
        FIRST_STEPS,
        SIMPLEX,
        STARTING,
        DUALITY,
        INTEGERS,
        TABLES;

        public String title() {
            return Words.say("practice.group." + Words.spelling(this));
        }
    }

    private final Group group;
    private final String lesson;
    private final String laterLesson;

    Skill(Group group, String lesson) {
        this(group, lesson, lesson);
    }

    Skill(Group group, String lesson, String laterLesson) {
        this.group = group;
        this.lesson = lesson;
        this.laterLesson = laterLesson;
    }

    public Group group() {
        return group;
    }

    public String title() {
        return Words.say("practice.skill." + Words.spelling(this));
    }

    /** The English titles of the bundled lessons that teach it. */
    List<String> lessons() {
        return List.of(lesson, laterLesson);
    }

    public static List<Skill> taughtBy(Lesson lesson) {
        return Stream.of(values())
                .filter(skill -> lesson.source().isPresent() && !Collections.disjoint(skill.lessons(), lesson.titles()))
                .toList();
    }

    public List<Mistake> mistakes() {
        return Stream.of(Mistake.values())
                .filter(mistake -> mistake.skill() == this)
                .toList();
    }
}
