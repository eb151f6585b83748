package org.disipa.structure;

/**
 * Failure by the index of Park and Ang (Rivera 2006, 3.15): the larger, of frame and device, of
 * (μ + β·Eh/(Fy·dy))/μ_capacity reaches 1.
 *
 * @param frame β of the frame
 * @param device β of the device
 */
public record ParkAng(double frame, double device) {
    /** Failure by ductility alone. */
    public static final ParkAng NONE = new ParkAng(0, 0);

    /**
     * The displacement that would do the same damage in one push. Both springs' capacities are reached at μa·dyT, so the
     * index is this over μa·dyT.
     */
    public double displacement(Oscillator oscillator, double peak, double frameEnergy, double deviceEnergy) {
        double ofFrame = frame * frameEnergy / oscillator.frame().yieldForce();
        double ofDevice = oscillator.device().exists()
                ? device * deviceEnergy / oscillator.device().yieldForce()
                : 0;
        return peak + Math.max(0, Math.max(ofFrame, ofDevice));
    }
}
