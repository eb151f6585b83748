package org.disipa.design.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.disipa.design.ModalResponse;
import org.disipa.structure.Axis;
import org.disipa.structure.Building;
import org.disipa.structure.Oscillator;
import org.disipa.structure.PlanMode;
import org.disipa.structure.RigidFloors;
import org.disipa.structure.Storey;
import org.disipa.units.Series;
import org.disipa.units.Unit;

/**
 * The modal spectral analysis of a building with a plan, for its lines and edges along one axis. Twisting modes lie close
 * to the others, so all the modes combine by the complete quadratic combination (CQC). The whole response to the ground's
 * motion along either axis is then added to 30 % of that along the other, and the larger sum counts.
 */
record PlanModalAnalysis(List<PlanMode> modes, Axis axis) {
    private static final double OTHER_DIRECTION = 0.3;

    /** The codes' spectra are for this damping ratio, which also sets the correlation of the modes. */
    private static final double DAMPING = 0.05;

    /** Gives the period of the mode with the most mass along the axis, in s. */
    double mainPeriod() {
        return modes.get(Series.of(modes, mode -> mode.massShare(axis)).indexOfMax())
                .period();
    }

    /** A storey's drift is the largest of its lines and edges. The spectrum gives Sa in g against the period in s. */
    ModalResponse under(DoubleUnaryOperator spectrum) {
        RigidFloors floors = modes.get(0).floors();
        Building building = floors.building();
        Series ordinates = Series.of(modes, mode -> spectrum.applyAsDouble(mode.period()));
        Series displacements = Series.generate(
                modes.size(),
                k -> Oscillator.spectralDisplacement(
                        ordinates.get(k), modes.get(k).period()));
        Series masses = building.each(Storey::mass);
        // The lines lie inside the rectangle, so none drifts more than both of its edges.
        List<Series> drifts = building.plan().orElseThrow().edges().stream()
                .filter(edge -> edge.along() == axis)
                .map(edge ->
                        combined(mode -> building.drifts(floors.along(Optional.of(edge), mode.shape())), displacements))
                .toList();
        Series shears = combined(
                mode -> {
                    Series centres = mode.centres(axis);
                    return Series.generate(masses.size(), i -> masses.get(i) * centres.get(i))
                            .sumsFromTop();
                },
                ordinates.times(Unit.G));
        return new ModalResponse(
                modes.stream().map(PlanMode::inItsMainDirection).toList(), ordinates, Series.largest(drifts), shears);
    }

    /** Gives the correlation of two equally damped modes, from the ratio of their periods. */
    static double correlation(double ratio) {
        double squared = DAMPING * DAMPING;
        return 8
                * squared
                * (1 + ratio)
                * ratio
                * Math.sqrt(ratio)
                / ((1 - ratio * ratio) * (1 - ratio * ratio) + 4 * squared * ratio * (1 + ratio) * (1 + ratio));
    }

    private Series combined(Function<PlanMode, Series> ofShape, Series ordinates) {
        List<Series> shapes = modes.stream().map(ofShape).toList();
        Series x = quadratic(shapes, ordinates, Axis.X);
        Series y = quadratic(shapes, ordinates, Axis.Y);
        return Series.largest(List.of(x.plus(y.times(OTHER_DIRECTION)), y.plus(x.times(OTHER_DIRECTION))));
    }

    private Series quadratic(List<Series> shapes, Series ordinates, Axis ground) {
        Series factors = Series.generate(modes.size(), k -> modes.get(k).participation(ground) * ordinates.get(k));
        List<Series> correlations = modes.stream()
                .map(one -> Series.of(modes, other -> correlation(one.period() / other.period())))
                .toList();
        return Series.generate(shapes.get(0).size(), storey -> {
            Series responses = Series.generate(
                    modes.size(), k -> factors.get(k) * shapes.get(k).get(storey));
            return Math.sqrt(Math.max(0, responses.dot(Series.of(correlations, responses::dot))));
        });
    }
}
