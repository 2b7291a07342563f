package org.pivotlab.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Notice;
import org.pivotlab.format.Place;
import org.pivotlab.format.scan.AtomicFile;
import org.pivotlab.format.scan.TextFile;
import org.pivotlab.lesson.Picture;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;

/**
 * Where a command reads and writes.
 *
 * @param out standard output, for words that a person reads
 * @param data the same stream, for JSON, CSV and exported files, which are in UTF-8 wherever they go
 */
public record Console(InputStream in, PrintWriter out, PrintWriter err, PrintWriter data) {
    static final int ANSWER = 0;
    static final int FAILED_CHECK = 1;
    static final int BAD_INPUT = 2;

    public Console(InputStream in, PrintWriter out, PrintWriter err) {
        this(in, out, err, out);
    }

    /** The standard streams. Words for a terminal are in its own charset, and all else is in UTF-8. */
    public static Console system() {
        Terminal terminal = Terminal.system();
        Charset outCharset = terminal.charset("stdout");
        PrintWriter out = StandIns.writer(System.out, outCharset);
        return new Console(
                System.in,
                out,
                StandIns.writer(System.err, terminal.charset("stderr")),
                outCharset.equals(StandardCharsets.UTF_8) ? out : StandIns.writer(System.out, StandardCharsets.UTF_8));
    }

    /** Prints JSON, CSV or an exported file, after any words that have gone before. */
    void printData(String text) {
        out.flush();
        data.print(text);
        data.flush();
    }

    /** Reads a file, or standard input for "-". */
    TextFile read(String file) throws InputException {
        try {
            return file.equals("-") ? TextFile.read(in) : TextFile.read(Path.of(file));
        } catch (InvalidPathException e) {
            throw new InputException(Place.START, "input.file.unreadable", e.getReason());
        }
    }

    void error(String file, InputException e) {
        err.println(file + ":" + e.place() + ": " + e.reason());
    }

    void notices(String file, List<Notice> notices) {
        for (Notice notice : notices) {
            err.println(file + ":" + notice.place() + ": " + Words.say("cli.notice", notice.message()));
        }
    }

    /** Prints a notice about the file as a whole. */
    void notice(String file, Message message) {
        notices(file, List.of(new Notice(Place.START, message)));
    }

    /** Where to find the images of a lesson that was read from this file. */
    static Picture.Source pictures(String file) {
        return file.equals("-") ? Picture.Source.NONE : Picture.Source.beside(Path.of(file));
    }

    /** Writes a file, or standard output for "-", but never over one of the inputs. Returns the exit status. */
    int write(String file, byte[] bytes, List<Path> inputs) {
        if (file.equals("-")) {
            printData(new String(bytes, StandardCharsets.UTF_8));
            return ANSWER;
        }
        try {
            Path path = Path.of(file);
            for (Path input : inputs) {
                if (Files.exists(path) && Files.exists(input) && Files.isSameFile(path, input)) {
                    err.println(Words.say("cli.overwrite", file));
                    return BAD_INPUT;
                }
            }
            AtomicFile.write(path, bytes);
            return ANSWER;
        } catch (IOException e) {
            err.println(Words.say("cli.unwritable", file, TextFile.cause(e)));
        } catch (InvalidPathException e) {
            err.println(Words.say("cli.unwritable", file, e.getReason()));
        }
        return BAD_INPUT;
    }
}
