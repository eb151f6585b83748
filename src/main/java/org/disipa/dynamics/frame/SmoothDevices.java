package org.disipa.dynamics.frame;

import java.util.Arrays;
import org.disipa.structure.Condensed;
import org.disipa.structure.Retrofit;

/**
 * A frame's devices that follow a smooth law. Each step, the law gives the force for the deformation, and the slip that
 * makes the elastic device carry that force is imposed on the frame.
 */
final class SmoothDevices {
    private final HingeSolver solver;
    private final int[] rows;
    private final SpringState[] devices;

    SmoothDevices(Condensed system, HingeSolver solver) {
        this.solver = solver;
        Retrofit retrofit = system.retrofit();
        int[] storeys = retrofit.equipped()
                .filter(i -> retrofit.dampers(i).smooth().isPresent())
                .toArray();
        rows = Arrays.stream(storeys).map(i -> system.firstDevice() + i).toArray();
        devices = Arrays.stream(storeys)
                .mapToObj(i -> SpringState.of(retrofit.dampers(i)))
                .toArray(SpringState[]::new);
    }

    boolean isEmpty() {
        return rows.length == 0;
    }

    void advance() {
        for (int k = 0; k < rows.length; k++) {
            SpringState device = devices[k];
            double force = solver.forces[rows[k]];
            double deformation = force / device.spring.stiffness() + solver.hinges.plastic[rows[k]];
            double slip = (force - device.advance(deformation - device.displacement)) / device.spring.stiffness();
            solver.impose(rows[k], slip);
            solver.hinges.commit(rows[k], slip);
        }
    }

    boolean spent() {
        return !isEmpty() && Arrays.stream(devices).anyMatch(SpringState::spent);
    }
}
