package org.disipa.input;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.disipa.design.SizingLimits;
import org.disipa.structure.Building;
import org.disipa.structure.Device;
import org.disipa.structure.Retrofit;
import org.disipa.units.UnitSystem;

/** Reads {@code retrofit}. */
record RetrofitReader(Field retrofit, Building building, Optional<UnitSystem> units) {
    private static final int MOST_DEVICES = 10_000;
    private static final int USUAL_MOST_PER_STOREY = 40;
    private static final int USUAL_MOST_TRIALS = 30;

    RetrofitReader {
        retrofit.optionalSection("device", "layout", "max_per_storey", "max_trials");
    }

    /** The devices without any layout, for sizing. */
    Retrofit unsized() {
        return new Retrofit(building, devices(), Collections.nCopies(building.size(), 0));
    }

    /** The layout as it is stated; without a retrofit section, the bare building. */
    Retrofit stated() {
        if (!retrofit.present()) {
            retrofit.get("layout").or("0");
            return new Retrofit(
                    building,
                    Collections.nCopies(building.size(), Optional.empty()),
                    Collections.nCopies(building.size(), 0));
        }
        Retrofit unsized = unsized();
        int most = retrofit.get("max_per_storey").present() ? mostPerStorey() : MOST_DEVICES;
        List<Field> counts = perStorey(retrofit.get("layout"));
        List<Integer> layout =
                counts.stream().map(count -> count.integer(0, most)).toList();
        List<Field> kinds = retrofit.get("device").isList() ? perStorey(retrofit.get("device")) : List.of();
        for (int i = 0; i < Math.min(kinds.size(), layout.size()); i++) {
            if (layout.get(i) > 0 && kinds.get(i).isNull()) {
                counts.get(i).fault("fault.retrofit.no-device", i + 1);
            }
        }
        return unsized.with(layout);
    }

    SizingLimits limits() {
        return new SizingLimits(
                mostPerStorey(),
                retrofit.get("max_trials").or(String.valueOf(USUAL_MOST_TRIALS)).integer(1, 1000));
    }

    /** For a check, where nothing is sized. */
    static SizingLimits noSizing() {
        return new SizingLimits(MOST_DEVICES, 1);
    }

    private int mostPerStorey() {
        int before = retrofit.reading().faultCount();
        int most = retrofit.get("max_per_storey")
                .or(String.valueOf(USUAL_MOST_PER_STOREY))
                .integer(0, MOST_DEVICES);
        return retrofit.reading().faultCount() == before ? most : MOST_DEVICES;
    }

    private List<Optional<Device>> devices() {
        Field device = retrofit.get("device");
        DeviceReader reader = new DeviceReader(units);
        if (!device.isList()) {
            return Collections.nCopies(building.size(), reader.read(device));
        }
        return perStorey(device).stream()
                .map(item -> item.isNull() ? Optional.<Device>empty() : reader.read(item))
                .toList();
    }

    private List<Field> perStorey(Field list) {
        List<Field> items = list.items(BuildingReader.MOST_STOREYS);
        if (!items.isEmpty() && building.size() > 0 && items.size() != building.size()) {
            list.fault("fault.retrofit.per-storey", items.size(), building.size());
        }
        return items;
    }
}
