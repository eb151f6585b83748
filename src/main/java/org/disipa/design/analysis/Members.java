package org.disipa.design.analysis;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.disipa.Internal;
import org.disipa.design.MemberKind;
import org.disipa.dynamics.MemberForces;
import org.disipa.structure.Line;
import org.disipa.structure.PlaneFrame;
import org.disipa.structure.Retrofit;
import org.disipa.text.Message;
import org.disipa.units.Series;

/** These are the members of a building that have demands and capacities of their own. Storey springs have none. */
@Internal
public record Members(Retrofit retrofit, List<Frame> frames) {
    /**
     * One line that is a frame.
     *
     * @param line its index among the building's lines
     * @param alone one of its equal copies with its devices, as a building of its own
     */
    public record Frame(int line, String name, Retrofit alone, PlaneFrame frame) {}

    public static Members of(Retrofit retrofit) {
        List<Line> lines = retrofit.building().lines();
        return new Members(
                retrofit,
                IntStream.range(0, lines.size())
                        .boxed()
                        .flatMap(k -> lines
                                .get(k)
                                .frame()
                                .map(frame -> new Frame(k, lines.get(k).name(), retrofit.line(k), frame))
                                .stream())
                        .toList());
    }

    public boolean exist() {
        return !frames.isEmpty();
    }

    /** Lists the quantities that can be checked in the members. Their demands need detailed histories. */
    public List<MemberKind> kinds() {
        return exist() ? List.of(MemberKind.values()) : List.of();
    }

    /** Gives the stated capacities of one kind, member by member, storey after storey and frame after frame. */
    public List<OptionalDouble> capacities(MemberKind kind) {
        return frames.stream()
                .flatMap(each -> kind.capacities(each.frame()).stream())
                .toList();
    }

    /** Gives the index of each member's place, in the order of the capacities. */
    public List<Integer> places(MemberKind kind) {
        return frames.stream()
                .flatMap(each -> {
                    int count = kind.capacities(each.frame()).size();
                    return IntStream.range(0, count)
                            .mapToObj(i ->
                                    retrofit.place(each.line(), i * each.frame().storeys() / count));
                })
                .toList();
    }

    /** Tells whether the building has the member of this kind in this place. A brace exists only under devices. */
    public boolean has(MemberKind kind, int place) {
        return kind != MemberKind.BRACE || retrofit.count(place) > 0;
    }

    public boolean haveStated(MemberKind kind) {
        return capacities(kind).stream().anyMatch(OptionalDouble::isPresent);
    }

    /** Takes one frame's forces out of those of the whole building. */
    public MemberForces forces(Frame frame, MemberForces all) {
        BiFunction<Series, ToIntFunction<PlaneFrame>, Series> own = (values, count) -> {
            int before = frames.stream()
                    .takeWhile(each -> each.line() != frame.line())
                    .map(Frame::frame)
                    .mapToInt(count)
                    .sum();
            return values.size() == 0
                    ? values
                    : Series.generate(count.applyAsInt(frame.frame()), i -> values.get(before + i));
        };
        ToIntFunction<PlaneFrame> columns = each -> each.storeys() * each.lines();
        ToIntFunction<PlaneFrame> beams = each -> each.storeys() * each.bays().size();
        return new MemberForces(
                own.apply(all.compression(), columns),
                own.apply(all.tension(), columns),
                own.apply(all.rotations(), each -> each.hinges().size()),
                own.apply(all.braces(), PlaneFrame::storeys),
                Series.generate(frame.frame().storeys(), i -> all.deviceDrifts().get(retrofit.place(frame.line(), i))),
                own.apply(all.columnShears(), columns),
                own.apply(all.beamShears(), beams),
                own.apply(all.spanMoments(), beams),
                own.apply(all.leastCompression(), columns));
    }

    /** Gives the weight on an average column of the first storey, in N, as a scale for the members' forces. */
    double columnLoad() {
        return retrofit.building().loads().get(0)
                / frames.stream().mapToInt(each -> each.frame().lines()).sum();
    }

    /** Gives the warning of a pushover that ends before the tolerable drift, in a storey that counts from 0. */
    public Message lostPushover(int storey) {
        return Message.of(
                exist() && !retrofit.building().hasBackbones() ? "warning.pushover-lost" : "warning.pushover-collapse",
                storey + 1);
    }
}
