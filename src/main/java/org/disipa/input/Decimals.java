package org.disipa.input;

import java.util.regex.Pattern;

/** Numbers in data files. Java's own parser would also take NaN, hexadecimals and a trailing letter. */
final class Decimals {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final int LONGEST = 60;

    private Decimals() {}

    /** NaN unless the text is a finite decimal number. */
    static double parse(String text) {
        double value =
                text.length() <= LONGEST && DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** The start of a line, short enough to quote. */
    static String excerpt(String line) {
        return (line.length() > 40 ? line.substring(0, 40) + "…" : line).replaceAll("\\p{Cntrl}", " ");
    }
}
