package org.disipa.vibration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.disipa.dynamics.Workers;
import org.disipa.motion.MotionSource;
import org.disipa.structure.Retrofit;
import org.disipa.text.Message;
import org.disipa.text.Refusal;
import org.disipa.units.Series;

/**
 * The linearised fragilities of some buildings, for {@code reliability} to draw over its sampled ones.
 *
 * @param warnings about where they do not hold
 */
public record Overlay(Map<Retrofit, Fragilities> fragilities, List<Message> warnings) {
    public static final Overlay NONE = new Overlay(Map.of(), List.of());

    private static final int SAMPLES = 500;

    /**
     * What all the buildings share.
     *
     * @param saDamping that of the hazard
     */
    public record Setting(MotionSource.Synthetic model, Series drifts, double damping, double saDamping) {}

    /** A building that collapses in its pushover has no oscillator, and gets a warning in place of curves. */
    public static Overlay of(List<Retrofit> buildings, Setting setting, Workers workers) {
        Map<Retrofit, Fragilities> found = new LinkedHashMap<>();
        List<Message> warnings = new ArrayList<>();
        for (Retrofit building : buildings.stream().distinct().toList()) {
            try {
                OscillatorStudy.Request request = OscillatorStudy.Request.of(
                        Reduction.of(building, setting.drifts(), setting.damping()), setting.model(), SAMPLES);
                Fragilities curves = Fragilities.of(request, setting.saDamping(), workers);
                found.put(building, curves);
                warnings.addAll(Validity.of(
                        request, request.limits().max() / request.oscillator().yieldDisplacement()));
                warnings.addAll(curves.failures());
            } catch (Refusal refused) {
                warnings.add(refused.reason());
            }
        }
        return new Overlay(
                Collections.unmodifiableMap(found), warnings.stream().distinct().toList());
    }
}
