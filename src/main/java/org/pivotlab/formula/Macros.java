package org.pivotlab.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The macros of one lesson. They only replace text, and all their work together is bounded. */
public final class Macros {
    private static final int MOST_USES = 1_000;
    private static final int MOST_CHARACTERS_IN_ALL = 20_000_000;
    private static final Pattern PARAMETER = Pattern.compile("\\\\.|##|#([1-9])");
    private static final Set<String> DEFINING = Set.of(
            "newcommand",
            "renewcommand",
            "providecommand",
            "DeclareRobustCommand",
            "def",
            "let",
            "DeclareMathOperator",
            "DeclarePairedDelimiter");
    // Marks a built-in command that \let has copied, so that a later macro of the same name leaves it alone.
    private static final String BUILT_IN = "noexpand";

    /**
     * A definition.
     *
     * @param fallback the first argument when it is left out, if it is optional
     * @param starred whether a star or a size may follow its name, and changes nothing
     */
    private record Macro(int arguments, Optional<String> fallback, String body, boolean starred) {
        Macro(int arguments, String body) {
            this(arguments, Optional.empty(), body, false);
        }
    }

    private final Map<String, Macro> macros = new HashMap<>();
    private long characters;

    public static boolean defines(String command) {
        return DEFINING.contains(command);
    }

    public boolean has(String name) {
        return macros.containsKey(name);
    }

    /** Reads what follows a command that {@link #defines}. */
    public void define(String command, TexInput in) {
        boolean star = in.take("*");
        String name = in.argument().strip();
        if (!name.matches("\\\\(?:[A-Za-z]+|.)")) {
            throw TexException.misplaced("\\" + command);
        }
        Macro macro =
                switch (command) {
                    case "def" -> plainDefinition(in);
                    case "let" -> copy(in);
                    case "DeclareMathOperator" ->
                        new Macro(0, "\\operatorname" + (star ? "*{" : "{") + in.argument() + "}");
                    case "DeclarePairedDelimiter" ->
                        new Macro(1, Optional.empty(), "\\left" + in.argument() + " #1\\right" + in.argument(), true);
                    default -> latexDefinition(in);
                };
        if (!command.equals("providecommand") || !has(name.substring(1))) {
            macros.put(name.substring(1), macro);
        }
    }

    private static Macro plainDefinition(TexInput in) {
        int arguments = 0;
        while (arguments < 9 && in.take("#" + (arguments + 1))) {
            arguments++;
        }
        in.require("{");
        return new Macro(arguments, in.until('}'));
    }

    private Macro copy(TexInput in) {
        in.take("=");
        String other = in.argument();
        return other.startsWith("\\")
                ? macros.getOrDefault(other.substring(1), new Macro(0, "\\" + BUILT_IN + other))
                : new Macro(0, other);
    }

    private static Macro latexDefinition(TexInput in) {
        in.skipSpaces();
        String count = in.option().orElse("0").strip();
        if (!count.matches("[0-9]")) {
            throw TexException.misplaced("[" + count + "]");
        }
        in.skipSpaces();
        return new Macro(Integer.parseInt(count), in.option(), in.argument(), false);
    }

    /** Reads the arguments of a macro that it {@link #has}, and gives the text that takes its place. */
    public String use(String name, TexInput in) {
        Macro macro = Objects.requireNonNull(macros.get(name));
        if (macro.starred() && !in.take("*")) {
            in.option();
        }
        List<String> arguments = new ArrayList<>();
        macro.fallback().ifPresent(fallback -> arguments.add(in.option().orElse(fallback)));
        while (arguments.size() < macro.arguments()) {
            arguments.add(in.argument());
        }
        spend(name, macro.body().length());
        StringBuilder text = new StringBuilder();
        Matcher parameter = PARAMETER.matcher(macro.body());
        int done = 0;
        while (parameter.find()) {
            int number = parameter.group(1) == null ? 0 : Integer.parseInt(parameter.group(1));
            if (number > 0 && number <= arguments.size()) {
                join(text, macro.body().substring(done, parameter.start()));
                join(text, arguments.get(number - 1));
                done = parameter.end();
                spend(name, text.length());
            }
        }
        return join(text, macro.body().substring(done)).toString();
    }

    private void spend(String name, int length) {
        characters += length + 100;
        if (length > TexInput.LONGEST || characters > MOST_CHARACTERS_IN_ALL) {
            throw TexException.endless(name);
        }
    }

    /** Appends, with a space where a command's name would otherwise run into the next letter. */
    private static StringBuilder join(StringBuilder text, String more) {
        int start = text.length();
        while (start > 0 && TexInput.isLetter(text.charAt(start - 1))) {
            start--;
        }
        boolean named = start > 0 && start < text.length() && text.charAt(start - 1) == '\\';
        return text.append(named && !more.isEmpty() && TexInput.isLetter(more.charAt(0)) ? " " : "")
                .append(more);
    }

    /** Learns the definitions in a formula, and gives it without them and with every macro replaced. */
    public String expand(String source) {
        StringBuilder done = new StringBuilder();
        TexInput in = new TexInput(source);
        int uses = 0;
        while (in.hasMore()) {
            if (in.peek() != '\\') {
                done.append(in.next());
                continue;
            }
            String name = in.command();
            if (defines(name)) {
                define(name, in);
            } else if (name.equals(BUILT_IN)) {
                done.append(in.argument()).append(' ');
            } else if (has(name)) {
                if (++uses > MOST_USES) {
                    throw TexException.endless(name);
                }
                // As in x^\T: the whole of the macro is the script.
                boolean script = !done.isEmpty() && "^_".indexOf(done.charAt(done.length() - 1)) >= 0;
                String body = use(name, in);
                String rest = join(new StringBuilder(script ? "{" + body + "}" : body), in.rest())
                        .toString();
                spend(name, done.length() + rest.length());
                in = new TexInput(rest);
            } else {
                done.append('\\').append(name);
                boolean beforeMacro = in.peek() == '\\' && !name.isEmpty() && TexInput.isLetter(name.charAt(0));
                done.append(beforeMacro ? " " : "");
            }
        }
        return done.toString();
    }
}
