package org.disipa.formats;

import java.util.regex.Pattern;

/** Numbers in data files. Java's own parser would also take NaN, hexadecimals and a trailing letter. */
final class Decimals {
    /** Fortran writes D for the exponent of a double. */
    static final String NUMBER = "[-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eEdD][-+]?\\d++)?";

    private static final Pattern DECIMAL = Pattern.compile(NUMBER);
    private static final int LONGEST = 60;

    private Decimals() {}

    /** NaN unless the text is a finite decimal number. */
    static double parse(String text) {
        double value = text.length() <= LONGEST && DECIMAL.matcher(text).matches()
                ? Double.parseDouble(text.replace('D', 'E').replace('d', 'E'))
                : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Where something else parts the numbers, a comma can only be a decimal mark. */
    static double parseEither(String text) {
        return parse(text.strip().replace(',', '.'));
    }

    /** The start of a line, short enough to quote. */
    static String excerpt(String line) {
        return (line.length() > 40 ? line.substring(0, 40) + "…" : line).replaceAll("\\p{Cntrl}", " ");
    }
}
