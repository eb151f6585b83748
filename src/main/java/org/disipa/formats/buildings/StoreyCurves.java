package org.disipa.formats.buildings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.disipa.formats.StoreyData;
import org.disipa.units.Curve;
import org.disipa.units.Series;
import org.disipa.units.Unit;

/**
 * Turns the storeys' pushover curves into backbones, and says what that assumes.
 *
 * @param curves each storey's shear against its own displacement, step by step and in these units
 */
record StoreyCurves(List<String> labels, List<Curve> curves, Unit length, Unit force) {
    /** A project's backbone ends at this drift or before. */
    private static final double LARGEST_DRIFT = 0.2;

    /** A first slope may differ from the storey's stiffness by this share before it is warned of. */
    private static final double OTHER_SLOPE = 0.1;

    /** A backbone with less than this share of its curve's peak or area is warned of. */
    private static final double FAITHFUL = 0.9;

    /**
     * One storey's curve and its backbone, both as shear against drift ratio.
     *
     * @param stiffness the storey's shear for a drift ratio of one, by the stiffness that was read before
     */
    private record Fit(String label, PushEnvelope envelope, Optional<Curve> backbone, double stiffness) {
        boolean hasOtherSlope() {
            double slope = backbone.map(points -> points.y().get(0) / points.x().get(0))
                    .orElseGet(() -> PushEnvelope.firstSlope(envelope.curve()));
            return Math.abs(slope - stiffness) > OTHER_SLOPE * stiffness;
        }

        boolean endsFalling() {
            return backbone.map(Curve::y)
                    .filter(shears ->
                            shears.last() > 0 && shears.differences().last() < -BackboneFit.EXCESS * shears.max())
                    .isPresent();
        }

        boolean isMuchWeaker() {
            Curve curve = envelope.curve();
            return backbone.filter(points ->
                            points.y().max() < FAITHFUL * curve.y().max() || area(points) < FAITHFUL * area(curve))
                    .isPresent();
        }
    }

    /** The draft must have the storeys' heights and stiffnesses. */
    void addTo(StoreyDraft draft) {
        List<Fit> fits = new ArrayList<>();
        for (int i = 0; i < curves.size(); i++) {
            double height = draft.si("height").get(i);
            PushEnvelope envelope = PushEnvelope.of(curves.get(i).scaled(length.factor() / height, 1), LARGEST_DRIFT);
            Optional<Curve> backbone =
                    envelope.curve().y().max() > 0 ? BackboneFit.of(envelope.curve()) : Optional.empty();
            draft.putBackbone(i, backbone.map(this::points).orElse(List.of()));
            fits.add(new Fit(
                    labels.get(i), envelope, backbone, draft.si("stiffness").get(i) * height / force.factor()));
        }
        if (fits.stream().anyMatch(fit -> fit.backbone().isPresent())) {
            draft.note("init.backbones", Math.round(100 * BackboneFit.EXCESS));
            draft.note("init.backbone-ends");
            draft.note("init.backbone-cycles");
            draft.note("init.backbone-p-delta");
        }
        named(fits, fit -> fit.envelope().unloads()).ifPresent(names -> draft.note("init.unloading", names));
        named(fits, fit -> fit.backbone().isEmpty()).ifPresent(names -> draft.warn("warning.never-yielded", names));
        named(fits, Fit::endsFalling).ifPresent(names -> draft.warn("warning.still-falling", names));
        named(fits, Fit::isMuchWeaker)
                .ifPresent(names -> draft.warn("warning.weak-backbone", names, Math.round(100 * FAITHFUL)));
        named(fits, Fit::hasOtherSlope)
                .ifPresent(names -> draft.warn("warning.other-slope", names, Math.round(100 * OTHER_SLOPE)));
    }

    private List<StoreyData.Point> points(Curve backbone) {
        return IntStream.range(0, backbone.x().size())
                .mapToObj(i -> new StoreyData.Point(
                        StoreyDraft.rounded(backbone.x().get(i), Unit.ONE).number(),
                        StoreyDraft.rounded(backbone.y().get(i), force)))
                .toList();
    }

    private static Optional<List<String>> named(List<Fit> fits, Predicate<Fit> test) {
        return Optional.of(EtabsCase.listed(fits.stream().filter(test).map(Fit::label)))
                .filter(names -> !names.isEmpty());
    }

    /** Gives the area under a curve from the origin. */
    private static double area(Curve curve) {
        Series means = curve.y().plus(curve.y().differences().times(-0.5));
        return means.dot(curve.x().differences());
    }
}
