package org.pivotlab.lesson;

import java.util.Map;
import java.util.Optional;
import org.pivotlab.format.plain.ProblemWriter;
import org.pivotlab.format.scan.TypedNumber;
import org.pivotlab.simplex.Move;
import org.pivotlab.tableau.Cell;
import org.pivotlab.tableau.Layout;
import org.pivotlab.tableau.Row;
import org.pivotlab.tableau.Tableau;
import org.pivotlab.task.hand.HandBoxes;
import org.pivotlab.task.hand.TableauBox;
import org.pivotlab.work.Attempt;
import org.pivotlab.work.SimplexMoveCodec;

/**
 * What is in the boxes of one step by hand, in an attempt's {@link Attempt#typed}. A key is the number of the
 * dictionary, the choice that is being worked out, and the box's id, with spaces between.
 */
public final class SavedBoxes {
    private final Map<String, String> typed;
    private final String prefix;

    /** Takes as the choice either a variable's name, for its ratios, or the {@link #nameOf} a move. */
    public SavedBoxes(Attempt attempt, String choice) {
        typed = attempt.typed();
        prefix = attempt.history().current().number() + " " + choice + " ";
    }

    /** A pivot is named by its variables, leaving first. Two changes to the problem do not share their boxes. */
    public static String nameOf(Move move) {
        if (move instanceof Move.Amend amend) {
            return "(amend-"
                    + Integer.toHexString(ProblemWriter.exactly(amend.revised()).hashCode()) + ")";
        }
        return move instanceof Move.Pivot pivot
                ? pivot.leaving() + " " + pivot.entering()
                : "(" + SimplexMoveCodec.nameOf(move) + ")";
    }

    private static String changeKey(Attempt attempt) {
        return attempt.history().current().number() + " (amend)";
    }

    /** Keeps the change whose boxes are being filled, since it is not in the history until they are right. */
    public static void keepChange(Attempt attempt, Move.Amend change) {
        attempt.typed().put(changeKey(attempt), ProblemWriter.exactly(change.revised()));
    }

    /** The change that was last kept at the current dictionary. */
    public static Optional<Move> keptChange(Attempt attempt) {
        return Optional.ofNullable(attempt.typed().get(changeKey(attempt))).flatMap(SimplexMoveCodec::amendment);
    }

    /** Whether anything has been typed. */
    public boolean isBegun() {
        return typed.entrySet().stream()
                .anyMatch(box -> box.getKey().startsWith(prefix)
                        && box.getKey().indexOf(' ', prefix.length()) < 0
                        && !box.getValue().isBlank());
    }

    /** Forgets every box at the current dictionary. */
    public static void clear(Attempt attempt) {
        String prefix = attempt.history().current().number() + " ";
        attempt.typed().keySet().removeIf(box -> box.startsWith(prefix));
    }

    public void put(TableauBox box, Tableau tableau, String text) {
        if (tableau.layout().isDictionary() && box.spot() == TableauBox.Spot.CELL) {
            typed.remove(prefix + multiplesId(tableau, box.cell()));
        }
        typed.put(prefix + box.id(), text);
    }

    /** A box's text. A tableau's box that was never typed in shows the dictionary's matching box, with its own sign. */
    public String get(TableauBox box, Tableau tableau) {
        Cell cell = box.cell();
        Tableau dictionary = new Tableau(tableau.state(), Layout.DICTIONARY);
        boolean hasTwin = box.spot() == TableauBox.Spot.CELL
                && dictionary.rows().contains(cell.row())
                && dictionary.entryColumns().contains(cell.column());
        if (!hasTwin || (!tableau.layout().isDictionary() && typed.containsKey(prefix + box.id()))) {
            return typed.getOrDefault(prefix + box.id(), "");
        }
        String text = withMultiples(
                typed.getOrDefault(prefix + HandBoxes.id(dictionary, cell), ""),
                typed.getOrDefault(prefix + multiplesId(dictionary, cell), ""));
        return tableau.at(cell).equals(dictionary.at(cell))
                ? text
                : TypedNumber.readWithM(text)
                        .map(number -> HandBoxes.typed(number.times(-1)))
                        .orElse(text);
    }

    /** The first release had a further row of boxes for the objective's multiples of M. */
    private static String multiplesId(Tableau dictionary, Cell cell) {
        return cell.row().equals(Row.OBJECTIVE)
                ? HandBoxes.id(dictionary, cell)
                        .replaceFirst("\\d+", String.valueOf(dictionary.rows().size()))
                : "";
    }

    private static String withMultiples(String plain, String multiples) {
        if (multiples.isBlank()) {
            return plain;
        }
        String m = multiples.strip().matches("-?\\d+") ? multiples.strip() : "(" + multiples.strip() + ")";
        return m + "M" + (plain.isBlank() || plain.strip().matches("[-+].*") ? "" : "+") + plain.strip();
    }
}
