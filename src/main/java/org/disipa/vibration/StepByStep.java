package org.disipa.vibration;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.disipa.text.Refusal;
import org.disipa.units.Matrices;
import org.disipa.units.Series;

/**
 * De León's (1983, part I) step-by-step linearisation: in each step, the equivalent stiffnesses and the covariance are
 * iterated until they agree. The state is the storeys' displacements, the floors' speeds and any filter's two. The
 * trapezoid rule keeps the covariance positive and its stationary value exact.
 */
final class StepByStep {
    /** Results are kept at so many equal intervals. */
    static final int INTERVALS = 400;

    /** Radians of the fastest motion in a step. */
    private static final double ANGLE = 0.12;

    private static final double TOLERANCE = 1e-7;
    private static final int MOST_STEPS = 200_000;

    /**
     * Storey by storey.
     *
     * @param stiffnesses the equivalent ones at the largest variance
     */
    record Result(List<Moments> moments, Series stiffnesses) {}

    private final ShearSystem system;
    private final Noise noise;
    private final Criterion criterion;
    private final int mostIterations;
    private final int size;
    private RealMatrix covariance;
    private Series stiffnesses;

    StepByStep(ShearSystem system, Noise noise, Criterion criterion, int mostIterations) {
        this.system = system;
        this.noise = noise;
        this.criterion = criterion;
        this.mostIterations = mostIterations;
        size = system.size();
        int states = 2 * size + (noise.filter().isPresent() ? 2 : 0);
        covariance = MatrixUtils.createRealMatrix(states, states);
        stiffnesses = equivalent(covariance);
    }

    Result run() {
        double interval = noise.duration() / INTERVALS;
        List<RealMatrix> kept = new ArrayList<>(List.of(covariance));
        // A spring with no initial stiffness gives no time scale at first, so the steps start short and grow.
        double longest = interval * 1e-4;
        int steps = 0;
        for (int k = 0; k < INTERVALS; k++) {
            for (double left = interval; left > interval * 1e-12; steps++) {
                double time = (k + 1) * interval - left;
                double accurate = ANGLE / system.fastest(stiffnesses, noise);
                if (steps + (noise.duration() - time) / accurate > MOST_STEPS) {
                    throw Refusal.ofVibration("fault.vibration.too-long", time, MOST_STEPS);
                }
                longest = Math.min(1.2 * longest, accurate);
                double step = left / Math.ceil(left / longest);
                advance(time, step);
                left -= step;
            }
            kept.add(covariance);
        }
        List<Moments> moments = IntStream.range(0, size)
                .mapToObj(storey -> moments(kept, storey, interval))
                .toList();
        return new Result(
                moments,
                Series.generate(
                        size,
                        i -> criterion.stiffness(
                                system.levels().get(i).spring(),
                                moments.get(i).variance().max())));
    }

    private void advance(double time, double step) {
        for (int iteration = 0; iteration < mostIterations; iteration++) {
            RealMatrix next = stepped(time + step / 2, step);
            if (!IntStream.range(0, 2 * size)
                    .allMatch(i -> next.getEntry(i, i) >= 0 && Double.isFinite(next.getEntry(i, i)))) {
                throw Refusal.ofVibration("fault.vibration.covariance", time);
            }
            Series before = stiffnesses;
            stiffnesses = equivalent(covariance.add(next).scalarMultiply(0.5));
            if (stiffnesses.plus(before.times(-1)).map(Math::abs).max() <= TOLERANCE * stiffnesses.max()) {
                covariance = next;
                return;
            }
        }
        throw Refusal.ofVibration("fault.vibration.stiffness", time, mostIterations);
    }

    private RealMatrix stepped(double middle, double step) {
        int states = covariance.getRowDimension();
        RealMatrix rates = MatrixUtils.createRealMatrix(states, states);
        RealVector input = new ArrayRealVector(states);
        double amplitude = noise.amplitude(middle);
        for (int i = 0; i < size; i++) {
            couple(rates, i);
            input.setEntry(size + i, noise.filter().isPresent() ? 0 : -amplitude);
        }
        noise.filter().ifPresent(filter -> {
            // The layer's own acceleration, −ω²·y − 2ζω·ẏ, is the ground's, and the floors feel its opposite.
            double[] pull = {filter.frequency() * filter.frequency(), 2 * filter.damping() * filter.frequency()};
            rates.setEntry(2 * size, 2 * size + 1, 1);
            input.setEntry(2 * size + 1, -1);
            for (int k = 0; k < 2; k++) {
                rates.setEntry(2 * size + 1, 2 * size + k, -pull[k]);
                for (int i = 0; i < size; i++) {
                    rates.setEntry(size + i, 2 * size + k, amplitude * pull[k]);
                }
            }
        });
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(states);
        RealMatrix back = Matrices.inverse(identity.subtract(rates.scalarMultiply(step / 2)));
        RealMatrix transition = back.scalarMultiply(2).subtract(identity);
        RealVector kick = back.operate(input);
        return transition
                .multiply(covariance)
                .multiply(transition.transpose())
                .add(kick.outerProduct(kick).scalarMultiply(2 * noise.d() * step));
    }

    /** A storey's displacement follows its two floors' speeds, and its shear acts on both. */
    private void couple(RealMatrix rates, int storey) {
        for (int floor = storey; floor >= Math.max(0, storey - 1); floor--) {
            double sign = floor == storey ? 1 : -1;
            double perShear = -sign / system.levels().get(floor).mass();
            double c = system.levels().get(storey).c();
            rates.setEntry(storey, size + floor, sign);
            rates.addToEntry(size + floor, storey, perShear * stiffnesses.get(storey));
            rates.addToEntry(size + floor, size + storey, perShear * c);
            if (storey > 0) {
                rates.addToEntry(size + floor, size + storey - 1, -perShear * c);
            }
        }
    }

    private Series equivalent(RealMatrix at) {
        return Series.generate(
                size, i -> criterion.stiffness(system.levels().get(i).spring(), at.getEntry(i, i)));
    }

    private Moments moments(List<RealMatrix> kept, int storey, double interval) {
        RealVector speed = new ArrayRealVector(covariance.getRowDimension());
        speed.setEntry(size + storey, 1);
        if (storey > 0) {
            speed.setEntry(size + storey - 1, -1);
        }
        Series none = Series.of(kept, any -> 0);
        return new Moments(
                interval,
                none,
                Series.of(kept, each -> each.getEntry(storey, storey)),
                none,
                Series.of(kept, each -> speed.dotProduct(each.operate(speed))),
                Series.of(kept, each -> each.operate(speed).getEntry(storey)));
    }
}
