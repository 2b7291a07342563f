package org.pivotlab.export;

import java.util.List;
import java.util.function.Supplier;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.game.GameReport;
import org.pivotlab.explain.graph.GraphReport;
import org.pivotlab.explain.graph.Placement;
import org.pivotlab.game.Claim;
import org.pivotlab.game.Player;
import org.pivotlab.graph.Act;
import org.pivotlab.lesson.GameStudy;
import org.pivotlab.lesson.GraphStudy;
import org.pivotlab.lesson.Study;

/** What a handout says of a subject, in place of dictionaries. It is worked out only when asked for, on any thread. */
public record Account(Supplier<List<Passage>> solution, Supplier<Passage> picture) {

    private static <S> Account of(GraphStudy<S> study) {
        List<Act> acts = study.history().current().path().stream()
                .flatMap(entry -> entry.move().stream())
                .toList();
        Placement places = study.places();
        S state = study.state();
        return new Account(
                () -> GraphReport.solution(study.guide(), acts, places),
                () -> study.guide().main(study.guide().still(state, places)).passage());
    }

    /** Of the work as it stands now. */
    public static Account of(Study study) {
        if (study instanceof GraphStudy<?> drawn) {
            return of(drawn);
        }
        GameStudy played = (GameStudy) study;
        var current = played.history().current();
        List<Claim> claims =
                current.path().stream().flatMap(entry -> entry.move().stream()).toList();
        return new Account(
                () -> GameReport.solution(played.game(), claims),
                () -> GameReport.picture(played.game(), current.summary(), Player.ROW));
    }
}
