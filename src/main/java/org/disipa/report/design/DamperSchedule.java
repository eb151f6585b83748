package org.disipa.report.design;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.disipa.design.Schedule;
import org.disipa.report.DataTable;
import org.disipa.report.building.DeviceTable;
import org.disipa.report.building.PlaceRows;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.structure.Retrofit;
import org.disipa.structure.ViscousDamper;
import org.disipa.units.Dimension;
import org.disipa.units.Place;

/** The schedule of the viscous dampers, with what their maker asks for. Each value is that of one damper, along its axis. */
record DamperSchedule(Retrofit retrofit, Schedule schedule) {
    Optional<Table> table(Page page) {
        return schedule.dampers().map(demands -> {
            PlaceRows rows = new PlaceRows(retrofit);
            Table table = rows.table(page, "devices.schedule.dampers")
                    .numbers("column.kind")
                    .numbers("column.devices")
                    .numbers("column.coefficient", page.unit(Dimension.FORCE), page.unit(Dimension.LENGTH))
                    .numbers("column.exponent")
                    .quantities("column.stroke", Dimension.LENGTH)
                    .quantities("column.peak-velocity", Dimension.VELOCITY)
                    .quantities("column.peak-force", Dimension.FORCE)
                    .quantities("column.damper-energy", Dimension.MOMENT);
            BiFunction<Double, Dimension, Object> cell =
                    (value, dimension) -> page.quantity(page.in(value, dimension), Dimension.NONE);
            return rows.fill(table, place -> retrofit.dashpot(place).isPresent(), place -> {
                ViscousDamper damper = retrofit.viscous(place).orElseThrow();
                return List.of(
                        new DeviceTable(page, retrofit).name(damper),
                        retrofit.count(place),
                        page.in(damper.force(), Dimension.FORCE)
                                / StrictMath.pow(page.in(damper.velocity(), Dimension.VELOCITY), damper.exponent()),
                        damper.exponent(),
                        cell.apply(schedule.strokes().orElseThrow().get(place), Dimension.LENGTH),
                        cell.apply(demands.velocities().get(place), Dimension.VELOCITY),
                        cell.apply(demands.forces().get(place), Dimension.FORCE),
                        cell.apply(demands.energies().get(place), Dimension.MOMENT));
            });
        });
    }

    DataTable data() {
        return DataTable.of(
                "dampers",
                "storey,devices,coefficient_N_s_m,exponent,stroke_m,velocity_m_per_s,force_N,energy_J,line",
                schedule.dampers().stream()
                        .flatMap(demands -> retrofit.damped().mapToObj(place -> {
                            ViscousDamper damper = retrofit.viscous(place).orElseThrow();
                            Place where = retrofit.placement().places().get(place);
                            return List.<Object>of(
                                    where.storey() + 1,
                                    retrofit.count(place),
                                    damper.coefficient(),
                                    damper.exponent(),
                                    schedule.strokes().orElseThrow().get(place),
                                    demands.velocities().get(place),
                                    demands.forces().get(place),
                                    demands.energies().get(place),
                                    where.line());
                        }))
                        .toList());
    }
}
