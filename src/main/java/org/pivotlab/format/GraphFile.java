package org.pivotlab.format;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pivotlab.graph.Graph;
import org.pivotlab.graph.Order;
import org.pivotlab.lp.Primes;
import org.pivotlab.network.FlowProblem;
import org.pivotlab.network.Network;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;

/** Reads the problems on a graph, from plain text or from DIMACS. */
public final class GraphFile {
    /** The most nodes and arcs that are accepted. */
    public record Size(int nodes, int arcs) {
        public static final Size WINDOW = new Size(100, 400);

        static Size of(GraphSyntax syntax, Limits limits) {
            if (syntax == GraphSyntax.ORDER || !limits.equals(Limits.SOLVE)) {
                return syntax == GraphSyntax.ORDER ? new Size(60, WINDOW.arcs) : WINDOW;
            }
            return syntax.isUndirected() ? new Size(300, 2_000) : new Size(5_000, 50_000);
        }

        public boolean allows(Graph graph) {
            return graph.size() <= nodes && graph.arcs().size() <= arcs;
        }
    }

    /** Something that was read, and the notices of how. */
    public record Read<T>(T value, List<Notice> notices) {
        public <U> Read<U> map(Function<T, U> change) {
            return new Read<>(change.apply(value), notices);
        }
    }

    private static final Pattern JOINT = Pattern.compile(
            "(?m)^\\h*+(?:\"[^\"\\n]*+\"|[\\p{L}\\p{N}_.']++)\\h*+(->|→|--|—|<)\\h*+[\"\\p{L}\\p{N}][^=\\n]*+$");
    private static final Pattern ENDS = Pattern.compile("(?im)^[^#\\n]{0,80}\\b(?:source|sink|puits)\\b");
    private static final Pattern SUPPLIES = Pattern.compile("(?i)\\b(?:supply|demande?|offre)\\h");
    private static final Pattern OBJECTIVE = Pattern.compile("(?im)^\\W*+(?:max|min)");

    private GraphFile() {}

    /** The syntax that a text is meant in, sound or not. */
    public static Optional<GraphSyntax> syntaxOf(String text) {
        return Dimacs.syntaxOf(text).or(() -> JOINT.matcher(text)
                .results()
                .findFirst()
                .filter(found -> !OBJECTIVE.matcher(text).find())
                .map(found -> switch (found.group(1)) {
                    case "<" -> GraphSyntax.ORDER;
                    case "--", "—" -> GraphSyntax.EDGES;
                    default ->
                        ENDS.matcher(text).find() && !SUPPLIES.matcher(text).find()
                                ? GraphSyntax.FLOW
                                : GraphSyntax.NETWORK;
                }));
    }

    /** The graph as it is written, which may not be a problem yet. */
    public static Read<Graph> graph(String text, GraphSyntax syntax, Limits limits) throws InputException {
        return graph(text, syntax, Size.of(syntax, limits));
    }

    static Read<Graph> graph(String text, GraphSyntax syntax, Size size) throws InputException {
        String tidy = syntax == GraphSyntax.WEIGHTED ? InstanceFile.withoutK(TextFile.tidy(text)) : TextFile.tidy(text);
        GraphDraft draft = new GraphDraft(syntax, size);
        if (Dimacs.isMeant(tidy)) {
            Dimacs.read(tidy, draft);
        } else {
            GraphText.read(tidy, draft);
        }
        return new Read<>(draft.graph(), List.copyOf(draft.notices));
    }

    /** With at least one arc. */
    public static Read<Graph> joined(String text, GraphSyntax syntax, Limits limits) throws InputException {
        Read<Graph> read = graph(text, syntax, limits);
        if (read.value().arcs().isEmpty()) {
            throw new InputException(Place.START, "input.graph.empty", syntax.joint);
        }
        return read;
    }

    /** A surplus may stay at its suppliers, but not in a DIMACS file, whose balances are equations. */
    public static Read<Network> network(String text, Limits limits) throws InputException {
        Read<Network> read = joined(text, GraphSyntax.NETWORK, limits).map(Network::of);
        return Dimacs.isMeant(text) ? read : balanced(read);
    }

    static Read<Network> balanced(Read<Network> read) {
        Network network = read.value();
        if (network.surplus().signum() <= 0) {
            return read;
        }
        String name = unused("surplus", network.graph().nodes());
        return new Read<>(
                network.withDump(name),
                Stream.concat(
                                read.notices().stream(),
                                Stream.of(new Notice(
                                        Place.START, Message.of("input.graph.surplus", network.surplus(), name))))
                        .toList());
    }

    static String unused(String name, List<Graph.Node> nodes) {
        return Primes.unused(name, taken -> nodes.stream().map(Graph.Node::name).anyMatch(taken::equals));
    }

    public static Read<FlowProblem> flow(String text, Limits limits) throws InputException {
        Read<Graph> read = joined(text, GraphSyntax.FLOW, limits);
        int source = having(read.value(), Graph.Role.SOURCE);
        int sink = having(read.value(), Graph.Role.SINK);
        return read.map(graph -> FlowProblem.of(graph, source, sink));
    }

    private static int having(Graph graph, Graph.Role role) throws InputException {
        return graph.nodesWhere(node -> graph.nodes().get(node).role() == role).stream()
                .findFirst()
                .orElseThrow(() -> new InputException(Place.START, "input.graph.no." + Words.spelling(role)));
    }

    public static Read<Order> order(String text, Limits limits) throws InputException {
        Graph given = joined(text, GraphSyntax.ORDER, limits).value();
        Optional<Order> order = Order.closing(given);
        if (order.isPresent()) {
            return new Read<>(order.get(), List.of());
        }
        // The line that closes the circle is the first after which there is no order.
        List<String> lines = TextFile.tidy(text).lines().toList();
        int sound = 0;
        for (int unsound = lines.size(); unsound - sound > 1; ) {
            int middle = (sound + unsound) / 2;
            if (Order.closing(graph(String.join("\n", lines.subList(0, middle)), GraphSyntax.ORDER, limits)
                            .value())
                    .isPresent()) {
                sound = middle;
            } else {
                unsound = middle;
            }
        }
        throw new InputException(Place.ofLine(sound + 1), "input.graph.circle");
    }
}
