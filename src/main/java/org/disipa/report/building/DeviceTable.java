package org.disipa.report.building;

import java.util.List;
import org.disipa.Internal;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.structure.Building;
import org.disipa.structure.Device;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Spring;
import org.disipa.text.Message;
import org.disipa.units.Dimension;

/** The table of the devices' properties as the model has them, place by place. */
@Internal
public record DeviceTable(Page page, Retrofit retrofit) {
    public Table table() {
        PlaceRows rows = new PlaceRows(retrofit);
        boolean springs = !retrofit.offersOnlyViscous();
        Table table = rows.table(
                        page,
                        springs && retrofit.building().hasNamedLines()
                                ? "devices.properties.lines"
                                : "devices.properties")
                .numbers("column.kind")
                .numbers("column.devices")
                .quantities("column.brace", Dimension.STIFFNESS);
        if (!springs) {
            return rows.fill(table, i -> cells(i).subList(0, 3));
        }
        table.quantities("column.device-stiffness", Dimension.STIFFNESS)
                .quantities("column.device-yield-shear", Dimension.FORCE)
                .numbers("column.hardening")
                .numbers("column.alpha-i")
                .numbers("column.gamma-i");
        return rows.fill(table, this::cells);
    }

    private List<Object> cells(int i) {
        Spring dampers = retrofit.dampers(i);
        Spring existing = existing(i);
        double stiffness = retrofit.braces().get(i);
        Object brace = Double.isFinite(stiffness) ? page.in(stiffness, Dimension.STIFFNESS) : Message.of("word.rigid");
        if (retrofit.dashpot(i).isPresent()) {
            return List.of(
                    name(retrofit.device(i)),
                    retrofit.count(i),
                    brace,
                    Page.DASH,
                    Page.DASH,
                    Page.DASH,
                    Page.DASH,
                    Page.DASH);
        }
        return dampers.exists()
                ? List.of(
                        name(retrofit.device(i)),
                        retrofit.count(i),
                        brace,
                        page.in(dampers.stiffness(), Dimension.STIFFNESS),
                        page.in(dampers.yieldForce(), Dimension.FORCE),
                        dampers.hardening(),
                        retrofit.allDampers(i).stiffness() / existing.stiffness(),
                        dampers.yieldDisplacement() / existing.yieldDisplacement())
                : List.of(Page.DASH, 0, Page.DASH, Page.DASH, Page.DASH, Page.DASH, 0, Page.DASH);
    }

    /** Returns the spring of all the existing lines of a place's storey that run the same way. */
    private Spring existing(int place) {
        Building building = retrofit.building();
        return building.lines()
                .get(place / building.size())
                .position()
                .map(position -> building.along(position.along()))
                .orElse(building)
                .storeys()
                .get(retrofit.placement().storey(place))
                .frame();
    }

    /** Returns the short name by which the report refers to a kind of device, such as D1. */
    public String name(Device device) {
        return "D" + (retrofit.kinds().indexOf(device) + 1);
    }
}
