package org.disipa.motion;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import org.disipa.Internal;
import org.disipa.text.Refusal;
import org.disipa.units.Interval;
import org.disipa.units.Series;

/**
 * A site's motions come from records, from a simulation, or from both.
 *
 * @param recorded the records, each with one component or with two
 * @param summation in place of a simulation
 * @param unfitted in place of either, until {@link #fitted} has run
 * @param fromHazard in place of all the others
 * @param match whether the motions are to be matched to the hazard, as those from the hazard alone always are
 * @param paired whether every motion has two components, as a building with a plan needs
 */
public record MotionSource(
        @Internal List<GroundMotion> recorded,
        Optional<Simulation> simulation,
        Optional<Summation> summation,
        @Internal Optional<Unfitted> unfitted,
        @Internal Optional<FromHazard> fromHazard,
        @Internal boolean match,
        @Internal boolean paired) {
    /** This seed serves the resampling when nothing is simulated, and a simulation that states none. */
    public static final long DEFAULT_SEED = 1;

    @Internal
    public MotionSource {
        if (recorded.stream().anyMatch(motion -> motion.second().isPresent() != paired)
                || summation.filter(each -> each.second().isPresent() != paired).isPresent()) {
            throw new IllegalArgumentException("A source cannot mix pairs with single components.");
        }
    }

    /** A synthetic source draws a number of motions from one model and one seed. */
    public sealed interface Synthetic {
        int count();

        long seed();

        int points();

        double dt();

        /** Gives the function that draws the motion with an index. */
        IntFunction<Accelerogram> drawing();

        /** Gives the function that draws both components of the motion with an index. */
        @Internal
        IntFunction<GroundMotion> drawingPairs();

        Synthetic with(int otherCount, long otherSeed);
    }

    /**
     * A simulation draws its motions from a banded model.
     *
     * @param fit present when the project fits the model to a record
     */
    public record Simulation(BandedModel model, int count, long seed, Optional<ModelFit> fit) implements Synthetic {
        public Simulation(BandedModel model, int count, long seed) {
            this(model, count, seed, Optional.empty());
        }

        @Override
        public int points() {
            return model.points();
        }

        @Override
        public double dt() {
            return model.dt();
        }

        @Override
        public IntFunction<Accelerogram> drawing() {
            Simulator simulator = new Simulator(model);
            return index -> simulator.draw(seed, index);
        }

        @Internal
        @Override
        public IntFunction<GroundMotion> drawingPairs() {
            Simulator simulator = new Simulator(model);
            return index -> simulator.drawPair(seed, index);
        }

        @Override
        public Simulation with(int otherCount, long otherSeed) {
            return new Simulation(model, otherCount, otherSeed, fit);
        }
    }

    /**
     * A summation draws its motions from an empirical Green's function.
     *
     * @param second the same model with the small event's other component, for pairs
     */
    public record Summation(
            GreenFunction model,
            int count,
            long seed,
            @Internal Optional<GreenFunction> second) implements Synthetic {
        @Internal
        public Summation {}

        public Summation(GreenFunction model, int count, long seed) {
            this(model, count, seed, Optional.empty());
        }

        @Override
        public int points() {
            return model.points();
        }

        @Override
        public double dt() {
            return model.record().dt();
        }

        @Override
        public IntFunction<Accelerogram> drawing() {
            return index -> model.draw(seed, index);
        }

        /** One rupture shakes both components, so both are summed with the same delays. */
        @Internal
        @Override
        public IntFunction<GroundMotion> drawingPairs() {
            return index -> GroundMotion.of(
                    model.draw(seed, index), second.orElseThrow().draw(seed, index));
        }

        @Override
        public Summation with(int otherCount, long otherSeed) {
            return new Summation(model, otherCount, otherSeed, second);
        }
    }

    /**
     * This is a simulation whose model has yet to be fitted to a record.
     *
     * @param edges between the bands, in Hz; the fit chooses them if they are absent
     */
    @Internal
    public record Unfitted(Accelerogram record, Optional<Series> edges, boolean warped, int count, long seed)
            implements Synthetic {
        @Override
        public int points() {
            return ModelFit.points(record);
        }

        @Override
        public double dt() {
            return ModelFit.step(record);
        }

        @Override
        public IntFunction<Accelerogram> drawing() {
            return fitted().drawing();
        }

        @Override
        public IntFunction<GroundMotion> drawingPairs() {
            return fitted().drawingPairs();
        }

        @Override
        public Unfitted with(int otherCount, long otherSeed) {
            return new Unfitted(record, edges, warped, otherCount, otherSeed);
        }

        public Simulation fitted() {
            ModelFit fit = ModelFit.of(record, edges, warped);
            return new Simulation(fit.model(), count, seed, Optional.of(fit));
        }
    }

    /**
     * These motions are made from the hazard alone.
     *
     * @param duration the median time from 5 % to 95 % of the Arias intensity, in s
     */
    @Internal
    public record FromHazard(double duration, int count, long seed) implements Synthetic {
        /** A project may state a duration in this range, in s. */
        public static final Interval DURATIONS = new Interval(2, 200);

        /** Motions longer than this, in s, come from afar and hold little at high frequencies. */
        private static final double LONG = 30;

        /** Gives the points of a motion of average length. */
        @Override
        public int points() {
            double mean = duration * StrictMath.exp(ShapedNoise.DURATION_SCATTER * ShapedNoise.DURATION_SCATTER / 2);
            return (int) Math.ceil(ShapedNoise.LENGTH * mean / dt());
        }

        @Override
        public double dt() {
            return duration > LONG ? 0.02 : 0.01;
        }

        @Override
        public IntFunction<Accelerogram> drawing() {
            return index -> ShapedNoise.draw(duration, dt(), seed, index);
        }

        @Override
        public IntFunction<GroundMotion> drawingPairs() {
            return index -> ShapedNoise.drawPair(duration, dt(), seed, index);
        }

        @Override
        public FromHazard with(int otherCount, long otherSeed) {
            return new FromHazard(duration, otherCount, otherSeed);
        }
    }

    public MotionSource(List<Accelerogram> records, Optional<Simulation> simulation, Optional<Summation> summation) {
        this(singly(records), simulation, summation, Optional.empty(), Optional.empty(), false, false);
    }

    public MotionSource(List<Accelerogram> records, Optional<Simulation> simulation) {
        this(records, simulation, Optional.empty());
    }

    public static MotionSource of(List<Accelerogram> records, Optional<? extends Synthetic> synthetic) {
        return of(singly(records), synthetic, false);
    }

    @Internal
    public static MotionSource of(
            List<GroundMotion> recorded, Optional<? extends Synthetic> synthetic, boolean paired) {
        return new MotionSource(
                recorded,
                synthetic.filter(Simulation.class::isInstance).map(Simulation.class::cast),
                synthetic.filter(Summation.class::isInstance).map(Summation.class::cast),
                synthetic.filter(Unfitted.class::isInstance).map(Unfitted.class::cast),
                synthetic.filter(FromHazard.class::isInstance).map(FromHazard.class::cast),
                synthetic.filter(FromHazard.class::isInstance).isPresent(),
                paired);
    }

    private static List<GroundMotion> singly(List<Accelerogram> records) {
        return records.stream().map(GroundMotion::of).toList();
    }

    /** Gives the records or, of pairs, their first components. */
    public List<Accelerogram> records() {
        return recorded.stream().map(GroundMotion::first).toList();
    }

    /** Counts the components of each motion. */
    @Internal
    public int components() {
        return paired ? 2 : 1;
    }

    /** Gives the same source, with its motions to be matched to the hazard. */
    @Internal
    public MotionSource matched() {
        return new MotionSource(recorded, simulation, summation, unfitted, fromHazard, true, paired);
    }

    /** Replaces the synthetic motions, and keeps the records and the choice of matching. */
    @Internal
    public MotionSource with(Synthetic other) {
        MotionSource source = of(recorded, Optional.of(other), paired);
        return match ? source.matched() : source;
    }

    /** Runs the fit, if one is asked for. It throws a {@link Refusal} if that does not converge. */
    @Internal
    public MotionSource fitted() {
        return unfitted.map(each -> with(each.fitted())).orElse(this);
    }

    public Optional<Synthetic> synthetic() {
        return simulation
                .<Synthetic>map(each -> each)
                .or(() -> summation)
                .or(() -> unfitted)
                .or(() -> fromHazard);
    }

    /** Counts the motions. A pair is one earthquake and one sample of the demand, so it counts once. */
    public int count() {
        return recorded.size() + synthetic().map(Synthetic::count).orElse(0);
    }

    public long seed() {
        return synthetic().map(Synthetic::seed).orElse(DEFAULT_SEED);
    }

    /** Counts the time steps in all the components, when none may be longer than this, in s, or span two samples. */
    public double steps(double longest) {
        DoubleBinaryOperator steps = (points, dt) -> points * Math.max(1, Math.ceil(dt / longest));
        double ofEach = Series.of(records(), motion -> steps.applyAsDouble(motion.points(), motion.dt()))
                        .sum()
                + synthetic()
                        .map(each -> each.count() * steps.applyAsDouble(each.points(), each.dt()))
                        .orElse(0.0);
        return components() * ofEach;
    }
}
