package org.disipa.dynamics.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.disipa.Buildings;
import org.disipa.units.Series;
import org.junit.jupiter.api.Test;

class SpringStateTest {
    private static final String FORCES = """
            50000 -50000 100000 105000 55000 0 -48717.949 -100000 -102500 -52500 20151.515 62575.758 42575.758
            71060.606 105000 110000 90000 40000 90000 -1830.357 -38437.5 -75044.643 -45044.643 -84196.429
            12714.204 51357.102 1357.102 -38219.412 -102500 -110000 -80000 1764.706 45882.353 90000 70000
            40000 40000 0 -30000 -52727.273 -80000 -40000 1061.947 18761.062""";

    /** OpenSees 3.8's Hysteretic material, with no pinching and no damage. */
    @Test
    void thePeakOrientedLawFollowsTheReferencePath() {
        SpringState spring = SpringState.of(Buildings.backbone(0.01, 100e3, 0.03, 110e3, 0.1, 40e3));
        Series forces = Series.of(
                        0.005, -0.005, 0.01, 0.02, 0.015, 0.0095, 0, -0.01, -0.015, -0.01, 0, 0.01, 0.008, 0.012, 0.02,
                        0.03, 0.05, 0.045, 0.05, 0.04, 0.02, 0, 0.003, -0.005, 0.01, 0.03, 0.025, 0.01, -0.015, -0.03,
                        -0.06, -0.05, 0, 0.05, 0.07, 0.1, 0.12, 0.116, 0.05, 0, -0.06, -0.11, -0.1, 0)
                .map(to -> {
                    double step = (to - spring.displacement) / 50;
                    IntStream.range(0, 50).forEach(i -> spring.advance(step));
                    return spring.force;
                });
        assertThat(forces.toArray())
                .containsExactly(
                        Arrays.stream(FORCES.split("\\s+"))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(0.01));
    }
}
