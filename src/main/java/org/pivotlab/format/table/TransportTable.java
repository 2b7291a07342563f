package org.pivotlab.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Notice;
import org.pivotlab.format.Place;
import org.pivotlab.format.scan.Edition;
import org.pivotlab.text.Message;
import org.pivotlab.util.Lists;

/**
 * A table of costs.
 *
 * @param margins whether its last column holds supplies and its last row demands. Without them it is an assignment
 */
public record TransportTable(NumberTable.Read table, boolean margins) {
    private static final String DEMANDS = "demand[ae]?s?|domanda|besoins?|bedarf|nachfrage|procura|richiest[ae]"
            + "|requirements?|required|requerimientos?|necessidades?|fabbisogno";

    static final Pattern SUPPLY =
            Pattern.compile("(?iu)(?:.*\\h)?(?:suppl(?:y|ies)|offres?|of{1,2}ertas?|angebot|vorrat"
                    + "|capacit(?:y|ies|és?|à)|capacidade?|kapazität|stocks?|availab(?:le|ility)|disponib\\p{L}++"
                    + "|produ(?:ction|cción|ção|zione|ktion)|a_?i)(?:[\\h(:].*)?");
    static final Pattern DEMAND = Pattern.compile("(?iu)(?:.*\\h)?(?:" + DEMANDS + "|b_?j)(?:[\\h(:].*)?");
    static final Pattern TOTAL = Pattern.compile("(?iu)total(?:s|e|es)?|sum|somme|summe|[Σ∑]");

    private static final Pattern ASSIGNMENT = Pattern.compile("(?i)\\b(?:assignment|affectation)\\b");
    private static final Pattern FIRST_SUPPLY = Pattern.compile("(?i)suppl(?:y|ies)|offres?|capacity|capacité|stock");
    private static final Pattern FIRST_DEMAND = Pattern.compile("(?i)demande?s?");
    private static final Pattern DEMAND_ROW = Pattern.compile("(?imu)^[^\\w\\n]*+(?:\\p{L}++\\h)??(?:" + DEMANDS
            + ")(?:\\h?\\([^()\\n]{1,30}\\)|\\h?b_?j)?\\W++\\d++\\W++\\d");
    // The word as the corner; or a sense alone, above a line of names with no right side, and a named row of numbers.
    private static final Pattern ASSIGNMENT_TITLE = Pattern.compile(
            "(?iu)\\s*+(?:(?:(?:max|min)\\p{L}*+\\h++)?(?:(?:assignment|affectation)\\h*+[,;|]|assignment problem)"
                    + "|(?:max|min)(?:imi[sz]er?)?\\W*?\\n(?![^\\n]*\\b(?:rhs|b|limit\\w*|avail\\w*|max|min)\\h*+\\r?\\n)(?:[\\h,;|]*+\\p{L}[\\p{L}\\d]*+){2,200}+[\\h,;|\\r]*+\\n"
                    + "\\h*+\\p{L}[\\p{L}\\d]*+(?:[\\h,;|]++[\\d.x-]++){2})");
    private static final Pattern USUAL_CORNER = Pattern.compile(
            "(?iu)(?:from|to|de|vers|source|origine?|plant|factor(?:y|ie)|warehouse|depot|dépôt|entrepôt|usine|supplier|fournisseur|"
                    + "worker|ouvrier|employee|person|machine|job|task|tâche|name|nom|cost|coût|profit|time|temps|assignment|affectation|(?:max|min)\\p{L}*)s?");
    private static final Pattern OBJECTIVE_ROW =
            Pattern.compile("(?im)^[^\\w\\n]*+(?:profit|objective|objectif)[^\\w\\n]++\\d++[^\\w\\n]++\\d");
    private static final Pattern PROGRAM = Pattern.compile("[=≤≥⩽⩾]|<\\h*+\\d");

    /** Whether a text has a row of demands or starts like an assignment, and is not the table of a linear program that has such a row. */
    public static boolean isMeant(String text) {
        return (DEMAND_ROW.matcher(text).find()
                        || ASSIGNMENT_TITLE.matcher(text).lookingAt())
                && !PROGRAM.matcher(text.replaceFirst("sep=", "")).find()
                && !OBJECTIVE_ROW.matcher(text).find();
    }

    public static TransportTable read(String text, int most, Edition edition) throws InputException {
        if (edition == Edition.FIRST) {
            NumberTable.Read table = NumberTable.read(text, most, true);
            return labelled(table, FIRST_SUPPLY, FIRST_DEMAND).orElseThrow(() -> noMargins(table));
        }
        return read(text, most).withHeadingChecked(text);
    }

    /** A title that gives the sense is not passed over. Between spaces, a name of two words pushes the first into the corner. */
    private TransportTable withHeadingChecked(String text) {
        List<String> lines = text.lines().toList();
        List<Notice> notices = new ArrayList<>(table.notices());
        notices.removeIf(notice -> notice.message().key().equals("input.game.title")
                && lines.get(notice.place().line() - 1)
                        .strip()
                        .matches("(?i)(?:(?:max|min)(?:imi[sz]er?)?|assignment|affectation)\\W*"));
        Pattern header = Pattern.compile(
                " *+(\\p{L}++) ++" + Pattern.quote(table.columns().get(0)) + " ++\\p{L}.*");
        for (int k = 0; k < lines.size(); k++) {
            Matcher corner = header.matcher(lines.get(k));
            if (corner.matches() && !USUAL_CORNER.matcher(corner.group(1)).matches()) {
                notices.add(
                        new Notice(Place.ofLine(k + 1), Message.of("input.transport.corner-word", corner.group(1))));
                break;
            }
        }
        return new TransportTable(table.withNotices(notices), margins);
    }

    private static TransportTable read(String text, int most) throws InputException {
        NumberTable.Read table;
        try {
            table = NumberTable.read(text, most, true);
        } catch (InputException e) {
            if (e.isLimit()) {
                throw e;
            }
            return new TransportTable(RaggedTable.read(text, most).orElseThrow(() -> e), true).checked();
        }
        Optional<TransportTable> labelled = labelled(table, SUPPLY, DEMAND);
        if (labelled.isEmpty()) {
            Optional<NumberTable.Read> ragged = RaggedTable.read(text, most);
            // One word such as "Production" may just be the name of a task.
            return ragged.isPresent()
                    ? new TransportTable(ragged.get(), true).checked()
                    : labelled(table, FIRST_SUPPLY, FIRST_DEMAND)
                            .orElseThrow(() -> noMargins(table))
                            .unlabelled();
        }
        if (labelled.get().margins) {
            return labelled.get().checked();
        }
        // Rows that are longer than the last can pass for titles.
        boolean titled = table.notices().stream()
                .anyMatch(notice -> notice.message().key().equals("input.game.title"));
        Optional<NumberTable.Read> ragged = titled ? RaggedTable.read(text, most) : Optional.empty();
        return ragged.isPresent()
                ? new TransportTable(ragged.get(), true)
                : labelled.get().unlabelled();
    }

    /** Empty if only one margin has its label. */
    private static Optional<TransportTable> labelled(NumberTable.Read table, Pattern supply, Pattern demand) {
        boolean supplies = supply.matcher(last(table.columns())).matches();
        boolean demands = demand.matcher(last(table.rows())).matches();
        boolean hasCosts = table.rows().size() > 1 && table.columns().size() > 1;
        return supplies == demands && (hasCosts || !supplies)
                ? Optional.of(new TransportTable(table, supplies))
                : Optional.empty();
    }

    private static InputException noMargins(NumberTable.Read table) {
        return new InputException(last(table.entries()).get(0).place(), "input.transport.margins");
    }

    private static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }

    private NumberTable.Entry corner() {
        return last(last(table.entries()));
    }

    private Optional<Rational> totalSupply() {
        return total(table.entries().stream().map(TransportTable::last).toList());
    }

    private Optional<Rational> totalDemand() {
        return total(last(table.entries()));
    }

    /** The sum of a margin without its corner. Empty if it holds something that is no amount. */
    private static Optional<Rational> total(List<NumberTable.Entry> margin) {
        List<Rational> amounts = margin.subList(0, margin.size() - 1).stream()
                .flatMap(entry -> entry.number().stream())
                .filter(amount -> amount.signum() >= 0)
                .toList();
        return amounts.size() == margin.size() - 1 ? Optional.of(Rational.sum(amounts)) : Optional.empty();
    }

    /** A corner that is no total suggests that the last row is one of costs, or a row of a linear program. */
    private TransportTable checked() {
        Optional<Rational> corner = corner().number().filter(number -> number.isWhole() && !number.isZero());
        return corner.isEmpty() || corner.equals(totalSupply()) || corner.equals(totalDemand())
                ? this
                : with(true, new Notice(corner().place(), Message.of("input.transport.corner")));
    }

    /** Tells margins that have no labels from the costs of an assignment, by their corner and their sums. */
    private TransportTable unlabelled() throws InputException {
        List<NumberTable.Entry> bottom = last(table.entries());
        Place place = bottom.get(0).place();
        int rows = table.rows().size();
        int columns = table.columns().size();
        if (SUPPLY.matcher(last(table.rows())).matches()
                && DEMAND.matcher(last(table.columns())).matches()) {
            throw noMargins(table);
        }
        Optional<Rational> corner = corner().number();
        boolean diagonal = rows == columns
                && IntStream.range(0, rows)
                        .allMatch(k -> table.entries().get(k).get(k).number().equals(corner));
        if (rows < 2
                || columns < 2
                || diagonal
                || totalSupply().isEmpty()
                || totalDemand().isEmpty()) {
            return this;
        }
        boolean balanced = totalSupply().equals(totalDemand()) && rows + columns > 4;
        // The last entry that is left out has the place of the one before it.
        boolean missing = corner.isEmpty()
                && corner().place().equals(bottom.get(columns - 2).place());
        boolean unnamed = last(table.rows()).equals(NumberTable.unnamedRow(rows - 1));
        boolean totals = TOTAL.matcher(last(table.rows())).matches()
                && TOTAL.matcher(last(table.columns())).matches();
        if (totals
                || (missing && unnamed)
                || (balanced
                        && (corner.filter(number -> !number.isZero()).isEmpty() || corner.equals(totalSupply())))) {
            return with(true, new Notice(place, Message.of("input.transport.unlabelled")));
        }
        if (missing) {
            throw new InputException(place, "input.transport.either");
        }
        boolean doubtful = unnamed
                || rows != columns
                || corner.isEmpty()
                || corner.equals(totalSupply())
                || corner.equals(totalDemand());
        return (doubtful && !ASSIGNMENT.matcher(table.heading()).find())
                ? with(false, new Notice(place, Message.of("input.transport.assignment")))
                : this;
    }

    private TransportTable with(boolean hasMargins, Notice notice) {
        List<Notice> others = table.notices().stream()
                .filter(other -> !hasMargins || !other.message().key().equals("input.game.total"))
                .toList();
        return new TransportTable(table.withNotices(Lists.prepend(notice, others)), hasMargins);
    }
}
