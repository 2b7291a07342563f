package org.pivotlab.course.gradebook;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.pivotlab.course.Roster;
import org.pivotlab.course.Sender;
import org.pivotlab.course.marks.ClassMarks;
import org.pivotlab.course.marks.Enrolled;
import org.pivotlab.course.marks.StudentMarks;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Place;
import org.pivotlab.lesson.Points;
import org.pivotlab.text.Message;

/**
 * The offline grading worksheet of a Moodle assignment. Its headings are in the teacher's language, so its columns are
 * found by what they hold.
 */
public final class MoodleWorksheet {
    private static final Pattern IDENTIFIER = Pattern.compile("\\s*\\p{L}\\D*?(\\d{1,18})\\s*");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}(?:[.,]\\d{1,9})?");
    private static final Pattern FEEDBACK = Pattern.compile("(?i)feedback|[ck]omm?ent|r[eé]tro");
    private static final Pattern NO = Pattern.compile("(?iu)no|non|nein|nee|nej|nie|não");
    private static final Pattern ID_NUMBER =
            Pattern.compile("(?iu)ID.num(?:b|m)er|numéro d.identification|número de ID");
    private static final Pattern STATUS = Pattern.compile("(?iu)stat\\p{L}*|état|estado|estatus");
    private static final int ROWS_ABOVE_HEADER = 10;

    private final char delimiter;
    private final List<List<String>> rows;
    /** The students' rows, by their ids. */
    private final Map<String, Integer> positions = new LinkedHashMap<>();

    private final List<String> header;
    private final int maximum;

    private MoodleWorksheet(char delimiter, List<List<String>> rows, int first) throws InputException {
        this.delimiter = delimiter;
        this.rows = rows;
        header = rows.get(first - 1);
        for (int i = first; i < rows.size(); i++) {
            Matcher id = IDENTIFIER.matcher(cell(i, 0));
            if (rows.get(i).stream().allMatch(String::isBlank)) {
                continue;
            }
            if (!id.matches() || positions.put(id.group(1), i) != null) {
                throw new InputException(Place.START, "marks.moodle.identifier", i + 1, cell(i, 0));
            }
        }
        // The last such column, since the grades before it may all be one number too.
        maximum =
                IntStream.range(2, header.size()).filter(this::isMaximum).max().orElse(-1);
    }

    public static MoodleWorksheet read(String text) throws InputException {
        for (char delimiter : List.of(',', ';', '\t')) {
            List<List<String>> rows = rows(text, delimiter);
            for (int first = 1; first < Math.min(rows.size(), ROWS_ABOVE_HEADER); first++) {
                if (rows.get(first - 1).size() > 2
                        && rows.get(first).size() > 2
                        && IDENTIFIER.matcher(rows.get(first).get(0)).matches()) {
                    return new MoodleWorksheet(delimiter, rows, first);
                }
            }
        }
        throw new InputException(Place.START, "marks.moodle.other");
    }

    /** The students of a worksheet, or of any other class list. */
    public static List<Enrolled> classList(String text) throws InputException {
        try {
            MoodleWorksheet worksheet = read(text);
            if (worksheet.maximum >= 0 && worksheet.column(0).allMatch(id -> id.matches("\\D{3,}\\d+"))) {
                return worksheet.students();
            }
        } catch (InputException e) {
            // It is some other list, whose reader says what is wrong with it.
        }
        return Roster.read(text).students().stream()
                .map(student -> new Enrolled(student.name(), student.number(), ""))
                .toList();
    }

    /** There are none if the quotes do not fit this delimiter. */
    private static List<List<String>> rows(String text, char delimiter) {
        try (CSVParser parser = CSVParser.parse(text, format(delimiter))) {
            return parser.stream().map(CSVRecord::toList).toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    private static CSVFormat format(char delimiter) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(true)
                .get();
    }

    private String cell(int row, int column) {
        return column < rows.get(row).size() ? rows.get(row).get(column).strip() : "";
    }

    private Stream<String> column(int column) {
        return positions.values().stream().map(row -> cell(row, column));
    }

    /** The maximum is one positive number all the way down, just after the grades. */
    private boolean isMaximum(int column) {
        return column(column).allMatch(NUMBER.asMatchPredicate())
                && column(column).map(MoodleWorksheet::number).distinct().count() == 1
                && column(column).noneMatch(text -> number(text).isZero())
                && column(column - 1)
                        .allMatch(text -> text.isEmpty()
                                || text.equals("-")
                                || NUMBER.matcher(text).matches());
    }

    private static Rational number(String text) {
        return Rational.of(new BigDecimal(text.replace(',', '.')));
    }

    /** By its heading, or else as the column after "Last modified (grade)", the second heading with brackets. */
    private OptionalInt feedbackColumn() {
        int[] dates = IntStream.range(maximum, header.size())
                .filter(column -> header.get(column).matches(".*[(（].*"))
                .toArray();
        int from = dates.length > 1 ? dates[1] + 1 : maximum + 1;
        return IntStream.concat(
                        IntStream.range(from, header.size()).filter(column -> FEEDBACK.matcher(header.get(column))
                                .find()),
                        dates.length > 1 ? IntStream.range(from, header.size()) : IntStream.empty())
                .findFirst();
    }

    /** Under blind marking the second column is the status, and the identifier stands for the name. */
    public List<Enrolled> students() {
        int names = STATUS.matcher(header.get(1).strip()).matches() ? 0 : 1;
        OptionalInt numbers = IntStream.range(0, header.size())
                .filter(column -> ID_NUMBER.matcher(header.get(column).strip()).matches())
                .findFirst();
        return positions.entrySet().stream()
                .map(student -> new Enrolled(
                        cell(student.getValue(), names),
                        numbers.isPresent() ? cell(student.getValue(), numbers.getAsInt()) : "",
                        student.getKey()))
                .toList();
    }

    /**
     * The worksheet with the grades, scaled to its maximum, and the instructor's comments. No other cell changes.
     *
     * @throws InputException if it has no maximum grade
     */
    public Gradebook fill(ClassMarks marks) throws InputException {
        if (maximum < 0) {
            throw new InputException(Place.START, "marks.moodle.maximum");
        }
        List<List<String>> filled =
                rows.stream().<List<String>>map(ArrayList::new).toList();
        List<Message> warnings = new ArrayList<>();
        Map<String, Enrolled> lines = Enrolled.match(
                marks.students().stream()
                        .filter(student -> !student.isAbsent()
                                || student.total().points().isPresent()
                                || !student.comments().isEmpty())
                        .map(StudentMarks::handIn)
                        .toList(),
                students());
        Rational most = number(column(maximum).findFirst().orElseThrow());
        boolean comma = Stream.concat(column(maximum), column(maximum - 1)).anyMatch(text -> text.contains(","));
        OptionalInt feedback = feedbackColumn();
        int written = 0;
        for (StudentMarks student : marks.students()) {
            String name = student.handIn().label();
            Enrolled line = lines.get(student.handIn().key());
            if (line == null) {
                student.total()
                        .points()
                        .ifPresent(total -> warnings.add(Message.of("marks.moodle.unknown", name, Points.text(total))));
                continue;
            }
            int row = Objects.requireNonNull(positions.get(line.moodleId()));
            if (student.total().points().isPresent()) {
                Rational grade = scaled(student.total().points().get(), marks.outOf(), most);
                String before = cell(row, maximum - 1);
                if (NUMBER.matcher(before).matches() && !number(before).equals(grade)) {
                    warnings.add(Message.of("marks.moodle.replaced", name, before, Points.text(grade)));
                }
                if (IntStream.of(1, 2).anyMatch(after -> NO.matcher(cell(row, maximum + after))
                        .matches())) {
                    warnings.add(Message.of("marks.moodle.locked", name));
                }
                if (student.handIn().id(Sender.Platform.MOODLE).isEmpty()) {
                    warnings.add(Message.of("marks.moodle.by-name", name, cell(row, 0)));
                }
                filled.get(row).set(maximum - 1, Points.text(grade).replace('.', comma ? ',' : '.'));
                written++;
            }
            String comments = student.comments().stream()
                    .map(comment -> "<p>" + html(comment) + "</p>")
                    .collect(Collectors.joining());
            if (!comments.isEmpty() && feedback.isEmpty()) {
                warnings.add(Message.of("marks.moodle.no-feedback", name));
            } else if (!comments.isEmpty()) {
                int column = feedback.getAsInt();
                if (!cell(row, column).isEmpty() && !cell(row, column).equals(comments)) {
                    warnings.add(Message.of("marks.moodle.feedback", name));
                }
                filled.get(row)
                        .addAll(Collections.nCopies(
                                Math.max(0, column + 1 - filled.get(row).size()), ""));
                filled.get(row).set(column, comments);
            }
        }
        CSVFormat format = format(delimiter);
        String text = filled.stream()
                .map(row -> format.format(row.toArray()) + "\r\n")
                .collect(Collectors.joining());
        return new Gradebook(text, written, warnings);
    }

    /** Moodle skips a grade above the maximum, so rounding must not pass it. */
    private static Rational scaled(Rational points, Rational outOf, Rational most) {
        Rational grade = outOf.isZero()
                ? Rational.ZERO
                : Points.rounded(points.times(most).dividedBy(outOf));
        return grade.compareTo(most) > 0 ? grade.minus(Rational.of(1, 100)) : grade;
    }

    /** A spreadsheet that splits at semicolons must not find a formula after one, such as an entity's own. */
    private static String html(String text) {
        StringBuilder html = new StringBuilder();
        boolean afterSemicolon = false;
        for (char c : text.replace('\t', ' ').replace("\r", "").toCharArray()) {
            String piece =
                    switch (c) {
                        case '&' -> "&amp;";
                        case '<' -> "&lt;";
                        case '>' -> "&gt;";
                        case '"' -> "&quot;";
                        case '\n' -> "<br>";
                        case '=', '+', '-', '@' -> afterSemicolon ? "&#" + (int) c + ";" : String.valueOf(c);
                        default -> String.valueOf(c);
                    };
            html.append(piece);
            afterSemicolon = piece.endsWith(";") || (afterSemicolon && c == ' ');
        }
        return html.toString();
    }
}
