package org.disipa.dynamics.kernel;

import org.disipa.Internal;

/**
 * The inner loops. Every kernel does the same operations in the same order, so all give the same bits.
 *
 * <p>They work in single precision, which doubles the lanes in a vector. Carrying increments, not differences of
 * displacements, keeps the rounding far under the error of the time step; docs/validation.md has both figures.
 */
@Internal
public interface Kernel {
    Kernel PLAIN = new PlainKernel();
    Kernel FASTEST = fastest();

    /** Takes one step for each ground acceleration, in m/s². */
    void advance(OscillatorLanes lanes, float[] ground);

    void advance(StoreyLanes lanes, float[] ground);

    /** Takes one step of the recorder's lanes for each ground acceleration, in m/s², and records each. */
    void advance(StoreyRecorder recorder, float[] ground);

    /** Advances the spring by this step's displacement, in m. */
    void advance(SpringLanes spring);

    /** Advances each spring, in its order, by this step's displacement. */
    void advance(PiecewiseSprings springs);

    /** Advances each place's viscous dampers, in their order, by this step's displacement. */
    void advance(DamperLanes[] dampers);

    /** Starts a plan's step: moves its storeys by the pending increments. */
    void move(PlanLanes lanes);

    /** Ends a plan's step: finds the next increments under these ground accelerations, in m/s². */
    void balance(PlanLanes lanes, float groundX, float groundY);

    /** Records the step that the recorder's lanes have just taken. */
    void observe(PlanRecorder recorder, float groundX, float groundY);

    private static Kernel fastest() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return new PlainKernel();
        }
        try {
            // The class is loaded by name, so that nothing else needs the incubator module to compile or to run.
            return Class.forName("org.disipa.dynamics.kernel.VectorKernel")
                    .asSubclass(Kernel.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError unusable) {
            return new PlainKernel();
        }
    }
}
