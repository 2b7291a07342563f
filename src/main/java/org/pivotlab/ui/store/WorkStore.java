package org.pivotlab.ui.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pivotlab.course.Contents;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.format.scan.TextFile;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.LessonReader;
import org.pivotlab.lesson.Work;
import org.pivotlab.lesson.WorkFile;
import org.pivotlab.task.Verdict;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;

/** The work and the drafts that are kept in the home folder: what they are called, and how they are found again. */
public record WorkStore(DataFolder dataFolder, Autosave autosave) {
    private static final String DRAFT = ".txt";
    private static final int TITLE_BYTES = 2_000;
    private static final Pattern OWN_WORK = Pattern.compile("\\p{XDigit}{8}-\\p{XDigit}{4}-3");

    /** Something that can be taken up again: saved work, or text that was being typed. */
    public record Kept(Path file, String title, String detail, Instant when) {}

    /** Work, and the file in which it is saved continually. */
    public record Slot(Work work, Path file, Optional<Message> warning) {
        private static final int CHANGES_SHOWN = 4;

        /** Tells the student how the lesson has been revised since they last worked on it. */
        public String changes() {
            List<Message> all = work.changes();
            String first = all.stream().limit(CHANGES_SHOWN).map(Message::text).collect(Collectors.joining(" "));
            int more = all.size() - CHANGES_SHOWN;
            return Words.say("marking.revised", first)
                    + (more > 0 ? (" " + Words.say("marking.revised.more", more)) : "");
        }
    }

    public static boolean isDraft(Path file) {
        return file.toString().endsWith(DRAFT);
    }

    /** Holds the path of the lesson file of which a draft is the unsaved text. */
    public static Path noteOf(Path draft) {
        return draft.resolveSibling(draft.getFileName() + ".of");
    }

    public Optional<Path> fileOf(Path draft) {
        try {
            return Optional.of(Path.of(Files.readString(dataFolder.latest(noteOf(draft)))));
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    public Path newDraft() {
        return dataFolder.work().resolve(UUID.randomUUID() + DRAFT);
    }

    public Path newSlot() {
        return dataFolder.work().resolve(UUID.randomUUID() + WorkFile.EXTENSION);
    }

    public Path slotOf(Lesson lesson) {
        return dataFolder.work().resolve(lesson.identity() + WorkFile.EXTENSION);
    }

    /** The latest work left on a lesson, or a fresh start, to go on with. A file that cannot be read is left alone. */
    public Slot resume(Lesson lesson) {
        autosave.flush();
        return find(lesson, autosave::adopt);
    }

    /** A kept file's text, to go on with. */
    public String take(Path file) throws InputException {
        autosave.flush();
        autosave.adopt(file);
        autosave.adopt(noteOf(file));
        return text(file);
    }

    private String text(Path file) throws InputException {
        Supplier<String> stranded = autosave.stranded().get(dataFolder.usualPlace(file));
        return stranded == null ? TextFile.read(dataFolder.latest(file)).text() : stranded.get();
    }

    private long timeOf(Path file) {
        return autosave.stranded().containsKey(dataFolder.usualPlace(file))
                ? System.currentTimeMillis()
                : file.toFile().lastModified();
    }

    private Slot find(Lesson lesson, Consumer<Path> beforeReading) {
        Optional<Message> warning = Optional.empty();
        String identity = lesson.identity();
        List<Path> left = files(name -> name.startsWith(identity) && name.endsWith(WorkFile.EXTENSION));
        for (Path file : left) {
            try {
                beforeReading.accept(file);
                Work saved = WorkFile.read(text(file));
                if (saved.lesson().identity().equals(identity)) {
                    Optional<Work> carried = saved.under(lesson);
                    if (carried.isPresent()) {
                        return new Slot(carried.get(), dataFolder.usualPlace(file), warning);
                    }
                    warning = Optional.of(Message.of("input.work.reread.fresh"));
                }
            } catch (InputException e) {
                warning = Optional.of(Message.of("window.resume.failed", file, e.reason()));
            }
        }
        Path fresh = left.isEmpty() ? slotOf(lesson) : Autosave.namesake(slotOf(lesson));
        beforeReading.accept(fresh);
        Optional<Work> earlier = left.isEmpty() ? onEarlierRevision(lesson) : Optional.empty();
        return new Slot(earlier.orElseGet(() -> Work.replayed(lesson)), fresh, warning);
    }

    /** The latest work on the lesson from before its title or a problem changed. Its own file stays as it is. */
    private Optional<Work> onEarlierRevision(Lesson lesson) {
        for (Path file : titled(lesson)) {
            try {
                Work saved = WorkFile.read(text(file));
                Optional<Work> carried = saved.isOfStudent(lesson) ? saved.carriedTo(lesson) : Optional.empty();
                if (carried.isPresent()) {
                    return carried;
                }
            } catch (InputException e) {
                // It is not known to be this lesson's, so its damage is no concern here.
            }
        }
        return Optional.empty();
    }

    private List<Path> titled(Lesson lesson) {
        if (lesson.source().isEmpty()) {
            return List.of();
        }
        return ownWork().stream()
                .filter(file -> lesson.titles().contains(titleIn(file)))
                .toList();
    }

    /** Files that were opened from elsewhere, and may be someone else's, have random names: version 4 of UUID. */
    private List<Path> ownWork() {
        return files(name -> OWN_WORK.matcher(name).lookingAt() && name.endsWith(WorkFile.EXTENSION));
    }

    /** The titles that the student's own work bears, each with when it was last saved. No file is read whole. */
    public Map<String, Instant> titles() {
        autosave.flush();
        return ownWork().stream()
                .collect(Collectors.toMap(
                        this::titleIn, file -> Instant.ofEpochMilli(timeOf(file)), (newer, older) -> newer));
    }

    private String titleIn(Path file) {
        Supplier<String> stranded = autosave.stranded().get(dataFolder.usualPlace(file));
        if (stranded != null) {
            return WorkFile.title(stranded.get());
        }
        try (InputStream in = Files.newInputStream(file)) {
            return WorkFile.title(new String(in.readNBytes(TITLE_BYTES), StandardCharsets.UTF_8));
        } catch (IOException e) {
            return "";
        }
    }

    public boolean hasWork(Lesson lesson) {
        String identity = lesson.identity();
        return !files(name -> name.startsWith(identity)).isEmpty();
    }

    /** How many of a lesson's tasks the work left on it has done. */
    long tasksDone(Contents.Opener lesson, String student, String number) {
        try {
            Lesson common = lesson.open();
            String key = common.isKeyedByNumber() ? number : student;
            Lesson variant = key.isBlank() ? common : common.forStudent(key);
            Work work = find(variant, file -> {}).work();
            return work.lesson().tasks().stream()
                    .filter(task -> (task.isMetByMoves() || work.response(task).checked())
                            && Set.of(Verdict.Status.DONE, Verdict.Status.RECORDED)
                                    .contains(work.judgement(task).get().status()))
                    .count();
        } catch (InputException e) {
            return 0;
        }
    }

    /** The newest, up to so many, since each must be parsed. */
    public List<Kept> kept(int most) {
        autosave.flush();
        List<Kept> kept = new ArrayList<>();
        for (Path file : files(name -> name.endsWith(DRAFT) || name.endsWith(WorkFile.EXTENSION))) {
            // Describing a file in the spare folder also brings it home.
            if (kept.size() < most || file.startsWith(dataFolder.spare())) {
                describe(file).ifPresent(kept::add);
            }
        }
        return kept.stream().limit(most).toList();
    }

    /** The latest version of each, newest first. */
    private List<Path> files(Predicate<String> named) {
        Map<Path, Long> times = Stream.concat(
                        dataFolder.places(dataFolder.work()).stream()
                                .flatMap(folder ->
                                        Stream.ofNullable(folder.toFile().list()))
                                .flatMap(Stream::of),
                        autosave.stranded().keySet().stream().map(file -> String.valueOf(file.getFileName())))
                .filter(named)
                .distinct()
                .map(name -> dataFolder.latest(dataFolder.work().resolve(name)))
                .collect(Collectors.toMap(file -> file, this::timeOf));
        return times.entrySet().stream()
                .sorted(Map.Entry.<Path, Long>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    private Optional<Kept> describe(Path file) {
        try {
            String text = text(file);
            Instant when = Instant.ofEpochMilli(timeOf(file));
            if (file.startsWith(dataFolder.spare())) {
                autosave.bringHome(file, text);
            }
            if (isDraft(file)) {
                return Optional.of(new Kept(
                        file,
                        Words.say(LessonReader.isLesson(text) ? "window.library.draft-lesson" : "window.library.draft"),
                        firstLine(text.replaceFirst("(?s)^\\s*---.*?title:", "")),
                        when));
            }
            Lesson lesson = WorkFile.readLesson(text, Limits.WINDOW);
            return Optional.of(new Kept(
                    file,
                    lesson.title(),
                    lesson.source().isPresent()
                            ? Words.say("window.library.moves", WorkFile.moves(text))
                            : firstLine(lesson.exercises().get(0).text()),
                    when));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private static String firstLine(String text) {
        String line = text.lines()
                .map(String::strip)
                .filter(first -> !first.isEmpty())
                .findFirst()
                .orElse("");
        return line.substring(0, Math.min(line.length(), 200));
    }
}
