package org.pivotlab.topic.graph.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.graph.GraphWords;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Sentence;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.graph.GraphMove.Verb;
import org.pivotlab.graphdata.Parts;
import org.pivotlab.network.Network;
import org.pivotlab.network.Tree;
import org.pivotlab.task.hand.NumberBox;
import org.pivotlab.task.hand.Slip;
import org.pivotlab.text.Words;
import org.pivotlab.util.Lists;

/** A tree's flows, prices and reduced costs, to be typed by hand, with the usual slips. */
record NetworkBoxes(Network network, GraphWords words, Tree tree) {
    BoxForm form(Verb verb) {
        List<NumberBox> boxes =
                switch (verb) {
                    case FLOWS -> flows();
                    case PRICES -> prices();
                    default -> tree.outside().stream().map(this::reducedCost).toList();
                };
        Sentence costs = (tree.isPhaseOne() && verb != Verb.FLOWS) ? Sentence.say("byhand.phase-one") : Sentence.EMPTY;
        Sentence prompt = Sentence.say("byhand.type." + Words.spelling(verb));
        return new BoxForm(GraphMove.of(verb), prompt.then(costs), boxes);
    }

    /** A price as it is shown. Only differences matter, and for profits the highest is the 0, so none is negative. */
    Rational price(int node) {
        if (tree.isPhaseOne() || !network.maximizing()) {
            return tree.prices().get(node);
        }
        return Collections.max(tree.prices()).minus(tree.prices().get(node));
    }

    private Rational cost(int arc) {
        return own(tree.cost(arc));
    }

    /** As the problem states it: a profit, if it maximizes. Phase I always minimizes. */
    private Rational own(Rational cost) {
        return tree.isPhaseOne() ? cost : network.own(cost);
    }

    /** The arcs at each node, with the artificial ones that are in the tree. */
    private List<List<Integer>> incidence() {
        List<Integer> arcs = Lists.concat(List.copyOf(tree.arcs()), tree.outside());
        return Lists.tabulate(network.graph().size(), node -> arcs.stream()
                .filter(arc -> tree.arc(arc).touches(node))
                .sorted()
                .toList());
    }

    private Formula name(String key, Parts part) {
        return Formula.prose(Words.say(key, words.name(part)));
    }

    /** From the leaves inward, so that each follows from the balance of a node whose other arcs are known. */
    private List<NumberBox> flows() {
        List<List<Integer>> touching = incidence();
        Set<Integer> unknown = new HashSet<>(tree.arcs());
        List<NumberBox> boxes = new ArrayList<>();
        while (!unknown.isEmpty()) {
            for (int node : network.graph().allNodes()) {
                List<Integer> open =
                        touching.get(node).stream().filter(unknown::contains).toList();
                if (open.size() == 1) {
                    boxes.add(flow(open.get(0), node, touching.get(node)));
                    unknown.remove(open.get(0));
                }
            }
        }
        return boxes;
    }

    private NumberBox flow(int arc, int node, List<Integer> touching) {
        boolean leaves = tree.arc(arc).from() == node;
        Rational amount = network.graph().amount(node).times(leaves ? 1 : -1);
        List<Rational> added = new ArrayList<>();
        List<Rational> subtracted = new ArrayList<>();
        Rational offTree = Rational.ZERO;
        for (int other : touching) {
            if (other != arc && !tree.flow(other).isZero()) {
                boolean sameWay = (tree.arc(other).from() == node) == leaves;
                (sameWay ? subtracted : added).add(tree.flow(other));
                if (!tree.arcs().contains(other)) {
                    offTree = offTree.plus(tree.flow(other).times(sameWay ? -1 : 1));
                }
            }
        }
        Rational answer = tree.flow(arc);
        Formula at = words.formula(Parts.node(node));
        return NumberBox.finite(
                "flow-" + arc,
                name("byhand.name.flow", Parts.arc(arc)),
                answer,
                List.of(
                        Slip.of(answer.negate(), "byhand.slip.direction"),
                        Slip.of(answer.minus(offTree), "byhand.slip.off-tree", at),
                        Slip.of(amount, "byhand.slip.other-arcs", at),
                        Slip.of(answer.minus(amount), "byhand.slip.own-amount", at)),
                Sentence.say(leaves ? "byhand.why.flow.out" : "byhand.why.flow.in", at),
                PaperSums.worked(amount, added, subtracted));
    }

    /** Outward from the cheapest node of each piece, whose price is given. */
    private List<NumberBox> prices() {
        List<List<Integer>> touching = incidence();
        List<Integer> known = new ArrayList<>();
        network.graph()
                .piecesWithout(List.of())
                .forEach(piece -> known.add(Collections.min(piece, Comparator.comparing(this::price))));
        List<NumberBox> boxes = new ArrayList<>();
        for (int visit = 0; visit < known.size(); visit++) {
            int from = known.get(visit);
            for (int arc : touching.get(from)) {
                int node = tree.arc(arc).other(from);
                if (tree.arcs().contains(arc) && !known.contains(node)) {
                    known.add(node);
                    boxes.add(price(node, arc, from));
                }
            }
        }
        return boxes;
    }

    private NumberBox price(int node, int arc, int from) {
        boolean along = tree.arc(arc).to() == node;
        int sign = along ? 1 : -1;
        Formula by = words.formula(Parts.arc(arc));
        Formula start = words.formula(Parts.node(from));
        return NumberBox.finite(
                "price-" + node,
                name("byhand.name.price", Parts.node(node)),
                price(node),
                List.of(
                        Slip.of(price(from).minus(cost(arc).times(sign)), "byhand.slip.rises", by),
                        Slip.of(cost(arc), "byhand.slip.only-cost", by, start),
                        Slip.of(price(from).plus(tree.flow(arc).times(sign)), "byhand.slip.flow", by)),
                Sentence.say(along ? "byhand.why.price.along" : "byhand.why.price.against", by, start),
                along
                        ? PaperSums.worked(price(from), List.of(cost(arc)), List.of())
                        : PaperSums.difference(price(from), cost(arc)));
    }

    private NumberBox reducedCost(int arc) {
        Rational tail = price(tree.arc(arc).from());
        Rational head = price(tree.arc(arc).to());
        Rational answer = own(tree.reduced(arc));
        return NumberBox.finite(
                "reduced-" + arc,
                name("byhand.name.reduced", Parts.arc(arc)),
                answer,
                List.of(
                        Slip.of(answer.negate(), "byhand.slip.opposite"),
                        Slip.of(head.plus(cost(arc)).minus(tail), "byhand.slip.ends"),
                        Slip.of(tail.minus(head), "byhand.slip.no-cost"),
                        Slip.of(head.minus(tail), "byhand.slip.no-cost")),
                Sentence.say("byhand.why.reduced"),
                PaperSums.worked(tail, List.of(cost(arc)), List.of(head)));
    }
}
