package org.disipa.report.document;

import java.util.List;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.rules.Equation;
import org.disipa.rules.Expression;
import org.disipa.text.Message;
import org.disipa.units.Dimension;

/** Sets expression trees in type, with the brackets that a calculator needs and no others. */
@Internal
public record Formulas(Page page) {
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int POWER = 3;
    private static final int ATOM = 4;

    /**
     * Sets a calculation in up to three lines that break at the equals sign: in symbols, in numbers, and the result. A
     * line that repeats another is left out.
     */
    public View working(Object title, Markup symbol, Expression formula, Expression numbers, double result) {
        Markup value = page.quantity(result, formula.dimension());
        List<Markup> lines = Stream.concat(
                        Stream.of(set(formula, " · "), set(numbers, " × "))
                                .distinct()
                                .filter(line -> !line.equals(value)),
                        Stream.of(value.in("b")))
                .toList();
        return page.view().with("title", title).with("symbol", symbol).with("lines", lines);
    }

    /** Shows one of the program's own equations with its numbers. */
    public View working(Message title, Equation.Working working) {
        Equation equation = working.equation();
        return working(
                title,
                Markup.symbol(equation.result().symbol()),
                equation.formula(),
                working.numbers(),
                working.value());
    }

    public Markup set(Expression expression, String times) {
        if (expression instanceof Expression.Name name) {
            return Markup.symbol(name.variable().symbol());
        }
        if (expression instanceof Expression.Literal literal) {
            return page.quantity(literal.value(), literal.dimension());
        }
        Expression.Operation operation = (Expression.Operation) expression;
        List<Expression> operands = operation.operands();
        Expression first = operands.get(0);
        Expression last = operands.get(operands.size() - 1);
        return switch (operation.operator()) {
            case ADD -> atLeast(SUM, first, times).then(" + ").then(atLeast(SUM, last, times));
            case SUBTRACT -> atLeast(SUM, first, times).then(" − ").then(atLeast(PRODUCT, last, times));
            case MULTIPLY -> atLeast(PRODUCT, first, times).then(times).then(atLeast(PRODUCT, last, times));
            case DIVIDE -> atLeast(PRODUCT, first, times).then(" / ").then(atLeast(POWER, last, times));
            case POWER -> atLeast(ATOM, first, times).then(set(last, times).in("sup"));
            case AT_MOST, AT_LEAST, LESS, GREATER ->
                set(first, times)
                        .then(" "
                                + operation
                                        .operator()
                                        .spelling()
                                        .replace("<=", "≤")
                                        .replace(">=", "≥") + " ")
                        .then(set(last, times));
            case NEGATE -> Markup.text("−").then(atLeast(PRODUCT, first, times));
            case SQRT -> Markup.text("√").then(bracketed(set(first, times)));
            default ->
                Markup.text(operation.operator().spelling())
                        .then(bracketed(operands.stream()
                                .map(each -> set(each, times))
                                .reduce((left, right) -> left.then(", ").then(right))
                                .orElseThrow()));
        };
    }

    private Markup atLeast(int binding, Expression expression, String times) {
        return binding(expression) < binding ? bracketed(set(expression, times)) : set(expression, times);
    }

    private static int binding(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            // A number with a unit is itself a product.
            return literal.value() < 0 ? SUM : literal.dimension().equals(Dimension.NONE) ? ATOM : PRODUCT;
        }
        if (expression instanceof Expression.Operation operation) {
            return switch (operation.operator()) {
                case ADD, SUBTRACT, NEGATE -> SUM;
                case MULTIPLY, DIVIDE -> PRODUCT;
                case POWER -> POWER;
                default -> ATOM;
            };
        }
        return ATOM;
    }

    private static Markup bracketed(Markup inner) {
        return Markup.text("(").then(inner).then(")");
    }
}
