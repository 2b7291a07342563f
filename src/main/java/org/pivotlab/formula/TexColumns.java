package org.pivotlab.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pivotlab.formula.Formula.Grid.Column;

/** The columns of an array or tabular, as in {@code {r|*{3}{c}@{}l}}. */
final class TexColumns {
    static final int MOST = 60;
    static final double PADDING = 0.45;

    private final Tex tex;
    private final List<Column> columns = new ArrayList<>();
    private final Map<Integer, Formula> between = new HashMap<>();
    private double before = PADDING;
    private boolean barBefore;
    private int tokens;

    TexColumns(Tex tex, String specification) {
        this.tex = tex;
        read(new TexInput(specification));
        if (columns.isEmpty()) {
            throw TexException.noArgument();
        }
    }

    Column get(int position) {
        return position < columns.size() ? columns.get(position) : new Column('c', PADDING, PADDING, false, false);
    }

    /** A cell, with what an @ puts after its column. */
    Formula completed(int position, Formula cell) {
        return Formula.row(cell, between.getOrDefault(position, Formulas.EMPTY));
    }

    private void read(TexInput in) {
        while (in.skipSpaces()) {
            if (++tokens > 4 * MOST) {
                throw TexException.tooLarge();
            }
            String token = in.next();
            switch (token) {
                case "l", "c", "r" -> add(token.charAt(0));
                case "p", "m", "b" -> {
                    in.argument();
                    add('l');
                }
                case ">", "<" -> in.argument();
                case "|", ":" -> bar();
                case "@" -> separator(tex.whole("{}" + in.argument() + "{}"));
                case "*" -> {
                    String times = in.argument().strip();
                    String repeated = in.argument();
                    if (!times.matches("[0-9]{1,2}")) {
                        throw TexException.tooLarge();
                    }
                    for (int k = 0; k < Integer.parseInt(times) && !repeated.isBlank(); k++) {
                        read(new TexInput(repeated));
                    }
                }
                default -> throw TexException.misplaced(token);
            }
        }
    }

    private void add(char side) {
        columns.add(new Column(side, before, PADDING, barBefore, false));
        before = PADDING;
        barBefore = false;
    }

    private void bar() {
        barBefore = columns.isEmpty();
        if (!barBefore) {
            Column last = columns.remove(columns.size() - 1);
            columns.add(new Column(last.side(), last.before(), last.after(), last.barBefore(), true));
        }
    }

    private void separator(Formula formula) {
        before = 0;
        if (!columns.isEmpty()) {
            Column last = columns.remove(columns.size() - 1);
            between.put(columns.size(), formula);
            columns.add(new Column(last.side(), last.before(), 0, last.barBefore(), last.barAfter()));
        }
    }
}
