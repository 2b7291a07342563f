package org.pivotlab.explain;

import static org.pivotlab.explain.Phrases.phrase;
import static org.pivotlab.formula.Formula.gap;
import static org.pivotlab.formula.Formula.row;
import static org.pivotlab.formula.Formulas.EMPTY;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.pivotlab.exact.Rational;
import org.pivotlab.figure.Diagram;
import org.pivotlab.figure.Figure;
import org.pivotlab.figure.Figure.Glyph;
import org.pivotlab.figure.Figure.Mark;
import org.pivotlab.figure.Pen;
import org.pivotlab.figure.TreeLayout;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formula.Line;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Tone;
import org.pivotlab.geometry.Area;
import org.pivotlab.geometry.Axes;
import org.pivotlab.geometry.HalfPlane;
import org.pivotlab.geometry.Point;
import org.pivotlab.geometry.Slice;
import org.pivotlab.integer.SearchTree;
import org.pivotlab.integer.Subproblem;
import org.pivotlab.integer.WholeAnswer;
import org.pivotlab.lp.LinearExpression;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Relation;
import org.pivotlab.text.Words;

/** Words and pictures for a branch and bound tree. */
public final class SearchSheet {
    private static final int MOST_DRAWN = 13;
    private static final int DEEPEST_DRAWN = 4;

    private final SearchTree tree;
    private final Problem problem;
    private final Set<Integer> unsolved;
    private final Set<Integer> undecided;

    public SearchSheet(SearchTree tree) {
        this(tree, Set.of(), Set.of());
    }

    /** Keeps back the numbers of the nodes that the student has yet to solve, and the fates of those to decide. */
    public SearchSheet(SearchTree tree, Set<Integer> unsolved, Set<Integer> undecided) {
        this.unsolved = unsolved;
        this.undecided = undecided;
        this.tree = tree.beforeSolving(unsolved);
        problem = tree.problem();
    }

    public static Formula name(Subproblem node) {
        return Formulas.name("P" + node.number());
    }

    private static Formula limit(Subproblem.Limit limit) {
        return row(Formulas.name(limit.variable()), Formulas.relation(limit.relation()), Formulas.brief(limit.value()));
    }

    private boolean isSolved(Subproblem node) {
        return !unsolved.contains(node.number());
    }

    private boolean isDecided(Subproblem node) {
        return isSolved(node) && !undecided.contains(node.number());
    }

    private Formula value(Subproblem node) {
        return node.optimum().isEmpty() || !isSolved(node) || tree.ray().isPresent()
                ? EMPTY
                : Names.objectiveIs(problem, node.objective());
    }

    private Formula point(Subproblem node) {
        return node.optimum()
                .filter(optimum -> isSolved(node))
                .map(optimum -> Formulas.tuple(optimum.values()))
                .orElse(EMPTY);
    }

    private Tone tone(Subproblem node) {
        if (!isDecided(node)) {
            return Tone.ACCENT;
        }
        return switch (tree.fate(node)) {
            case OPEN -> Tone.ACCENT;
            case BEST -> Tone.GOOD;
            case INFEASIBLE -> Tone.BAD;
            case BRANCHED, BEATEN, PRUNED -> Tone.MUTED;
        };
    }

    private Formula fate(Subproblem node) {
        if (!isDecided(node)) {
            return phrase(isSolved(node) ? "worksheet.fate.undecided" : "worksheet.fate.unsolved")
                    .in(tone(node));
        }
        return phrase("explore.fate." + Words.spelling(tree.fate(node))).in(tone(node));
    }

    private Formula heading(Subproblem node) {
        return row(name(node).boldIn(Tone.PLAIN), gap(0.45), value(node));
    }

    public List<TreeLayout.Box> boxes(int chosen) {
        return boxes(
                chosen,
                node -> List.of(heading(node), problem.variables().size() > 5 ? EMPTY : point(node), fate(node)));
    }

    private List<TreeLayout.Box> boxes(int chosen, Function<Subproblem, List<Formula>> lines) {
        return tree.nodes().stream()
                .map(node -> new TreeLayout.Box(
                        node.number() == 0 ? -1 : node.parent(),
                        node.limit().map(SearchSheet::limit).orElse(EMPTY),
                        lines.apply(node),
                        tone(node),
                        node.number() == chosen))
                .toList();
    }

    /** The tree for a page, with as much in each box as there is room for; nothing if it is too large for one. */
    public Optional<Diagram> diagram() {
        if (tree.nodes().size() < 2
                || tree.nodes().size() > MOST_DRAWN
                || tree.nodes().stream().anyMatch(node -> node.depth() > DEEPEST_DRAWN)) {
            return Optional.empty();
        }
        return Optional.of(TreeLayout.firstThatFits(List.of(
                boxes(-1),
                boxes(-1, node -> List.of(heading(node), node.optimum().isEmpty() ? fate(node) : point(node))),
                boxes(-1, node -> List.of(heading(node))),
                boxes(-1, node -> List.of(name(node))))));
    }

    /** The nodes in the order in which they were made. */
    public Formula table() {
        return table(node -> Optional.empty());
    }

    /** With other words for the fate of some nodes. */
    public Formula table(Function<Subproblem, Optional<Formula>> fates) {
        return Tables.of(
                Tables.headings("explore.search", "node", "from", "adds", "relaxation", "point", "fate"),
                tree.nodes().stream()
                        .map(node -> Line.of(
                                Tables.left(name(node)),
                                Tables.cell(
                                        node.limit().isEmpty()
                                                ? EMPTY
                                                : name(tree.nodes().get(node.parent()))),
                                Tables.cell(node.limit().map(SearchSheet::limit).orElse(EMPTY)),
                                Tables.cell(value(node)),
                                Tables.cell(point(node)),
                                Tables.cell(fates.apply(node).orElseGet(() -> fate(node)))))
                        .toList());
    }

    /** Why a node is open, pruned or otherwise settled. */
    public Remark remark(Subproblem node) {
        if (!isDecided(node)) {
            return Remark.say(
                    Tone.ACCENT, isSolved(node) ? "worksheet.node.undecided" : "worksheet.node.unsolved", name(node));
        }
        SearchTree.Fate fate = tree.fate(node);
        String key = "explore.node." + Words.spelling(fate);
        if (fate == SearchTree.Fate.INFEASIBLE) {
            return Remark.say(Tone.MUTED, key, name(node));
        }
        Map<String, Rational> point = node.point(problem);
        Formula fractions = Formulas.list(tree.fractional(node).stream()
                .map(name -> Names.variableIs(problem, name, point))
                .toList());
        boolean rounded = fate == SearchTree.Fate.PRUNED && !tree.promise(node).equals(node.objective());
        return Remark.say(
                tone(node),
                rounded ? key + ".rounded" : key,
                name(node),
                fractions,
                Names.objective(problem),
                tree.promise(node),
                tree.best().map(Subproblem::objective).orElse(Rational.ZERO),
                node.objective());
    }

    /** Where the whole search stands. A proof is claimed only for an answer that has been checked. */
    public Remark standing(Optional<WholeAnswer> checked) {
        if (!unsolved.isEmpty() || !undecided.isEmpty()) {
            return Remark.say(Tone.MUTED, "worksheet.search.left", unsolved.size(), undecided.size());
        }
        Formula z = Names.objective(problem);
        if (checked.isPresent()) {
            WholeAnswer answer = checked.get();
            return Remark.say(
                    Tone.GOOD,
                    "explore.search." + Words.spelling(answer.outcome()),
                    z,
                    problem.objective().at(answer.values()),
                    answer.values().isEmpty() ? EMPTY : Names.point(problem, answer.values()),
                    Formulas.tuple(answer.ray().values()));
        }
        if (tree.ray().isPresent()) {
            return Remark.say(Tone.MUTED, "explore.search.any");
        }
        return Remark.say(
                Tone.MUTED,
                tree.best().isEmpty() ? "explore.search.bound" : "explore.search.gap",
                z,
                tree.bound().orElseThrow(),
                tree.best().map(Subproblem::objective).orElse(Rational.ZERO),
                tree.gap().orElse(Rational.ZERO));
    }

    /** What is left of the region in the leaves, with one node's part picked out. */
    public Figure figure(Subproblem chosen, Axes axes, ShadowCache shadows) {
        Subproblem shown = chosen.optimum().isPresent() ? chosen : tree.nodes().get(chosen.parent());
        Map<String, Rational> point = shown.optimum().isPresent() ? shown.point(problem) : Map.of();
        Slice slice = Slice.through(point, axes);
        Figure plain = PlainRegion.of(problem, slice, shadows);
        Area whole = shadows.region(problem, axes);
        List<Mark> marks = new ArrayList<>(List.of(new Figure.Shaded(whole, Pen.FORMER)));
        if (problem.variables().size() <= 2) {
            plain.marks().stream().filter(Figure.Boundary.class::isInstance).forEach(marks::add);
            tree.nodes().stream()
                    .filter(node -> node.optimum().isPresent() && tree.fate(node) != SearchTree.Fate.BRANCHED)
                    .forEach(leaf ->
                            marks.add(new Figure.Shaded(shadows.region(tree.problemOf(leaf), axes), Pen.REGION)));
        }
        if (PlainRegion.hasLattice(problem, new Slice(axes, Map.of()))) {
            marks.add(new Figure.Lattice(problem.variables().size() <= 2 ? whole : Area.EMPTY));
        }
        marks.add(new Figure.Shaded(shadows.region(tree.problemOf(chosen), axes), Pen.CHOSEN));
        for (Subproblem.Limit limit : tree.limits(chosen)) {
            if (axes.shows(limit.variable())) {
                HalfPlane below =
                        slice.trace(LinearExpression.of(Map.of(limit.variable(), Rational.ONE)), limit.value());
                HalfPlane allowed = limit.relation() == Relation.AT_MOST ? below : below.opposite();
                marks.add(new Figure.Boundary(allowed, Pen.ADDED, limit(limit), Optional.empty(), true));
            }
        }
        List<Point> landmarks = new ArrayList<>(plain.landmarks());
        tree.best()
                .filter(best -> !best.equals(chosen) && isDecided(best))
                .map(best -> axes.project(best.point(problem)))
                .ifPresent(at -> marks.add(new Figure.Dot(at, Glyph.LARGE, Tone.GOOD, phrase("explore.fate.best"))));
        if (chosen.optimum().isPresent() && isSolved(chosen)) {
            Point at = axes.project(point);
            landmarks.add(at);
            Tone tone = tone(chosen) == Tone.GOOD ? Tone.GOOD : Tone.PLAIN;
            marks.add(new Figure.Dot(at, Glyph.LARGE, tone, PlainRegion.coordinates(axes, at)));
            PlainRegion.level(problem, slice, Names.objective(problem), chosen.objective())
                    .filter(level -> problem.variables().size() <= 2)
                    .ifPresent(marks::add);
        }
        return new Figure(plain.across(), plain.up(), landmarks, marks);
    }
}
