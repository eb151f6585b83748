package org.disipa.report.building;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.design.ModalResponse;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.report.document.View;
import org.disipa.report.figure.Chart;
import org.disipa.report.figure.Drawing;
import org.disipa.report.figure.Profiles;
import org.disipa.report.plan.FloorViews;
import org.disipa.report.plan.ModeViews;
import org.disipa.structure.Axis;
import org.disipa.structure.Building;
import org.disipa.structure.Mode;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Storey;
import org.disipa.text.Figures;
import org.disipa.text.Message;
import org.disipa.units.Dimension;

/** The section of a report that shows a building's storeys, its elevation and its modes. */
@Internal
public record BuildingSection(Page page) {
    /** The modes are those of a plane model. A plan shows its own, which twist. */
    public View of(Retrofit retrofit, List<Mode> before, List<Mode> after) {
        ModelDescription model = ModelDescription.of(retrofit, page);
        View view = page.view()
                .with("summary", summary(retrofit))
                .with("storeys", storeys(retrofit))
                .with("lines", model.lineTables())
                .with("plan", retrofit.building().plan().map(any -> floors(retrofit)));
        return retrofit.building().plan().isPresent()
                ? withTwistingModes(view, retrofit)
                : withModes(view, retrofit, before, after);
    }

    /** Gives the sentence that introduces the table of storeys. */
    public Message summary(Retrofit retrofit) {
        Message summary = ModelDescription.of(retrofit, page).summary();
        return retrofit.building().plan().isPresent() ? Message.of("plan.storeys", summary) : summary;
    }

    private View floors(Retrofit retrofit) {
        FloorViews floors = FloorViews.of(retrofit);

        return page.view()
                .with("paragraphs", List.of(Message.of("plan.floors"), Message.of("plan.rigidity")))
                .figures(floors.figures(page))
                .with("centres", floors.table(page));
    }

    private View withTwistingModes(View view, Retrofit retrofit) {
        ModeViews modes = ModeViews.of(retrofit);
        List<View> figures = new ArrayList<>(List.of(elevation(retrofit)));
        figures.addAll(new BackboneViews(page, retrofit.building()).charts());
        figures.addAll(modes.figures(page));
        return view.figures(figures).with("modes", modes.table(page));
    }

    private View withModes(View view, Retrofit retrofit, List<Mode> before, List<Mode> after) {
        Building building = retrofit.building();
        Drawing elevation = ModelDescription.of(retrofit, page).elevation();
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
                    Page.percent(before.get(k).massShare()),
                    after.get(k).period(),
                    Page.percent(after.get(k).massShare()));
        }
        return view.figures(Stream.concat(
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

    /** A plan has the columns of stiffness and strength once for each direction. */
    public Table storeys(Retrofit retrofit) {
        Building building = retrofit.building();
        ModelDescription model = ModelDescription.of(retrofit, page);
        Table table = page.table("building.storeys")
                .numbers("column.storey")
                .quantities("column.height", Dimension.LENGTH)
                .quantities("column.mass", Dimension.MASS)
                .quantities("column.weight", Dimension.FORCE);
        List<Building> planes = new ArrayList<>();
        for (Optional<Axis> axis : building.plan().isPresent()
                ? List.of(Optional.of(Axis.X), Optional.of(Axis.Y))
                : List.of(Optional.<Axis>empty())) {
            planes.add(axis.map(building::along).orElse(building));
            String name = axis.map(Axis::key).orElse("");
            table.along(name, Message.of("column.frame-stiffness", page.unit(Dimension.STIFFNESS)))
                    .along(name, Message.of("column.frame-yield-shear", page.unit(Dimension.FORCE)))
                    .along(name, Message.of("column.yield-drift"));
        }
        return table.storeys(building.size(), i -> {
            Storey floor = building.storeys().get(i);
            return Stream.concat(
                            Stream.of(
                                    page.input(floor.height(), Dimension.LENGTH),
                                    Figures.of(page.in(floor.mass(), Dimension.MASS), 5),
                                    page.in(floor.weight(), Dimension.FORCE)),
                            planes.stream()
                                    .map(plane -> plane.storeys().get(i))
                                    .flatMap(storey -> Stream.of(
                                            model.stiffness(storey),
                                            page.in(storey.frame().yieldForce(), Dimension.FORCE),
                                            storey.yieldDrift())))
                    .toList();
        });
    }
}
