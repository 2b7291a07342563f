package org.pivotlab.ui.simplex;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.pivotlab.explain.working.WorkingSheet;
import org.pivotlab.simplex.Simplex;
import org.pivotlab.tableau.Derivation;
import org.pivotlab.tableau.Row;
import org.pivotlab.task.ViewId;

/** The student's place in the working that leads to the dictionary on view. It holds no controls. */
final class Walkthrough {
    private final SimplexModel model;
    private Optional<WorkingSheet> sheet = Optional.empty();
    private int position;
    private BooleanSupplier hasPane = () -> true;

    /** Present while a move is on its way whose working is to be shown; true if the student chose its pivot. */
    private Optional<Boolean> expected = Optional.empty();

    Walkthrough(SimplexModel model) {
        this.model = model;
    }

    /** In Present the working's pane may be closed, and a remote must not step through what nobody sees. */
    void showOnlyWhile(BooleanSupplier paneIsOpen) {
        hasPane = paneIsOpen;
    }

    boolean isOpen() {
        return sheet.isPresent();
    }

    Optional<WorkingSheet> sheet() {
        return sheet;
    }

    int position() {
        return position;
    }

    /** The next dictionary to arrive comes with its working, if that is turned on. */
    void expect(boolean chosen) {
        expected = Optional.of(chosen)
                .filter(unused -> model.settings.working.get() && !model.hand.isOn() && hasPane.getAsBoolean());
    }

    /** Before the views hear of the dictionary. A student who has just done the ratio test is not taken through it again. */
    void arrived(SimplexSnapshot snapshot) {
        Optional<Boolean> chosen = expected.filter(unused -> ByHand.isSmall(snapshot.dictionary()));
        expected = Optional.empty();
        sheet = chosen.map(unused -> sheetOf(snapshot)).filter(working -> working.size() > working.choosing());
        position = chosen.orElse(false) ? sheet.map(WorkingSheet::choosing).orElse(0) : 0;
    }

    private WorkingSheet sheetOf(SimplexSnapshot snapshot) {
        return new WorkingSheet(snapshot.derivation(model.settings.notation.get()));
    }

    /** A jump has none. */
    boolean isAvailable(SimplexSnapshot snapshot) {
        return !model.states.isPreviewing()
                && !model.showsEquations(snapshot.state())
                && !model.hand.isTyping()
                && WorkingSheet.exists(snapshot.step().map(Simplex.Step::move), snapshot.state());
    }

    /** Says whether it is open now. It opens later if a move is still under way. */
    boolean open() {
        model.states.whenReady(snapshot -> {
            if (isAvailable(snapshot) && !model.isCovered(ViewId.DICTIONARY) && hasPane.getAsBoolean()) {
                sheet = Optional.of(sheetOf(snapshot));
                position = 0;
                model.chooseAgain();
            }
        });
        return isOpen();
    }

    /** Says whether there was a working to open. */
    boolean openAtTheEnd() {
        open();
        sheet.ifPresent(working -> {
            position = working.size() - 1;
            model.refresh();
        });
        return isOpen();
    }

    /** The layout has changed. */
    void rewrite() {
        sheet = sheet.flatMap(old -> model.states.snapshot().get())
                .filter(this::isAvailable)
                .map(this::sheetOf);
        position = Math.min(position, sheet.map(WorkingSheet::size).orElse(1) - 1);
    }

    void closeIfUnseen() {
        if (!hasPane.getAsBoolean()) {
            close();
        }
    }

    void close() {
        if (isOpen()) {
            dismiss();
            model.refresh();
        }
    }

    /** Closes it for a caller that is about to refresh the views. */
    void dismiss() {
        sheet = Optional.empty();
    }

    boolean isAtLastStep() {
        return sheet.filter(working -> position + 1 < working.size()).isEmpty();
    }

    void next() {
        if (isAtLastStep()) {
            close();
        } else {
            position++;
            model.refresh();
        }
    }

    /** Says whether there was a step to go back to. */
    boolean back() {
        boolean possible = isOpen() && position > 0;
        if (possible) {
            position--;
            model.refresh();
        }
        return possible;
    }

    /** The rows of the new tableau that the steps so far have not given. */
    Set<Row> unwritten() {
        WorkingSheet working = sheet.orElseThrow();
        Derivation derivation = working.derivation();
        Set<Row> rows =
                new HashSet<>(isAtLastStep() ? List.of() : derivation.after().rows());
        IntStream.rangeClosed(0, position)
                .forEach(step -> rows.removeAll(working.step(step).written()));
        if (derivation.pivot().isPresent()) {
            rows.remove(Row.COSTS);
        }
        derivation
                .change()
                .ifPresent(change -> rows.removeIf(row -> change.cells(row).isEmpty()));
        return rows;
    }
}
