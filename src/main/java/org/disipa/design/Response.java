package org.disipa.design;

import java.util.List;
import java.util.Optional;
import org.disipa.Internal;
import org.disipa.dynamics.ConvergedHistory;
import org.disipa.dynamics.OscillatorModel;
import org.disipa.dynamics.StoreyModel;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.GroundMotion;
import org.disipa.structure.FailureModel;
import org.disipa.structure.Mode;
import org.disipa.structure.Modes;
import org.disipa.structure.Oscillator;
import org.disipa.structure.Retrofit;
import org.disipa.text.Message;
import org.disipa.units.Series;
import org.disipa.units.Unit;

/** A response is one time history, of an oscillator or of a building. */
public sealed interface Response {
    Excitation excitation();

    /** An excitation is a record or a pair of them, its scale factor, and the damping ratio of what it shakes. */
    record Excitation(@Internal GroundMotion ground, double scale, double damping) {
        /** People hardly feel a peak acceleration under this, in g, so a wrong unit is the likelier cause. */
        private static final double FAINT = 0.002;

        @Internal
        public Excitation {}

        public Excitation(Accelerogram motion, double scale, double damping) {
            this(GroundMotion.of(motion), scale, damping);
        }

        /** Gives the record or, of a pair, the component along x. */
        public Accelerogram motion() {
            return ground.first();
        }

        public List<Message> warnings() {
            double peak =
                    scale * Series.of(ground.components(), Accelerogram::pga).max() / Unit.G;
            return peak < FAINT ? List.of(Message.of("warning.faint-record", peak)) : List.of();
        }
    }

    /** A capacity is an oscillator's nominal available ductility, with what counts as reaching it. */
    record Capacity(double ductility, FailureModel failure) {}

    /** A request is a time history that is ready to run. */
    interface Request {
        Response run();
    }

    static Request of(Oscillator oscillator, Excitation by) {
        return of(oscillator, Optional.empty(), by);
    }

    static Request of(Oscillator oscillator, Optional<Capacity> capacity, Excitation by) {
        return () -> new OfOscillator(
                by,
                oscillator,
                new OscillatorModel(oscillator, by.damping()).history(by.motion(), by.scale()),
                capacity.map(known -> Damage.of(oscillator, known, by)));
    }

    static Request of(Retrofit retrofit, Excitation by) {
        return () -> {
            ConvergedHistory found = ConvergedHistory.of(retrofit, by.ground(), by.scale(), by.damping());
            return new OfBuilding(by, retrofit, Modes.of(retrofit), found.history(), found.converged());
        };
    }

    /** This class holds an oscillator's history and, if its capacity is stated, the damage. */
    record OfOscillator(
            Excitation excitation, Oscillator oscillator, OscillatorModel.History history, Optional<Damage> damage)
            implements Response {
        public OfOscillator(Excitation excitation, Oscillator oscillator, OscillatorModel.History history) {
            this(excitation, oscillator, history, Optional.empty());
        }

        public double ductility() {
            return history.peak() / oscillator.yieldDisplacement();
        }
    }

    /**
     * This class holds a building's history.
     *
     * @param converged whether a shorter time step left its peaks where they were
     */
    record OfBuilding(
            Excitation excitation,
            Retrofit retrofit,
            List<Mode> modes,
            StoreyModel.History history,
            @Internal boolean converged)
            implements Response {
        @Internal
        public OfBuilding {}

        public OfBuilding(Excitation excitation, Retrofit retrofit, List<Mode> modes, StoreyModel.History history) {
            this(excitation, retrofit, modes, history, true);
        }
    }
}
