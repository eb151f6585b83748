package org.disipa.dynamics;

/** The inner loops for a JVM without the Vector API. */
final class PlainKernel implements Kernel {
    @Override
    public void step(OscillatorLanes s, double ground) {
        for (int i = 0; i < s.load.length; i++) {
            double move = s.increment[i];
            double x = s.displacement[i] + move;
            double zc = clamp(s.frameZ[i] + move, s.frameYield);
            double zd = clamp(s.deviceZ[i] + move, s.deviceYield);
            s.displacement[i] = x;
            s.frameZ[i] = zc;
            s.deviceZ[i] = zd;
            s.peak[i] = larger(s.peak[i], x);
            s.increment[i] = (move * s.keep - s.load[i] * ground - x * s.linear) - (zc * s.frame + zd * s.device);
        }
    }

    @Override
    public void step(StoreyLanes s, double ground) {
        double[] top = s.incrementBelow(s.levels.length);
        for (int i = 0; i < s.load.length; i++) {
            s.roof[i] += top[i];
            s.peakRoof[i] = larger(s.peakRoof[i], s.roof[i]);
            s.shearAbove[i] = 0;
        }
        for (int storey = s.levels.length - 1; storey >= 0; storey--) {
            step(s, s.levels[storey], s.incrementBelow(storey), ground);
        }
    }

    private static void step(StoreyLanes s, StoreyLanes.Level level, double[] below, double ground) {
        for (int i = 0; i < s.load.length; i++) {
            double floor = level.increment[i];
            double move = floor - below[i];
            double x = level.displacement[i] + move;
            double zc = clamp(level.frameZ[i] + move, level.frameYield);
            double zd = clamp(level.deviceZ[i] + move, level.deviceYield);
            double shear = (x * level.linear + move * level.viscous) + (zc * level.frame + zd * level.device);
            level.displacement[i] = x;
            level.frameZ[i] = zc;
            level.deviceZ[i] = zd;
            level.peak[i] = larger(level.peak[i], x);
            level.increment[i] = (floor * s.keep - s.load[i] * ground) + (s.shearAbove[i] - shear) * level.mobility;
            s.shearAbove[i] = shear;
        }
    }

    private static double clamp(double z, double limit) {
        return z > limit ? limit : z < -limit ? -limit : z;
    }

    private static double larger(double peak, double x) {
        return peak < Math.abs(x) ? Math.abs(x) : peak;
    }
}
