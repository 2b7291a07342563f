/** The outlines of text, and the fonts that a PDF embeds to draw them. */
@NullMarked
package org.pivotlab.export.font;

import org.jspecify.annotations.NullMarked;
