package org.pivotlab.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pivotlab.format.InputException;
import org.pivotlab.format.scan.Fields;
import org.pivotlab.lesson.tex.AuthorsNotes;
import org.pivotlab.task.generate.Variation;
import org.pivotlab.topic.Topics;

/**
 * A lesson's front matter and fenced blocks as they are written. Nothing in it is solved or trusted, so that it can be
 * read from the copy in a student's file. Numbers that vary are still names in it.
 */
record Outline(String text, FrontMatter matter, List<Markdown.Fence> fences, List<TaskText> tasks) {
    private static final Pattern MASK = Pattern.compile("varying0(\\w{1,40}?)0number");
    private static final Pattern DIGITS = Pattern.compile("\\d++");
    private static final int REMEMBERED = 6;

    // A class's files hold the same few copies.
    private static final Map<String, Outline> RECENT = new ConcurrentHashMap<>();

    static Outline of(String text) throws InputException {
        Outline known = RECENT.get(text);
        if (known == null) {
            known = read(text);
            if (RECENT.size() >= REMEMBERED) {
                RECENT.clear();
            }
            RECENT.put(text, known);
        }
        return known;
    }

    private static Outline read(String written) throws InputException {
        LessonReader.requireShort(written);
        // YAML would take {{name}} for a map.
        FrontMatter matter = FrontMatter.of(written);
        Map<String, String> masks = matter.fields().inner("vary").keys().stream()
                .collect(Collectors.toMap(name -> name, name -> "varying0" + name + "0number"));
        int end = matter.end();
        String text = written.substring(0, end) + Variation.fill(written.substring(end), masks);

        List<Markdown.Fence> fences = new ArrayList<>();
        blocks(matter.bodyOf(text), fence -> {
            fences.add(fence);
            return new Block.Code("");
        });
        int problems = (int) fences.stream().filter(Outline::isProblem).count();
        int before = 0;
        List<TaskText> tasks = new ArrayList<>();
        for (Markdown.Fence fence : fences) {
            before += isProblem(fence) ? 1 : 0;
            if (is(fence, "task") && tasks.size() < LessonReader.MOST_TASKS) {
                Fields fields = fieldsOf(fence);
                tasks.add(TaskText.of(fields, tasks.size() + 1, TaskReader.problemOf(fields, before, problems)));
            }
        }
        return new Outline(text, matter, List.copyOf(fences), List.copyOf(tasks));
    }

    /** The numbers in the prose that students are shown. */
    List<String> figures() throws InputException {
        return blocks(AuthorsNotes.withoutSolutions(matter.bodyOf(text)), fence -> new Block.Code("")).stream()
                .flatMap(block -> DIGITS.matcher(block.words()).results())
                .map(MatchResult::group)
                .toList();
    }

    /** The blocks of a lesson's body, with no image read. */
    static List<Block> blocks(String body, Markdown.FenceReader fences) throws InputException {
        return new Markdown().blocks(body, fences, (path, place) -> new Picture(path, "png", "", 1, 1));
    }

    /** A piece of the outline's text, with its {{names}} again. */
    static String unmasked(String text) {
        return MASK.matcher(text).replaceAll("{{$1}}");
    }

    static boolean is(Markdown.Fence fence, String info) {
        return fence.info().equalsIgnoreCase(info);
    }

    static boolean isProblem(Markdown.Fence fence) {
        return Stream.of("problem", "generate", LessonReader.OWN_MODEL).anyMatch(info -> is(fence, info))
                || Topics.kind(fence.info()).isPresent();
    }

    static Fields fieldsOf(Markdown.Fence fence) throws InputException {
        return Fields.read(fence.text(), fence.place().line(), fence.place().column() - 1);
    }

    List<Markdown.Fence> problems() {
        return fences.stream().filter(Outline::isProblem).toList();
    }

    /** What decides the problems of a student's variant. */
    List<Object> recipe() throws InputException {
        Map<String, Object> front = matter.fields().tree();
        front.keySet().retainAll(Set.of("vary", "promise", "seed", "variants"));
        return List.of(front, problems().stream().map(Markdown.Fence::text).toList());
    }
}
