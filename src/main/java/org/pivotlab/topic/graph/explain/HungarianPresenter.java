package org.pivotlab.topic.graph.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.graph.GraphPane;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.graph.GraphAnswer;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.graph.GraphMove.Verb;
import org.pivotlab.graphdata.Parts;
import org.pivotlab.network.CostTable;
import org.pivotlab.network.Hungarian;
import org.pivotlab.task.hand.NumberBox;
import org.pivotlab.task.hand.Slip;
import org.pivotlab.text.Message;
import org.pivotlab.topic.graph.explain.GraphPresenter.Standing;

/** The Hungarian method: the student reduces the table, draws lines through its zeros, and adjusts it. */
final class HungarianPresenter extends GraphPresenter<Hungarian.State> {
    private final Hungarian method;
    private final CostTable table;
    private final String sense;

    HungarianPresenter(Hungarian method) {
        super(method.table().network(), true);
        this.method = method;
        table = method.table();
        sense = table.network().maximizing() ? "profit" : "cost";
    }

    @Override
    public Hungarian method() {
        return method;
    }

    @Override
    String stem() {
        return "network";
    }

    /** What a cell shows. Profits keep their sign until the rows are reduced. */
    Rational shown(Hungarian.State state, int cell) {
        return state.stage() == Hungarian.Stage.ROWS ? table.entry(cell) : method.reduced(state, cell);
    }

    /** The entry by which a line is about to be reduced. */
    Rational best(Hungarian.State state, int line) {
        Rational least = method.least(state, line);
        return state.stage() == Hungarian.Stage.ROWS ? table.network().own(least) : least;
    }

    @Override
    public List<Verb> modes(Hungarian.State state) {
        return switch (state.stage()) {
            case ROWS -> List.of(Verb.REDUCE_ROWS);
            case COLUMNS -> List.of(Verb.REDUCE_COLUMNS);
            case COVER -> List.of(Verb.LINES, Verb.ASSIGN);
            case ADJUST -> List.of(Verb.ADJUST);
            case ASSIGN, DONE, IMPOSSIBLE -> List.of(Verb.ASSIGN);
        };
    }

    @Override
    public Reply click(Hungarian.State state, GraphMove draft, Parts part) {
        if (draft.verb() == Verb.LINES) {
            return part.areArcs() ? Reply.refusing(draft, Message.of("hungarian.names")) : togglingNode(draft, part);
        } else if (!part.areArcs() || method.suggest(state).isEmpty()) {
            return Reply.drafting(draft);
        } else if (draft.verb() == Verb.ASSIGN) {
            GraphMove next = draft.toggling(part.items().get(0));
            return Reply.unless(
                    method.clash(state, next.items()), draft, next, next.items().size() == method.size());
        }
        return draft.verb() == Verb.ADJUST
                ? Reply.making(GraphMove.over(Verb.ADJUST, part.items()))
                : Reply.drafting(draft);
    }

    @Override
    public Reply click(GraphDisplay<Hungarian.State> display, Parts part) {
        Reply reply = click(display.state(), display.draft(), part);
        boolean typed = display.byHand()
                && display.is(Verb.ADJUST)
                && method.judge(display.state(), reply.draft()).isLegal();
        return typed ? Reply.drafting(reply.draft()) : reply;
    }

    @Override
    Optional<BoxForm> boxes(GraphDisplay<Hungarian.State> display) {
        Hungarian.State state = display.state();
        return switch (state.stage()) {
            case ROWS -> Optional.of(reduction(state, Verb.REDUCE_ROWS, table.rows(), "hungarian.type.rows." + sense));
            case COLUMNS ->
                Optional.of(reduction(state, Verb.REDUCE_COLUMNS, table.columns(), "hungarian.type.columns"));
            default -> display.picked(Verb.ADJUST).stream().findFirst().map(cell -> adjustment(state, cell));
        };
    }

    private BoxForm reduction(Hungarian.State state, Verb verb, List<Integer> lines, String prompt) {
        List<NumberBox> boxes = new ArrayList<>();
        for (int line : lines) {
            List<Integer> cells =
                    table.cellsOf(line).stream().sorted(table.byCost()).toList();
            if (!cells.isEmpty()) {
                int worst = Collections.max(cells, Comparator.comparing(cell -> method.reduced(state, cell)));
                boxes.add(NumberBox.finite(
                        "best-" + line,
                        Formula.prose(graph.name(line)),
                        best(state, line),
                        List.of(
                                Slip.of(shown(state, worst), "hungarian.slip.worst"),
                                Slip.of(table.entry(cells.get(0)), "hungarian.slip.given"),
                                Slip.of(
                                        table.entry(Collections.min(table.cells(), table.byCost())),
                                        "hungarian.slip.overall")),
                        Sentence.say("hungarian.why.best"),
                        Formulas.brief(best(state, line))));
            }
        }
        return new BoxForm(GraphMove.of(verb), Sentence.say(prompt), boxes);
    }

    private BoxForm adjustment(Hungarian.State state, int least) {
        Rational theta = method.reduced(state, least);
        List<NumberBox> boxes = new ArrayList<>();
        for (int cell : table.cells()) {
            int crossings = method.crossings(state.lines(), cell);
            Rational before = method.reduced(state, cell);
            Rational change = theta.times(crossings - 1);
            if (crossings != 1) {
                boxes.add(NumberBox.finite(
                        "entry-" + cell,
                        Formula.prose(words.arcName(cell)),
                        before.plus(change),
                        List.of(
                                Slip.of(before.minus(change), "hungarian.slip.reversed"),
                                Slip.of(before, "hungarian.slip.unchanged")),
                        Sentence.say(crossings == 0 ? "hungarian.why.uncovered" : "hungarian.why.crossed", theta),
                        crossings == 0
                                ? PaperSums.difference(before, theta)
                                : PaperSums.worked(before, List.of(theta), List.of())));
            }
        }
        return new BoxForm(GraphMove.of(Verb.ADJUST, least), Sentence.say("hungarian.type.adjust"), boxes);
    }

    @Override
    public List<GraphMove> buttons(GraphDisplay<Hungarian.State> display) {
        return (display.is(Verb.ADJUST) || display.is(Verb.ASSIGN)) ? List.of() : List.of(display.draft());
    }

    @Override
    public Optional<Remark> prompt(GraphDisplay<Hungarian.State> display) {
        List<Integer> picked = display.draft().items();
        Sentence sentence =
                switch (display.draft().verb()) {
                    case REDUCE_ROWS -> Sentence.say("hungarian.prompt.rows." + sense);
                    case REDUCE_COLUMNS -> Sentence.say("hungarian.prompt.columns");
                    case LINES -> Sentence.say("hungarian.prompt.lines", method.count(picked));
                    case ADJUST -> Sentence.say("hungarian.prompt.adjust");
                    default -> Sentence.say("hungarian.prompt.assign", method.size(), picked.size());
                };
        return method.suggest(display.state()).map(unused -> new Remark(Tone.ACCENT, sentence));
    }

    @Override
    public GraphPane main(GraphDisplay<Hungarian.State> display) {
        return new HungarianSheet(this, display).reduced();
    }

    @Override
    public GraphPane side(GraphDisplay<Hungarian.State> display) {
        return new HungarianSheet(this, display).given();
    }

    @Override
    public Standing standing(Hungarian.State state) {
        Optional<GraphAnswer> answer = method.certificate(state);
        Optional<Rational> total = answer.flatMap(GraphAnswer::objective);
        Formula working = new Formula.Table(List.of(
                line("hungarian.total", total.map(GraphPresenter::strong)),
                line("hungarian.bound", strong(method.bound(state)))));
        if (total.isPresent()) {
            return new Standing(working, Remark.say(Tone.GOOD, "transport.optimal." + sense, total.get()));
        }
        return new Standing(
                working,
                answer.isPresent()
                        ? Remark.say(Tone.GOOD, "hungarian.impossible", method.count(state.lines()), method.size())
                        : Remark.say(Tone.MUTED, "hungarian.unproved"));
    }

    @Override
    public Formula score(Hungarian.State state) {
        Formula sign = state.stage() == Hungarian.Stage.DONE
                ? Formulas.EQUALS
                : Formula.operator(table.network().maximizing() ? "≤" : "≥");
        return Formula.row(Formula.italic("z"), sign, Formulas.brief(method.bound(state)));
    }

    @Override
    Optional<List<Rational>> point(Hungarian.State state) {
        return state.assigned().isEmpty() ? Optional.empty() : Optional.of(method.flows(state));
    }

    @Override
    Optional<List<Rational>> multipliers(Hungarian.State state) {
        return Optional.of(method.prices(state));
    }
}
