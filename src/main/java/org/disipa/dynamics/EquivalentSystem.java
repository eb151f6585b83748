package org.disipa.dynamics;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.disipa.Internal;
import org.disipa.structure.DualSystem;
import org.disipa.structure.Envelope;
import org.disipa.structure.Pushover;
import org.disipa.structure.Retrofit;
import org.disipa.units.Curve;
import org.disipa.units.Series;

/** The proportions of the oscillator that stands for a plane building. If the building has backbones, the oscillator takes its own curve. */
@Internal
public final class EquivalentSystem {
    /** The curve is followed to this storey drift, and is level after it. */
    private static final double FARTHEST = 0.1;

    private static final int MOST_POINTS = 6;

    /** No point is added to a backbone that is already within this share of the peak shear. */
    private static final double TOLERANCE = 0.01;

    private EquivalentSystem() {}

    /**
     * The frame's backbone is the pushover of the bare building, without P-Δ as for any oscillator of the method. It is
     * measured in the yield displacement and shear of the same pushover up to the tolerable drift.
     */
    public static DualSystem of(Retrofit retrofit, double alpha, double gamma, double drift) {
        DualSystem system = retrofit.system(alpha, gamma);
        if (!retrofit.building().hasBackbones()) {
            return system;
        }
        StructuralModel bare =
                StructuralModel.of(Retrofit.of(retrofit.building().firstOrder()));
        Pushover tolerable = bare.pushover(drift);
        double stiffness = tolerable.initialStiffness();
        double corner = tolerable.collapsed() ? tolerable.curve().y().max() / stiffness : tolerable.yieldDisplacement();
        return system.with(backbone(bare.pushover(FARTHEST).curve().scaled(1 / corner, 1 / (corner * stiffness))));
    }

    /** Keeps the few points that follow a curve best. The curve starts with a slope of 1. */
    static Envelope backbone(Curve whole) {
        Curve curve = advancing(whole);
        Series x = curve.x();
        Series y = curve.y();
        int last = x.size() - 1;
        int elastic = IntStream.rangeClosed(1, last)
                .takeWhile(i -> y.get(i) > (1 - TOLERANCE) * x.get(i))
                .max()
                .orElse(1);
        NavigableSet<Integer> kept = new TreeSet<>(List.of(elastic, last));
        IntToDoubleFunction force = i -> i == elastic ? x.get(i) : y.get(i);
        while (true) {
            List<Integer> points = List.copyOf(kept);
            Envelope envelope = new Envelope(Series.of(points, x::get), Series.of(points, force::applyAsDouble));
            Series errors =
                    Series.generate(x.size(), i -> i <= elastic ? 0 : Math.abs(envelope.force(x.get(i)) - y.get(i)));
            if (kept.size() == MOST_POINTS || !(errors.max() > TOLERANCE * y.max())) {
                return envelope;
            }
            kept.add(errors.indexOfMax());
        }
    }

    /**
     * The roof comes back while one storey falls and the others unload. An oscillator cannot, so it drops to the least
     * shear of that stretch instead.
     */
    private static Curve advancing(Curve curve) {
        double[] x = curve.x().toArray();
        for (int i = 1; i < x.length; i++) {
            x[i] = Math.max(x[i], x[i - 1] * (1 + 1e-4));
        }
        return new Curve(Series.of(x), curve.y());
    }
}
