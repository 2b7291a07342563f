package org.pivotlab.course;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Place;
import org.pivotlab.format.table.Cells;

/** A class list: one name a line, or a table as Moodle, Canvas or a spreadsheet writes it, in the file's order. */
public record Roster(List<Student> students) {
    /** The name has the given name first, as its owner would type it. The number is empty if the list has none. */
    public record Student(String name, String number) {}

    private record Row(int line, List<String> cells) {
        String cell(int column) {
            return (column >= 0 && column < cells.size()) ? cells.get(column) : "";
        }
    }

    /** The positions of a table's columns, or -1 for one that it lacks, and how many it has. */
    private record Columns(int given, int family, int number, int count) {}

    private static final int MOST_STUDENTS = 5000;
    private static final int LONGEST_NAME = 200;
    private static final int ROWS_ABOVE_HEADER = 10;

    // Headings, without accents, spaces or capitals. Earlier ones are preferred.
    private static final List<String> GIVEN = words("firstname givenname givennames forename first prenom prenoms");
    private static final List<String> FAMILY = words("lastname surname familyname last nomdefamille nom name");
    private static final List<String> WHOLE = words("fullname nomcomplet studentname name names student students "
            + "sortablename firstnamelastname firstnamesurname lastnamefirstname lastfirst nomprenom nometprenom "
            + "prenomnom nomdeletudiant nom noms etudiant etudiante etudiants eleve eleves");
    private static final List<String> NUMBER = words("studentnumber studentno studentid idnumber sisuserid sisid "
            + "matricule numeroetudiant numerodetudiant noetudiant netudiant codeetudiant numerodidentification "
            + "orgdefinedid sid id userid number numero");

    /** The rows of a gradebook that are not students. */
    private static final List<String> NOT_STUDENTS =
            words("pointspossible pointspossibles studenttest teststudent total average moyenne");

    private static final Pattern SEPARATOR_LINE = Pattern.compile("\\A\"?sep=.\"?(?=\\R)");
    private static final Pattern LIST_MARK = Pattern.compile("^(?:\\d{1,4}[.)]|[-*•]) ");
    private static final Pattern ADDRESS = Pattern.compile("(?<!\\S)\\S+@\\S+\\.\\S+");
    private static final Pattern LONG_NUMBER = Pattern.compile("(?<!\\S)\\(?(\\p{L}{0,3}\\d{4,}\\p{L}?)\\)?(?!\\S)");
    private static final Pattern SUFFIX = Pattern.compile("(?i)[js]r\\.?|I{2,3}|IV");

    /**
     * Reads a class list. Columns other than names and the student's number are ignored.
     *
     * @throws InputException if it names nobody, is too long, or has a row with no name
     */
    public static Roster read(String text) throws InputException {
        String body = SEPARATOR_LINE.matcher(text.replace("\uFEFF", "")).replaceFirst("");
        char delimiter = delimiter(body);
        List<Row> rows = rows(body, delimiter);
        boolean familyFirst = delimiter == ',' && body.contains(", ");
        for (int header = 0; header < Math.min(rows.size(), ROWS_ABOVE_HEADER); header++) {
            List<Row> below = rows.subList(header + 1, rows.size());
            Optional<Columns> columns = columns(rows.get(header), below);
            if (columns.isPresent()) {
                return of(below, columns.filter(known -> known.count() > 1), familyFirst);
            }
        }
        return of(rows, Optional.empty(), familyFirst);
    }

    /** To be called before a file is read, since a workbook would be searched for a Solver model. */
    public static void refuseWorkbook(String fileName) throws InputException {
        if (fileName.matches("(?is).*\\.(xls[xm]?|ods|numbers)")) {
            throw new InputException(Place.START, "roster.workbook");
        }
    }

    private static Roster of(List<Row> rows, Optional<Columns> columns, boolean familyFirst) throws InputException {
        List<Student> students = new ArrayList<>();
        // If every row starts with two words, they are the whole name, and what follows is a group or the like.
        boolean oneCell = rows.stream().allMatch(row -> row.cells().stream()
                .filter(cell -> cell.codePoints().anyMatch(Character::isLetter))
                .limit(1)
                .allMatch(cell -> cell.contains(" ")));
        for (Row row : rows) {
            // A cell beyond the headings comes from a comma in a name that is not quoted.
            Student read = columns.filter(
                            known -> !familyFirst || row.cell(known.count()).isEmpty())
                    .map(known -> student(row, known))
                    .orElseGet(() -> guess(row, familyFirst, oneCell));
            Student student = new Student(read.name(), digits(read.number(), row));
            boolean filler = student.name().isEmpty() && student.number().isEmpty() && columns.isPresent();
            if (filler || NOT_STUDENTS.contains(heading(student.name()))) {
                continue;
            }
            if (student.name().codePoints().noneMatch(Character::isLetter)
                    || student.name().length() > LONGEST_NAME) {
                throw new InputException(Place.ofLine(row.line()), "roster.nameless");
            }
            // A student in two sections is listed twice. Without numbers, equal names may be two people.
            if (student.number().isEmpty() || !students.contains(student)) {
                students.add(student);
            }
        }
        if (students.isEmpty()) {
            throw new InputException(Place.START, "roster.empty");
        }
        return new Roster(List.copyOf(students));
    }

    /** Undoes what a spreadsheet does to a cell that it takes for a quantity. */
    private static String digits(String number, Row row) throws InputException {
        if (number.matches("\\d[.,]\\d+[eE]\\+?\\d+")) {
            throw new InputException(Place.ofLine(row.line()), "roster.rounded", number);
        }
        String whole = number.replaceFirst("^'", "").replaceFirst("(?<=\\d)[.,]00?$", "");
        return whole.matches("\\d{1,3}(?:[ .,]\\d{3}){1,6}") ? whole.replaceAll("\\D", "") : whole;
    }

    private static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }

    private static String heading(String cell) {
        return Normalizer.normalize(cell, Normalizer.Form.NFD)
                .replaceAll("[^\\p{L}\\d]", "")
                .toLowerCase(Locale.ROOT);
    }

    /** The delimiter on most lines. A comma loses a tie, since it also stands inside names. */
    private static char delimiter(String text) {
        List<String> lines = text.lines()
                .limit(50)
                .map(line -> line.replaceAll("\"[^\"]*+\"", ""))
                .toList();
        return Stream.of('\t', ';', '|', ',')
                .max(Comparator.comparingLong(mark ->
                        lines.stream().filter(line -> line.indexOf(mark) >= 0).count()))
                .orElseThrow();
    }

    private static List<Row> rows(String text, char delimiter) throws InputException {
        
        List<Row> rows = new ArrayList<>();
        int line = 1;
        try (CSVParser parser = Cells.parser(text, delimiter)) {
            for (CSVRecord record : parser) {
                List<String> cells = record.stream()
                        .map(cell -> Cells.plain(cell)
                                .replaceAll("[\\s\\p{Cc}]+", " ")
                                .strip())
                        .toList();
                if (!cells.stream().allMatch(String::isEmpty) && !cells.get(0).startsWith("# ")) {
                    rows.add(new Row(line, cells));
                }
                if (rows.size() > MOST_STUDENTS) {
                    throw new InputException(Place.ofLine(line), "roster.long", MOST_STUDENTS);
                }
                line = Math.toIntExact(parser.getCurrentLineNumber()) + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(Place.ofLine(line), "input.table.quote");
        }
        return rows;
    }

    private static Optional<Columns> columns(Row header, List<Row> below) {
        List<String> headings = header.cells().stream().map(Roster::heading).toList();
        // Moodle and Canvas write a column for the number even where the institution leaves it blank.
        int number = positions(headings, NUMBER)
                .filter(column ->
                        below.stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .findFirst()
                .orElse(-1);
        int given = positions(headings, GIVEN).findFirst().orElse(-1);
        int family = positions(headings, given < 0 ? WHOLE : FAMILY).findFirst().orElse(-1);
        if (given < 0 && family < 0) {
            family = positions(headings, FAMILY).findFirst().orElse(-1);
        }
        // "Student, A" in a plain list is a name, and not two headings.
        boolean isName =
                headings.size() == 2 && headings.stream().anyMatch(word -> word.length() == 1 && !word.equals("n"));
        return ((given < 0 && family < 0) || isName)
                ? Optional.empty()
                : Optional.of(new Columns(given, family, number, headings.size()));
    }

    private static IntStream positions(List<String> headings, List<String> wanted) {
        return wanted.stream().mapToInt(headings::indexOf).filter(column -> column >= 0);
    }

    private static Student student(Row row, Columns columns) {
        String family = row.cell(columns.family());
        String name = columns.given() < 0 ? givenFirst(family) : (row.cell(columns.given()) + " " + family).strip();
        return new Student(name, row.cell(columns.number()));
    }

    /** Without headings, a word with digits is the number, and the first two cells of other words are the name. */
    private static Student guess(Row row, boolean familyFirst, boolean oneCell) {
        List<String> names = new ArrayList<>();
        String number = "";
        for (String cell : row.cells()) {
            String rest = ADDRESS.matcher(LIST_MARK.matcher(cell).replaceFirst(""))
                    .replaceAll("")
                    .strip();
            Matcher inside = LONG_NUMBER.matcher(rest);
            String digits = "";
            if (inside.find()) {
                digits = inside.group(1);
                rest = inside.replaceFirst("").strip();
            } else if (row.cells().size() > 1 && rest.matches("[^ \\d]{0,3}\\d[^ ]*")) {
                digits = rest;
                rest = "";
            }
            // The longer of two numbers, since the other may count the rows.
            number = digits.length() > number.length() ? digits : number;
            if (!rest.isEmpty()) {
                names.add(rest);
            }
        }
        if (familyFirst && names.size() > 1 && !names.get(0).contains(",")) {
            return new Student(givenFirst(names.get(0) + ", " + names.get(1)), number);
        }
        boolean whole = !names.isEmpty() && (oneCell || names.get(0).contains(","));
        int cells = whole ? 1 : Math.min(2, names.size());
        return new Student(givenFirst(String.join(" ", names.subList(0, cells))), number);
    }

    /** Turns "Family, Given" round. */
    private static String givenFirst(String name) {
        int comma = name.lastIndexOf(',');
        String after = name.substring(comma + 1).strip();
        return (comma < 0 || SUFFIX.matcher(after).matches())
                ? name
                : (after + " " + name.substring(0, comma).strip()).strip();
    }
}
