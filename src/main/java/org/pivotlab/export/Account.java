package org.pivotlab.export;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.game.GameReport;
import org.pivotlab.explain.graph.GraphReport;
import org.pivotlab.explain.graph.Placement;
import org.pivotlab.explain.sdp.BoundsReport;
import org.pivotlab.explain.sdp.SolverSheet;
import org.pivotlab.game.Claim;
import org.pivotlab.game.Player;
import org.pivotlab.graph.Act;
import org.pivotlab.lesson.BoundsStudy;
import org.pivotlab.lesson.GameStudy;
import org.pivotlab.lesson.GraphStudy;
import org.pivotlab.lesson.SolverStudy;
import org.pivotlab.lesson.Study;
import org.pivotlab.sdp.BlockProgram;
import org.pivotlab.sdp.Findings;
import org.pivotlab.sdp.Run;
import org.pivotlab.sdp.Solver;
import org.pivotlab.sdp.Tally;
import org.pivotlab.sdp.Trial;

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

    private static Account of(BoundsStudy study) {
        Tally tally = study.tally();
        Trial now = study.history().current().summary();
        Supplier<Findings> findings = () -> Findings.of(tally.bounding(), now.rules(), iterate -> {});
        return new Account(
                () -> BoundsReport.solution(BoundsReport.finished(findings.get(), tally.trials())),
                () -> new Passage.Drawn(
                        BoundsReport.ladder(findings.get(), tally.trials()).ladder()));
    }

    private static Account of(BlockProgram program) {
        return new Account(() -> BoundsReport.solution(program), () -> {
            Run run = Solver.solve(program, iterate -> {});
            return new Passage.Drawn(
                    SolverSheet.of(run.iterates(), Optional.empty(), run.best().number())
                            .errors());
        });
    }

    /** Of the work as it stands now. */
    public static Account of(Study study) {
        if (study instanceof GraphStudy<?> drawn) {
            return of(drawn);
        } else if (study instanceof BoundsStudy bounded) {
            return of(bounded);
        } else if (study instanceof SolverStudy watched) {
            return of(watched.program());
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
