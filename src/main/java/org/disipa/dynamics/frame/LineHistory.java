package org.disipa.dynamics.frame;

import java.util.Optional;
import org.disipa.dynamics.Ending;
import org.disipa.dynamics.MemberForces;

/** The state of one of a line's equal copies during one history. Everything is measured from the state under gravity. */
interface LineHistory {
    /** Advances the line by this step's storey displacements in m, and gives its storey shears in N, viscous part included. */
    double[] advance(double[] moves);

    /** Gives {@link Ending#STANDING} until a spring is spent or no equilibrium is found. */
    Ending ending();

    /** Gives the storey shears that the line would keep if its storeys were moved back elastically, in N. */
    double[] inelasticShears();

    /** Gives the sum of the plastic movements of a storey's devices, in m. */
    double travel(int storey);

    /** Gives the peak lateral force of a storey's devices, in N. */
    double deviceForce(int storey);

    /** Gives the energy that a storey's viscous dampers have dissipated, in J. */
    double energy(int storey);

    /** Gives the members' peaks, if the line has members and the history is detailed. */
    Optional<MemberForces> members();
}
