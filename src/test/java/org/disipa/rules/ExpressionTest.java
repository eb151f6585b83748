package org.disipa.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.text.Text;
import org.disipa.units.Dimension;
import org.disipa.units.Interval;
import org.disipa.units.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
    private static final Variable UPPER = new Variable("T", "T", Dimension.TIME, false);
    private static final Variable LOWER = new Variable("t", "t", Dimension.LENGTH, false);
    private static final Variable HEIGHTS = new Variable("h", "h", Dimension.LENGTH, true);
    private static final Variable SOME = new Variable("d", "d", Dimension.LENGTH, true);
    private static final Variable NONE = new Variable("none", "none", Dimension.NONE, true);
    private static final Variable X = new Variable("x", "x", Dimension.NONE, false);
    private static final Map<String, Variable> NAMES =
            Stream.of(UPPER, LOWER, HEIGHTS, SOME, NONE, X).collect(Collectors.toMap(Variable::name, each -> each));

    private static Sheet sheet(Entry x) {
        Map<Variable, Amount> amounts = Map.of(
                UPPER,
                Amount.of(2),
                LOWER,
                Amount.of(0.05),
                HEIGHTS,
                Amount.each(Series.of(4, 3, 5)),
                SOME,
                Amount.each(IntStream.of(0, 1), i -> 2 - i),
                NONE,
                Amount.none());
        return new Sheet(
                Stream.concat(
                                Stream.of(x),
                                amounts.keySet().stream()
                                        .map(each -> Entry.exact(each, amounts.get(each), Entry.Origin.PROJECT)))
                        .toList(),
                List.of());
    }

    private static Sheet sheet(double x) {
        return sheet(Entry.exact(X, Amount.of(x), Entry.Origin.PROJECT));
    }

    private static Optional<Check> check(String demand, String limit, Sheet sheet) throws ExpressionException {
        return Check.of(rule(demand, limit, Optional.empty()), sheet, OptionalDouble.empty());
    }

    private static Rule rule(String demand, String limit, Optional<Expression> when) throws ExpressionException {
        return new Rule(
                "r",
                Text.of(""),
                Text.of(""),
                Optional.empty(),
                "service",
                Parser.parse(demand, NAMES),
                Parser.parse(limit, NAMES),
                "p",
                when,
                OptionalDouble.empty());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1/2 | 0.5",
                "2^3^2 | 512",
                "-2^2 | -4",
                "2^-1 | 0.5",
                "8/4/2 | 1",
                "1-2-3 | -4",
                "2+3*4 | 14",
                "(2+3)*4 | 20",
                "1e-3*2 | 0.002",
                "T*t | 0.1",
                "t + 50 [mm] | 0.1",
                "sqrt(t^2) | 0.05",
                "max(1, 3, 2) | 3",
                "min(h) | 3",
                "max(h/d) | 3",
                "ln(exp(2)) | 2",
                "abs(-x) | 7",
                "2 [%] | 0.02",
                "if(x <= 7, 1, 1/0) | 1",
                "if(x < 7, 1, 2) | 2",
                "if(T >= 2 [s], if(x > 7, 1, 2), 3) | 2",
                "max(x, none, 1) | 7"
            })
    void evaluatesAsOnPaperAndKeepsItsValueWhenPutIntoNumbers(String formula, double expected)
            throws ExpressionException {
        Expression expression = Parser.parse(formula, NAMES);
        assertThat(sheet(7).evaluate(expression).at(0)).isCloseTo(expected, within(1e-12));
        assertThat(sheet(7).substitute(expression, 0)
                        .evaluate(any -> Amount.none())
                        .at(0))
                .isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "t + T | mixed-units",
                "t + 1 | mixed-units",
                "ln(t) | mixed-units",
                "2^t | mixed-units",
                "sqrt(t) | power",
                "t^x | power",
                "(1 | unfinished",
                "1 + | unfinished",
                "1 2 | unexpected",
                "50 mm | unexpected",
                "abs(1, 2) | unexpected",
                "1 [ton] | unit",
                "java.lang.System.exit(0) | function",
                "T(java.lang.Runtime) | function",
                "x.class | name",
                "${x} | unexpected",
                "nome | misspelt",
                "if(x, 1, 2) | comparison",
                "if(x < 1, t, 2) | mixed-units",
                "x < 1 | unexpected"
            })
    void refusesWithTheCause(String formula, String cause) {
        assertThatThrownBy(() -> Parser.parse(formula, NAMES))
                .isInstanceOf(ExpressionException.class)
                .hasMessage("fault.formula." + cause);
    }

    @Test
    void deepNestingIsReadOrRefusedWithoutOverflow() throws ExpressionException {
        assertThat(sheet(7).evaluate(Parser.parse("(".repeat(499) + "x" + ")".repeat(499), NAMES))
                        .at(0))
                .isEqualTo(7);
        assertThatThrownBy(() -> Parser.parse("(".repeat(100_000), NAMES)).hasMessage("fault.formula.too-long");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x | 1",
                "-x | 1",
                "1 | x",
                "1/x | 1",
                "min(x, 0.5) | 1",
                "0*x | 1",
                "exp(-x) | 1",
                "x^0 | 1",
                "if(x < 1, 0, 0) | 1",
                "min(h/t*x) | 1",
                "max(-h/t*x) | 1"
            })
    void aValueThatIsNotFiniteNeverPasses(String demand, String limit) throws ExpressionException {
        for (double value : new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
            assertThat(check(demand, limit, sheet(value)).orElseThrow().passed())
                    .as("x = %s", value)
                    .isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 | 1 | true",
                "1.0000000000000002 | 1 | false",
                "1 | -1 | false",
                "0 | 0 | false",
                "1/(1/0) | 1 | false",
                "min(1/(h/t - 60)) | 1 | false"
            })
    void passesOnlyAtOrUnderAPositiveLimit(String demand, String limit, boolean passed) throws ExpressionException {
        assertThat(check(demand, limit, sheet(1)).orElseThrow().passed()).isEqualTo(passed);
    }

    @Test
    void theWorstStoreyGovernsAmongThoseThatHaveTheValues() throws ExpressionException {
        Check check = check("h", "2.5 * d", sheet(1)).orElseThrow();
        assertThat(check.storey()).hasValue(1);
        assertThat(List.of(check.demand(), check.limit(), check.utilisation())).containsExactly(3.0, 2.5, 1.2);
        assertThat(check("max(none)", "1", sheet(1))).isEmpty();
    }

    @Test
    void intervalsFollowTheResamplesThroughAFormula() throws ExpressionException {
        Sheet sheet = sheet(new Entry(
                X,
                Amount.of(50),
                Entry.Origin.ANALYSIS,
                IntStream.rangeClosed(0, 100).mapToObj(Amount::of).toList()));
        Check check = check("2 * x", "150", sheet).orElseThrow();
        assertThat(check.demandInterval().orElseThrow().low()).isCloseTo(10, within(1e-9));
        assertThat(check.demandInterval().orElseThrow().high()).isCloseTo(190, within(1e-9));
        assertThat(check.straddlesLimit()).isTrue();
        assertThat(check("x - x + 1", "2", sheet).orElseThrow().demandInterval())
                .hasValue(new Interval(1, 1));
    }

    @Test
    void aTermAboutDevicesDoesNotSwitchOffTheOthersInAMaximum() throws ExpressionException {
        assertThat(check("max(h, d)", "4.5 [m]", sheet(1)).orElseThrow().storey())
                .hasValue(2);
        assertThat(check("max(x, none)", "1", sheet(2)).orElseThrow().passed()).isFalse();
    }

    @Test
    void aRuleIsExcusedOnlyByAComparisonThatIsFalse() throws ExpressionException {
        Rule rule = rule("2", "1", Optional.of(Parser.parseComparison("x > 1", NAMES)));
        assertThat(Check.of(rule, sheet(1), OptionalDouble.empty())).isEmpty();
        assertThat(Check.of(rule, sheet(2), OptionalDouble.empty())).isPresent();
        assertThat(Check.of(rule, sheet(Double.NaN), OptionalDouble.empty())).isPresent();
    }

    @Test
    void withAConfidenceTheUpperEndGoverns() throws ExpressionException {
        Sheet sheet = sheet(new Entry(
                X,
                Amount.of(50),
                Entry.Origin.ANALYSIS,
                IntStream.rangeClosed(0, 100).mapToObj(Amount::of).toList()));
        Rule rule = rule("x", "80", Optional.empty());
        assertThat(Check.of(rule, sheet, OptionalDouble.of(0.9)).orElseThrow().utilisation())
                .isCloseTo(95.0 / 80, within(1e-12));
        assertThat(Check.of(rule, sheet, OptionalDouble.of(0.5)).orElseThrow().utilisation())
                .isCloseTo(75.0 / 80, within(1e-12));
    }

    @Test
    void aBranchGivesItsReasonsTheRightWayRound() throws ExpressionException {
        Branch branch = Branch.of(
                Parser.parse("if(x < 1, 1, if(x <= 5, 2, if(x > 9, 3, if(x >= 8, 4, 5))))", NAMES), sheet(7), 0);
        assertThat(branch.formula()).isEqualTo(new Expression.Literal(5, Dimension.NONE));
        assertThat(branch.conditions())
                .extracting(test -> ((Expression.Operation) test).operator().spelling())
                .containsExactly(">=", ">", "<=", "<");
    }
}
