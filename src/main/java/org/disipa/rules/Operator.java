package org.disipa.rules;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Everything that an expression can do. */
public enum Operator {
    ADD("+", v -> v[0] + v[1]),
    SUBTRACT("-", v -> v[0] - v[1]),
    MULTIPLY("*", v -> v[0] * v[1]),
    DIVIDE("/", v -> v[0] / v[1]),
    POWER("^", v -> StrictMath.pow(v[0], v[1])),
    NEGATE("-", v -> -v[0]),
    ABS("abs", v -> Math.abs(v[0])),
    SQRT("sqrt", v -> Math.sqrt(v[0])),
    LN("ln", v -> StrictMath.log(v[0])),
    EXP("exp", v -> StrictMath.exp(v[0])),
    /** Of several operands; of a single one, over its storeys. */
    MAX("max", v -> Arrays.stream(v).max().orElseThrow()),
    MIN("min", v -> Arrays.stream(v).min().orElseThrow());

    static final List<Operator> FUNCTIONS = List.of(ABS, SQRT, LN, EXP, MAX, MIN);

    private final String spelling;

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas above hold no state.
    private final ToDoubleFunction<double[]> function;

    Operator(String spelling, ToDoubleFunction<double[]> function) {
        this.spelling = spelling;
        this.function = function;
    }

    public String spelling() {
        return spelling;
    }

    /** An operand that is not finite spoils the result, so that 1/∞ or min(∞, 1) cannot turn into a pass. */
    double apply(double[] operands) {
        return Arrays.stream(operands).allMatch(Double::isFinite) ? function.applyAsDouble(operands) : Double.NaN;
    }
}
