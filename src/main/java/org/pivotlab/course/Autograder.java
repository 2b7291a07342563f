package org.pivotlab.course;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Place;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.LessonCheck;
import org.pivotlab.text.Words;

/** The zip that Gradescope takes as an autograder: two scripts, the master lesson, and PivotLab itself. */
public final class Autograder {
    private static final String SETUP =
            """
            #!/usr/bin/env bash
            set -euo pipefail
            apt-get update
            DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends openjdk-17-jre-headless
            """;

    private static final String RUN =
            """
            #!/usr/bin/env bash
            # To try it on your own machine, set AUTOGRADER to a folder that holds source, submission and results.
            root="${AUTOGRADER:-/autograder}"
            mkdir -p "$root/results"
            rm -f "$root/results/results.json"
            LC_ALL=C.UTF-8 java -Duser.language=LANGUAGE -jar "$root/source/pivotlab.jar" \\
              grade "$root/source/lesson/lesson.md" "$root/submission" --to gradescope -o "$root/results/results.json"
            # A student who sent no work still has a result, which says so.
            test -s "$root/results/results.json"
            """;

    private Autograder() {}

    /** With the jar that is running. */
    public static byte[] zip(Lesson master) throws IOException, InputException {
        try {
            CodeSource source = Autograder.class.getProtectionDomain().getCodeSource();
            if (source != null && source.getLocation().getProtocol().equals("file")) {
                return zip(master, Path.of(source.getLocation().toURI()));
            }
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
        throw new InputException(Place.START, "publish.no-jar");
    }

    static byte[] zip(Lesson master, Path jar) throws IOException, InputException {
        if (master.details().studentCopy()) {
            throw new InputException(Place.START, "publish.copy");
        }
        if (!Files.isRegularFile(jar)) {
            throw new InputException(Place.START, "publish.no-jar");
        }
        Lesson.Source source = LessonCheck.sound(master).source().orElseThrow();
        Map<String, byte[]> files = new TreeMap<>();
        StudentCopy.decoded(source.images()).forEach((path, image) -> files.put("lesson/" + path, image));
        files.put("lesson/lesson.md", source.markdown().getBytes(StandardCharsets.UTF_8));
        files.put("pivotlab.jar", Files.readAllBytes(jar));
        files.put("setup.sh", SETUP.getBytes(StandardCharsets.UTF_8));
        files.put(
                "run_autograder",
                RUN.replace("LANGUAGE", Words.language().code()).getBytes(StandardCharsets.UTF_8));
        return StudentCopy.zip(files, Set.of("setup.sh", "run_autograder"));
    }
}
