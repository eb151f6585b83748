package org.disipa.report.building;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.design.ModalResponse;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.report.document.View;
import org.disipa.report.figure.Chart;
import org.disipa.report.figure.Drawing;
import org.disipa.report.figure.Profiles;
import org.disipa.structure.Building;
import org.disipa.structure.Mode;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Storey;
import org.disipa.text.Figures;
import org.disipa.units.Dimension;

/** The section of a report that shows a building's storeys, its elevation and its modes. */
@Internal
public record BuildingSection(Page page) {
    public View of(Retrofit retrofit, List<Mode> before, List<Mode> after) {
        Building building = retrofit.building();
        ModelDescription model = ModelDescription.of(retrofit, page);
        Drawing elevation = model.elevation();
        Chart shapes = page.chart(Chart.Axis.linear("axis.shape"), Chart.Axis.storeys("axis.floor"))
                .sized(Drawing.HALF_WIDTH, Math.max(190, elevation.height()));
        for (int k = 0; k < Math.min(2, building.size()); k++) {
            shapes.line(
                    Profiles.ofFloors(before.get(k).displacements()),
                    k == 0 ? Chart.Pen.DASHED : Chart.Pen.DOTTED,
                    "legend.mode-before",
                    k + 1);
            shapes.line(
                    Profiles.ofFloors(after.get(k).displacements()),
                    k == 0 ? Chart.Pen.SOLID : Chart.Pen.THIN,
                    "legend.mode-after",
                    k + 1);
        }
        Table modes = page.table("building.modes")
                .numbers("column.mode")
                .numbers("column.period-before")
                .numbers("column.mass-before")
                .numbers("column.period-after")
                .numbers("column.mass-after");
        for (int k = 0;
                k
                        < Math.max(
                                ModalResponse.significant(before).size(),
                                ModalResponse.significant(after).size());
                k++) {
            modes.row(
                    k + 1,
                    before.get(k).period(),
                    percent(before.get(k)),
                    after.get(k).period(),
                    percent(after.get(k)));
        }
        return page.view()
                .with("summary", model.summary())
                .with("storeys", storeys(retrofit))
                .with("lines", model.lineTables())
                .figures(Stream.concat(
                                Stream.of(elevation(retrofit), page.figure(shapes, "figure.modes")),
                                new BackboneViews(page, building).charts().stream())
                        .toList())
                .with("modes", modes);
    }

    public View elevation(Retrofit retrofit) {
        return page.figure(
                ModelDescription.of(retrofit, page).elevation(),
                retrofit.building().hasNamedLines() ? "figure.lines" : "figure.elevation");
    }

    public Table storeys(Retrofit retrofit) {
        Building building = retrofit.building();
        ModelDescription model = ModelDescription.of(retrofit, page);
        return page.table("building.storeys")
                .numbers("column.storey")
                .quantities("column.height", Dimension.LENGTH)
                .quantities("column.mass", Dimension.MASS)
                .quantities("column.weight", Dimension.FORCE)
                .quantities("column.frame-stiffness", Dimension.STIFFNESS)
                .quantities("column.frame-yield-shear", Dimension.FORCE)
                .numbers("column.yield-drift")
                .storeys(building.size(), i -> {
                    Storey storey = building.storeys().get(i);
                    return List.of(
                            page.input(storey.height(), Dimension.LENGTH),
                            Figures.of(page.in(storey.mass(), Dimension.MASS), 5),
                            page.in(storey.weight(), Dimension.FORCE),
                            model.stiffness(storey),
                            page.in(storey.frame().yieldForce(), Dimension.FORCE),
                            storey.yieldDrift());
                });
    }

    private static String percent(Mode mode) {
        return String.format(Locale.ROOT, "%.1f", 100 * mode.massShare());
    }
}
