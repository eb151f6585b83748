package org.disipa.dynamics;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link PlainKernel}, a vector at a time. It compares and blends because Java's vector min and max pay for their NaN
 * rules, and it fuses no multiply-add because processors without that instruction could not match the bits quickly.
 */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

    VectorKernel() {
        if (SPECIES.length() < 2 || WIDTH % SPECIES.length() != 0) {
            throw new UnsupportedOperationException("No suitable vectors on this processor");
        }
    }

    @Override
    public void step(OscillatorLanes s, double ground) {
        for (int i = 0; i < s.load.length; i += SPECIES.length()) {
            DoubleVector move = read(s.increment, i);
            DoubleVector x = read(s.displacement, i).add(move);
            DoubleVector zc = clamp(read(s.frameZ, i).add(move), s.frameYield);
            DoubleVector zd = clamp(read(s.deviceZ, i).add(move), s.deviceYield);
            x.intoArray(s.displacement, i);
            zc.intoArray(s.frameZ, i);
            zd.intoArray(s.deviceZ, i);
            larger(read(s.peak, i), x).intoArray(s.peak, i);
            DoubleVector free =
                    move.mul(s.keep).sub(read(s.load, i).mul(ground)).sub(x.mul(s.linear));
            free.sub(zc.mul(s.frame).add(zd.mul(s.device))).intoArray(s.increment, i);
        }
    }

    @Override
    public void step(StoreyLanes s, double ground) {
        double[] top = s.incrementBelow(s.levels.length);
        for (int i = 0; i < s.load.length; i += SPECIES.length()) {
            DoubleVector roof = read(s.roof, i).add(read(top, i));
            roof.intoArray(s.roof, i);
            larger(read(s.peakRoof, i), roof).intoArray(s.peakRoof, i);
            DoubleVector.zero(SPECIES).intoArray(s.shearAbove, i);
        }
        for (int storey = s.levels.length - 1; storey >= 0; storey--) {
            step(s, s.levels[storey], s.incrementBelow(storey), ground);
        }
    }

    private static void step(StoreyLanes s, StoreyLanes.Level level, double[] below, double ground) {
        for (int i = 0; i < s.load.length; i += SPECIES.length()) {
            DoubleVector floor = read(level.increment, i);
            DoubleVector move = floor.sub(read(below, i));
            DoubleVector x = read(level.displacement, i).add(move);
            DoubleVector zc = clamp(read(level.frameZ, i).add(move), level.frameYield);
            DoubleVector zd = clamp(read(level.deviceZ, i).add(move), level.deviceYield);
            DoubleVector shear = x.mul(level.linear)
                    .add(move.mul(level.viscous))
                    .add(zc.mul(level.frame).add(zd.mul(level.device)));
            x.intoArray(level.displacement, i);
            zc.intoArray(level.frameZ, i);
            zd.intoArray(level.deviceZ, i);
            larger(read(level.peak, i), x).intoArray(level.peak, i);
            DoubleVector free = floor.mul(s.keep).sub(read(s.load, i).mul(ground));
            free.add(read(s.shearAbove, i).sub(shear).mul(level.mobility)).intoArray(level.increment, i);
            shear.intoArray(s.shearAbove, i);
        }
    }

    private static DoubleVector read(double[] array, int index) {
        return DoubleVector.fromArray(SPECIES, array, index);
    }

    private static DoubleVector clamp(DoubleVector z, double limit) {
        DoubleVector high = DoubleVector.broadcast(SPECIES, limit);
        DoubleVector low = DoubleVector.broadcast(SPECIES, -limit);
        return z.blend(high, high.lt(z)).blend(low, z.lt(low));
    }

    private static DoubleVector larger(DoubleVector peak, DoubleVector x) {
        DoubleVector size = x.abs();
        return peak.blend(size, peak.lt(size));
    }
}
