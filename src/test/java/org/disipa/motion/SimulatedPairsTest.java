package org.disipa.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.disipa.Fixtures;
import org.disipa.units.Series;
import org.junit.jupiter.api.Test;

class SimulatedPairsTest {
    private static final MotionSource.Synthetic BANDED =
            new MotionSource.Simulation(BandedModel.BUILT_IN.get(0), 30, 7);
    private static final MotionSource.Synthetic FROM_HAZARD = new MotionSource.FromHazard(5, 150, 7);

    private static List<GroundMotion> pairs(MotionSource.Synthetic model) {
        return IntStream.range(0, model.count()).mapToObj(model.drawingPairs()).toList();
    }

    private static Accelerogram y(GroundMotion pair) {
        return pair.second().orElseThrow();
    }

    private static double correlation(Series one, Series other) {
        return new PearsonsCorrelation().correlation(one.toArray(), other.toArray());
    }

    @Test
    void theFirstComponentIsTheMotionOfAPlaneProject() {
        assertThat(List.of(BANDED, FROM_HAZARD))
                .allSatisfy(model -> assertThat(
                                model.drawingPairs().apply(3).first().acceleration())
                        .isEqualTo(model.drawing().apply(3).acceleration()));
    }

    @Test
    void theComponentsAreEquallyStrongAndUncorrelatedInTime() {
        assertThat(List.of(BANDED, FROM_HAZARD)).allSatisfy(model -> {
            List<GroundMotion> pairs = pairs(model);
            assertThat(Series.of(pairs, pair -> correlation(pair.first().acceleration(), y(pair).acceleration()))
                            .mean())
                    .isCloseTo(0, within(0.1));
            assertThat(Series.of(pairs, pair -> Math.log(pair.first().arias() / y(pair).arias()))
                            .mean())
                    .isCloseTo(0, within(0.25));
        });
    }

    /**
     * Each component's spectral slope is a difference of ζ, so the two have its correlation of 0.9. The noise of the
     * Fourier terms takes a little off that.
     */
    @Test
    void motionsFromTheHazardShareNineTenthsOfTheirSpectralShape() {
        List<GroundMotion> pairs = pairs(FROM_HAZARD);

        assertThat(correlation(Series.of(pairs, pair -> slope(pair.first())), Series.of(pairs, pair -> slope(y(pair)))))
                .isBetween(0.8, 0.93);
    }

    /** Gives the logarithm of the power from 35 to 49 Hz over that from 6 to 12 Hz. */
    private static double slope(Accelerogram motion) {
        Fourier transform = Fourier.of(motion.acceleration(), motion.dt(), motion.points());
        Series sums = transform.power().runningSums();
        Series at = Series.of(6, 12, 35, 49).map(hertz -> sums.between(hertz / transform.spacing()));
        return Math.log((at.get(3) - at.get(2)) / (at.get(1) - at.get(0)));
    }

    @Test
    void aGreensFunctionKeepsTheRelationOfTheSmallEventsComponents() {
        GroundMotion small = GroundMotion.of(Fixtures.strongPhase(0));
        List<GreenFunction> models = List.of(small, small.times(-2)).stream()
                .map(each -> new GreenFunction(
                        each.first(), new GreenFunction.Event(1e18, 9e6), new GreenFunction.Event(1e20, 9e6), 3500))
                .toList();
        GroundMotion large = new MotionSource.Summation(models.get(0), 1, 1, Optional.of(models.get(1)))
                .with(5, 2)
                .drawingPairs()
                .apply(4);

        assertThat(y(large).acceleration())
                .isEqualTo(large.first().acceleration().times(-2));
    }

    @Test
    void aSourceStaysPairedWhenItsSimulationChanges() {
        MotionSource fresh =
                MotionSource.of(List.of(), Optional.of(BANDED), true).matched().with(BANDED.with(10, 2));

        assertThat(fresh.paired()).isTrue();
        assertThat(fresh.steps(1)).isEqualTo(2 * 10 * 8192);
    }
}
