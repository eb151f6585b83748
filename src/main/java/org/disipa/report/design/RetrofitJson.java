package org.disipa.report.design;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.disipa.design.Schedule;
import org.disipa.report.Json;
import org.disipa.report.building.DeviceSheet;
import org.disipa.report.building.PlaceRows;
import org.disipa.structure.Device;
import org.disipa.structure.Line;
import org.disipa.structure.Retrofit;
import org.disipa.units.Series;

/** This class adds the devices and their schedule to the results. With named lines, both go by line under {@code retrofit.lines}. */
record RetrofitJson(Retrofit retrofit, Schedule schedule) {
    /** {@code device} is the one kind that the project has, if it has just one; {@code devices} goes by storey. */
    void fill(Json json) {
        List<Device> kinds = retrofit.kinds();
        json.put("retrofit.layout", retrofit.layout())
                .put(
                        "retrofit.device",
                        kinds.stream()
                                .findFirst()
                                .filter(any -> kinds.size() == 1)
                                .map(DeviceSheet::describe));
        if (!retrofit.building().hasNamedLines()) {
            json.put("retrofit.devices", devices(0)).put("schedule", schedule(0));
            return;
        }
        new PlaceRows(retrofit).openLines().forEach(k -> {
            Line line = retrofit.building().lines().get(k);
            json.named("retrofit.lines", line.name())
                    .put(
                            "layout",
                            IntStream.range(0, size())
                                    .mapToObj(i -> retrofit.count(retrofit.place(k, i)))
                                    .toList())
                    .put("count", line.count())
                    .put("total", line.count() * retrofit.line(k).total())
                    .put("devices", devices(k))
                    .put("schedule", schedule(k));
        });
    }

    private List<Optional<Json>> devices(int line) {
        return retrofit.devices().subList(line * size(), (line + 1) * size()).stream()
                .map(each -> each.map(DeviceSheet::describe))
                .toList();
    }

    private Json schedule(int line) {
        UnaryOperator<Series> own = byPlace -> byPlace.batches(size()).get(line);
        Json json = new Json();
        schedule.dampers()
                .ifPresent(each -> json.put("force", own.apply(each.forces()))
                        .put("velocity", own.apply(each.velocities()))
                        .put("energy", own.apply(each.energies())));
        return json.put("stroke", schedule.strokes().map(own))
                .put("cumulative_ductility", schedule.cumulativeDuctilities().map(own))
                .put("capacity_force", own.apply(schedule.capacityForces()))
                .put("overturning", own.apply(schedule.overturning()))
                .put("column_axial", schedule.columnForces().map(own));
    }

    private int size() {
        return retrofit.building().size();
    }
}
