package org.disipa.dynamics;

import org.disipa.structure.Backbone;
import org.disipa.structure.Retrofit;
import org.disipa.units.Series;

/**
 * One storey model under several scalings of one motion, stepped as {@link OscillatorLanes} is. Damping on mass is
 * centred; damping on stiffness uses the last increment, which keeps the step explicit.
 */
final class StoreyLanes {
    /** A storey's constants and, lane by lane, its state and the pending increment of the floor above it. */
    static final class Level {
        final double linear;
        final double frame;
        final double device;
        final double viscous;
        final double frameYield;
        final double deviceYield;
        /** Turns a force on the floor into a change of its increment. */
        final double mobility;

        final double[] increment;
        final double[] displacement;
        final double[] frameZ;
        final double[] deviceZ;
        final double[] peak;

        private Level(Backbone storey, double viscous, double mobility, int lanes) {
            this.linear = storey.finalStiffness();
            this.frame = storey.frame().hystereticStiffness();
            this.device = storey.dampers().hystereticStiffness();
            this.viscous = viscous;
            this.frameYield = storey.frame().yieldDisplacement();
            this.deviceYield = storey.dampers().yieldDisplacement();
            this.mobility = mobility;
            increment = new double[lanes];
            displacement = new double[lanes];
            frameZ = new double[lanes];
            deviceZ = new double[lanes];
            peak = new double[lanes];
        }
    }

    final double keep;
    final Level[] levels;
    final double[] load;
    final double[] roof;
    final double[] peakRoof;
    /** The shear of the storey above the one being stepped; a step runs from the roof down. */
    final double[] shearAbove;
    /** The increment of the base. */
    final double[] zeros;

    StoreyLanes(Retrofit retrofit, Rayleigh damping, double step, Series scales) {
        double drag = damping.onMass() * step / 2;
        double gain = step * step / (1 + drag);
        keep = (1 - drag) / (1 + drag);
        load = Kernel.padded(scales.times(gain));
        roof = new double[load.length];
        peakRoof = new double[load.length];
        shearAbove = new double[load.length];
        zeros = new double[load.length];
        Series stiffnesses = retrofit.stiffnesses();
        levels = new Level[stiffnesses.size()];
        for (int i = 0; i < levels.length; i++) {
            double mass = retrofit.building().storeys().get(i).mass();
            levels[i] = new Level(
                    retrofit.backbone(i), damping.onStiffness() * stiffnesses.get(i) / step, gain / mass, load.length);
        }
    }

    double[] incrementBelow(int storey) {
        return storey == 0 ? zeros : levels[storey - 1].increment;
    }
}
