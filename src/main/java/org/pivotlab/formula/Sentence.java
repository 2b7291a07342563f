package org.pivotlab.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.lp.Variable;
import org.pivotlab.text.Words;
import org.pivotlab.util.Lists;

/** Words with mathematics among them, to be wrapped like any text. */
public record Sentence(List<Span> spans) {
    public static final Sentence EMPTY = new Sentence(List.of());

    private static final Pattern MARKUP =
            Pattern.compile("\\*\\*|\\$([^$]+)\\$|\\{(\\d)}|\\[\\[([a-z-]+): (.*?) ?\\| ?(.*?)]]");

    public enum Emphasis {
        NONE,
        STRONG,
        ITALIC,
        CODE
    }

    public sealed interface Span {
        String text();
    }

    /**
     * Some words.
     *
     * @param address where they lead, if they are a link
     */
    public record Prose(String text, Emphasis emphasis, Optional<WebAddress> address) implements Span {
        public Prose(String text, Emphasis emphasis) {
            this(text, emphasis, Optional.empty());
        }

        public Prose saying(String words) {
            return new Prose(words, emphasis, address);
        }
    }

    public record Maths(Formula formula, boolean strong) implements Span {
        @Override
        public String text() {
            return formula.text();
        }
    }

    /** Words that depend on the layout. A {@link Dialect} settles them; until then they read as for a dictionary. */
    public record Either(String trait, Sentence ifSo, Sentence otherwise) implements Span {
        @Override
        public String text() {
            return under(Dialect.PLAIN.traits()).text();
        }

        Sentence under(Set<String> traits) {
            return (traits.contains(trait) ? ifSo : otherwise).under(traits);
        }
    }

    /** Neighbouring words of the same emphasis are joined. */
    public Sentence {
        List<Span> joined = new ArrayList<>();
        for (Span span : spans) {
            if (span instanceof Prose next
                    && !joined.isEmpty()
                    && joined.get(joined.size() - 1) instanceof Prose last
                    && last.emphasis() == next.emphasis()
                    && last.address().equals(next.address())) {
                joined.set(joined.size() - 1, last.saying(last.text() + next.text()));
            } else {
                joined.add(span);
            }
        }
        spans = List.copyOf(joined);
    }

    public static Sentence plain(String text) {
        return new Sentence(List.of(new Prose(text, Emphasis.NONE)));
    }

    /** One sentence for the layouts that have a trait, and one for the others. */
    public static Sentence either(String trait, Sentence ifSo, Sentence otherwise) {
        return ifSo.equals(otherwise) ? ifSo : new Sentence(List.of(new Either(trait, ifSo, otherwise)));
    }

    public static Sentence of(Formula formula) {
        return new Sentence(List.of(new Maths(formula, false)));
    }

    /**
     * The text of a key of the resource bundles, where {@code **} marks strong words, {@code $} mathematics, and {@code
     * [[tableau: this | that]]} words that depend on the layout. Formulas, numbers and variables among the arguments
     * are typeset; anything else stays text, whatever it holds.
     */
    public static Sentence say(String key, Object... arguments) {
        return parse(Words.template(key), false, arguments);
    }

    private static Sentence parse(String template, boolean startsStrong, Object[] arguments) {
        List<Span> spans = new ArrayList<>();
        Matcher markup = MARKUP.matcher(template);
        boolean strong = startsStrong;
        int done = 0;
        while (markup.find()) {
            addProse(spans, template.substring(done, markup.start()), strong);
            done = markup.end();
            if (markup.group(1) != null) {
                List<Formula> formulas =
                        Arrays.stream(arguments).map(Sentence::formula).toList();
                spans.add(new Maths(Tex.read(markup.group(1), formulas).orElseThrow(), strong));
            } else if (markup.group(3) != null) {
                spans.add(new Either(
                        markup.group(3),
                        parse(markup.group(4), strong, arguments),
                        parse(markup.group(5), strong, arguments)));
            } else if (markup.group(2) == null) {
                strong = !strong;
            } else {
                Object argument = arguments[Integer.parseInt(markup.group(2))];
                if (argument instanceof Sentence inner) {
                    spans.addAll(inner.spans());
                } else if (argument instanceof Formula
                        || argument instanceof Rational
                        || argument instanceof Variable) {
                    spans.add(new Maths(formula(argument), strong));
                } else {
                    addProse(spans, argument.toString(), strong);
                }
            }
        }
        addProse(spans, template.substring(done), strong);
        return new Sentence(spans);
    }

    private static void addProse(List<Span> spans, String text, boolean strong) {
        if (!text.isEmpty()) {
            spans.add(new Prose(text, strong ? Emphasis.STRONG : Emphasis.NONE));
        }
    }

    private static Formula formula(Object argument) {
        if (argument instanceof Formula formula) {
            return formula;
        }
        if (argument instanceof Rational number) {
            return Formulas.brief(number);
        }
        return argument instanceof Variable variable ? Formulas.name(variable) : Formula.prose(argument.toString());
    }

    /** The sentence as it reads in a layout with these traits. */
    public Sentence under(Set<String> traits) {
        return new Sentence(spans.stream()
                .flatMap(span -> span instanceof Either either ? either.under(traits).spans.stream() : Stream.of(span))
                .toList());
    }

    public boolean dependsOnTheLayout() {
        return spans.stream().anyMatch(Either.class::isInstance);
    }

    /** This sentence, a space, and the next. */
    public Sentence then(Sentence next) {
        if (spans.isEmpty() || next.spans.isEmpty()) {
            return spans.isEmpty() ? next : this;
        }
        return new Sentence(Lists.concat(Lists.append(spans, new Prose(" ", Emphasis.NONE)), next.spans));
    }

    public String text() {
        return spans.stream().map(Span::text).collect(Collectors.joining());
    }

    /** The sentence for paper, where nothing can be clicked: each link is followed by its address. */
    public Sentence withAddresses() {
        List<Span> printed = new ArrayList<>();
        for (int i = 0; i < spans.size(); i++) {
            Span span = spans.get(i);
            printed.add(span);
            // A link's words may go on after a formula.
            Optional<WebAddress> next = spans.subList(i + 1, spans.size()).stream()
                    .filter(Prose.class::isInstance)
                    .findFirst()
                    .flatMap(Sentence::address);
            address(span)
                    .filter(address -> !next.equals(Optional.of(address)) && !address.isSpelledBy(span.text()))
                    .ifPresent(address -> printed.add(new Prose(" (" + address.text() + ")", Emphasis.NONE)));
        }
        return new Sentence(printed);
    }

    private static Optional<WebAddress> address(Span span) {
        return span instanceof Prose prose ? prose.address() : Optional.empty();
    }

    /** The sentence as one formula, which is never wrapped. */
    public Formula unbroken() {
        return new Formula.Row(under(Dialect.PLAIN.traits()).withAddresses().spans.stream()
                .map(span -> {
                    if (span instanceof Maths maths) {
                        return maths.formula();
                    }
                    Formula words = Formula.prose(span.text());
                    return ((Prose) span).emphasis() == Emphasis.STRONG ? words.boldIn(Tone.PLAIN) : words;
                })
                .toList());
    }
}
