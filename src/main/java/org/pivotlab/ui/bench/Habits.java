package org.pivotlab.ui.bench;

import org.pivotlab.explain.Layout;
import org.pivotlab.lesson.HelpLevel;

/** The choices that a user carries from one lesson to the next. */
public record Habits(HelpLevel help, Layout notation, boolean decimals) {}
