package org.pivotlab.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.text.Message;

/**
 * The student groups an order's elements into chains, and into antichains. The fewest chains are as many as the largest
 * antichain has elements (Dilworth, 1950), and the other way round (Mirsky, 1971).
 */
public final class ChainCovers implements GraphMethod<ChainCovers.State> {
    /**
     * The elements in chains, or in antichains.
     *
     * @param fewest the partition with the fewest blocks so far
     * @param largest the largest block so far
     */
    public record Grouping(List<List<Integer>> blocks, List<List<Integer>> fewest, List<Integer> largest) {
        /** What is left of a chain is a chain, and likewise for an antichain. */
        Grouping with(List<Integer> block) {
            List<List<Integer>> next = Stream.concat(
                            blocks.stream().map(old -> old.stream()
                                    .filter(node -> !block.contains(node))
                                    .toList()),
                            Stream.of(block))
                    .filter(kept -> !kept.isEmpty())
                    .sorted(Comparator.comparingInt(kept -> kept.get(0)))
                    .toList();
            return new Grouping(
                    next,
                    next.size() <= fewest.size() ? next : fewest,
                    block.size() >= largest.size() ? block : largest);
        }
    }

    public record State(Grouping chains, Grouping antichains) {
        public boolean showsDilworth() {
            return chains.fewest().size() == antichains.largest().size();
        }

        public boolean showsMirsky() {
            return antichains.fewest().size() == chains.largest().size();
        }
    }

    private final Graph graph;
    private final List<Integer> heights;
    private final Matching links;

    ChainCovers(Order order) {

        graph = order.graph();
        heights = order.heights();
        links = Matching.largest(order.doubled(), edge -> true);
    }

    @Override
    public State start() {
        List<List<Integer>> singles = graph.allNodes().stream().map(List::of).toList();
        Grouping apart = new Grouping(singles, singles, List.of(0));
        return new State(apart, apart);
    }

    /** A chain's elements from the least up. */
    public List<Integer> ascending(List<Integer> chain) {
        return chain.stream().sorted(Comparator.comparing(heights::get)).toList();
    }

    /** Why some elements are not a chain, or not an antichain. */
    public Optional<Message> fault(Act act) {
        if (act.verb() == Act.Verb.ANTICHAIN) {
            return graph.arcs().stream()
                    .filter(arc -> act.items().containsAll(List.of(arc.from(), arc.to())))
                    .findFirst()
                    .map(arc -> Message.of("graph.order.comparable", Parts.node(arc.from()), Parts.node(arc.to())));
        }
        List<Integer> chain = ascending(act.items());
        return IntStream.range(1, chain.size())
                .filter(k -> graph.edge(chain.get(k - 1), chain.get(k)).isEmpty())
                .boxed()
                .findFirst()
                .map(k ->
                        Message.of("graph.order.incomparable", Parts.node(chain.get(k - 1)), Parts.node(chain.get(k))));
    }

    @Override
    public Step<State> step(State state, Act act) {
        if (!act.fits(graph, Act.Verb.CHAIN, Act.Verb.ANTICHAIN) || act.items().isEmpty()) {
            return Step.notNow();
        }
        return fault(act).map(Step::<State>refused).orElseGet(() -> {
            if (act.verb() == Act.Verb.CHAIN) {
                Grouping chains = state.chains().with(act.items());
                return Step.good(
                        new State(chains, state.antichains()),
                        "graph.order.chained",
                        Parts.path(ascending(act.items())),
                        chains.blocks().size());
            }
            return Step.good(
                    new State(state.chains(), state.antichains().with(act.items())),
                    "graph.order.layered",
                    act.parts(),
                    act.items().size());
        });
    }

    @Override
    public Optional<Act> suggest(State state) {
        return Stream.of(Feat.PROOF, Feat.LAYERS)
                .filter(feat -> !has(state, feat))
                .findFirst()
                .flatMap(feat -> toward(state, feat));
    }

    @Override
    public Optional<Act> toward(State state, Feat feat) {
        if (feat == Feat.LAYERS) {
            List<List<Integer>> layers = heights.stream()
                    .distinct()
                    .sorted()
                    .map(height -> graph.nodesWhere(node -> heights.get(node).equals(height)))
                    .toList();
            return missing(Act.Verb.ANTICHAIN, state.antichains(), layers)
                    .or(() -> Optional.of(new Act(Act.Verb.CHAIN, longestChain())));
        }
        return missing(Act.Verb.CHAIN, state.chains(), linkedChains())
                .or(() -> Optional.of(new Act(Act.Verb.ANTICHAIN, largestAntichain())));
    }

    private static Optional<Act> missing(Act.Verb verb, Grouping grouping, List<List<Integer>> best) {
        return best.stream()
                .filter(block -> grouping.fewest().size() > best.size()
                        && !grouping.blocks().contains(block))
                .max(Comparator.comparingInt(List::size))
                .map(block -> new Act(verb, block));
    }

    private List<List<Integer>> linkedChains() {
        return new Graph(graph.nodes(), links.edges().stream().map(graph::arc).toList()).piecesWithout(List.of());
    }

    /** The elements of which König's cover has neither copy. */
    private List<Integer> largestAntichain() {
        Set<Integer> cover = new AlternatingSearch(links, Set.copyOf(graph.allNodes()), List.of())
                .finished()
                .cover();
        return graph.nodesWhere(node -> !cover.contains(node) && !cover.contains(graph.size() + node));
    }

    private List<Integer> longestChain() {
        List<Integer> chain = new ArrayList<>(List.of(heights.indexOf(Collections.max(heights))));
        while (heights.get(chain.get(0)) > 0) {
            int top = chain.get(0);
            chain.add(
                    0,
                    graph.arc(graph.arcsWhere(arc -> arc.to() == top && heights.get(arc.from()) == heights.get(top) - 1)
                                    .get(0))
                            .from());
        }
        return chain;
    }

    @Override
    public Set<Feat> goals() {
        return EnumSet.of(Feat.FEWEST_CHAINS, Feat.PROOF, Feat.LAYERS);
    }

    @Override
    public boolean has(State state, Feat feat) {
        return switch (feat) {
            case FEWEST_CHAINS -> state.chains().fewest().size() == graph.size() - links.size();
            case LAYERS ->
                state.showsMirsky()
                        && GraphChecker.provesPartition(
                                graph,
                                state.antichains().fewest(),
                                state.chains().largest(),
                                false);
            default -> feat == Feat.PROOF && certificate(state).isPresent();
        };
    }

    @Override
    public Optional<Answer> certificate(State state) {
        List<List<Integer>> chains = state.chains().fewest();
        return Optional.of(state).filter(State::showsDilworth).map(shown -> {
            Answer answer = Answer.optimal(
                            GraphChecker.provesPartition(
                                    graph, chains, state.antichains().largest(), true),
                            Rational.of(chains.size()))
                    .withGroups(
                            "chains",
                            graph,
                            chains.stream().map(this::ascending).toList())
                    .withMembers("duals", graph, state.antichains().largest());
            return has(state, Feat.LAYERS)
                    ? answer.withGroups("antichains", graph, state.antichains().fewest())
                    : answer;
        });
    }
}
