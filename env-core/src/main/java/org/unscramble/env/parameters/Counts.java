package org.unscramble.env.parameters;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** Numbers as users write them, where 2e7 is a count. */
public final class Counts {
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][+-]?\\d{1,2})?");

    private Counts() {}

    /** Empty unless the text is a whole number in the range. */
    public static Optional<Long> parse(String text, long least, long most) {
        try {
            return decimal(text).map(BigDecimal::longValueExact).filter(count -> count >= least && count <= most);
        } catch (ArithmeticException e) {
            return Optional.empty();
        }
    }

    static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    public static String describe(long least, long most) {
        if (most < Long.MAX_VALUE) {
            return "a whole number from " + least + " to " + most;
        }
        return least == Long.MIN_VALUE ? "a whole number" : "a whole number of at least " + least;
    }

    public static Optional<BigDecimal> decimal(String text) {
        return DECIMAL.matcher(text).matches() ? Optional.of(new BigDecimal(text)) : Optional.empty();
    }
}
