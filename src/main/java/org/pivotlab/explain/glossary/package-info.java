/** The glossary: its terms, and where a text uses them. */
@NullMarked
package org.pivotlab.explain.glossary;

import org.jspecify.annotations.NullMarked;
