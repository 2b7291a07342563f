package org.pivotlab.topic;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.pivotlab.explain.proof.LinearTheorem;
import org.pivotlab.explain.proof.NamedTheorem;
import org.pivotlab.format.InputException;
import org.pivotlab.format.given.Given;
import org.pivotlab.format.model.CourseFile;
import org.pivotlab.task.Goals;
import org.pivotlab.task.lp.LinearGoals;
import org.pivotlab.topic.game.GameTopic;
import org.pivotlab.topic.graph.GraphTopic;
import org.pivotlab.topic.sdp.SdpTopic;
import org.pivotlab.work.ProblemKind;
import org.pivotlab.work.Topic;
import org.pivotlab.work.TopicProblem;

/** Every topic. It is a plain list, since looking for services would slow the start. */
public final class Topics {
    private static final List<Topic> ALL =
            new CopyOnWriteArrayList<>(List.of(GameTopic.INSTANCE, GraphTopic.INSTANCE, SdpTopic.INSTANCE));

    private Topics() {}

    /** The topics from the loosest syntax to the strictest, which is also the editor's order. */
    public static List<Topic> all() {
        return Collections.unmodifiableList(ALL);
    }

    /** Lets a test add a topic of its own, until it runs the action that is returned. */
    static Runnable add(Topic topic) {
        ALL.add(topic);
        return () -> ALL.remove(topic);
    }

    public static List<ProblemKind> kinds() {
        return ALL.stream().flatMap(topic -> topic.kinds().stream()).toList();
    }

    /** The kind with this spelling, in any letter case. */
    public static Optional<ProblemKind> kind(String spelling) {
        return kinds().stream()
                .filter(kind -> kind.spelling().equalsIgnoreCase(spelling))
                .findFirst();
    }

    /** The kind that a text looks like, whether or not it can be read. A stricter syntax is asked first. */
    public static Optional<ProblemKind> guess(String text) {
        for (int k = ALL.size() - 1; k >= 0; k--) {
            Optional<ProblemKind> kind = ALL.get(k).guess(text);
            if (kind.isPresent()) {
                // A tableau's rules look like edges, and its numbers like payoffs.
                // So do the rules and arrows in a program's comments.
                return Given.isMeant(text) || CourseFile.isMeant(text) ? Optional.empty() : kind;
            }
        }
        return Optional.empty();
    }

    /** The guess, if the text cannot be a linear program. */
    public static Optional<ProblemKind> evident(String text) {
        return guess(text).filter(ProblemKind::rulesOutAProgram);
    }

    /** The guess for a text that was refused as a linear program. */
    public static Optional<ProblemKind> guess(String text, InputException refusal) {
        if (refusal.reason().key().startsWith("model.")) {
            // Its language is known, however much its numbers look like a table.
            return Optional.empty();
        }
        return ALL.stream()
                .flatMap(topic -> topic.guessFrom(text, refusal).stream())
                .findFirst()
                .or(() -> guess(text));
    }

    /** The problems that a text may pose, if it was read as only the first of them; and otherwise none. */
    public static List<ProblemKind> posedLike(TopicProblem guess) {
        return guess.isOneOfSeveral()
                ? kinds().stream().filter(guess.kind()::isWrittenLike).toList()
                : List.of();
    }

    /** Whether a task could have this goal on some problem. */
    public static boolean hasGoal(String name) {
        return Stream.concat(
                        Goals.names(LinearGoals.KINDS).stream(),
                        ALL.stream().flatMap(topic -> topic.goalNames().stream()))
                .anyMatch(name::equalsIgnoreCase);
    }

    /** Every theorem that a proof block can name: those on linear programs, and then each topic's. */
    public static List<NamedTheorem> theorems() {
        return Stream.concat(
                        Stream.of(LinearTheorem.values()), all().stream().flatMap(topic -> topic.theorems().stream()))
                .toList();
    }
}
