package org.pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTest {
    @ParameterizedTest
    @CsvSource({
        // Java 17: a console, with only the errors on it, redirected, and after chcp 65001.
        "sun.stdout.encoding=cp850 sun.stderr.encoding=cp850, true, IBM850, IBM850",
        "sun.stderr.encoding=cp437, false, UTF-8, IBM437",
        "file.encoding=Cp1252, false, UTF-8, UTF-8",
        "sun.stdout.encoding=cp65001, true, UTF-8, UTF-8",
        // Java 21 and 25: likewise, and with a console in the system's own code page.
        "stdout.encoding=cp850 stderr.encoding=cp850, false, IBM850, IBM850",
        "stdout.encoding=Cp1252 stderr.encoding=cp850, false, UTF-8, IBM850",
        "stdout.encoding=cp850 stderr.encoding=Cp1252, true, IBM850, UTF-8",
        "stdout.encoding=Cp1252 stderr.encoding=Cp1252, false, UTF-8, UTF-8",
        "stdout.encoding=Cp1252 stderr.encoding=Cp1252, true, windows-1252, windows-1252"
    })
    void onlyATerminalGetsItsOwnCharset(String set, boolean interactive, String out, String err) throws IOException {
        Properties properties = new Properties();
        properties.load(new StringReader("native.encoding=Cp1252\n" + set.replace(' ', '\n')));
        Terminal terminal = new Terminal(properties, () -> interactive);
        assertThat(List.of(
                        terminal.charset("stdout").name(),
                        terminal.charset("stderr").name()))
                .containsExactly(out, err);
    }

    private static String shown(String text, String charset) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        StandIns.writer(bytes, Charset.forName(charset)).append(text).flush();
        return bytes.toString(Charset.forName(charset));
    }

    @Test
    void aCharacterThatTheTerminalLacksHasAStandIn() {
        String text = "À l’écart, nœud\u202F: x₁ ≤ −2ε… λ 漢 😀 10⁴";
        assertThat(shown(text, "IBM850")).isEqualTo("À l'écart, noeud : x1 <= -2epsilon... lambda ? ? 10^4");
        assertThat(shown(text, "IBM437")).isEqualTo("A l'écart, noeud : x1 ≤ -2ε... lambda ? ? 10^4");
        assertThat(shown(text, "UTF-8")).isEqualTo(text);
    }

    @Test
    void everyCharacterOfTheProgramsWordsHasOne() throws IOException {
        try (Stream<Path> bundles = Files.list(Path.of("src/main/resources/org/pivotlab/text"))) {
            for (Path bundle : bundles.toList()) {
                assertThat(Files.readString(bundle).codePoints().distinct().mapToObj(Character::toString))
                        .filteredOn(character -> shown(character, "US-ASCII").equals("?"))
                        .as(bundle.toString())
                        .isSubsetOf("?");
            }
        }
    }

    @Test
    void jsonAndExportsDoNotGoThroughTheTerminalsCharset() {
        for (String command : List.of("solve - --json", "export - --to html")) {
            StringWriter words = new StringWriter();
            StringWriter data = new StringWriter();
            InputStream in = new ByteArrayInputStream("max λ; λ <= 1".getBytes(StandardCharsets.UTF_8));
            Commands.run(
                    new Console(in, new PrintWriter(words), new PrintWriter(new StringWriter()), new PrintWriter(data)),
                    file -> false,
                    command.split(" ", -1));
            assertThat(words.toString()).isEmpty();
            assertThat(data.toString()).containsAnyOf("λ", "\\u03BB");
        }
    }
}
