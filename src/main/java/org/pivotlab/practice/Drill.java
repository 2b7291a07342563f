package org.pivotlab.practice;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pivotlab.explain.DictionarySheet;
import org.pivotlab.explain.Passage;
import org.pivotlab.export.Handout;
import org.pivotlab.export.Handouts;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.formula.Tone;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.LessonReader;
import org.pivotlab.lesson.Picture;
import org.pivotlab.lesson.Task;
import org.pivotlab.lesson.Work;
import org.pivotlab.simplex.Simplex;
import org.pivotlab.tableau.Layout;
import org.pivotlab.tableau.Tableau;
import org.pivotlab.task.Goal;
import org.pivotlab.text.Words;
import org.pivotlab.work.Exercise;

/** One generated exercise. Its skill, seed and aim fix its numbers, whatever the language. */
public final class Drill {
    /** The keys that describe a wrong move: why it was refused or which step was typed, and the id of a wrong box. */
    public static final String REASON = "reason";

    public static final String BOX = "box";

    private static final int MOST_DRAWS = 200_000;
    private static final int MOST_ENTRIES = 100;

    private final Mistake aim;
    private final long seed;
    private final DrillText text;

    private Drill(Mistake aim, long seed, DrillText text) {
        this.aim = aim;
        this.seed = seed;
        this.text = text;
    }

    /** Consecutive seeds go through the skill's mistakes in turn. */
    public static Drill of(Skill skill, long seed) {
        return aimedAt(skill.mistakes().get(Math.floorMod(seed, skill.mistakes().size())), seed);
    }

    /** Draws numbers until they make an exercise in which the mistake gives a wrong answer. */
    public static Drill aimedAt(Mistake aim, long seed) {
        Dice dice = new Dice(seed, Words.spelling(aim));
        for (int draws = 0; draws < MOST_DRAWS; draws++) {
            Optional<DrillText> text = draw(aim, dice);
            if (text.isPresent()) {
                return new Drill(aim, seed, text.get());
            }
        }
        throw new IllegalStateException("No exercise for " + aim + " from the seed " + seed);
    }

    private static Optional<DrillText> draw(Mistake aim, Dice dice) {
        return switch (aim.skill()) {
            case STANDARD_FORM -> RewritingDrills.standardForm(aim, dice);
            case DUAL -> RewritingDrills.dual(aim, dice);
            case GRAPHICAL -> GraphicalDrills.draw(aim, dice);
            case ENTERING -> ChoiceDrills.entering(aim, dice);
            case RATIO_TEST -> ChoiceDrills.ratioTest(aim, dice);
            case STOPPING -> ChoiceDrills.stopping(aim, dice);
            case PIVOT -> TableauDrills.pivot(aim, dice);
            case FIRST_TABLEAU -> TableauDrills.first(aim, dice);
            case PHASE_ONE -> TableauDrills.phaseOne(aim, dice);
            case ARTIFICIALS, BIG_M -> TableauDrills.artificials(aim, dice);
            case DUAL_SIMPLEX -> TableauDrills.dualSimplex(aim, dice);
            case RAY -> CertificateDrills.ray(aim, dice);
            case FARKAS -> CertificateDrills.farkas(aim, dice);
            case SLACKNESS -> CertificateDrills.slackness(aim, dice);
            case RANGES -> RangeDrills.draw(aim, dice);
            case PRUNING -> IntegerDrills.pruning(aim, dice);
            case CUT -> IntegerDrills.cut(aim, dice);
            case GAME -> GameDrills.draw(aim, dice);
            case TRANSPORT_START -> TableDrills.start(aim, dice);
            case MODI -> TableDrills.modi(aim, dice);
            case HUNGARIAN -> TableDrills.hungarian(aim, dice);
        };
    }

    public Mistake aim() {
        return aim;
    }

    public long seed() {
        return seed;
    }

    private String title() {
        return Words.say("drill.title", aim.skill().title(), seed);
    }

    /** An ordinary lesson file. */
    public String markdown() {
        return text.markdown(title(), Words.inEnglish(this::title));
    }

    public Lesson lesson() throws InputException {
        return LessonReader.read(markdown(), Limits.WINDOW, Picture.Source.of(Map.of()), "");
    }

    /** The mistake that a wrong answer or move points to, if it points to one. */
    public Optional<Mistake> diagnose(Goal goal, Map<String, String> given) {
        return text.diagnose(goal, given);
    }

    /** The worked solution, in a layout. */
    public Handout solution(Layout layout, boolean decimals) throws InputException {
        Lesson lesson = lesson();
        Work fresh = Work.begin(lesson);
        Exercise exercise = lesson.exercises().get(0);
        List<Passage> stated = exercise.problem().givenBasis().isEmpty()
                ? exercise.statement(MOST_ENTRIES).stream()
                        .filter(Passage.Shown.class::isInstance)
                        .toList()
                : List.of(new Passage.Shown(
                        new DictionarySheet(Tableau.toWorkIn(new Simplex(exercise.problem()).start(), layout))
                                .table()));
        Task last = lesson.tasks().get(lesson.tasks().size() - 1);
        // The ratio test's key would work out the whole pivot, and each of MODI's would repeat the one before.
        boolean ratios = aim.skill() == Skill.RATIO_TEST;
        List<Task> keyed = ratios ? List.of() : (aim.skill() == Skill.MODI ? List.of(last) : lesson.tasks());
        return Handouts.key(
                new Lesson(lesson.details(), List.of(), lesson.exercises(), keyed, lesson.source()),
                Handouts.WorkedProblem.of(fresh.attempts().get(0), 0, fresh.plan(), layout, decimals, List.of()),
                stated,
                ratios ? List.of(Passage.say(Tone.PLAIN, last.conclusion())) : text.working(layout));
    }
}
