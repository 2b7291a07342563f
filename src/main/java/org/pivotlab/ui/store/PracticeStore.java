package org.pivotlab.ui.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pivotlab.practice.Mistake;
import org.pivotlab.practice.PracticeEvent;
import org.pivotlab.practice.SkillProgress;
import org.pivotlab.util.Lists;

/**
 * Keeps practice in a folder of its own. Each run of the program writes one new log and reads all the others, so no
 * copy replaces another's progress, and a damaged log is left alone.
 */
public final class PracticeStore {
    private static final String FOLDER = "practice";
    private static final String LOG = ".log";
    private static final int LONGEST = 1 << 22;

    private final DataFolder dataFolder;
    private final Autosave autosave;
    private final Clock clock;
    private final Path ownLog;
    private final List<PracticeEvent> own = new CopyOnWriteArrayList<>();
    private volatile List<PracticeEvent> others = List.of();
    private volatile List<Path> damaged = List.of();

    public PracticeStore(DataFolder dataFolder, Autosave autosave, Clock clock) {
        this.dataFolder = dataFolder;
        this.autosave = autosave;
        this.clock = clock;
        ownLog = folder().resolve(UUID.randomUUID() + LOG);
    }

    private Path folder() {
        return dataFolder.folder().resolve(FOLDER);
    }

    /** The exercises that are under way, apart from the work that the library lists. */
    public WorkStore exercises() {
        return new WorkStore(new DataFolder(folder(), dataFolder.spare().resolve(FOLDER)), autosave);
    }

    /** Reads the other logs afresh, and so is not for the JavaFX thread. */
    public SkillProgress read() {
        List<PracticeEvent> events = new ArrayList<>();
        List<Path> unread = new ArrayList<>();
        dataFolder.places(folder()).stream()
                .flatMap(place -> Stream.ofNullable(place.toFile().list()))
                .flatMap(Stream::of)
                .filter(name -> name.endsWith(LOG) && !folder().resolve(name).equals(ownLog))
                .distinct()
                .map(name -> dataFolder.latest(folder().resolve(name)))
                .forEach(log -> {
                    if (!readInto(events, log)) {
                        unread.add(log);
                    }
                });
        others = List.copyOf(events);
        damaged = List.copyOf(unread);
        return progress();
    }

    /** Takes the lines that can be read, and says whether that was all of them. */
    private boolean readInto(List<PracticeEvent> events, Path log) {
        try (InputStream in = Files.newInputStream(log)) {
            String text = new String(in.readNBytes(LONGEST), StandardCharsets.UTF_8);
            List<Optional<PracticeEvent>> lines = text.lines()
                    .filter(line -> !line.isBlank())
                    .map(PracticeEvent::read)
                    .toList();
            lines.forEach(line -> line.ifPresent(events::add));
            boolean whole = lines.stream().allMatch(Optional::isPresent);
            if (whole && log.startsWith(dataFolder.spare())) {
                autosave.bringHome(log, text);
            }
            return whole;
        } catch (IOException e) {
            return false;
        }
    }

    /** The logs that the last reading could not read whole. */
    public List<Path> damaged() {
        return damaged;
    }

    /** From the last reading, and all that this copy has recorded. */
    public SkillProgress progress() {
        return new SkillProgress(Lists.concat(others, own), clock.instant());
    }

    public void record(PracticeEvent.Kind kind, Mistake aim, long seed, Optional<Mistake> slip) {
        own.add(new PracticeEvent(clock.instant(), kind, aim, seed, slip));
        autosave.save(
                ownLog, () -> own.stream().map(event -> event.line() + "\n").collect(Collectors.joining()));
    }
}
