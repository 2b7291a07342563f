package org.pivotlab.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.working.Notebook;
import org.pivotlab.format.InputException;
import org.pivotlab.formula.Sentence;
import org.pivotlab.simplex.Dictionary;
import org.pivotlab.task.worksheet.WorkRecords;

/** Prints runs of the simplex method. Moves that an earlier run has worked out are referred to, and not repeated. */
final class RunPrinter {
    /** A run that is on the page, under a task's number or else as the problem's own solution. */
    private record Printed(SimplexRun run, OptionalInt task) {}

    private final HandoutBuilder page;
    private final List<Printed> printed = new ArrayList<>();
    private final Set<Passage> worked = new HashSet<>();

    RunPrinter(HandoutBuilder page) {
        this.page = page;
    }

    private Optional<Printed> closest(SimplexRun run) {
        return printed.stream()
                .filter(earlier -> earlier.run().problem().equals(run.problem()))
                .max(Comparator.comparingInt(earlier -> run.sharedWith(earlier.run())));
    }

    private int shared(SimplexRun run) {
        return closest(run).map(earlier -> run.sharedWith(earlier.run())).orElse(0);
    }

    boolean hasPrinted(SimplexRun run) {
        return !run.moves().isEmpty() && shared(run) == run.moves().size();
    }

    /** The working of one tableau, unless a run has shown it. */
    void working(List<Passage> passages) {
        if (worked.containsAll(passages)) {
            page.say("key.above.all");
        } else {
            passages.forEach(page::add);
        }
    }

    /** The cells of the dictionaries that are not yet on the page. */
    private long cells(SimplexRun run) {
        Dictionary last = run.state().dictionary();
        return (run.path().size() - (long) shared(run))
                * (last.basic().size() + 1)
                * (last.nonbasic().size() + 1);
    }

    /** The problem's own solution, which is refused if it is too large. */
    void solution(SimplexRun run) throws InputException {
        page.about(run.state().dictionary().form());
        page.heading("export.dictionaries");
        new RunCommentary(run).rule().ifPresent(page::paragraph);
        print(run, OptionalInt.empty());
    }

    /** A task's moves in short, and then their working if there is room for it. */
    void task(SimplexRun run, int number) throws InputException {
        RunCommentary commentary = new RunCommentary(run);
        page.about(run.state().dictionary().form());
        page.paragraph(commentary.summary());
        commentary.rule().ifPresent(page::paragraph);
        if (hasPrinted(run) || page.hasRoomFor(cells(run))) {
            print(run, OptionalInt.of(number));
        } else {
            page.paragraph(Sentence.say("key.too-long").then(commentary.ending()));
        }
    }

    /** The tableau that was last changed, such as a node's parent's, and all that follows. */
    void sinceLastChange(SimplexRun run) throws InputException {
        int start = IntStream.range(0, run.moves().size())
                .filter(i -> WorkRecords.isChange(run.moves().get(i)))
                .max()
                .orElse(0);
        RunCommentary commentary = new RunCommentary(run);
        page.about(run.state().dictionary().form());
        if (page.hasRoomFor(cells(run))) {
            page.count(cells(run));
            dictionaries(run, commentary, start);
        } else {
            page.paragraph(commentary.summary());
        }
        page.paragraph(commentary.ending());
    }

    private void print(SimplexRun run, OptionalInt task) throws InputException {
        RunCommentary commentary = new RunCommentary(run);
        int shared = shared(run);
        if (shared > 0) {
            OptionalInt earlier = closest(run).orElseThrow().task();
            Sentence where = earlier.isPresent()
                    ? Sentence.say("key.under.task", earlier.getAsInt())
                    : Sentence.say("key.under.solution");
            page.say(hasPrinted(run) ? "key.shared.all" : "key.shared", where, shared);
            IntStream.rangeClosed(1, shared).mapToObj(commentary::cycle).forEach(page::paragraph);
        } else {
            page.say(Notebook.opensWithEquations(page.layout(), run.moves()) ? "export.equations" : "export.first");
        }
        if (!hasPrinted(run)) {
            page.count(cells(run));
            dictionaries(run, commentary, shared);
            printed.add(new Printed(run, task));
        }
        page.paragraph(commentary.ending());
        page.paragraph(commentary.cycleAvoided());
    }

    private void add(Passage passage, Notebook.Entry entry) {
        if (passage instanceof Passage.Shown shown && entry.tableau().contains(shown.formula())) {
            page.add(new Handout.Display(shown.formula(), true));
        } else {
            page.add(passage);
        }
    }

    private void dictionaries(SimplexRun run, RunCommentary commentary, int shared) {
        List<Notebook.Entry> entries = new ArrayList<>();
        // The sums of a large problem would bury its answer.
        new Notebook(page.layout(), run.rule(), Notebook.isWorthWorking(run.problem(), run.moves()))
                .write(run.problem(), run.moves(), entries::add);
        entries.forEach(entry -> worked.addAll(entry.working()));
        if (shared == 0) {
            entries.get(0).passages(0).forEach(passage -> add(passage, entries.get(0)));
        } else {
            page.say("working.title.result", shared);
            entries.get(shared).tableau().forEach(table -> page.add(new Handout.Display(table, true)));
        }
        for (int number = shared + 1; number < entries.size(); number++) {
            List<Passage> passages = new ArrayList<>(entries.get(number).passages(number));
            // The reason comes first, and what the move did only after its working. A change is its own reason.
            if (!WorkRecords.isChange(run.moves().get(number - 1))) {
                int end = Math.min(
                        passages.size(), 2 + entries.get(number).working().size());
                Collections.rotate(passages.subList(1, end), -1);
            }
            page.add(passages.get(0));
            page.paragraph(commentary.reason(number - 1, entries.get(number - 1).state()));
            for (Passage passage : passages.subList(1, passages.size())) {
                add(passage, entries.get(number));
            }
            page.paragraph(commentary.cycle(number));
        }
    }
}
