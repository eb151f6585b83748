package org.disipa.dynamics;

import java.util.Arrays;
import org.disipa.units.Series;

/** The two inner loops. Every kernel does the same operations in the same order, so all give the same bits. */
interface Kernel {
    Kernel PLAIN = new PlainKernel();
    Kernel FASTEST = fastest();

    /** Lanes come in multiples of this, the widest vector of doubles. */
    int WIDTH = 8;

    void step(OscillatorLanes lanes, double ground);

    void step(StoreyLanes lanes, double ground);

    /** The scales, with idle lanes added to fill the last vector. */
    static double[] padded(Series scales) {
        return Arrays.copyOf(scales.toArray(), (scales.size() + WIDTH - 1) / WIDTH * WIDTH);
    }

    private static Kernel fastest() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return new PlainKernel();
        }
        try {
            // By name, so that nothing else needs the incubator module to compile or to run.
            return Class.forName("org.disipa.dynamics.VectorKernel")
                    .asSubclass(Kernel.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError unusable) {
            return new PlainKernel();
        }
    }
}
