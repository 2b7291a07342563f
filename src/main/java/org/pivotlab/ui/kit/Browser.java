package org.pivotlab.ui.kit;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.pivotlab.formula.WebAddress;

/** Hands an address to the system's browser or mail program. */
public final class Browser {
    /** Starts a program. Tests put one of their own in its place. */
    public interface Launcher {
        void launch(List<String> command) throws IOException;
    }

    public static final Launcher SYSTEM = command -> new ProcessBuilder(command)
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD)
            .start();

    private static volatile Launcher launcher = SYSTEM;

    private Browser() {}

    public static void launchWith(Launcher other) {
        launcher = other;
    }

    /** Tells, off the JavaFX thread, whether a program could be started. */
    public static CompletableFuture<Boolean> open(WebAddress address) {
        return CompletableFuture.supplyAsync(() -> {
            try {
                launcher.launch(command(Desktop.current(), address));
                return true;
            } catch (IOException e) {
                return false;
            }
        });
    }

    /** The address is one argument, and no shell sees it. */
    private static List<String> command(Desktop desktop, WebAddress address) {
        return switch (desktop) {
            case WINDOWS -> List.of("rundll32", "url.dll,FileProtocolHandler", address.text());
            case MAC -> List.of("open", address.text());
            case LINUX -> List.of("xdg-open", address.text());
        };
    }
}
