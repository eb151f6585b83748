package org.disipa.dynamics;

import java.util.List;
import java.util.function.Function;
import org.disipa.Internal;
import org.disipa.structure.PlaneFrame;
import org.disipa.units.Series;

/**
 * The forces and deformations of the members of a building's frames, as peaks of one history or as demands at a rate.
 * The lists of members run frame after frame, and within each storey by storey.
 *
 * @param compression the compression in each column, in N; zero if it has none
 * @param rotations the plastic rotations in radians, in the order of {@link PlaneFrame#hinges}
 * @param braces the force in one bar of each storey's brace, in N
 * @param deviceDrifts the deformation of the devices and their brace over the storey's height, for every place of the building
 * @param columnShears in N, from each column's two end moments
 * @param beamShears in N, from each beam's two end moments and its load
 * @param spanMoments the sagging moment inside each beam's span, in N·m
 * @param leastCompression in N for each column; negative if it comes into tension
 */
public record MemberForces(
        Series compression,
        Series tension,
        Series rotations,
        Series braces,
        Series deviceDrifts,
        @Internal Series columnShears,
        @Internal Series beamShears,
        @Internal Series spanMoments,
        @Internal Series leastCompression) {
    @Internal
    public MemberForces {}

    /** Makes the forces without any shears. */
    public MemberForces(Series compression, Series tension, Series rotations, Series braces, Series deviceDrifts) {
        this(compression, tension, rotations, braces, deviceDrifts, Series.of(), Series.of(), Series.of(), Series.of());
    }

    /** Puts the forces of several frames one after another. */
    @Internal
    public static MemberForces of(List<MemberForces> frames, Series deviceDrifts) {
        Function<Function<MemberForces, Series>, Series> joined =
                part -> Series.of(frames.stream().map(part).flatMapToDouble(Series::stream));
        return new MemberForces(
                joined.apply(MemberForces::compression),
                joined.apply(MemberForces::tension),
                joined.apply(MemberForces::rotations),
                joined.apply(MemberForces::braces),
                deviceDrifts,
                joined.apply(MemberForces::columnShears),
                joined.apply(MemberForces::beamShears),
                joined.apply(MemberForces::spanMoments),
                joined.apply(MemberForces::leastCompression));
    }

    /** Gives each column's largest axial force of either sign, in N. */
    public Series axial() {
        return larger(compression, tension);
    }

    public MemberForces envelope(MemberForces other) {
        return new MemberForces(
                larger(compression, other.compression),
                larger(tension, other.tension),
                larger(rotations, other.rotations),
                larger(braces, other.braces),
                larger(deviceDrifts, other.deviceDrifts),
                larger(columnShears, other.columnShears),
                larger(beamShears, other.beamShears),
                larger(spanMoments, other.spanMoments),
                larger(leastCompression.times(-1), other.leastCompression.times(-1))
                        .times(-1));
    }

    private static Series larger(Series one, Series other) {
        return Series.generate(one.size(), i -> Math.max(one.get(i), other.get(i)));
    }
}
