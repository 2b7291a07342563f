package org.pivotlab.cli;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Properties;
import java.util.function.BooleanSupplier;

/**
 * Finds whether a standard stream is a terminal, and its charset. Java has no method for that.
 *
 * @param interactive whether standard input and output are both terminals; asked last, since it can be slow
 */
record Terminal(Properties properties, BooleanSupplier interactive) {
    static Terminal system() {
        return new Terminal(System.getProperties(), Terminal::isInteractive);
    }

    /** The charset of {@code stdout} or {@code stderr} if it is a terminal, and otherwise UTF-8. */
    Charset charset(String stream) {
        // Up to Java 18, this is set for a terminal and for nothing else.
        String old = properties.getProperty("sun." + stream + ".encoding");
        if (old != null) {
            return named(old);
        }
        // Later ones always set this, to the system's encoding unless the stream is a terminal with another.
        String name = properties.getProperty(stream + ".encoding");
        if (name == null || named(name).equals(StandardCharsets.UTF_8)) {
            return StandardCharsets.UTF_8;
        }
        boolean terminal = !name.equals(properties.getProperty("native.encoding"))
                || (name.equals(properties.getProperty("stdout.encoding")) && interactive.getAsBoolean());
        return terminal ? named(name) : StandardCharsets.UTF_8;
    }

    private static Charset named(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            // Such as cp65001, which is Windows's name for UTF-8.
            return StandardCharsets.UTF_8;
        }
    }

    private static boolean isInteractive() {
        Optional<?> console = Optional.ofNullable(System.console());
        try {
            // Java 22 to 24 have a console even when the streams are redirected, and this method to tell.
            return console.isPresent()
                    && Boolean.TRUE.equals(
                            java.io.Console.class.getMethod("isTerminal").invoke(console.get()));
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }
}
