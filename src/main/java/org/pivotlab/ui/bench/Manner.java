package org.pivotlab.ui.bench;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import org.pivotlab.lesson.HelpLevel;

/**
 * The choices that hold for every bench of a lesson.
 *
 * @param fixed whether the lesson fixes the help level
 */
public record Manner(
        ObjectProperty<HelpLevel> help, boolean fixed, ObjectProperty<Pace> pace, BooleanProperty decimals) {}
