package org.pivotlab.explain.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pivotlab.explain.Remark;
import org.pivotlab.figure.Formula;
import org.pivotlab.figure.Link;
import org.pivotlab.figure.Notation;
import org.pivotlab.figure.Sentence;
import org.pivotlab.figure.Tone;
import org.pivotlab.graph.Act;
import org.pivotlab.graph.Graph;
import org.pivotlab.graph.Parts;
import org.pivotlab.step.Judgement;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;

/**
 * How a graph's nodes and arcs are named, and linked to the rows and variables of its program.
 *
 * @param nodesAreVariables whether they are, and the arcs the rows; usually it is the other way round
 */
public record GraphWords(Graph graph, boolean directed, boolean nodesAreVariables) {
    private static final int BRIEF = 13;

    public Link node(int node) {
        return nodesAreVariables ? Link.variable(node) : Link.row(node);
    }

    public Link arc(int arc) {
        return nodesAreVariables ? Link.row(arc) : Link.variable(arc);
    }

    public Parts part(Link link) {
        return link.equals(node(link.source())) ? Parts.node(link.source()) : Parts.arc(link.source());
    }

    public List<Link> links(Parts parts) {
        return parts.items().stream()
                .map(item -> parts.areArcs() ? arc(item) : node(item))
                .toList();
    }

    /** An arc beyond the graph's own is the artificial twin of one of those. */
    public String arcName(int position) {
        Graph.Arc arc = graph.arc(position % graph.arcs().size());
        boolean real = position < graph.arcs().size();
        String name = graph.name(arc.from()) + (directed && real ? "→" : "–") + graph.name(arc.to());
        long copy = graph.arcs().subList(0, position % graph.arcs().size()).stream()
                .filter(other -> other.from() == arc.from() && other.to() == arc.to())
                .count();
        String numbered = copy == 0 ? name : name + " #" + (copy + 1);
        return real ? numbered : Words.say("graph.artificial", numbered);
    }

    public String name(Parts part) {
        return part.areArcs()
                ? arcName(part.items().get(0))
                : graph.name(part.items().get(0) % graph.size());
    }

    public Formula formula(Parts parts) {
        List<Formula> names = parts.items().stream()
                .map(item -> Formula.prose(parts.areArcs() ? arcName(item) : graph.name(item))
                        .boldIn(Tone.PLAIN)
                        .linked(parts.areArcs() ? arc(item) : node(item)))
                .toList();
        if (parts.kind() != Parts.Kind.PATH) {
            return names.isEmpty() ? Formula.upright("∅") : Notation.list(names);
        }
        return new Formula.Row(names.stream()
                .flatMap(name -> Stream.of(Formula.operator(directed ? "→" : Notation.MINUS), name))
                .skip(1)
                .toList());
    }

    public Sentence say(String key, Object... arguments) {
        return Sentence.say(
                key,
                Stream.of(arguments)
                        .map(argument -> argument instanceof Parts parts ? formula(parts) : argument)
                        .toArray());
    }

    public Sentence say(Message message) {
        return say(message.key(), message.arguments().toArray());
    }

    public Remark remark(Tone tone, String key, Object... arguments) {
        return new Remark(tone, say(key, arguments));
    }

    public Remark report(Judgement<Message> judgement) {
        return new Remark(
                switch (judgement.quality()) {
                    case GOOD -> Tone.GOOD;
                    case NEUTRAL -> Tone.PLAIN;
                    case POOR -> Tone.WARNING;
                    case ILLEGAL -> Tone.BAD;
                },
                say(judgement.reasons().get(0)));
    }

    /** What to look for, or with {@code outright} the move itself. */
    public Sentence hint(Act act, boolean outright) {
        String key = (outright ? "graph.tell." : "graph.hint.") + Words.spelling(act.verb());
        return act.verb() == Act.Verb.PIVOT
                ? say(key, Parts.arc(act.items().get(0)), Parts.arc(act.last()))
                : say(key, act.parts());
    }

    /** A move in a word or two, for the history. */
    public Formula brief(Act act) {
        if (act.verb() == Act.Verb.PIVOT) {
            return Formula.row(
                    Formula.prose(arcName(act.items().get(0)) + " ↑").in(Tone.ENTERING),
                    Formula.gap(0.4),
                    Formula.prose(arcName(act.last()) + " ↓").in(Tone.LEAVING));
        }
        String names = formula(act.parts()).text().replace(" ", "");
        boolean few = !act.items().isEmpty() && names.length() <= BRIEF;
        return Formula.prose(Words.say("graph.brief." + Words.spelling(act.verb())) + (few ? " " + names : ""))
                .in(Tone.ACCENT);
    }

    /** The parts that a reason names. */
    public Map<Link, Tone> flags(Message message, Tone tone) {
        Map<Link, Tone> flags = new HashMap<>();
        message.arguments().stream()
                .flatMap(argument -> argument instanceof Parts parts ? links(parts).stream() : Stream.empty())
                .forEach(link -> flags.put(link, tone));
        return flags;
    }
}
