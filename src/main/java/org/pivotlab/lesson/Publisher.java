package org.pivotlab.lesson;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.format.Notice;
import org.pivotlab.format.Place;
import org.pivotlab.format.scan.Fields;
import org.pivotlab.lesson.tex.AuthorsNotes;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.Problem;
import org.pivotlab.task.Blank;
import org.pivotlab.task.NumberGoal;
import org.pivotlab.task.StepsGoal;
import org.pivotlab.task.generate.Variation;
import org.pivotlab.task.lp.ModelGoal;
import org.pivotlab.text.Message;
import org.pivotlab.util.Lists;
import org.pivotlab.work.Exercise;

/** Writes the students' copy of a master lesson: its text with every authored answer taken out. */
public final class Publisher {
    private static final int MOST_SUSPECTS = 6;
    private static final Pattern LINE_COMMENT = Pattern.compile("\\h*+(?:#|//|%).*+");
    private static final Pattern ROW_NUMBER = Pattern.compile("\\b[sya]_?\\{?\\d");

    /** The copy, with what the instructor should mend or know before handing it out. */
    public record Copy(Lesson lesson, List<Notice> warnings) {
        public String markdown() {
            return lesson.source().orElseThrow().markdown();
        }

        public Map<String, String> images() {
            return lesson.source().orElseThrow().images();
        }

        /** How many tasks are recorded, to be judged at grading. The engine checks the others at once. */
        public long recorded() {
            return lesson.tasks().stream().filter(Task::recorded).count();
        }
    }

    private final Lesson master;
    private final Outline outline;
    private final Optional<Integer> examTries;
    private final List<Notice> warnings = new ArrayList<>();

    private Publisher(Lesson master, Optional<Integer> examTries) throws InputException {
        this.master = master;
        this.examTries = examTries.or(() -> master.details().examTries());
        outline = Outline.of(master.source().orElseThrow().markdown());
    }

    /** With a number of tries, the copy is an exam. */
    public static Copy publish(Lesson master, Optional<Integer> examTries) throws InputException {
        if (master.details().studentCopy()) {
            throw new InputException(Place.START, "publish.copy");
        }
        return new Publisher(LessonCheck.sound(master), examTries).copy();
    }

    private Copy copy() throws InputException {
        String text = outline.text();
        int bodyStart = FrontMatter.lineEnds(text, outline.matter().end()) + 1;
        List<String> lines = text.lines().toList();
        StringBuilder written = new StringBuilder("---\n" + Fields.write(front()) + "---\n");
        int next = bodyStart;
        int tasks = 0;
        int problems = 0;
        for (Markdown.Fence fence : outline.fences()) {
            String info = fence.info();
            String content = fence.text();
            if (Outline.is(fence, "task")) {
                content = Fields.write(
                        task(Outline.fieldsOf(fence), master.tasks().get(tasks++)));
            } else if (Outline.isProblem(fence) && master.isModelled(problems)) {
                info = LessonReader.OWN_MODEL;
                content = Fields.write(ownModel(problems++, fence));
            } else if (Outline.isProblem(fence)) {
                content = withoutComments(fence, master.exercises().get(problems++));
            }
            int opening = fence.place().line() - 1;
            written.append(prose(lines.subList(next, opening)));
            // In a list or a quotation, each line has the margin of the opening one.
            String first = lines.get(opening);
            int end = first.lastIndexOf(fence.info());
            String margin = first.replaceFirst("[`~].*", "").replaceAll("[^>\\t]", " ");
            written.append(info.equals(fence.info()) ? first : (first.substring(0, end) + info))
                    .append('\n');
            content.lines().forEach(line -> written.append(margin).append(line).append('\n'));
            next = opening + 1 + (int) fence.text().lines().count();
            if (next < lines.size()) {
                written.append(lines.get(next++)).append('\n');
            }
        }
        written.append(prose(lines.subList(next, lines.size())));
        String markdown = AuthorsNotes.withoutComments(
                AuthorsNotes.withoutSolutions(Outline.unmasked(written.toString())), Publisher::shown);
        String original = master.source().orElseThrow().markdown();
        for (String suspect :
                AuthorsNotes.suspects(markdown).stream().limit(MOST_SUSPECTS).toList()) {
            int line = FrontMatter.lineEnds(original, Math.max(0, original.indexOf(suspect))) + 1;
            warnings.add(new Notice(Place.ofLine(line), Message.of("publish.suspect", suspect)));
        }
        Map<String, String> images = master.source().orElseThrow().images();
        Lesson copy = LessonReader.read(markdown, Limits.WINDOW, Picture.Source.of(images), "");
        if (copy.tasks().size() != master.tasks().size()
                || copy.exercises().size() != master.exercises().size()) {
            throw new InputException(Place.START, "publish.in-solution");
        }
        return new Copy(copy, List.copyOf(warnings));
    }

    private static String prose(List<String> lines) {
        return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }

    /** What a reader of the text is shown. */
    private static Object shown(String text) {
        try {
            FrontMatter matter = FrontMatter.of(text);
            return List.of(
                    matter.fields().tree(), Outline.blocks(matter.bodyOf(text), fence -> new Block.Code(fence.text())));
        } catch (InputException e) {
            return e;
        }
    }

    private Map<String, Object> front() throws InputException {
        Map<String, Object> front = outline.matter().fields().tree();
        front.keySet().removeAll(Set.of("promise", "partial"));
        front.put("copy", "true");
        examTries.ifPresent(tries -> {
            front.put("exam", "true");
            front.put("tries", tries.toString());
        });
        Optional<LessonCheck.Sets> sets = LessonCheck.everySet(master);
        if (sets.isPresent() && sets.get().fault().isPresent()) {
            throw sets.get().fault().get();
        }
        sets.map(LessonCheck.Sets::skipped)
                .filter(skipped -> !skipped.isEmpty())
                .ifPresent(skipped ->
                        front.put("skip", skipped.stream().map(String::valueOf).collect(Collectors.joining(" "))));
        return front;
    }

    private Map<String, Object> task(Fields fields, Task task) throws InputException {
        Map<String, Object> keys = fields.tree();
        keys.keySet().removeAll(Set.of("partial", "follow-through", "done"));
        if (examTries.isPresent()) {
            keys.remove("hints");
        }
        if (task.goal() instanceof NumberGoal number && number.multiplier()) {
            Set<String> hidden = new LinkedHashSet<>(fields.names("hide"));
            hidden.addAll(List.of("certificate", "duality", "dual"));
            keys.put("hide", List.copyOf(hidden));
        }
        if (task.kind().equals("inequalities")) {
            warnings.add(new Notice(task.place(), Message.of("publish.picture", task.id())));
        }
        if (task.kind().equals("choice")) {
            List<String> options = new ArrayList<>();
            for (Fields option : fields.items("options")) {
                options.add(
                        option.text("right").orElse("") + option.text("wrong").orElse(""));
            }
            keys.put("options", options);
            if (task.goal().blanks().get(0).kind() == Blank.Kind.ANY_OF) {
                keys.put("several", "true");
            }
        }
        if (task.goal() instanceof StepsGoal) {
            List<Map<String, String>> steps = new ArrayList<>();
            for (Fields step : fields.items(StepsGoal.KEY)) {
                steps.add(Map.of("say", step.required("say")));
            }
            keys.put(StepsGoal.KEY, steps);
            keys.putIfAbsent("ask", task.question().text());
            keys.put("recorded", "true");
        }
        // Where the engine words the question, these keys are in it. Behind the author's own words they are the answer.
        Set<String> answers = new HashSet<>(keys.containsKey("ask") ? TaskText.ANSWERS : Set.of());
        answers.retainAll(keys.keySet());

        keys.keySet().removeAll(answers);
        keys.remove("wrong");
        if (task.kind().equals("choice") || (!answers.isEmpty() && !task.kind().equals("text"))) {
            keys.put("recorded", "true");
        }
        return keys;
    }

    private Map<String, Object> ownModel(int position, Markdown.Fence fence) throws InputException {
        if (Outline.is(fence, "generate")) {
            throw new InputException(fence.place(), "publish.generated");
        }
        Problem problem = master.exercises().get(position).problem();
        Map<String, Object> keys = new LinkedHashMap<>(Map.of("variables", problem.variables()));
        List<String> rows = Lists.tabulate(problem.rows().size(), i -> {
            String name = problem.rows().get(i).name();
            return name.equals(Constraint.defaultName(i)) || !name.matches("[\\p{L}_][\\p{L}\\p{N}_]*+") ? "" : name;
        });
        for (int k = 0; k < outline.tasks().size(); k++) {
            TaskText task = outline.tasks().get(k);
            if (task.problem() == position && namesARow(task)) {
                keys.put("rows", rows);
                if (rows.stream().allMatch(String::isEmpty)) {
                    keys.remove("rows");
                    warnings.add(new Notice(master.tasks().get(k).place(), Message.of("publish.unnamed", task.id())));
                }
            }
        }
        for (int other = 0; other < master.exercises().size(); other++) {
            if (!master.isModelled(other)
                    && new ModelGoal(problem)
                            .compare(master.exercises().get(other).problem())
                            .isDone()) {
                warnings.add(new Notice(
                        outline.problems().get(other).place(),
                        Message.of("publish.restated", fence.place().line())));
            }
        }
        return keys;
    }

    /** Whether the student must know which of their rows a task means. */
    private static boolean namesARow(TaskText task) {
        Map<String, String> settings = new HashMap<>(task.settings());
        // The multiplier is found at grading, by what its row says.
        settings.remove("answer");
        return (task.kind().equals("range") && settings.containsKey("row"))
                || ROW_NUMBER
                        .matcher(task.ask() + " " + String.join(" ", settings.values()))
                        .find();
    }

    /** A comment stays only if the problem would be another without it. */
    private String withoutComments(Markdown.Fence fence, Exercise exercise) {
        if (Outline.is(fence, "generate")) {
            return fence.text();
        }
        String bare = fence.text()
                .lines()
                .filter(line -> !LINE_COMMENT.matcher(line).matches())
                .map(line -> LINE_COMMENT.matcher(line).replaceFirst("") + "\n")
                .collect(Collectors.joining());
        if (bare.equals(fence.text())) {
            return bare;
        }
        try {
            String text = Variation.fill(Outline.unmasked(bare), master.numbers());
            Exercise read = Exercise.readAs(exercise.kind(), text, Limits.WINDOW);
            return read.isSameAs(exercise) && read.topic().equals(exercise.topic()) ? bare : fence.text();
        } catch (InputException e) {
            return fence.text();
        }
    }
}
