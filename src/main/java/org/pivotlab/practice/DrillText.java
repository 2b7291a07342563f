package org.pivotlab.practice;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pivotlab.explain.Passage;
import org.pivotlab.format.plain.ProblemWriter;
import org.pivotlab.lesson.HelpLevel;
import org.pivotlab.lp.Problem;
import org.pivotlab.tableau.Layout;
import org.pivotlab.task.Goal;
import org.pivotlab.task.ViewId;
import org.pivotlab.text.Words;

/** Puts an exercise together: its lesson's text, how its wrong answers are read, and any further working. */
final class DrillText {
    /** Names the mistake behind a wrong answer or move. */
    interface Diagnosis {
        @Nullable
        Mistake of(Goal goal, Map<String, String> given);
    }

    private final List<String> frontMatter = new ArrayList<>();
    private final List<String> blocks = new ArrayList<>();
    private final List<List<String>> tasks = new ArrayList<>();
    private Diagnosis diagnosis = (goal, given) -> null;
    private Function<Layout, List<Passage>> working = layout -> List.of();

    /** A fixed help level turns off Hint, Step, Run and uncovering. */
    private DrillText(HelpLevel help) {
        frontMatter.add("help: " + Words.spelling(help));
    }

    /** On a linear program, with only these views beside it. */
    static DrillText on(String problem, ViewId... views) {
        return showing("problem", problem, views);
    }

    private static DrillText showing(String fence, String problem, ViewId... views) {
        DrillText text = new DrillText(HelpLevel.PRACTICE);
        text.frontMatter.add(ViewId.USUAL.stream()
                .filter(view -> !List.of(views).contains(view))
                .map(Words::spelling)
                .collect(Collectors.joining(", ", "hide: [", "]")));
        return text.fenced(fence, problem);
    }

    static DrillText on(Problem problem, ViewId... views) {
        return on(ProblemWriter.write(problem), views);
    }

    /** A game's pages would draw its solution, so they are left out. */
    static DrillText onGame(String payoffs) {
        return showing("game", payoffs);
    }

    /** On any problem, with all its usual views. */
    static DrillText on(String fence, String problem, HelpLevel help) {
        return new DrillText(help).fenced(fence, problem);
    }

    private DrillText fenced(String fence, String text) {
        blocks.add("```" + fence + "\n" + text.stripTrailing() + "\n```");
        return this;
    }

    DrillText frontMatter(String line) {
        frontMatter.add(line);
        return this;
    }

    DrillText introduced(String prose) {
        blocks.add(0, prose);
        return this;
    }

    DrillText task(String goal) {
        tasks.add(new ArrayList<>(List.of("goal: " + goal)));
        return this;
    }

    private DrillText line(String line) {
        tasks.get(tasks.size() - 1).add(line);
        return this;
    }

    /** Gives the last task a key. */
    DrillText with(String key, Object value) {
        return line(key + ": " + value);
    }

    DrillText own() {
        return with("own", true);
    }

    DrillText ask(String question) {
        return with("ask", quoted(question));
    }

    DrillText done(String... sentences) {
        return with("done", quoted(String.join(" ", sentences).strip()));
    }

    /** The options of a choice. The function says why a wrong one is wrong. */
    DrillText options(List<String> options, IntPredicate right, IntFunction<String> why) {
        line("options:");
        for (int i = 0; i < options.size(); i++) {
            line((right.test(i) ? "  - right: " : "  - wrong: ") + quoted(options.get(i)));
            if (!right.test(i)) {
                line("    why: " + quoted(why.apply(i)));
            }
        }
        return this;
    }

    DrillText working(Function<Layout, List<Passage>> more) {
        working = more;
        return this;
    }

    /** Ends the exercise. */
    Optional<DrillText> diagnosed(Diagnosis how) {
        diagnosis = how;
        return Optional.of(this);
    }

    Optional<Mistake> diagnose(Goal goal, Map<String, String> given) {
        return Optional.ofNullable(diagnosis.of(goal, given));
    }

    List<Passage> working(Layout layout) {
        return working.apply(layout);
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "''") + "'";
    }

    String markdown(String title, String englishTitle) {
        StringBuilder text = new StringBuilder("---\nformat: 1\ntitle: " + quoted(title) + "\n");
        if (!title.equals(englishTitle)) {
            text.append("translates: ").append(quoted(englishTitle)).append('\n');
        }
        text.append(String.join("\n", frontMatter)).append("\n---\n");
        blocks.forEach(block -> text.append('\n').append(block).append('\n'));
        tasks.forEach(task ->
                text.append("\n```task\n").append(String.join("\n", task)).append("\n```\n"));
        return text.toString();
    }
}
