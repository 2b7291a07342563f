package org.pivotlab.work;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.graph.NodePositions;
import org.pivotlab.explain.proof.NamedTheorem;
import org.pivotlab.explain.proof.ProofNumbers;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.formula.Sentence;
import org.pivotlab.graphdata.Graph;
import org.pivotlab.lp.Sense;
import org.pivotlab.lp.Subject;
import org.pivotlab.report.TopicReport;
import org.pivotlab.task.Goals;
import org.pivotlab.task.ViewId;

/** A problem of some {@link Topic}. Two are equal if they have the same numbers and names. */
public interface TopicProblem {
    ProblemKind kind();

    Subject subject();

    /** The problem typeset, and notes on it. A table is left out if it has more entries than there is room for. */
    List<Passage> statement(int mostEntries);

    /** A short statement for a lesson's narrow column, which shows no drawing. */
    default List<Passage> summary(int mostEntries) {
        return statement(mostEntries);
    }

    /** Whether its pages show all of the problem, and its summary is one line. */
    default boolean isStatedByItsPages() {
        return false;
    }

    /** Whether its text says nothing that sets this kind apart from others that are written in the same way. */
    default boolean isOneOfSeveral() {
        return false;
    }

    /** What the editor shows of it, if not its graph or the start of its statement. */
    default Optional<Passage> preview() {
        return Optional.empty();
    }

    /** Where the editor puts the nodes of the graph that was typed. */
    default NodePositions positions(Graph typed) {
        return NodePositions.of(typed);
    }

    /** Its pages in the window. With none, the window shows its linear program. */
    default Set<ViewId> pages() {
        return Set.of();
    }

    /** A page's name, if it depends on the problem. */
    default Optional<String> pageName(ViewId page) {
        return Optional.empty();
    }

    /** Whether the window can step through it, given the text that it was read from. */
    default boolean fitsWindow(String text) {
        return Limits.WINDOW.allow(subject().program());
    }

    Goals<?> goals();

    /** Those of its topic's theorems that are about it. */
    default List<NamedTheorem> theorems() {
        return List.of();
    }

    /** The proof of one of them, worked where an answer key has most to show. */
    default ProofNumbers proofInKey(NamedTheorem theorem) {
        return begin().proof(theorem).get();
    }

    /** The goal of a new lesson's task, unless every goal needs an answer from the author. */
    Optional<String> usualGoal();

    /** What an exercise sheet with no tasks asks for. */
    Sentence question();

    TopicWork begin();

    /** Whether {@code solve --with} applies to it. */
    default boolean takesRules() {
        return false;
    }

    /** The answer that {@code solve} prints, for the rules after {@code --with}. A long run writes its progress. */
    TopicReport report(Optional<String> rules, PrintWriter progress) throws InputException;

    /** The answer by a table's start or method, such as {@code vogel} or {@code hungarian}, if it has that one. */
    default Optional<TopicReport> reportBy(String method) {
        return Optional.empty();
    }

    /** The problem with this sense; empty if its sense cannot be chosen. */
    default Optional<TopicProblem> withSense(Sense sense) {
        return Optional.empty();
    }

    /** A function from a seed to the text of a similar problem, if such problems can be made up. */
    default Optional<LongFunction<String>> generator() {
        return Optional.empty();
    }
}
