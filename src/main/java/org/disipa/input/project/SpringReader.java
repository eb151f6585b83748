package org.disipa.input.project;

import java.util.List;
import java.util.Optional;
import org.disipa.input.yaml.Field;
import org.disipa.input.yaml.Range;
import org.disipa.structure.Envelope;
import org.disipa.structure.Spring;
import org.disipa.text.Figures;
import org.disipa.units.Dimension;
import org.disipa.units.Series;
import org.disipa.units.UnitSystem;

/** This class reads the storeys of one line of springs. */
final class SpringReader {
    static final List<String> KEYS = List.of("stiffness", "yield_drift", "yield_shear", "backbone");
    private static final int MOST_POINTS = 5;
    private static final Range DRIFT = Range.between(1e-5, 0.2, "");

    /** A leg may be this many times as steep as the first, which allows for rounded points. */
    private static final double ROUNDING = 1.001;

    private final Field section;
    private final LawReader.Law law;
    private final boolean peakOriented;
    private final boolean otherLawStated;
    private final Optional<UnitSystem> units;

    /** A backbone is always peak-oriented. It may stand under another law only if the line inherits that law. */
    SpringReader(Field section, boolean own, Optional<UnitSystem> units) {
        this.section = section;
        this.law = LawReader.storey(section);
        this.peakOriented = LawReader.isPeakOriented(section);
        this.otherLawStated = own && section.get("law").present() && !peakOriented;
        this.units = units;
    }

    Spring read(Field storey, double height) {
        if (storey.get("backbone").present()) {
            return backbone(storey, height);
        }
        double stiffness = storey.get("stiffness").quantity(Dimension.STIFFNESS, Range.POSITIVE, units);
        double yieldDisplacement = storey.oneOf("yield_drift", "yield_shear")
                .map(key -> key.equals("yield_drift")
                        ? storey.get(key).number(Range.DRIFT) * height
                        : storey.get(key).quantity(Dimension.FORCE, Range.POSITIVE, units) / stiffness)
                .orElse(Double.NaN);
        if (storey.get("yield_shear").present() && yieldDisplacement / height > Range.LARGEST_DRIFT) {
            storey.get("yield_shear").fault("fault.storey.yield-drift", yieldDisplacement / height);
        }
        Spring spring = new Spring(stiffness, yieldDisplacement, law.hardening(), law.smooth());
        return peakOriented ? spring.peakOrientedUpTo(height) : spring;
    }

    private Spring backbone(Field storey, double height) {
        Field list = storey.get("backbone");
        KEYS.stream()
                .filter(key -> !key.equals("backbone"))
                .map(storey::get)
                .filter(Field::present)
                .forEach(stray -> stray.fault("fault.backbone.stray"));
        if (otherLawStated) {
            section.get("law").fault("fault.backbone.law");
        }
        List<Field> points = list.items(MOST_POINTS);
        points.forEach(point -> point.section("drift", "shear"));
        if (points.size() == 1) {
            list.fault("fault.backbone.points", MOST_POINTS);
        }
        if (points.size() < 2) {
            return Spring.NONE;
        }
        Envelope envelope = new Envelope(
                Series.of(points, point -> point.get("drift").number(DRIFT) * height),
                Series.generate(
                        points.size(),
                        i -> points.get(i)
                                .get("shear")
                                .quantity(Dimension.FORCE, i == 0 ? Range.POSITIVE : Range.NOT_NEGATIVE, units)));
        for (int i = 1; i < points.size(); i++) {
            if (envelope.displacements().get(i) <= envelope.displacements().get(i - 1)) {
                points.get(i).get("drift").fault("fault.backbone.order");
            } else if (envelope.slope(i) > ROUNDING * envelope.stiffness()) {
                points.get(i).fault("fault.backbone.steep", Figures.of(envelope.slope(i) / envelope.stiffness(), 3));
            }
        }
        return Spring.peakOriented(envelope);
    }
}
