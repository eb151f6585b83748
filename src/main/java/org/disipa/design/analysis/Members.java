package org.disipa.design.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.design.MemberKind;
import org.disipa.dynamics.MemberForces;
import org.disipa.structure.Line;
import org.disipa.structure.PlaneFrame;
import org.disipa.structure.Retrofit;
import org.disipa.structure.concrete.Loading;
import org.disipa.text.Message;
import org.disipa.units.Place;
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

    /** Lists every member, storey after storey and frame after frame. */
    public List<FrameMember> all() {
        List<FrameMember> all = new ArrayList<>();
        int columns = 0;
        int hinges = 0;
        for (Frame each : frames) {
            PlaneFrame frame = each.frame();
            all.addAll(FrameMember.of(each.name(), frame, columns, hinges));
            columns += frame.storeys() * frame.lines();
            hinges += 2 * frame.storeys() * (frame.lines() + frame.bays().size());
        }
        return List.copyOf(all);
    }

    /** Lists the member behind each demand of one kind. */
    public List<FrameMember> of(MemberKind kind) {
        return kind.among(all());
    }

    /** Lists the members of one kind that the building has, each once. */
    public List<FrameMember> present(MemberKind kind) {
        return of(kind).stream().filter(this::has).distinct().toList();
    }

    /** Tells whether the building has this member. A brace exists only under devices. */
    public boolean has(FrameMember member) {
        return member.part() != FrameMember.Part.BRACE || retrofit.count(place(member)) > 0;
    }

    public Frame frame(FrameMember member) {
        return frames.stream()
                .filter(each -> each.name().equals(member.place().line()))
                .findFirst()
                .orElseThrow();
    }

    /** Gives the index of a member's place in the layout. */
    public int place(FrameMember member) {
        return retrofit.place(frame(member).line(), member.place().storey());
    }

    /** Tells whether any member has a capacity of this kind, whatever the layout. */
    public boolean haveCapacity(MemberKind kind) {
        return of(kind).stream()
                .anyMatch(member -> kind.capacity(member, Loading.AT_REST).isPresent());
    }

    /** Names these places briefly, with each line's runs of storeys joined, as in {@code A/1–3}. */
    public static List<String> spans(Stream<Place> places) {
        Map<String, BitSet> lines = new LinkedHashMap<>();
        places.forEach(place ->
                lines.computeIfAbsent(place.line(), any -> new BitSet()).set(place.storey()));
        List<String> spans = new ArrayList<>();
        lines.forEach((line, storeys) -> storeys.stream()
                .filter(first -> first == 0 || !storeys.get(first - 1))
                .forEach(first -> {
                    int last = storeys.nextClearBit(first);
                    spans.add(new Place(line, first).label() + (last > first + 1 ? "–" + last : ""));
                }));
        return List.copyOf(spans);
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
