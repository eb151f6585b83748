package org.disipa.design.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.disipa.Internal;
import org.disipa.design.Hardware;
import org.disipa.structure.BraceShape;
import org.disipa.structure.Line;
import org.disipa.structure.PlaneFrame;
import org.disipa.structure.Retrofit;

/**
 * What the retrofit adds under one column of a braced bay, when every device above delivers its capacity-design force.
 * Both forces are in N, and act either way.
 *
 * @param column its column line, from 0; empty on a line of springs, where it stands for either column of the fullest bay
 * @param horizontal the part of the first storey's devices' force that their brace brings to this base
 */
@Internal
public record Foundation(String line, Optional<Integer> column, double vertical, double horizontal) {
    /** Lists the bases of each line that has devices and a known bay width. */
    public static List<Foundation> of(Retrofit retrofit, Hardware hardware) {
        List<Foundation> bases = new ArrayList<>();
        List<Line> lines = retrofit.building().lines();
        for (int k = 0; k < lines.size(); k++) {
            Line line = lines.get(k);
            int place = retrofit.place(k, 0);
            double vertical = hardware.columnForces(retrofit)
                    .map(forces -> forces.get(place))
                    .orElse(0.0);
            if (!(vertical > 0)) {
                continue;
            }
            double horizontal =
                    hardware.capacityForces(hardware.fullestBays(retrofit)).get(place);
            if (line.frame().isEmpty()) {
                // The brace's shape is not known, so either base may take the whole force.
                bases.add(new Foundation(line.name(), Optional.empty(), vertical, horizontal));
                continue;
            }
            PlaneFrame.Bracing bracing = line.frame().get().bracing();
            double left = leftShare(bracing.shape(0, retrofit.devices().get(place)));
            bases.add(new Foundation(line.name(), Optional.of(bracing.bay()), vertical, left * horizontal));
            bases.add(new Foundation(line.name(), Optional.of(bracing.bay() + 1), vertical, (1 - left) * horizontal));
        }
        return List.copyOf(bases);
    }

    private static double leftShare(BraceShape shape) {
        return switch (shape) {
            case CHEVRON -> 0.5;
            case DIAGONAL -> 1;
            case REVERSE_DIAGONAL -> 0;
        };
    }
}
