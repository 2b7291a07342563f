package org.pivotlab.export;

import java.util.List;
import java.util.function.Supplier;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.game.GameReport;
import org.pivotlab.game.Claim;
import org.pivotlab.game.Player;
import org.pivotlab.lesson.GameStudy;
import org.pivotlab.lesson.Study;

/** What a handout says of a subject, in place of dictionaries. It is worked out only when asked for, on any thread. */
public record Account(Supplier<List<Passage>> solution, Supplier<Passage> picture) {

    /** Of the work as it stands now. */
    public static Account of(Study study) {
        GameStudy played = (GameStudy) study;
        var current = played.history().current();
        List<Claim> claims =
                current.path().stream().flatMap(entry -> entry.move().stream()).toList();
        return new Account(
                () -> GameReport.solution(played.game(), claims),
                () -> GameReport.picture(played.game(), current.summary(), Player.ROW));
    }
}
