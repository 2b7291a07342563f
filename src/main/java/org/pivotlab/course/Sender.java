package org.pivotlab.course;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pivotlab.text.Words;

/**
 * Who handed a file in, as a platform tells it.
 *
 * @param name empty if the marking is anonymous
 * @param upload Canvas's number for the file, which is greater for a later one; otherwise 0
 */
public record Sender(Platform platform, String name, String id, boolean late, long upload) {
    public enum Platform {
        MOODLE,
        CANVAS,
        GRADESCOPE
    }

    /** "Full Name_id_assignsubmission_file", as a folder or before a file's own name. */
    private static final Pattern MOODLE =
            Pattern.compile("(?:^|[/\\\\])([^/\\\\]{1,200}?)_(\\d{1,18}+)_assignsubmission_");

    /** What Moodle puts for the name when marking is blind, in its commonest languages. */
    private static final Pattern PARTICIPANT = Pattern.compile(
            "(?iu)(?:participante?|partecipante|teilnehmer\\S*|deelnemer|deltager|deltagare|uczestnik)[ _]*\\d*");

    /** "familygiven_LATE_id_upload_" or "LATE_anon_id_upload_", before a file's own name. */
    private static final Pattern CANVAS = Pattern.compile("(?:^|[/\\\\])"
            + "(?:(LATE_)?anon|([\\p{Ll}\\p{Lo}\\p{Lm}][\\p{Ll}\\p{Lo}\\p{Lm}\\p{M}\\d_-]{0,200}?)(_LATE)?)"
            + "_(\\d{1,18}+)_(\\d{1,18}+)_[^/\\\\]*+(?:$|(?<=!)/)");

    /** The sender of a file that was found in one of these paths, if its own path tells. */
    static Optional<Sender> of(String path, List<Path> roots) {
        Matcher moodle = MOODLE.matcher(path);
        if (moodle.find()) {
            String name = PARTICIPANT.matcher(moodle.group(1)).matches() ? "" : moodle.group(1);
            return Optional.of(new Sender(Platform.MOODLE, name, moodle.group(2), false, 0));
        }
        // A whole download may have a name such as week_1_2026_all.zip.
        String download = roots.size() == 1 ? roots.get(0) + "!" : "!";
        Matcher canvas = CANVAS.matcher(path.startsWith(download) ? path.substring(download.length()) : path);
        if (!canvas.find()) {
            return Optional.empty();
        }
        return Optional.of(new Sender(
                Platform.CANVAS,
                Objects.requireNonNullElse(canvas.group(2), ""),
                canvas.group(4),
                canvas.group(1) != null || canvas.group(3) != null,
                Long.parseLong(canvas.group(5))));
    }

    /** PersonNames the student in the instructor's marks, whatever the download. */
    public String key() {
        return Words.spelling(platform) + " " + id;
    }
}
