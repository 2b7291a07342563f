package org.pivotlab.course.marks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pivotlab.course.GivenAnswer;
import org.pivotlab.course.Grade;
import org.pivotlab.course.Sender;
import org.pivotlab.exact.Rational;
import org.pivotlab.lesson.Mark;
import org.pivotlab.lesson.Points;
import org.pivotlab.lesson.Task;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;
import org.pivotlab.util.Lists;

/** One student's marks: those of the file that counts, with the instructor's own in their place where they fit. */
public final class StudentMarks {
    static final String NO_WORK = "none";

    /** Something to tell the instructor, who must act on it if it is pending. */
    public record Remark(Message message, boolean pending) {}

    /**
     * A task's mark, or the total.
     *
     * @param points empty if neither the program nor the instructor has given any
     * @param overridden whether the points are the instructor's
     * @param pending whether they wait for the instructor
     */
    public record Score(
            Optional<Rational> points, Rational outOf, boolean overridden, boolean pending, Adjustment adjustment) {
        public String text() {
            return points.map(Points::text).orElse("");
        }
    }

    private final HandIn handIn;
    private final Review review;
    private final List<Remark> remarks = new ArrayList<>();
    private final List<Score> scores = new ArrayList<>();
    private final Optional<Grade> counted;
    private final List<String> keys;
    private final Score total;
    private boolean inDoubt;

    StudentMarks(List<Task> tasks, HandIn handIn, Review review) {
        this.handIn = handIn;
        this.review = review;
        counted = chooseVersion();
        keys = Lists.tabulate(tasks.size(), i -> counted.map(
                        file -> file.idsWhenDone().get(i).orElseGet(() -> "new " + steadyId(tasks, i)))
                .orElseGet(() -> steadyId(tasks, i)));
        handIn.doubts().forEach(this::doubt);
        Rational outOf = Rational.sum(tasks.stream().map(Task::points).toList());
        Optional<Rational> givenTotal = fitting(review.total(), outOf, Message.of("marks.of.total"));
        for (int i = 0; i < tasks.size(); i++) {
            scores.add(score(tasks.get(i), review.task(keys.get(i)), mark(i), givenTotal.isPresent()));
        }
        List<Rational> earned =
                scores.stream().flatMap(score -> score.points().stream()).toList();
        Optional<Rational> sum =
                (earned.isEmpty() && counted.isEmpty()) ? Optional.empty() : Optional.of(Rational.sum(earned));
        boolean unmarked = givenTotal.isEmpty() && (sum.isEmpty() || earned.size() < tasks.size());
        total = new Score(
                givenTotal.or(() -> sum),
                outOf,
                givenTotal.isPresent(),
                (unmarked && (sum.isPresent() || !isAbsent())) || isRefused(review.total(), givenTotal),
                review.total());
        remarkOnFiles(unmarked);
        remarkOnTasks(tasks);
        handIn.notes().forEach(note -> remarks.add(new Remark(note, false)));
    }

    /** The instructor's choice; or else the last that Canvas received; or else the one that earns most. */
    private Optional<Grade> chooseVersion() {
        List<Grade> versions = handIn.versions();
        Optional<Grade> chosen = versions.stream()
                .filter(file -> file.fingerprint().equals(review.counts()))
                .findFirst();
        Optional<Grade> best = chosen.or(() -> versions.stream()
                .max(Comparator.comparingLong(StudentMarks::upload)
                        .thenComparing(file -> Rational.sum(file.points()))
                        .thenComparingLong(file -> file.marks().stream()
                                .filter(mark -> mark.status() != Mark.Status.NOT_TRIED)
                                .count())));
        if (!review.counts().isEmpty() && chosen.isEmpty()) {
            doubt(Message.of("marks.version.gone"));
        }
        if (versions.size() > 1) {
            boolean dated =
                    versions.stream().mapToLong(StudentMarks::upload).distinct().count() > 1;
            String key = dated ? "marks.version.latest" : "marks.version.best";
            doubt(Message.of(
                    chosen.isPresent() ? "marks.version.chosen" : key,
                    versions.size(),
                    best.orElseThrow().fileName()));
        }
        return best;
    }

    private static long upload(Grade file) {
        return file.sender().map(Sender::upload).orElse(0L);
    }

    private void doubt(Message message) {
        boolean open = !review.accepted().equals(handIn.fingerprint());
        inDoubt |= open;
        remarks.add(new Remark(message, open));
    }

    /** A task with no id of its own goes by its goal and its question, since its number shifts when one is inserted. */
    private static String steadyId(List<Task> tasks, int position) {
        Task task = tasks.get(position);
        if (!task.id().equals(String.valueOf(position + 1))) {
            return task.id();
        }
        Function<Task, String> name = one -> one.goal().question().spans().isEmpty()
                ? (one.kind() + " " + Integer.toHexString(one.question().text().hashCode()))
                : one.kind();
        long before = tasks.subList(0, position).stream()
                .map(name)
                .filter(name.apply(task)::equals)
                .count();
        return name.apply(task) + " " + (before + 1);
    }

    /** What each task is called in the review: the id that it had in the student's file, which no revision changes. */
    public List<String> keys() {
        return keys;
    }

    private Score score(Task task, Adjustment adjustment, Optional<Mark> mark, boolean totalGiven) {
        Optional<Rational> given = fitting(adjustment, task.points(), Message.of("marks.of.task", task.id()));
        boolean waits = given.isEmpty()
                && !totalGiven
                && mark.filter(Mark::needsInstructor).isPresent();
        return new Score(
                given.or(() -> mark.map(Mark::points)),
                task.points(),
                given.isPresent(),
                waits || isRefused(adjustment, given),
                adjustment);
    }

    private static boolean isRefused(Adjustment adjustment, Optional<Rational> applied) {
        return adjustment.points().isPresent() && applied.isEmpty();
    }

    private Optional<Rational> fitting(Adjustment adjustment, Rational most, Message of) {
        Optional<Message> misfit = adjustment.misfit(most, work());
        if (misfit.isPresent()) {
            String points = Points.text(adjustment.points().orElseThrow());
            remarks.add(new Remark(Message.of("marks.misfit", points, of, misfit.get()), true));
            return Optional.empty();
        }
        if (!adjustment.isEmpty() && adjustment.isOnOtherWork(work())) {
            remarks.add(new Remark(Message.of("marks.misfit.comment", of), false));
        }
        return adjustment.points();
    }

    private void remarkOnFiles(boolean unmarked) {
        if (isAbsent()) {
            remarks.add(new Remark(Message.of("marks.absent"), false));
        }
        for (Grade file : handIn.files()) {
            if (!file.isGraded()) {
                // A damaged file beside a sound one may be the later version.
                Message what =
                        Message.of("marks.file", file.fileName(), file.notes().get(0));
                if (counted.isPresent() && file.status() == Grade.Status.DAMAGED) {
                    doubt(what);
                } else {
                    remarks.add(new Remark(what, unmarked));
                }
            }
        }
        if (unmarked && total.points().isPresent()) {
            remarks.add(new Remark(Message.of("marks.unfinished"), true));
        }
        counted.ifPresent(file -> file.notes().forEach(change -> remarks.add(new Remark(change, false))));
    }

    private void remarkOnTasks(List<Task> tasks) {
        for (Mark.Status status : List.of(Mark.Status.TO_MARK, Mark.Status.CHANGED)) {
            String ids = IntStream.range(0, tasks.size())
                    .filter(i -> scores.get(i).pending()
                            && mark(i).filter(mark -> mark.status() == status).isPresent())
                    .mapToObj(i -> tasks.get(i).id())
                    .collect(Collectors.joining(", "));
            if (!ids.isEmpty()) {
                String key = status == Mark.Status.TO_MARK ? "marks.waits.text" : "marks.waits.changed";
                remarks.add(new Remark(Message.of(key, ids), true));
            }
        }

        review.tasks().forEach((id, adjustment) -> {
            if (!keys.contains(id)) {
                String given = (adjustment.points().map(Points::text).orElse("") + " " + adjustment.comment()).strip();
                remarks.add(new Remark(Message.of("marks.misfit.gone", id, given), true));
            }
        });
    }

    public HandIn handIn() {
        return handIn;
    }

    public Review review() {
        return review;
    }

    /** The file whose marks count, if any could be graded. */
    public Optional<Grade> counted() {
        return counted;
    }

    /** Identifies what the marks are for, so that new work is not given the marks of the old. */
    public String work() {
        return counted.map(Grade::fingerprint).orElseGet(handIn::fingerprint);
    }

    /** The program's own mark for the task at this position. */
    public Optional<Mark> mark(int task) {
        return counted.map(file -> file.marks().get(task));
    }

    /** How the task at this position came by its mark, in a few words. */
    public Optional<Message> verdict(int task) {
        return scores.get(task).overridden()
                ? Optional.of(Message.of("marks.status.overridden"))
                : mark(task).map(mark -> Message.of("marks.status." + Words.spelling(mark.status())));
    }

    public Optional<GivenAnswer> answer(int task) {
        return counted.map(file -> file.answers().get(task));
    }

    public List<Score> scores() {
        return Collections.unmodifiableList(scores);
    }

    public Score total() {
        return total;
    }

    /** The pending ones come first. */
    public List<Remark> remarks() {
        return remarks.stream()
                .sorted(Comparator.comparing(remark -> !remark.pending()))
                .toList();
    }

    public boolean needsInstructor() {
        return remarks.stream().anyMatch(Remark::pending);
    }

    /** Whether the instructor has yet to accept the choice of version, or whose work it is. */
    public boolean isInDoubt() {
        return inDoubt;
    }

    public boolean isAbsent() {
        return handIn.files().isEmpty();
    }

    public boolean isLate() {
        return counted.map(List::of).orElse(handIn.files()).stream()
                .anyMatch(file -> file.sender().filter(Sender::late).isPresent());
    }

    /** The instructor's comments: the one on the whole, then each task's after the number that the student knows. */
    public List<String> comments() {
        List<String> comments = new ArrayList<>(List.of(total.adjustment().comment()));
        for (int i = 0; i < scores.size(); i++) {
            String comment = scores.get(i).adjustment().comment();
            comments.add(comment.isEmpty() ? "" : Words.say("marks.comment.task", i + 1, comment));
        }
        comments.removeIf(String::isEmpty);
        return comments;
    }
}
