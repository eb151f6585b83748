package org.disipa.design.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.disipa.Internal;
import org.disipa.dynamics.MemberForces;
import org.disipa.structure.Member;
import org.disipa.structure.PlaneFrame;
import org.disipa.structure.concrete.ConcreteMember;
import org.disipa.structure.concrete.Loading;
import org.disipa.text.Message;
import org.disipa.units.Place;

/**
 * One column, beam or brace of a frame.
 *
 * @param position the column line or the bay, from 0
 * @param capacity a brace's is held as its compression
 * @param column a column's index among the forces of the columns
 * @param hinge the index of a column's or a beam's first hinge among the rotations
 */
@Internal
public record FrameMember(Place place, Part part, int position, Member.Capacity capacity, int column, int hinge) {
    /** These are the kinds of member. */
    @Internal
    public enum Part {
        COLUMN,
        BEAM,
        BRACE;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Lists the members of a frame whose forces stand alone. */
    public static List<FrameMember> of(String line, PlaneFrame frame) {
        return of(line, frame, 0, 0);
    }

    /** Lists a frame's members storey by storey, when so many columns and hinges of other frames come before them. */
    static List<FrameMember> of(String line, PlaneFrame frame, int columnsBefore, int hingesBefore) {
        List<FrameMember> members = new ArrayList<>();
        int column = columnsBefore;
        int hinge = hingesBefore;
        for (int storey = 0; storey < frame.storeys(); storey++) {
            Place place = new Place(line, storey);
            List<Member> columns = frame.columns().get(storey);
            for (int i = 0; i < columns.size(); i++) {
                members.add(
                        new FrameMember(place, Part.COLUMN, i, columns.get(i).capacity(), column + i, hinge));
                hinge += 2;
            }
            column += columns.size();
            List<Member> beams = frame.beams().get(storey);
            for (int i = 0; i < beams.size(); i++) {
                members.add(new FrameMember(place, Part.BEAM, i, beams.get(i).capacity(), -1, hinge));
                hinge += 2;
            }
            Member.Capacity bar = new Member.Capacity(
                    frame.bracing().capacity(storey), OptionalDouble.empty(), OptionalDouble.empty());
            members.add(new FrameMember(place, Part.BRACE, frame.bracing().bay(), bar, -1, -1));
        }
        return List.copyOf(members);
    }

    public Message title() {
        return Message.of("part." + part.key(), position + 1);
    }

    /** Gives the gravity load on a concrete column in N, and zero for any other member. */
    public double load() {
        return capacity.concrete().map(ConcreteMember::load).orElse(0.0);
    }

    /** Picks this member's own demands out of the forces. */
    public Loading loading(MemberForces forces) {
        if (part == Part.BRACE) {
            return Loading.AT_REST;
        }
        double rotation =
                Math.max(forces.rotations().get(hinge), forces.rotations().get(hinge + 1));
        return part == Part.BEAM
                ? new Loading(0, 0, rotation)
                : new Loading(forces.compression().get(column), forces.tension().get(column), rotation);
    }
}
