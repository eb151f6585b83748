package org.disipa.design.alternatives;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.disipa.Internal;
import org.disipa.demand.FailureRate;
import org.disipa.design.Achieved;
import org.disipa.design.Assessment;
import org.disipa.design.Criteria;
import org.disipa.design.Design;
import org.disipa.design.Evidence;
import org.disipa.design.Hardware;
import org.disipa.design.LimitState;
import org.disipa.design.Named;
import org.disipa.design.analysis.AssessedLayout;
import org.disipa.design.analysis.Foundation;
import org.disipa.rules.Entry;
import org.disipa.structure.Retrofit;
import org.disipa.units.Dimension;

/** These are the quantities by which schemes are compared. A value that was not computed is empty. */
@Internal
public enum Measure {
    SERVICE_DRIFT(LimitState.SERVICE),
    SERVICE_FLOOR_ACCELERATION(LimitState.SERVICE),
    SERVICE_RATE(LimitState.SERVICE),
    ULTIMATE_DRIFT(LimitState.ULTIMATE),
    RESIDUAL_DRIFT(LimitState.ULTIMATE),
    ULTIMATE_FLOOR_ACCELERATION(LimitState.ULTIMATE),
    ULTIMATE_RATE(LimitState.ULTIMATE),
    /** This is the largest axial force that capacity design adds to a column, which its foundation takes too. */
    COLUMN_FORCE(LimitState.ULTIMATE),
    /** This is the largest horizontal force that capacity design adds to a column's base. */
    FOUNDATION_SHEAR(LimitState.ULTIMATE);

    private final LimitState state;

    Measure(LimitState state) {
        this.state = state;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Dimension dimension() {
        return this == COLUMN_FORCE || this == FOUNDATION_SHEAR ? Dimension.FORCE : Dimension.NONE;
    }

    /** Gives a scheme's value, which is the largest over the bounds, and in a plan over the corners. */
    public Optional<Double> of(AssessedLayout layout) {
        Assessment assessment = layout.assessment();
        return switch (this) {
            case SERVICE_DRIFT, ULTIMATE_DRIFT -> largest(assessment, state.drift());
            case SERVICE_FLOOR_ACCELERATION -> largest(assessment, Named.SERVICE_FLOOR_ACCELERATION);
            case ULTIMATE_FLOOR_ACCELERATION -> largest(assessment, Named.ULTIMATE_FLOOR_ACCELERATION);
            case RESIDUAL_DRIFT -> largest(assessment, Named.ULTIMATE_RESIDUAL_DRIFT);
            case SERVICE_RATE, ULTIMATE_RATE ->
                Achieved.of(assessment, state).map(each -> each.rate().value());
            case COLUMN_FORCE -> added(layout, Foundation::vertical);
            case FOUNDATION_SHEAR -> added(layout, Foundation::horizontal);
        };
    }

    /** Gives the value of the building before any retrofit. */
    public Optional<Double> bare(Design design) {
        return design.evidence(state).bare().flatMap(this::bare);
    }

    /** Gives the project's target, if it has one. */
    public Optional<Double> target(Criteria criteria) {
        Criteria.Target target = criteria.target(state);
        return switch (this) {
            case SERVICE_DRIFT, ULTIMATE_DRIFT -> Optional.of(target.drift());
            case SERVICE_FLOOR_ACCELERATION, ULTIMATE_FLOOR_ACCELERATION -> boxed(target.floorAcceleration());
            case SERVICE_RATE, ULTIMATE_RATE -> Optional.of(target.rate());
            case RESIDUAL_DRIFT, COLUMN_FORCE, FOUNDATION_SHEAR -> Optional.empty();
        };
    }

    private Optional<Double> bare(Evidence.Bare bare) {
        return switch (this) {
            case SERVICE_DRIFT, ULTIMATE_DRIFT -> Optional.of(bare.drift());
            case SERVICE_FLOOR_ACCELERATION, ULTIMATE_FLOOR_ACCELERATION -> boxed(bare.floorAcceleration());
            case RESIDUAL_DRIFT -> boxed(bare.residualDrift());
            case SERVICE_RATE, ULTIMATE_RATE -> bare.achieved().map(FailureRate::value);
            case COLUMN_FORCE, FOUNDATION_SHEAR -> Optional.empty();
        };
    }

    private static Optional<Double> largest(Assessment assessment, Named name) {
        return boxed(assessment.atUsualRates().stream()
                .flatMap(analysis -> analysis.sheet().find(name.variable()).stream())
                .filter(entry -> entry.amount().applies())
                .mapToDouble(Entry::value)
                .max());
    }

    /** The largest force is unknown if any line with devices lacks its bay's width. */
    private static Optional<Double> added(AssessedLayout layout, ToDoubleFunction<Foundation> force) {
        Retrofit retrofit = layout.assessment().retrofit();
        Hardware hardware = layout.checker().problem().hardware();
        return hardware.columnForces(retrofit)
                .filter(forces -> retrofit.equipped().noneMatch(place -> Double.isNaN(forces.get(place))))
                .map(any -> Foundation.of(retrofit, hardware).stream()
                        .mapToDouble(force)
                        .max()
                        .orElse(0));
    }

    private static Optional<Double> boxed(OptionalDouble value) {
        return value.stream().boxed().findFirst();
    }
}
