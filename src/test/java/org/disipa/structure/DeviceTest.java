package org.disipa.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.disipa.Fixtures;
import org.disipa.units.Series;
import org.junit.jupiter.api.Test;

/** Each device worked by hand, with E = 200 GPa and fy = 250 MPa. */
class DeviceTest {
    private static final Bound UPPER = new Bound(Bound.Kind.UPPER, 1.1, 1.2);

    private static Device plate(Device.Plate.Shape shape) {
        return new Device.Plate(shape, 0.03, 0.3, 0.15, 200e9, 250e6, 0.02, 11);
    }

    private static void assertSpring(Spring spring, double stiffness, double yieldForce) {
        assertThat(spring.stiffness()).isCloseTo(stiffness, withinPercentage(1e-9));
        assertThat(spring.yieldForce()).isCloseTo(yieldForce, withinPercentage(1e-9));
    }

    /** E·b·(t/h)³ = 3e7 N/m and fy·b·t²/h = 112500 N. The plastic force is a quarter of that, and hardens by 1.2. */
    @Test
    void aTriangularPlate() {
        Device plate = plate(Device.Plate.Shape.TADAS);
        assertSpring(plate.spring(), 5e6, 18750);
        assertThat(plate.capacityForce(UPPER)).isCloseTo(28125 * 1.2 * 1.2, withinPercentage(1e-9));
        assertThat(plate.steelMass().orElseThrow()).isCloseTo(5.29875, withinPercentage(1e-9));
    }

    @Test
    void anXShapedPlate() {
        Device plate = plate(Device.Plate.Shape.ADAS);
        assertSpring(plate.spring(), 2e7, 37500);
        assertThat(plate.capacityForce(Bound.NOMINAL)).isCloseTo(56250 * 1.2, withinPercentage(1e-9));
    }

    /** A 3–4–5 bay: cos θ = 0.8. The core yields at 500 kN and has E·A/L = 80 MN/m. */
    @Test
    void aBucklingRestrainedBrace() {
        Device brace = new Device.RestrainedBrace(
                0.002,
                5,
                Math.atan(0.75),
                200e9,
                250e6,
                new Device.RestrainedBrace.SupplierFactors(1.25, 1.4, 1.1, 1.15),
                0.02,
                10);
        assertSpring(brace.spring(), 64e6, 400e3);
        assertThat(brace.capacityForce(Bound.NOMINAL)).isCloseTo(708_400, withinPercentage(1e-9));
        assertThat(brace.capacityForce(UPPER)).isCloseTo(739_200, withinPercentage(1e-9));
        Device.RestrainedBrace.SupplierFactors none = new Device.RestrainedBrace.SupplierFactors(1, 1, 1, 1);
        assertThat(new Device.RestrainedBrace(0.002, 5, Math.atan(0.75), 200e9, 250e6, none, 0.05, 15)
                        .capacityForce(Bound.NOMINAL))
                .isCloseTo(1.7 * 400e3, withinPercentage(1e-9));
        assertThat(brace.stroke(0.05, brace.spring())).isCloseTo(0.04, within(1e-12));
        assertThat(brace.steelMass().orElseThrow()).isCloseTo(78.5, within(1e-9));
    }

    /** The brace takes 2 mm before the damper slips, or 2.4 mm/1.1 at the upper bound. */
    @Test
    void aFrictionDamper() {
        Device damper = new Device.Friction(200e3, 1e8, 0.03);
        assertSpring(damper.spring(), 1e8, 200e3);
        assertThat(damper.spring().backbone(0.02)).isCloseTo(200e3, within(1e-6));
        assertThat(damper.stroke(0.001, damper.spring())).isZero();
        assertThat(damper.stroke(0.02, damper.spring())).isCloseTo(0.018, within(1e-12));
        assertThat(damper.ductilityCapacity()).isCloseTo(16, within(1e-9));
        assertThat(damper.ductilityCapacity(UPPER.of(damper.spring()))).isCloseTo(14.75, within(1e-9));
        assertThat(damper.capacityForce(UPPER)).isCloseTo(240e3, within(1e-6));
    }

    /**
     * Four plates, 20 MN/m and 75 kN, on a brace of 30 MN/m. At a device ductility of 6 they carry 82.5 kN and have
     * moved 22.5 mm, and the brace 2.75 mm.
     */
    @Test
    void aBraceInSeries() {
        Retrofit rigid =
                Fixtures.uniform(1, 1e4, new Spring(1e7, 0.01, 0), false).with(plate(Device.Plate.Shape.TADAS));
        Retrofit braced = new Retrofit(rigid.building(), rigid.devices(), List.of(4), Series.of(3e7), Bound.NOMINAL);
        assertSpring(braced.dampers(0), 1.2e7, 75e3);
        assertThat(braced.dampers(0).backbone(0.02525)).isCloseTo(82_500, withinPercentage(1e-9));
        assertThat(braced.deviceDuctilities(Series.of(0.02525 / 3)).get(0)).isCloseTo(6, within(1e-9));
        assertThat(braced.stroke(0, 0.02525 / 3)).isCloseTo(0.0225, within(1e-12));
        assertSpring(braced.with(UPPER).dampers(0), 22e6 * 30 / 52, 90e3);
    }
}
