package org.disipa.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.disipa.design.Analysis;
import org.disipa.rules.Variable;
import org.disipa.structure.Device;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Spring;
import org.disipa.text.Message;
import org.disipa.units.Curve;
import org.disipa.units.Dimension;
import org.disipa.units.Series;

/** Each kind of device with its properties worked out, and the schedule. */
record DeviceSection(Page page, Retrofit retrofit) {
    private static final Variable THICKNESS = new Variable("t", "t", Dimension.LENGTH, false);
    private static final Variable HEIGHT = new Variable("h", "h", Dimension.LENGTH, false);
    private static final Variable WIDTH = new Variable("b", "b", Dimension.LENGTH, false);
    private static final Variable MODULUS = new Variable("E", "E", Dimension.STRESS, false);
    private static final Variable STRESS = new Variable("fy", "f_y", Dimension.STRESS, false);
    private static final Variable FORCE = new Variable("Py", "P_y", Dimension.FORCE, false);
    private static final Variable STIFFNESS = new Variable("k", "k", Dimension.STIFFNESS, false);

    View of(Analysis analysis) {
        return page.view()
                .with("kinds", retrofit.kinds().stream().map(this::kind).toList())
                .with("schedule", Optional.of(schedule()).filter(table -> retrofit.total() > 0))
                .with("none", retrofit.total() == 0)
                .with(
                        "ratios",
                        Message.of("devices.ratios", retrofit.building().size(), retrofit.alpha(), retrofit.gamma()))
                .with(
                        "target",
                        analysis.defined("retrofit.gamma_target")
                                .filter(entry -> entry.value() > 0)
                                .flatMap(entry -> new ValueViews(page, analysis.sheet()).working(entry, 0)));
    }

    private View kind(Device device) {
        Spring spring = device.spring();
        Formulas formulas = new Formulas(page);
        View view = page.view().with("law", Message.of("devices.law", spring.hardening(), device.ductilityCapacity()));

        if (device instanceof Device.Tadas plate) {
            Map<Variable, Double> inputs = Map.of(
                    THICKNESS,
                    plate.thickness(),
                    HEIGHT,
                    plate.height(),
                    WIDTH,
                    plate.width(),
                    MODULUS,
                    plate.elasticModulus(),
                    STRESS,
                    plate.yieldStress());
            return view.with("title", Message.of("devices.tadas", label(device)))
                    .figures(List.of(page.figure(new PlateSketch(plate, page), "figure.plate"), backbone(device)))
                    .with(
                            "workings",
                            List.of(
                                    formulas.working(
                                            Message.of("devices.stiffness"),
                                            "k",
                                            "E*b*t^3/(6*h^3)",
                                            inputs,
                                            spring.stiffness()),
                                    formulas.working(
                                            Message.of("devices.yield-force"),
                                            "P_y",
                                            "fy*b*t^2/(6*h)",
                                            inputs,
                                            spring.yieldForce()),
                                    formulas.working(
                                            Message.of("devices.yield-displacement"),
                                            "d_yd",
                                            "fy*h^2/(E*t)",
                                            inputs,
                                            spring.yieldDisplacement())));
        }
        return view.with("title", Message.of("devices.custom", label(device)))
                .figures(List.of(backbone(device)))
                .with(
                        "workings",
                        List.of(formulas.working(
                                Message.of("devices.custom-yield"),
                                "d_yd",
                                "Py/k",
                                Map.of(FORCE, spring.yieldForce(), STIFFNESS, spring.stiffness()),
                                spring.yieldDisplacement())));
    }

    private View backbone(Device device) {
        Spring spring = device.spring();
        Series displacements = Series.of(0, 1, device.ductilityCapacity()).times(spring.yieldDisplacement());
        Chart chart = page.chart(
                        Chart.Axis.linear("axis.displacement", page.unit(Dimension.LENGTH)),
                        Chart.Axis.linear("axis.force", page.unit(Dimension.FORCE)))
                .line(
                        page.in(
                                new Curve(displacements, displacements.map(spring::backbone)),
                                Dimension.LENGTH,
                                Dimension.FORCE),
                        Chart.Pen.SOLID)
                .point(
                        page.in(spring.yieldDisplacement(), Dimension.LENGTH),
                        page.in(spring.yieldForce(), Dimension.FORCE),
                        "legend.yield");
        return page.figure(chart, "figure.device-law");
    }

    private Table schedule() {
        Series ratios = retrofit.stiffnessRatios();
        return page.table("devices.schedule")
                .numbers("column.storey")
                .numbers("column.kind")
                .numbers("column.devices")
                .quantities("column.device-stiffness", Dimension.STIFFNESS)
                .quantities("column.device-yield-shear", Dimension.FORCE)
                .numbers("column.alpha-i")
                .numbers("column.gamma-i")
                .storeys(retrofit.building().size(), i -> {
                    Spring dampers = retrofit.dampers(i);
                    return dampers.exists()
                            ? List.of(
                                    label(retrofit.devices().get(i).orElseThrow()),
                                    retrofit.layout().get(i),
                                    page.in(dampers.stiffness(), Dimension.STIFFNESS),
                                    page.in(dampers.yieldForce(), Dimension.FORCE),
                                    ratios.get(i),
                                    retrofit.yieldRatio(i))
                            : List.of(Page.DASH, 0, Page.DASH, Page.DASH, 0, Page.DASH);
                });
    }

    private String label(Device device) {
        return "D" + (retrofit.kinds().indexOf(device) + 1);
    }
}
