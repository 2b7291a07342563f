package org.pivotlab.format.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Place;
import org.pivotlab.format.scan.Keywords;
import org.pivotlab.format.scan.ReadBudget;
import org.pivotlab.step.Cancellation;

/** A spreadsheet's cells, from CSV or from the clipboard. */
public final class Cells {
    /** A cell, with no spaces around its text. */
    record Cell(String text, Place place) {
        boolean isBlank() {
            return text.isEmpty();
        }

        boolean hasLetter() {
            return text.codePoints().anyMatch(Character::isLetter);
        }
    }

    private static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',');
    private static final int REHEARSED = 10;
    private static final int SAMPLE = 400_000;
    private static final Pattern NUMBER =
            Pattern.compile("[-+\u2212$€£]{0,2}\\h?[\\d.,][\\d.,'\\h/]*+(?:[eE][+-]?\\d++)?\\h?[%€$]?");
    static final Pattern RELATION = Pattern.compile("'?(" + Keywords.RELATION + ")\\h*+((?!\\p{L}).*)");

    private Cells() {}

    static boolean looksNumeric(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** The delimiter by which some line is a row of coefficients, or by which two lines are rows of numbers. */
    public static Optional<Character> delimiterOf(String text) {
        String sample = text.substring(0, Math.min(text.length(), SAMPLE));
        for (boolean needsRelation : List.of(true, false)) {
            for (char delimiter : DELIMITERS) {
                int wanted = needsRelation ? 1 : 2;
                Stream<String> rows = sample.lines().filter(line -> isRow(line, delimiter, needsRelation));
                if (sample.indexOf(delimiter) >= 0 && rows.limit(wanted).count() == wanted) {
                    return Optional.of(delimiter);
                }
            }
        }
        return Optional.empty();
    }

    /** Only the first cell may be a word, and then not one that holds a relation of its own. */
    private static boolean isRow(String line, char delimiter, boolean needsRelation) {
        int numbers = 0;
        int words = 0;
        for (String raw : line.split(Pattern.quote(String.valueOf(delimiter)), -1)) {
            String cell = plain(raw.replace("\"", ""));
            if (RELATION.matcher(cell).matches()) {
                return numbers > 0;
            }
            if (looksNumeric(cell)) {
                numbers++;
            } else if (!cell.isEmpty()
                    && (numbers > 0
                            || ++words > 2
                            || cell.chars().anyMatch(c -> Keywords.isRelation((char) c) || c == '#'))) {
                return false;
            }
        }
        return !needsRelation && numbers >= 2;
    }

    public static String plain(String cell) {
        boolean fullWidth = cell.chars().anyMatch(c -> c >= '\uFF01' && c <= '\uFF5E');
        Normalizer.Form form = fullWidth ? Normalizer.Form.NFKC : Normalizer.Form.NFC;
        String text = Normalizer.normalize(cell.replace("\u200B", ""), form);
        return text.replace('\u00A0', ' ').replace('\u202F', ' ').strip();
    }

    /** Forgives spaces round a cell, and text after its closing quote. */
    public static CSVParser parser(String text, char delimiter) throws IOException {
        return CSVParser.parse(text, CSVFormat.RFC4180.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(delimiter != '\t').setTrailingData(true).get());
    }

    /** Reads the rows that are not blank. */
    static List<List<Cell>> read(String text, char delimiter, ReadBudget limits) throws InputException {
        List<List<Cell>> rows = new ArrayList<>();
        
        int line = 1;
        int constraints = 0;
        try (CSVParser parser = parser(text, delimiter)) {
            for (CSVRecord record : parser) {
                Cancellation.check();
                if (record.size() > 2 * limits.variables()) {
                    throw new InputException(Place.ofLine(line), "input.limit.variables", limits.variables());
                }
                boolean constraint = isConstraint(record);
                if ((constraint && ++constraints > limits.rows()) || rows.size() > 2 * limits.rows()) {
                    throw new InputException(Place.ofLine(line), "input.limit.rows", limits.rows());
                }
                if (!constraint || !limits.rehearsal() || constraints <= REHEARSED) {
                    List<Cell> row = row(text, record, delimiter, line);
                    if (!row.isEmpty()) {
                        rows.add(row);
                    }
                }
                line = Math.toIntExact(parser.getCurrentLineNumber()) + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(Place.ofLine(line), "input.table.quote");
        }
        return rows;
    }

    /** Whether some cell is just a relation. A row of signs has relations too, but each with its 0. */
    private static boolean isConstraint(CSVRecord record) {
        for (String cell : record) {
            if (!cell.isEmpty() && cell.length() <= 2 && Keywords.isRelation(cell.charAt(cell.length() - 1))) {
                return true;
            }
        }
        return false;
    }

    /** Gives each cell its place. Blank cells, which are most of a large table, share that of their line. */
    private static List<Cell> row(String text, CSVRecord record, char delimiter, int line) {
        List<Cell> row = new ArrayList<>();
        Cell blank = new Cell("", Place.ofLine(line));
        int start = Math.toIntExact(record.getCharacterPosition());
        int at = start;
        int filled = 0;
        for (String value : record) {
            int from = at;
            for (boolean quoted = false;
                    at < text.length() && text.charAt(at) != '\n' && (quoted || text.charAt(at) != delimiter);
                    at++) {
                quoted ^= text.charAt(at) == '"';
            }
            String content = value.isEmpty() ? "" : plain(value.replace('\n', ' '));
            row.add(content.isEmpty() ? blank : new Cell(content, new Place(line, from - start + 1, at - from)));
            filled = content.isEmpty() ? filled : row.size();
            at += at < text.length() && text.charAt(at) == delimiter ? 1 : 0;
        }
        return List.copyOf(row.subList(0, filled));
    }

    /** Writes rows with tabs, which the reader of tables takes and which can be pasted into a spreadsheet. */
    static String write(List<List<String>> rows) {
        CSVFormat format = CSVFormat.RFC4180.builder().setDelimiter('\t').get();
        return rows.stream()
                .map(row -> format.format(row.toArray()).replaceFirst("^\"\"(?=\t)", "") + "\n")
                .collect(Collectors.joining());
    }

    /** Writes rows as CSV. */
    public static String csv(List<List<String>> rows) {
        return rows.stream()
                .map(row -> CSVFormat.RFC4180.format(row.toArray()) + "\r\n")
                .collect(Collectors.joining());
    }

    /** Puts an apostrophe before whatever a spreadsheet would run as a formula, also after a semicolon or a tab. */
    public static String asText(String cell) {
        return cell.replaceAll("(^|[;\\t\\r\\n])(?=[\\s\"]*[=+@-])", "$1'");
    }

    /** A CSV file's bytes, with the byte-order mark by which a spreadsheet knows UTF-8. */
    public static byte[] file(String csv) {
        return ("\uFEFF" + csv).getBytes(StandardCharsets.UTF_8);
    }
}
