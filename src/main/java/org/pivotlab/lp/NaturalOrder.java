package org.pivotlab.lp;

/** Orders names as people do: x2 before x10. */
public final class NaturalOrder {
    private NaturalOrder() {}

    public static int compare(String a, String b) {
        int i = 0;
        int j = 0;
        while (i < a.length() && j < b.length()) {
            int aEnd = endOfDigits(a, i);
            int bEnd = endOfDigits(b, j);
            int order;
            if (aEnd > i && bEnd > j) {
                i = pastZeros(a, i, aEnd);
                j = pastZeros(b, j, bEnd);
                order = Integer.compare(aEnd - i, bEnd - j);
                while (order == 0 && i < aEnd) {
                    order = Character.compare(a.charAt(i++), b.charAt(j++));
                }
                i = aEnd;
                j = bEnd;
            } else {
                order = Character.compare(Character.toLowerCase(a.charAt(i++)), Character.toLowerCase(b.charAt(j++)));
            }
            if (order != 0) {
                return order;
            }
        }
        int longer = Integer.compare(a.length() - i, b.length() - j);
        return longer != 0 ? longer : a.compareTo(b);
    }

    private static int endOfDigits(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }

    private static int pastZeros(String text, int start, int end) {
        int at = start;
        while (at < end && text.charAt(at) == '0') {
            at++;
        }
        return at;
    }
}
