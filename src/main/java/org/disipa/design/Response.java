package org.disipa.design;

import java.util.List;
import org.disipa.dynamics.OscillatorModel;
import org.disipa.dynamics.StoreyModel;
import org.disipa.motion.Accelerogram;
import org.disipa.structure.Mode;
import org.disipa.structure.Oscillator;
import org.disipa.structure.Retrofit;

/** One time history, of an oscillator or of a building. */
public sealed interface Response {
    Excitation excitation();

    /** A record, the factor on it, and the damping of what it shakes. */
    record Excitation(Accelerogram motion, double scale, double damping) {}

    /** Something that can be shaken. */
    interface Request {
        Response run();
    }

    static Request of(Oscillator oscillator, Excitation by) {
        return () -> new OfOscillator(
                by, oscillator, new OscillatorModel(oscillator, by.damping()).history(by.motion(), by.scale()));
    }

    static Request of(Retrofit retrofit, Excitation by) {
        return () -> {
            StoreyModel model = new StoreyModel(retrofit);
            return new OfBuilding(by, retrofit, model.modes(), model.history(by.motion(), by.scale(), by.damping()));
        };
    }

    /** An oscillator's history. */
    record OfOscillator(Excitation excitation, Oscillator oscillator, OscillatorModel.History history)
            implements Response {
        public double ductility() {
            return history.peak() / oscillator.yieldDisplacement();
        }
    }

    /** A building's history. */
    record OfBuilding(Excitation excitation, Retrofit retrofit, List<Mode> modes, StoreyModel.History history)
            implements Response {}
}
