package org.pivotlab.export;

import java.util.Locale;
import java.util.Set;

/** The size of a printed page, in points. */
public enum Paper {
    A4(595.28, 841.89),
    LETTER(612, 792);

    private static final Set<String> USING_LETTER = Set.of("US", "CA", "MX", "PR", "PH", "CL", "CO", "VE");

    final double width;
    final double height;

    Paper(double width, double height) {
        this.width = width;
        this.height = height;
    }

    public static Paper usualIn(Locale place) {
        return USING_LETTER.contains(place.getCountry()) ? LETTER : A4;
    }
}
