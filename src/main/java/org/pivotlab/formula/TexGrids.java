package org.pivotlab.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.formula.Formula.Grid;
import org.pivotlab.formula.Formula.Grid.Cell;
import org.pivotlab.formula.Formula.Grid.Column;
import org.pivotlab.formula.Formula.Grid.GridLine;

/** Reads one environment of a formula: a matrix, an array, or equations on several lines. */
public final class TexGrids {
    private static final int MOST_CELLS = 3_000;
    private static final double MARGIN = 0.1;
    private static final Pattern NAME = Pattern.compile("(?:equation|displaymath|align|flalign|alignat|eqnarray|gather"
            + "|multline|aligned|alignedat|gathered|multlined|split|[dr]?cases|array|subarray|tabular"
            + "|[pbBvV]?(?:small)?matrix)\\*?");
    private static final Set<String> NUMBERED_BY_LINE = Set.of("align", "flalign", "alignat", "eqnarray", "gather");
    private static final Map<String, String> BRACKETS = TexSymbols.pairs("p () b [] B {} v || V ‖‖");
    private static final Pattern LINE_SPACE =
            Pattern.compile("\\*?(?:\\s*\\[\\s*-?[\\d.]+\\s*(?:[a-z]{2}|\\\\\\w+)\\s*])?");
    private static final Pattern RANGE = Pattern.compile("\\s*(\\d{1,2})\\s*-\\s*(\\d{1,2})\\s*");

    private record Typed(List<Cell> cells, List<Integer> ruled, Optional<Formula> tag) {}

    private final Tex tex;
    private Grid.Kind kind = Grid.Kind.EQUATIONS;
    private IntFunction<Column> columns = TexGrids::aligned;
    private @Nullable TexColumns specified;
    // Whether every second cell continues the one before it, so that a sign at its start is binary.
    private boolean paired = true;
    private int firstWithWords = Integer.MAX_VALUE;
    private boolean tagsEachLine;
    private boolean numbered;

    TexGrids(Tex tex) {
        this.tex = tex;
    }

    public static boolean knows(String environment) {
        return NAME.matcher(environment).matches();
    }

    private static Column padded(char side, double before) {
        return new Column(side, before, 0, false, false);
    }

    private static Column aligned(int position) {
        return position % 2 == 1 ? padded('l', 0) : padded('r', position == 0 ? 0 : 1.2);
    }

    static Formula column(Grid.Kind kind, Formula top, Formula bottom) {
        Column centred = padded('c', 0);
        List<GridLine> lines = Stream.of(top, bottom)
                .map(body -> new GridLine(List.of(new Cell(body, 1, centred)), List.of()))
                .toList();
        return new Grid(kind, List.of(centred), lines);
    }

    static Formula binomial(Formula top, Formula bottom, boolean large) {
        Formula column = column(Grid.Kind.BINOMIAL, top, bottom);
        Formula binomial = new Formula.Fenced("(", List.of(column), ")");
        return large ? binomial : new Formula.Sized(binomial, false);
    }

    /** Reads a whole formula. Lines outside any environment are taken as aligned, as other Markdown tools take them. */
    Formula lines() {
        List<Typed> lines = typed();
        if (lines.size() == 1 && lines.get(0).cells().size() == 1) {
            return lines.get(0).cells().get(0).body();
        }
        return lines.isEmpty() ? Formulas.EMPTY : grid(lines);
    }

    Formula substack(String source) {
        alike('c', 0);
        return new Formula.Sized(tex.from(source, () -> grid(typed())), false);
    }

    /** A matrix with named rows and columns, as a table with rules that part the names from the entries. */
    Formula bordered(String source) {
        kind = Grid.Kind.MATRIX;
        columns = new TexColumns(tex, "c|")::get;
        paired = false;
        List<Typed> lines = tex.within(tex.mode().displayed(false), () -> tex.from(source, this::typed));
        if (lines.size() > 1) {
            List<Integer> all = IntStream.range(0, TexColumns.MOST).boxed().toList();
            lines.set(1, new Typed(lines.get(1).cells(), all, Optional.empty()));
        }
        return grid(lines);
    }

    private void alike(char side, double gap) {
        columns = position -> new Column(side, position == 0 ? MARGIN : gap, MARGIN, false, false);
        paired = false;
    }

    /** Reads from after \begin{name} to after its end. */
    Formula environment(String name) {
        if (!knows(name)) {
            throw TexException.unknown("\\begin{" + name + "}");
        }
        String base = name.replace("*", "");
        boolean starred = !base.equals(name);
        tagsEachLine = NUMBERED_BY_LINE.contains(base);
        numbered = tagsEachLine && !starred;
        boolean display = prepare(base, starred);
        Formula body = tex.within(
                tex.mode().displayed(display),
                () -> base.equals("equation") || base.equals("displaymath") ? lines() : grid(typed()));
        if (!tex.in().take("\\end") || !tex.in().argument().equals(name)) {
            throw TexException.missing("\\end{" + name + "}");
        }
        if (base.equals("equation") || base.equals("multline")) {
            return tex.tags.after(body, !starred);
        } else if (base.endsWith("cases")) {
            boolean right = base.startsWith("r");
            return new Formula.Fenced(right ? "" : "{", List.of(body), right ? "}" : "");
        }
        String brackets = base.endsWith("matrix") ? BRACKETS.get(base.substring(0, 1)) : null;
        Formula sized = base.contains("small") || base.equals("subarray") ? new Formula.Sized(body, false) : body;
        return brackets == null
                ? sized
                : new Formula.Fenced(brackets.substring(0, 1), List.of(sized), brackets.substring(1));
    }

    /** Reads an environment's arguments and sets up its columns. Returns whether its cells are set as displays. */
    private boolean prepare(String base, boolean starred) {
        TexInput in = tex.in();
        Stream.of("[t]", "[b]", "[c]").forEach(in::take);
        if (base.endsWith("matrix")) {
            kind = Grid.Kind.MATRIX;
            alike(in.take("[r]") ? 'r' : (in.take("[l]") ? 'l' : 'c'), base.contains("small") ? 0.4 : 0.8);
            return false;
        }
        switch (base) {
            case "array", "subarray", "tabular" -> {
                specified = new TexColumns(tex, in.argument());
                columns = specified::get;
                paired = false;
                firstWithWords = base.equals("tabular") ? 0 : firstWithWords;
                return false;
            }
            case "cases", "dcases", "rcases" -> {
                alike('l', 1);
                firstWithWords = starred ? 1 : firstWithWords;
                return base.equals("dcases");
            }
            case "alignat", "alignedat" -> {
                in.argument();
                columns = position -> padded(position % 2 == 0 ? 'r' : 'l', 0);
            }
            case "eqnarray" -> columns = position -> padded("rcl".charAt(Math.min(2, position)), 0);
            case "gather", "gathered", "multline", "multlined" -> alike('c', 1);
            default -> {}
        }
        return true;
    }

    private List<Typed> typed() {
        TexInput in = tex.in();
        List<Typed> lines = new ArrayList<>();
        while (true) {
            List<Integer> ruled = rules();
            if (in.take("\\intertext") || in.take("\\shortintertext")) {
                Cell words = new Cell(new TexWords(tex).command("text"), 0, padded('l', 0));
                lines.add(new Typed(List.of(words), ruled, Optional.empty()));
                continue;
            } else if (!in.skipSpaces() || in.sees("\\end")) {
                if (!ruled.isEmpty()) {
                    lines.add(new Typed(List.of(), ruled, Optional.empty()));
                }
                return lines;
            }
            lines.add(new Typed(cells(), ruled, tagsEachLine ? tex.tags.endLine(numbered) : Optional.empty()));
            if (!in.take("\\\\") && !in.take("\\cr")) {
                return lines;
            }
            Matcher space = LINE_SPACE.matcher(in.rest());
            in.moveTo(in.position() + (space.lookingAt() ? space.end() : 0));
        }
    }

    private List<Integer> rules() {
        TexInput in = tex.in();
        IntStream ruled = IntStream.empty();
        for (int k = 0; k < TexColumns.MOST; k++) {
            if (Stream.of("\\hline", "\\hdashline", "\\toprule", "\\midrule", "\\bottomrule")
                    .anyMatch(in::take)) {
                ruled = IntStream.range(0, TexColumns.MOST);
            } else if (in.take("\\cline") || in.take("\\cmidrule")) {
                Stream.of("(lr)", "(l)", "(r)").forEach(in::take);
                Matcher range = RANGE.matcher(in.argument());
                if (!range.matches()) {
                    throw TexException.misplaced("\\cline");
                }
                int first = Math.max(1, Integer.parseInt(range.group(1)));
                ruled = IntStream.concat(ruled, IntStream.range(first - 1, Integer.parseInt(range.group(2))));
            } else {
                break;
            }
        }
        return ruled.distinct().sorted().boxed().toList();
    }

    private List<Cell> cells() {
        TexInput in = tex.in();
        List<Cell> cells = new ArrayList<>();
        int position = 0;
        do {
            int column = position;
            Cell cell;
            if (in.take("\\multicolumn")) {
                String span = in.argument().strip();
                if (!span.matches("[1-9][0-9]?")) {
                    throw TexException.misplaced("\\multicolumn{" + span + "}");
                }
                Column format = new TexColumns(tex, in.argument()).get(0);
                cell = new Cell(tex.from(in.argument(), () -> content(column)), Integer.parseInt(span), format);
                in.skipSpaces();
            } else {
                Formula body = content(column);
                cell = new Cell(specified == null ? body : specified.completed(column, body), 1, columns.apply(column));
            }
            cells.add(cell);
            position += cell.span();
            if (position > TexColumns.MOST) {
                throw TexException.tooLarge();
            }
        } while (in.take("&"));
        return cells;
    }

    private Formula content(int column) {
        tex.in().skipSpaces();
        return column >= firstWithWords
                ? new TexWords(tex).words(Alphabet.UPRIGHT, true)
                : tex.row(paired && column % 2 == 1);
    }

    private static int width(List<Cell> cells) {
        return cells.stream().mapToInt(Cell::span).sum();
    }

    /** Fills out the short lines, and gives the tags a column of their own. */
    private Formula grid(List<Typed> typed) {
        int width = typed.stream().mapToInt(line -> width(line.cells())).reduce(1, Math::max);
        if (width * typed.size() > MOST_CELLS) {
            throw TexException.tooLarge();
        }
        List<Column> formats =
                new ArrayList<>(IntStream.range(0, width).mapToObj(columns).toList());
        boolean tagged = typed.stream().anyMatch(line -> line.tag().isPresent());
        if (tagged) {
            formats.add(padded('r', TexTags.GAP));
        }
        List<GridLine> lines = new ArrayList<>();
        for (Typed line : typed) {
            List<Cell> cells = new ArrayList<>();
            line.cells()
                    .forEach(cell -> cells.add(cell.span() == 0 ? new Cell(cell.body(), width, cell.format()) : cell));
            for (int j = width(cells); !cells.isEmpty() && j < formats.size(); j++) {
                cells.add(new Cell(j == width ? line.tag().orElse(Formulas.EMPTY) : Formulas.EMPTY, 1, formats.get(j)));
            }
            lines.add(new GridLine(
                    cells, line.ruled().stream().filter(j -> j < width).toList()));
        }
        return new Grid(kind, formats, lines);
    }
}
