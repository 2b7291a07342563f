package org.pivotlab.lesson;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.pivotlab.format.Editions;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.format.Notice;
import org.pivotlab.format.Place;
import org.pivotlab.format.ProblemFile;
import org.pivotlab.format.Reading;
import org.pivotlab.format.Syntax;
import org.pivotlab.format.plain.ProblemWriter;
import org.pivotlab.format.scan.Edition;
import org.pivotlab.format.scan.ReadBudget;
import org.pivotlab.lp.RowOrigins;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;
import org.pivotlab.work.AttemptCodec;
import org.pivotlab.work.Exercise;
import org.pivotlab.work.ProblemKind;

/** The problems that work was done on. They stand even if their texts are now read differently. */
@FunctionalInterface
interface EarlierReadings {
    /** For a lesson on which no work has been done. */
    EarlierReadings NONE = (position, kind, text, limits) -> Optional.empty();

    EarlierReadings FIRST_EDITION = (position, kind, text, limits) -> {
        if (kind.isEmpty()) {
            List<Reading> all = firstEdition(text, limits);
            return all.isEmpty() ? Optional.empty() : Optional.of(Exercise.of(text, all.get(ProblemFile.chief(all))));
        }
        try {
            return Optional.of(kind.get().read(text, limits, Edition.FIRST));
        } catch (InputException e) {
            return Optional.empty();
        }
    };

    /** How the problem at this position of the lesson was read, if that is known. */
    Optional<Exercise> earlier(int position, Optional<ProblemKind> kind, String text, Limits limits)
            throws InputException;

    static EarlierReadings of(Lesson lesson) {
        return (position, kind, text, limits) -> Optional.of(lesson.exercises().get(position))
                .filter(known -> known.text().equals(text) && !lesson.isOwnModel(position));
    }

    /** Those of a work file's problems. A file that stores none was written by the first edition. */
    static EarlierReadings in(JsonNode problems) {
        return (position, kind, text, limits) -> {
            JsonNode read = problems.path(position).path("read");
            if (problems.path(position).has("model")) {
                return Optional.empty();
            }
            if (kind.isEmpty() && !read.isMissingNode()) {
                return Optional.of(Exercise.of(text, stored(read, limits)));
            }
            // Of a topic's problem only the essence is stored, which tells the edition that read it.
            return FIRST_EDITION
                    .earlier(position, kind, text, limits)
                    .filter(first -> read.isMissingNode()
                            || first.essence().equals(read.path("essence").asText()));
        };
    }

    /** Empty if the first edition refused the text. */
    static List<Reading> firstEdition(String text, Limits limits) {
        try {
            return Editions.readAll(text, ReadBudget.of(limits, Edition.FIRST));
        } catch (InputException e) {
            return List.of();
        }
    }

    static void store(Exercise exercise, ObjectNode problem) {
        if (exercise.topic().isPresent()) {
            problem.putObject("read").put("essence", exercise.essence());
            return;
        }
        Reading reading = exercise.reading();
        ObjectNode read = problem.putObject("read")
                .put("problem", ProblemWriter.exactly(reading.problem()))
                .put("syntax", Words.spelling(reading.syntax()))
                .put("name", reading.name());
        new TreeSet<>(reading.origins().bounds()).forEach(read.putArray("bounds")::add);
        new TreeMap<>(reading.origins().halves()).forEach(read.putObject("halves")::put);
    }

    static Reading stored(JsonNode read, Limits limits) throws InputException {
        Set<String> bounds = new HashSet<>();
        read.path("bounds").forEach(row -> bounds.add(row.asText()));
        return new Reading(
                Editions.readWritten(read.path("problem").asText(), limits),
                List.of(),
                Words.constant(Syntax.class, read.path("syntax").asText()).orElse(Syntax.TEXT),
                new RowOrigins(bounds, AttemptCodec.texts(read.path("halves"))),
                read.path("name").asText(),
                List.of());
    }

    /** An earlier reading, with a notice in place of its own that today's is another. */
    static Exercise kept(Exercise earlier) {
        return earlier.withNotices(List.of(new Notice(Place.START, Message.of("input.work.reread"))));
    }

    static boolean isKept(Exercise exercise) {
        return exercise.notices().stream()
                .anyMatch(notice -> notice.message().key().equals("input.work.reread"));
    }

    /** Today's reading of a text, unless the earlier one was another problem. */
    default Exercise exercise(int position, Optional<ProblemKind> kind, String text, Limits limits)
            throws InputException {
        Optional<Exercise> earlier = earlier(position, kind, text, limits);
        try {
            Exercise today = Exercise.readAs(kind, text, limits);
            return earlier.filter(then -> !then.isSameAs(today))
                    .map(EarlierReadings::kept)
                    .orElse(today);
        } catch (InputException e) {
            return kept(earlier.orElseThrow(() -> e));
        }
    }
}
