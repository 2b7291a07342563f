package org.pivotlab.format.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Place;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/** The "key: value" lines of a lesson. Every value is kept as it was written, with its place in the file. */
public final class Fields {
    private static final int LONGEST = 100_000;
    private static final int DEEPEST = 10;

    private final Map<String, NodeTuple> entries = new LinkedHashMap<>();
    private final int linesBefore;

    private final int columnsBefore;
    private final Place start;

    private Fields(int linesBefore, int columnsBefore, Place start) {
        this.linesBefore = linesBefore;
        this.columnsBefore = columnsBefore;
        this.start = start;
    }

    /** Reads lines that start so many lines down and columns in. */
    public static Fields read(String yaml, int linesBefore, int columnsBefore) throws InputException {
        Fields fields = new Fields(linesBefore, columnsBefore, Place.ofLine(linesBefore + 1));
        Node root;
        try {
            LoadSettings settings =
                    LoadSettings.builder().setCodePointLimit(LONGEST).build();
            root = new Compose(settings).composeString(yaml).orElse(null);
        } catch (MarkedYamlEngineException e) {
            throw new InputException(fields.place(e.getProblemMark()), "input.lesson.yaml", e.getProblem());
        } catch (YamlEngineException | StackOverflowError e) {
            throw new InputException(fields.start, "input.lesson.yaml", Message.of("input.lesson.tangled"));
        }
        return root == null ? fields : fields.of(root);
    }

    private Fields of(Node node) throws InputException {
        if (!(node instanceof MappingNode mapping)) {
            throw new InputException(
                    place(node.getStartMark()), "input.lesson.yaml", Message.of("input.lesson.no-keys"));
        }
        Fields inner = new Fields(linesBefore, columnsBefore, place(node.getStartMark()));
        for (NodeTuple entry : mapping.getValue()) {
            String key = scalar(entry.getKeyNode(), "").toLowerCase(Locale.ROOT);
            if (inner.entries.put(key, entry) != null) {
                throw new InputException(place(entry.getKeyNode().getStartMark()), "input.key.twice", key);
            }
        }
        return inner;
    }

    public Set<String> keys() {
        return Collections.unmodifiableSet(entries.keySet());
    }

    /** The "key: value" lines under a key; none if the key is missing. */
    public Fields inner(String key) throws InputException {
        Node value = value(key);
        return value == null ? new Fields(linesBefore, columnsBefore, start) : of(value);
    }

    public boolean hasInner(String key) {
        return value(key) instanceof MappingNode;
    }

    /** A list whose items are "key: value" lines. */
    public List<Fields> items(String key) throws InputException {
        if (!(value(key) instanceof SequenceNode sequence)) {
            throw new InputException(place(key), "input.key.list", key);
        }
        List<Fields> items = new ArrayList<>();
        for (Node item : sequence.getValue()) {
            items.add(of(item));
        }
        return items;
    }

    /** A list of names, with or without its brackets. */
    public List<String> names(String key) throws InputException {
        return list(key).stream()
                .flatMap(item -> Arrays.stream(item.split("[,\\s]+")))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    public Optional<Rational> number(String key) throws InputException {
        Optional<String> text = text(key);
        if (text.isPresent() && TypedNumber.read(text.get()).isEmpty()) {
            throw new InputException(place(key), "input.key.number", text.get());
        }
        return text.flatMap(TypedNumber::read);
    }

    public boolean isTrue(String key) throws InputException {
        String text = text(key).orElse("false").toLowerCase(Locale.ROOT);
        if (!List.of("true", "false", "yes", "no").contains(text)) {
            throw new InputException(place(key), "marking.true-or-false", key);
        }
        return text.equals("true") || text.equals("yes");
    }

    /** Everything as maps, lists and strings, in a map of the caller's own. Comments are not in it. */
    public Map<String, Object> tree() throws InputException {
        return tree(new int[] {LONGEST}, 0);
    }

    /** Aliases can make a short text stand for an endless tree, so there is a budget of nodes. */
    private Map<String, Object> tree(int[] budget, int depth) throws InputException {
        Map<String, Object> tree = new LinkedHashMap<>();
        for (Map.Entry<String, NodeTuple> entry : entries.entrySet()) {
            tree.put(entry.getKey(), tree(entry.getValue().getValueNode(), budget, depth + 1));
        }
        return tree;
    }

    private Object tree(Node node, int[] budget, int depth) throws InputException {
        if (--budget[0] < 0 || depth > DEEPEST) {
            throw new InputException(start, "input.lesson.yaml", Message.of("input.lesson.tangled"));
        }
        if (node instanceof SequenceNode sequence) {
            List<Object> items = new ArrayList<>();
            for (Node item : sequence.getValue()) {
                items.add(tree(item, budget, depth + 1));
            }
            return items;
        }
        return node instanceof MappingNode ? of(node).tree(budget, depth) : scalar(node, "");
    }

    /** The lines of a tree of maps, lists and strings. */
    public static String write(Map<String, Object> tree) {
        return new Dump(DumpSettings.builder()
                        .setSchema(new FailsafeSchema())
                        .setDefaultFlowStyle(FlowStyle.BLOCK)
                        .setSplitLines(false)
                        .build())
                .dumpToString(tree);
    }

    public Optional<Integer> positive(String key) throws InputException {
        if (whole(key).equals(Optional.of(0))) {
            throw new InputException(place(key), "input.key.positive", key);
        }
        return whole(key);
    }

    /** A list of names, each of which must be one of the allowed constants. */
    public <E extends Enum<E>> Set<E> choices(String key, Set<E> allowed) throws InputException {
        Set<E> chosen = new HashSet<>();
        for (String name : names(key)) {
            chosen.add(allowed.stream()
                    .filter(constant -> Words.spelling(constant).equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() -> unknownChoice(key, name, allowed)));
        }
        return chosen;
    }

    /** The error for a value that is none of the allowed constants, with a suggestion. */
    public InputException unknownChoice(String key, String value, Collection<? extends Enum<?>> allowed) {
        List<String> spellings = allowed.stream().map(Words::spelling).toList();
        return new InputException(place(key), "input.key.choice", key, value, Spelling.suggestion(value, spellings));
    }

    public void allowOnly(Collection<String> keys) throws InputException {
        for (Map.Entry<String, NodeTuple> entry : entries.entrySet()) {
            String key = entry.getKey();
            if (!keys.contains(key)) {
                Place at = place(entry.getValue().getKeyNode().getStartMark());
                Place whole = new Place(at.line(), at.column(), key.length());
                throw new InputException(whole, "input.key.unknown", key, Spelling.suggestion(key, keys));
            }
        }
    }

    public Optional<String> text(String key) throws InputException {
        Node value = value(key);
        return value == null
                ? Optional.empty()
                : Optional.of(scalar(value, key)).filter(text -> !text.isEmpty());
    }

    public String required(String key) throws InputException {
        return text(key).orElseThrow(() -> new InputException(place(key), "input.key.missing", key));
    }

    /** A list; a single value counts as a list of one. */
    public List<String> list(String key) throws InputException {
        if (!(value(key) instanceof SequenceNode sequence)) {
            return text(key).stream().toList();
        }
        List<String> items = new ArrayList<>();
        for (Node item : sequence.getValue()) {
            items.add(scalar(item, key));
        }
        return items;
    }

    public Optional<Integer> whole(String key) throws InputException {
        Optional<String> text = text(key);
        if (text.isPresent() && !text.get().matches("\\d{1,9}")) {
            throw new InputException(place(key), "input.key.whole", key);
        }
        return text.map(Integer::valueOf);
    }

    public <E extends Enum<E>> Optional<E> choice(String key, Class<E> type) throws InputException {
        Optional<String> text = text(key);
        Optional<E> constant = text.flatMap(spelling -> Words.constant(type, spelling));
        if (text.isPresent() && constant.isEmpty()) {
            throw unknownChoice(key, text.get(), List.of(type.getEnumConstants()));
        }
        return constant;
    }

    /** Where a key's value is, or where the lines start if the key is missing. */
    public Place place(String key) {
        Node value = value(key);
        return value == null ? start : place(value.getStartMark());
    }

    private @Nullable Node value(String key) {
        NodeTuple entry = entries.get(key);
        return entry == null ? null : entry.getValueNode();
    }

    private Place place(Optional<Mark> mark) {
        return mark.map(at -> new Place(linesBefore + at.getLine() + 1, columnsBefore + at.getColumn() + 1, 0))
                .orElse(start);
    }

    private String scalar(Node node, String key) throws InputException {
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue().strip();
        }
        throw new InputException(place(node.getStartMark()), "input.key.text", key);
    }
}
