package org.pivotlab.ui.practice;

import org.pivotlab.practice.Skill;

/** Where the buttons of practice lead. */
public interface PracticeActions {
    void showSkills();

    /** Opens the skill's exercise that is under way, or else a new one. */
    void practise(Skill skill);

    /** Opens an exercise on a learnt skill, one that is due if any is. */
    void review();

    void showExercise(PracticeRound round);

    void showWorking(PracticeRound round);

    void next(PracticeRound round);
}
