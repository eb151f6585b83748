package org.disipa.dynamics.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.disipa.structure.Envelope;
import org.disipa.structure.Spring;
import org.disipa.units.Series;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PeakOrientedLanesTest {
    private static final int LANES = StoreyLanes.COUNT;

    static Stream<Kernel> kernels() {
        return Stream.of(Kernel.PLAIN, new VectorKernel());
    }

    /** The forces are those of the Hysteretic material of OpenSees 3.8, with no pinching and no damage. */
    @ParameterizedTest
    @MethodSource("kernels")
    void followsACyclicPathAsOpenSeesDoes(Kernel kernel) {
        Envelope envelope = new Envelope(Series.of(0.01, 0.03, 0.1), Series.of(1e5, 1.1e5, 4e4));
        Series millimetres = Series.of(
                5, -5, 10, 20, 15, 9.5, 0, -10, -15, -10, 0, 10, 8, 12, 20, 30, 50, 45, 50, 40, 20, 0, 3, -5, 10, 30,
                25, 10, -15, -30, -60, -50, 0, 50, 70, 100, 120, 116, 50, 0, -60, -110, -100, 0);
        double[] newtons = {
            50000, -50000, 100000, 105000, 55000, 0, -48718, -100000, -102500, -52500, 20152, 62576, 42576, 71061,
            105000, 110000, 90000, 40000, 90000, -1830, -38438, -75045, -45045, -84196, 12714, 51357, 1357, -38219,
            -102500, -110000, -80000, 1765, 45882, 90000, 70000, 40000, 40000, 0, -30000, -52727, -80000, -40000, 1062,
            18761
        };

        for (int steps : List.of(1, 50)) {
            assertThat(forces(kernel, envelope, millimetres.times(1e-3), steps)).containsExactly(newtons, within(5.0));
        }
    }

    /** The spring drops from 2 N to 1 N at 3 m, and has no strength from 6 m on. Each side weakens by itself. */
    @ParameterizedTest
    @MethodSource("kernels")
    void survivesASheerDropAndTheLossOfAllStrength(Kernel kernel) {
        Envelope envelope = new Envelope(Series.of(1, 3, 3 + 1e-9, 4, 6), Series.of(1, 2, 1, 1, 0));

        assertThat(forces(kernel, envelope, Series.of(2, 3.5, 5, 7, 6.5, 7, 9, 4, -2, 0, 20, -7, 0), 10))
                .containsExactly(new double[] {1.5, 1, 0.5, 0, -0.0625, 0, 0, -0.5, -1.5, 0, 0, 0, 0}, within(1e-5));
    }

    /** Moves the last lane from point to point in so many steps each, and gives the force that its model sees there. */
    private static double[] forces(Kernel kernel, Envelope envelope, Series path, int steps) {
        float[] state = new float[3 * LANES];
        SeparateSprings springs = new SeparateSprings(LANES);
        springs.add(List.of(Spring.peakOriented(envelope)), state, new SpringLanes.Place(LANES, 0, LANES, 2 * LANES));
        Runnable step = springs.advancing(kernel);
        double[] forces = new double[path.size()];
        for (int i = 0; i < forces.length; i++) {
            state[LANES - 1] = (float) ((path.get(i) - (i == 0 ? 0 : path.get(i - 1))) / steps);
            for (int k = 0; k < steps; k++) {
                step.run();
            }
            forces[i] = envelope.stiffness() * (state[3 * LANES - 1] + state[LANES - 1]);
        }
        return forces;
    }
}
