package org.disipa.vibration;

import org.apache.commons.math3.util.FastMath;

/** A spring whose force is an odd, rising function g of its displacement alone (De León 1983, part I). */
public sealed interface ElasticSpring {
    double force(double x);

    /** g′. */
    double tangent(double x);

    /** ∫g dx from 0. */
    double energy(double x);

    /** k·x + α·x³. */
    record Cubic(double k, double alpha) implements ElasticSpring {
        @Override
        public double force(double x) {
            return x * (k + alpha * x * x);
        }

        @Override
        public double tangent(double x) {
            return k + 3 * alpha * x * x;
        }

        @Override
        public double energy(double x) {
            return x * x * (k / 2 + alpha * x * x / 4);
        }
    }

    /** (2/π)·fu·atan(π·k·x/(2fu)): a stiffness k that softens towards a force fu. */
    record Arctangent(double k, double fu) implements ElasticSpring {
        @Override
        public double force(double x) {
            return k * knee() * FastMath.atan(x / knee());
        }

        @Override
        public double tangent(double x) {
            return k / (1 + x * x / (knee() * knee()));
        }

        @Override
        public double energy(double x) {
            return x * force(x) - k * knee() * knee() / 2 * StrictMath.log1p(x * x / (knee() * knee()));
        }

        private double knee() {
            return 2 * fu / (Math.PI * k);
        }
    }
}
