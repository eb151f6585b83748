package org.disipa.design.warnings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.design.analysis.Members;
import org.disipa.dynamics.MemberForces;
import org.disipa.structure.Axis;
import org.disipa.structure.Building;
import org.disipa.structure.Line;
import org.disipa.structure.PlaneFrame;
import org.disipa.structure.Retrofit;
import org.disipa.text.Message;
import org.disipa.units.Place;
import org.disipa.units.Series;

/** This class warns where a frame's model leaves out what gravity does to its members. */
@Internal
public final class GravityWarnings {
    private GravityWarnings() {}

    /** The forces are the peaks of one history or the demands at a rate, if there are any. */
    public static List<Message> of(Retrofit retrofit, Optional<MemberForces> forces) {
        Members members = Members.of(retrofit);
        List<String> unloaded = new ArrayList<>();
        List<String> overloaded = new ArrayList<>();
        for (Members.Frame each : members.frames()) {
            PlaneFrame frame = each.frame();
            Series moments =
                    forces.map(all -> members.forces(each, all).spanMoments()).orElse(Series.of());
            int bays = frame.bays().size();
            for (int i = 0; i < frame.storeys(); i++) {
                int storey = i;
                if (frame.gravity().beamLoad(storey) == 0) {
                    unloaded.add(new Place(each.name(), storey).label());
                } else if (moments.size() > 0
                        && IntStream.range(0, bays)
                                .anyMatch(bay -> moments.get(storey * bays + bay)
                                        > frame.beams().get(storey).get(bay).yieldMoment())) {
                    overloaded.add(new Place(each.name(), storey).label());
                }
            }
        }
        List<String> lower = lowerFrames(retrofit.building());
        return Stream.of(
                        Stream.of(Message.of("warning.no-beam-load", unloaded)).filter(any -> !unloaded.isEmpty()),
                        Stream.of(Message.of("warning.span-moment", overloaded)).filter(any -> !overloaded.isEmpty()),
                        Stream.of(Message.of("warning.lower-frames", lower)).filter(any -> !lower.isEmpty()))
                .flatMap(each -> each)
                .toList();
    }

    /** Names the frames that stop below a parallel one. A share holds on every floor, so that one does not take theirs over. */
    private static List<String> lowerFrames(Building building) {
        List<Line> frames = building.lines().stream()
                .filter(line -> line.frame().isPresent())
                .toList();
        return frames.stream()
                .filter(line -> frames.stream()
                        .anyMatch(other -> other.runs(Axis.X) == line.runs(Axis.X) && other.reach() > line.reach()))
                .map(Line::name)
                .toList();
    }
}
