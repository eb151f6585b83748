package org.disipa.structure.concrete;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.disipa.Internal;
import org.disipa.rules.Equation;
import org.disipa.structure.ConcreteSection;
import org.disipa.text.Message;
import org.disipa.units.Interval;

/**
 * A concrete beam or column in its place in a frame, from which its capacities are derived.
 *
 * @param length between the centrelines, in m
 * @param yieldRotation My·L/(6EI) in radians, with the lesser of a beam's two moments
 * @param column empty for a beam
 */
@Internal
public record ConcreteMember(
        ConcreteSection section, double length, double yieldRotation, Optional<Ties> ties, Optional<Column> column) {
    /** A hinge with no capacity to speak of is held to this rotation in radians, since a limit must be positive. */
    public static final double NO_ROTATION = 1e-4;

    private static final Interval AXIAL_RATIOS = new Interval(0.1, 0.5);
    private static final Interval TIE_RATIOS = new Interval(0.0005, 0.0175);
    private static final double MEGAPASCAL = 1e6;

    /**
     * What only a column has.
     *
     * @param adequateSplices whether the engineer says that the splices develop the bars
     * @param performance empty if the rotation capacity is not to be derived
     */
    @Internal
    public record Column(AxialRange range, boolean adequateSplices, Optional<Performance> performance) {}

    /** This class keeps the equations of one capacity as they are evaluated. */
    private static final class Steps {
        private final List<Equation.Working> workings = new ArrayList<>();

        double add(Equation equation, double... values) {
            Equation.Working working = equation.at(values);
            workings.add(working);
            return working.value();
        }

        Resistance result(double value, Resistance.Basis basis) {
            return new Resistance(value, basis, List.copyOf(workings));
        }
    }

    /** Gives the gravity load in N, which is zero for a beam. */
    public double load() {
        return column.map(each -> each.range().load()).orElse(0.0);
    }

    /** Gives the shear strength, if the member has ties. It falls with the ductility, and when a column comes into tension. */
    public Optional<Resistance> shear(Loading loading) {
        return ties.map(known -> shear(known, loading));
    }

    private Resistance shear(Ties known, Loading loading) {
        Steps steps = new Steps();
        double depth = steps.add(ConcreteEquations.DEPTH, section.depth(), section.cover());
        double alpha = steps.add(ConcreteEquations.TIE_FACTOR, known.spacing(), depth);
        double steel = steps.add(
                ConcreteEquations.TIE_SHEAR, alpha, known.area(), known.yieldStress(), depth, known.spacing());
        double tensile = steps.add(ConcreteEquations.TENSILE_STRENGTH, section.concreteStrength(), MEGAPASCAL);
        double concrete = column.isEmpty()
                ? steps.add(ConcreteEquations.BEAM_CONCRETE_SHEAR, tensile, section.area())
                : steps.add(
                        ConcreteEquations.COLUMN_CONCRETE_SHEAR,
                        tensile,
                        steps.add(ConcreteEquations.SPAN_RATIO, length, depth),
                        loading.tension() <= 0 ? load() : 0,
                        section.area());
        // After a collapse the rotation is not finite, and one radian gives the same least factor.
        double rotation = loading.rotation() < 1 ? loading.rotation() : 1;
        double factor = steps.add(
                ConcreteEquations.DUCTILITY_FACTOR, steps.add(ConcreteEquations.DUCTILITY, rotation, yieldRotation));
        return steps.result(
                steps.add(ConcreteEquations.SHEAR, factor, steel, concrete),
                column.isEmpty() ? Resistance.Basis.BEAM_SHEAR : Resistance.Basis.COLUMN_SHEAR);
    }

    /**
     * Gives a column's plastic rotation capacity, unless it is {@link #outOfRange}. It falls with the compression. A
     * stated shear capacity, in N, takes the place of the derived one.
     */
    public Optional<Resistance> rotation(Loading loading, OptionalDouble statedShear) {
        Optional<Performance> performance = column.flatMap(Column::performance);
        Optional<Resistance> shear =
                performance.flatMap(any -> Resistance.stated(statedShear).or(() -> shear(Loading.AT_REST)));
        if (shear.isEmpty()) {
            return Optional.empty();
        }
        Steps steps = new Steps();
        double shearRatio = steps.add(
                ConcreteEquations.SHEAR_RATIO,
                column.orElseThrow().range().moment(),
                length,
                shear.get().value());
        if (shearRatio > 1) {
            return Optional.of(steps.result(NO_ROTATION, Resistance.Basis.SHEAR_FIRST));
        }
        return outOfRange().isPresent()
                ? Optional.empty()
                : Optional.of(rotation(steps, shearRatio, loading, performance.orElseThrow()));
    }

    private Resistance rotation(Steps steps, double shearRatio, Loading loading, Performance performance) {
        Ties known = ties.orElseThrow();
        double strength = section.concreteStrength();
        double axial = steps.add(
                ConcreteEquations.AXIAL_RATIO, Math.max(load(), loading.compression()), section.area(), strength);
        // Dropping the check here would let more compression turn a failure into a pass.
        if (!(axial <= AXIAL_RATIOS.high())) {
            return steps.result(NO_ROTATION, Resistance.Basis.HIGH_COMPRESSION);
        }
        double steel = steps.add(ConcreteEquations.TIE_RATIO, known.area(), section.width(), known.spacing());
        double a = steps.add(ConcreteEquations.ROTATION_A, axial, steel, shearRatio);
        double b = steps.add(ConcreteEquations.ROTATION_B, a, axial, strength, steel, known.yieldStress());
        return steps.result(
                Math.max(NO_ROTATION, steps.add(ConcreteEquations.ROTATION, performance.share, b)),
                Resistance.Basis.ROTATION);
    }

    /** Says why the formula for the rotation capacity does not cover this member, if it does not. */
    public Optional<Message> outOfRange() {
        if (column.isEmpty()) {
            return Optional.of(Message.of("unchecked.beam"));
        }
        if (ties.isEmpty()) {
            return Optional.of(Message.of("unchecked.no-ties"));
        }
        if (!column.get().adequateSplices()) {
            return Optional.of(Message.of("unchecked.splices"));
        }
        Equation.Working axial = ConcreteEquations.AXIAL_RATIO.at(load(), section.area(), section.concreteStrength());
        Equation.Working steel = ConcreteEquations.TIE_RATIO.at(
                ties.get().area(), section.width(), ties.get().spacing());
        return outside("unchecked.axial-ratio", axial, AXIAL_RATIOS)
                .or(() -> outside("unchecked.tie-ratio", steel, TIE_RATIOS));
    }

    private static Optional<Message> outside(String key, Equation.Working ratio, Interval range) {
        return range.contains(ratio.value())
                ? Optional.empty()
                : Optional.of(Message.of(key, range.low(), range.high()));
    }
}
