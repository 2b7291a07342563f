package org.pivotlab.formula;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;

/** Where a link leads: a web page or a mailbox, and never a file or a script. */
public record WebAddress(String text) {
    // Only characters that are safe in a URI, so that what is shown is what is opened.
    private static final String SAFE = "A-Za-z0-9._~:/?#@!$&'()*+,;=%-";
    private static final Pattern ALLOWED = Pattern.compile("(?i)(?:https?://(?!/)|mailto:)[" + SAFE + "]++");
    private static final Pattern UNSAFE = Pattern.compile("[^" + SAFE + "]|%(?!\\p{XDigit}{2})");

    public WebAddress {
        if (!ALLOWED.matcher(text).matches()) {
            throw new IllegalArgumentException("Not a web or mail address: " + text);
        }
    }

    /** Empty for anything but http, https and mailto. */
    public static Optional<WebAddress> of(String typed) {
        String text = UNSAFE.matcher(typed.strip()).replaceAll(found -> encoded(found.group()));
        try {
            return Optional.of(new URI(text).toString())
                    .filter(ALLOWED.asMatchPredicate())
                    .map(WebAddress::new);
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    private static String encoded(String character) {
        StringBuilder encoded = new StringBuilder();
        for (byte octet : character.getBytes(StandardCharsets.UTF_8)) {
            encoded.append("%%%02X".formatted(octet));
        }
        return encoded.toString();
    }

    /** Whether a link's words are its address already. */
    public boolean isSpelledBy(String words) {
        return of(words).or(() -> of("mailto:" + words)).equals(Optional.of(this));
    }
}
