package org.disipa.vibration;

import org.disipa.dynamics.StructuralModel;
import org.disipa.structure.Mode;
import org.disipa.structure.Pushover;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Storey;
import org.disipa.text.Refusal;
import org.disipa.units.Curve;
import org.disipa.units.Series;

/**
 * A building as an oscillator: the bilinear fit of its capacity curve in the first mode's coordinates (Flores 2004, 2.4).
 *
 * @param limits the oscillator's displacement, in m, when a storey reaches each drift in the pushover
 * @param softens whether the fit falls after yield, which the oscillator cannot reproduce
 */
public record Reduction(Bilinear oscillator, Series drifts, Series limits, boolean softens) {
    /** The curve is fitted up to the largest drift, or further if the building has hardly yielded by then. */
    public static Reduction of(Retrofit retrofit, Series drifts, double damping) {
        if (retrofit.building().plan().isPresent()) {
            throw Refusal.ofVibration("fault.vibration.plan");
        }
        if (retrofit.damped().findAny().isPresent()) {
            throw Refusal.ofVibration("fault.vibration.viscous");
        }
        StructuralModel model = StructuralModel.of(retrofit);
        Mode first = model.modes().get(0);
        double reach = Math.max(
                drifts.max(),
                Math.min(0.1, 2 * retrofit.building().each(Storey::yieldDrift).max()));
        Pushover pushover = model.pushover(reach);
        if (pushover.collapsed()) {
            throw Refusal.ofVibration("fault.vibration.collapses", reach);
        }
        Curve fit = pushover.bilinear();
        double run = fit.x().last() - fit.x().get(1);
        double hardening = run > 0 ? (fit.y().last() - fit.y().get(1)) / run / pushover.initialStiffness() : 0;
        return new Reduction(
                new Bilinear(first.period(), fit.x().get(1) / first.participation(), Math.max(0, hardening), damping),
                drifts,
                drifts.map(drift -> model.pushover(drift).curve().x().last() / first.participation()),
                hardening < -1e-9);
    }
}
