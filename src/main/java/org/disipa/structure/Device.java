package org.disipa.structure;

/** One hysteretic device, the thing that a layout counts. */
public sealed interface Device {
    Spring spring();

    double ductilityCapacity();

    /** One triangular steel plate (Tsai et al. 1993), taken at first yield; the width is that of its base. */
    record Tadas(
            double thickness,
            double height,
            double width,
            double elasticModulus,
            double yieldStress,
            double hardening,
            double ductilityCapacity)
            implements Device {
        /** k = E·b·t³/(6h³) and dyd = fy·h²/(E·t) (Rivera 2006, 5.1 and 5.3); their product is 5.2. */
        @Override
        public Spring spring() {
            double slenderness = thickness / height;
            return new Spring(
                    elasticModulus * width * slenderness * slenderness * slenderness / 6,
                    yieldStress * height * height / (elasticModulus * thickness),
                    hardening);
        }
    }

    /** A device known by its lateral properties. */
    record Custom(Spring spring, double ductilityCapacity) implements Device {}
}
