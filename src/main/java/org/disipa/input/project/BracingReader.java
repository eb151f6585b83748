package org.disipa.input.project;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.disipa.input.yaml.Field;
import org.disipa.input.yaml.Range;
import org.disipa.structure.BraceShape;
import org.disipa.structure.Building;
import org.disipa.structure.Device;
import org.disipa.structure.PlaneFrame;
import org.disipa.structure.ViscousDamper;
import org.disipa.units.Dimension;
import org.disipa.units.UnitSystem;

/** This class reads a line's {@code bay} and {@code brace}, which carry its devices. */
record BracingReader(RetrofitKeys keys, Building building, Optional<PlaneFrame> frame, Optional<UnitSystem> units) {
    /** A device that spans its storey may miss the joints by this share of the height or the width. */
    private static final double MISFIT = 0.03;

    /** Gives the lateral stiffness in N/m, which is infinite for a null. A frame's brace may be given by its bars. */
    double stiffness(Field brace, int storey, Optional<Device> device) {
        if (brace.isNull() || !brace.present()) {
            return Double.POSITIVE_INFINITY;
        }
        if (frame.isEmpty()) {
            return brace.section("stiffness").get("stiffness").quantity(Dimension.STIFFNESS, Range.POSITIVE, units);
        }
        brace.section("shape", "stiffness", "area", "elastic_modulus", "capacity");
        boolean needsNoBars = brace.get("shape").present()
                || device.filter(each -> each.kind().includesItsBrace()).isPresent();
        if (needsNoBars
                && Stream.of("stiffness", "area", "elastic_modulus")
                        .noneMatch(key -> brace.get(key).present())) {
            return Double.POSITIVE_INFINITY;
        }
        return brace.oneOf("stiffness", "area")
                .map(key -> key.equals("stiffness")
                        ? brace.get(key).quantity(Dimension.STIFFNESS, Range.POSITIVE, units)
                        : ofBars(brace, storey, device))
                .orElse(Double.NaN);
    }

    /** Adds the braces to the line's frame, if it has one. */
    Optional<PlaneFrame> braced(List<Field> braces) {
        if (frame.isEmpty()) {
            keys.own("bay").ifPresent(stray -> stray.fault("fault.frame.needed"));
        } else {
            Stream.of("bay_width", "braced_bays")
                    .flatMap(key -> keys.own(key).stream())
                    .forEach(stray -> stray.fault("fault.frame.bay"));
        }
        return frame.map(known -> known.with(new PlaneFrame.Bracing(
                bay(known),
                braces.stream()
                        .map(brace -> brace.get("capacity").optionalQuantity(Dimension.FORCE, Range.POSITIVE, units))
                        .toList(),
                braces.stream().map(BracingReader::shape).toList())));
    }

    /** The model joins a diagonal device's ends to two adjacent floors, and in a frame to the braced bay's joints. */
    void requireFit(Field blamed, int storey, Device device) {
        double height = building.storeys().get(storey).height();
        double width = frame.map(this::width).orElse(Double.NaN);
        if (device instanceof ViscousDamper damper
                && damper.isDiagonal()
                && Math.abs(damper.cosine() * StrictMath.hypot(width, height) / width - 1) > MISFIT) {
            blamed.fault("fault.device.angle", Math.toDegrees(StrictMath.atan2(height, width)), storey + 1);
        }
        if (!(device instanceof Device.RestrainedBrace brace)) {
            return;
        }
        double run = brace.length() * brace.cosine();
        if (Math.abs(brace.rise() / height - 1) > MISFIT) {
            blamed.fault("fault.device.rise", brace.rise(), storey + 1, height);
        } else if (Math.abs(run / width - 1) > MISFIT) {
            blamed.fault("fault.device.run", run, width);
        }
    }

    /** Gives the index of the braced bay, from 0. A frame with one bay need not state it. */
    private int bay(PlaneFrame known) {
        Field bay = keys.get("bay");
        int bays = known.bays().size();
        return bays == 0 ? 0 : (bays == 1 ? bay.or("1") : bay).integer(1, bays) - 1;
    }

    private double width(PlaneFrame known) {
        return known.bays().size() == 0 ? Double.NaN : known.bays().get(bay(known));
    }

    private static BraceShape shape(Field brace) {
        List<String> shapes =
                Arrays.stream(BraceShape.values()).map(BraceShape::key).toList();
        return brace.get("shape")
                .stated()
                .flatMap(field -> field.choice(shapes))
                .map(key -> List.of(BraceShape.values()).get(shapes.indexOf(key)))
                .orElse(BraceShape.CHEVRON);
    }

    private double ofBars(Field brace, int storey, Optional<Device> device) {
        double rigidity = brace.get("area").quantity(Dimension.AREA, Range.between(1e-5, 1, " m²"), units)
                * brace.get("elastic_modulus").quantity(Dimension.STRESS, Range.between(1e9, 1e12, " Pa"), units);
        return shape(brace)
                .under(device)
                .stiffness(
                        rigidity,
                        width(frame.orElseThrow()),
                        building.storeys().get(storey).height());
    }
}
