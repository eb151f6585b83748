package org.disipa.dynamics.frame;

import java.util.Optional;
import java.util.stream.IntStream;
import org.disipa.dynamics.Ending;
import org.disipa.dynamics.MemberForces;
import org.disipa.structure.Retrofit;
import org.disipa.units.Series;
import org.jspecify.annotations.Nullable;

/** A stack of storey springs and its devices during one history, beside a frame. It is damped as a storey model is. */
final class SpringLine implements LineHistory {
    private final SpringState[] existing;
    private final SpringState[] devices;

    /** These are each storey's viscous force for a unit of 3·Δx − Δx′, in N/m, and its shear under gravity, in N. */
    private final double[] viscous;

    private final double[] atRest;
    private final double[] lastMoves;
    private final double[] travel;
    private final double[] shears;
    private final @Nullable DashpotState[] dashpots;

    /** These are the force in each storey's devices now, and its peak, in N. */
    private final double[] forces;

    private final double[] peakForces;

    /** The lag is Rayleigh's constant on stiffness over the time step, and the sway under gravity is in m. */
    SpringLine(Retrofit line, Series sway, double lag, @Nullable DashpotState[] dashpots) {
        int size = sway.size();
        this.dashpots = dashpots;
        forces = new double[size];
        peakForces = new double[size];
        existing = IntStream.range(0, size)
                .mapToObj(i -> SpringState.of(line.frame(i)))
                .toArray(SpringState[]::new);
        devices = IntStream.range(0, size)
                .mapToObj(i -> SpringState.of(line.dampers(i)))
                .toArray(SpringState[]::new);
        viscous = line.stiffnesses().times(lag / 2).toArray();
        atRest = Series.generate(size, i -> existing[i].advance(sway.get(i)) + devices[i].advance(sway.get(i)))
                .toArray();
        lastMoves = new double[size];
        travel = new double[size];
        shears = new double[size];
    }

    @Override
    public double[] advance(double[] moves) {
        for (int i = 0; i < shears.length; i++) {
            double move = moves[i];
            shears[i] = existing[i].advance(move) - atRest[i] + viscous[i] * (3 * move - lastMoves[i]);
            lastMoves[i] = move;
            if (devices[i].spring.exists()) {
                double before = devices[i].plastic();
                forces[i] = devices[i].advance(move);
                travel[i] += Math.abs(devices[i].plastic() - before);
            }
            DashpotState damper = dashpots[i];
            if (damper != null) {
                double stiffness = damper.dashpot.stiffness();
                double slip = damper.flow(forces[i] + stiffness * move, stiffness);
                damper.commit(slip);
                forces[i] += stiffness * (move - slip);
            }
            shears[i] += forces[i];
            peakForces[i] = FrameRecorder.larger(peakForces[i], forces[i]);
        }
        return shears;
    }

    @Override
    public Ending ending() {
        for (int i = 0; i < shears.length; i++) {
            if (existing[i].spent() || devices[i].spent()) {
                return Ending.SPENT;
            }
        }
        return Ending.STANDING;
    }

    @Override
    public double[] inelasticShears() {
        return Series.generate(
                        shears.length,
                        i -> -existing[i].spring.stiffness() * existing[i].plastic()
                                - devices[i].spring.stiffness() * devices[i].plastic())
                .toArray();
    }

    @Override
    public double travel(int storey) {
        return travel[storey];
    }

    @Override
    public double deviceForce(int storey) {
        return peakForces[storey];
    }

    @Override
    public double energy(int storey) {
        return DashpotState.energy(dashpots[storey]);
    }

    @Override
    public Optional<MemberForces> members() {
        return Optional.empty();
    }
}
