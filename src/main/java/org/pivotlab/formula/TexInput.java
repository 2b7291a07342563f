package org.pivotlab.formula;

import java.util.Optional;

/** A position in some TeX, with the ways in which TeX cuts out commands and their arguments. */
public final class TexInput {
    /** No formula, argument or expanded macro is longer. */
    public static final int LONGEST = 20_000;

    private final String text;
    private int at;

    public TexInput(String text) {
        this.text = text;
    }

    public int position() {
        return at;
    }

    public void moveTo(int position) {
        at = position;
    }

    public boolean hasMore() {
        return at < text.length();
    }

    /** The next character, or 0 at the end. */
    public char peek() {
        return hasMore() ? text.charAt(at) : 0;
    }

    public String next() {
        int start = at;
        at = text.offsetByCodePoints(at, 1);
        return since(start);
    }

    public String since(int start) {
        return text.substring(start, at);
    }

    String rest() {
        return text.substring(at);
    }

    /** Returns whether anything follows the spaces. */
    public boolean skipSpaces() {
        while (Character.isWhitespace(peek())) {
            at++;
        }
        return hasMore();
    }

    /** Whether this is next. A command's name must be whole, so that \right is not seen in \rightarrow. */
    public boolean sees(String token) {
        int end = at + token.length();
        boolean named = token.charAt(0) == '\\' && isLetter(token.charAt(token.length() - 1));
        return text.startsWith(token, at) && !(named && end < text.length() && isLetter(text.charAt(end)));
    }

    /** Passes the token and the spaces before it, or else stays in place. */
    public boolean take(String token) {
        int start = at;
        skipSpaces();
        boolean found = sees(token);
        at = found ? at + token.length() : start;
        return found;
    }

    void require(String token) {
        if (!take(token)) {
            throw TexException.missing(token);
        }
    }

    public static boolean isLetter(char c) {
        return c < 128 && Character.isLetter(c);
    }

    /** Reads the command that starts here, and gives its name without the backslash. */
    public String command() {
        int start = ++at;
        while (isLetter(peek())) {
            at++;
        }
        return at == start && hasMore() ? next() : since(start);
    }

    /** The source of an argument: what is between braces, or else one command or character. */
    public String argument() {
        if (!skipSpaces() || peek() == '}') {
            throw TexException.noArgument();
        } else if (peek() == '\\') {
            return "\\" + command();
        }
        return take("{") ? until('}') : next();
    }

    /** The source of an argument in square brackets, if one starts right here. */
    public Optional<String> option() {
        return peek() == '[' && take("[") ? Optional.of(until(']')) : Optional.empty();
    }

    /** Reads past a closing character that is outside all braces, and gives what came before it. */
    String until(char closing) {
        int start = at;
        for (int depth = 0; hasMore() && at - start < LONGEST; at++) {
            char c = peek();
            if (c == closing && depth == 0) {
                return text.substring(start, at++);
            }
            depth += c == '{' ? 1 : (c == '}' ? -1 : 0);
            at += c == '\\' && at + 1 < text.length() ? 1 : 0;
        }
        throw TexException.missing(String.valueOf(closing));
    }
}
