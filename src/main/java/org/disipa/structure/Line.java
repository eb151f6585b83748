package org.disipa.structure;

import java.util.List;
import java.util.Optional;
import org.disipa.Internal;

/**
 * A vertical line of a building: a stack of storey springs or a plane frame, which resists only along itself.
 *
 * @param name empty in a building that states no lines
 * @param count the number of equal lines that it stands for
 * @param springs those of one such line, from the bottom up, and {@link Spring#NONE} where it is absent; a frame's are
 *     derived from it
 * @param frame its beams and columns, which may stop below the roof
 * @param position present in a building with a plan
 */
@Internal
public record Line(
        String name, int count, List<Spring> springs, Optional<PlaneFrame> frame, Optional<Plan.Position> position) {
    public Line with(List<Spring> other) {
        return new Line(name, count, other, frame, position);
    }

    public Line with(Optional<PlaneFrame> other) {
        return new Line(name, count, springs, other, position);
    }

    /** Gives the number of storeys up to the line's top. A line of springs may have gaps, and counts as full height. */
    public int reach() {
        return frame.map(PlaneFrame::storeys).orElse(springs.size());
    }

    public Optional<BoucWen> smooth() {
        return springs.stream().flatMap(spring -> spring.smooth().stream()).findFirst();
    }

    public boolean degrades() {
        return frame.map(PlaneFrame::degrades)
                .orElseGet(() -> springs.stream().filter(Spring::exists).allMatch(Spring::degrades));
    }

    public boolean runs(Axis axis) {
        return position.filter(each -> each.along() == axis).isPresent();
    }

    /** Gives the spring of all the equal lines together. */
    public Spring whole(int storey) {
        return springs.get(storey).times(count);
    }

    Line scaled(double stiffness, double strength) {
        return new Line(
                name,
                count,
                springs.stream()
                        .map(spring -> spring.scaled(stiffness, strength))
                        .toList(),
                frame.map(each -> each.scaled(stiffness, strength)),
                position);
    }
}
