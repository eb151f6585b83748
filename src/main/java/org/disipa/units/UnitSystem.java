package org.disipa.units;

/** A force unit, a length unit and the second. The system is coherent, so formulas hold in it as they do in SI. */
public record UnitSystem(Unit force, Unit length) {
    public static final UnitSystem SI =
            new UnitSystem(new Unit("N", 1, Dimension.FORCE), new Unit("m", 1, Dimension.LENGTH));

    public double toSi(double value, Dimension dimension) {
        return value * factor(dimension);
    }

    public double fromSi(double value, Dimension dimension) {
        return value / factor(dimension);
    }

    public String label(Dimension dimension) {
        return dimension.spell(force.name(), length.name(), "s");
    }

    private double factor(Dimension dimension) {
        return StrictMath.pow(force.factor(), dimension.force()) * StrictMath.pow(length.factor(), dimension.length());
    }
}
