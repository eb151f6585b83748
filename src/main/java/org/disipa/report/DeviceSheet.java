package org.disipa.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.disipa.rules.Variable;
import org.disipa.structure.Bound;
import org.disipa.structure.Device;
import org.disipa.structure.Spring;
import org.disipa.text.Message;
import org.disipa.units.Curve;
import org.disipa.units.Dimension;
import org.disipa.units.Series;

/** One kind of device: what it is, a sketch, and its properties worked out. */
record DeviceSheet(Page page, Device device, Bound strongest) {
    private static final Map<String, Variable> SYMBOLS = Stream.of(
                    symbol("t", "t", Dimension.LENGTH),
                    symbol("h", "h", Dimension.LENGTH),
                    symbol("b", "b", Dimension.LENGTH),
                    symbol("E", "E", Dimension.STRESS),
                    symbol("fy", "f_y", Dimension.STRESS),
                    symbol("A", "A", Dimension.AREA),
                    symbol("L", "L", Dimension.LENGTH),
                    symbol("cos", "cos θ", Dimension.NONE),
                    symbol("KF", "KF", Dimension.NONE),
                    symbol("omega", "ω", Dimension.NONE),
                    symbol("beta", "β", Dimension.NONE),
                    symbol("Ry", "R_y", Dimension.NONE),
                    symbol("k", "k", Dimension.STIFFNESS),
                    symbol("Py", "P_y", Dimension.FORCE),
                    symbol("dy", "d_yd", Dimension.LENGTH),
                    symbol("r", "r", Dimension.NONE),
                    symbol("mu", "μ_d", Dimension.NONE),
                    symbol("lambda", "λ", Dimension.NONE),
                    symbol("s", "s_cap", Dimension.LENGTH))
            .collect(Collectors.toUnmodifiableMap(Variable::name, each -> each));

    /** Its type and sizes, as the project file would state them, in SI. */
    static Json describe(Device device) {
        Spring spring = device.spring();
        Json json = new Json()
                .put("type", type(device))
                .put("stiffness", spring.stiffness())
                .put("yield_force", spring.yieldForce())
                .put("yield_displacement", spring.yieldDisplacement());
        if (device instanceof Device.Plate plate) {
            json.put("thickness", plate.thickness())
                    .put("height", plate.height())
                    .put("width", plate.width());
        } else if (device instanceof Device.RestrainedBrace brace) {
            json.put("area", brace.area()).put("length", brace.length());
        }
        return json;
    }

    static String type(Device device) {
        if (device instanceof Device.Plate plate) {
            return plate.shape().name().toLowerCase(Locale.ROOT);
        }
        return device instanceof Device.RestrainedBrace
                ? "brb"
                : device instanceof Device.Friction ? "friction" : "custom";
    }

    /** In a few words, enough to tell it from the others of a catalogue. */
    static Message label(Device device, Page page) {
        if (device instanceof Device.Plate plate) {
            return Message.of(
                    "device.plate",
                    plate.shape().name(),
                    page.in(plate.thickness(), Dimension.LENGTH),
                    page.in(plate.height(), Dimension.LENGTH),
                    page.in(plate.width(), Dimension.LENGTH),
                    page.unit(Dimension.LENGTH));
        }
        return Message.of(
                "device." + type(device),
                page.quantity(device.spring().yieldForce(), Dimension.FORCE),
                page.quantity(device.spring().stiffness(), Dimension.STIFFNESS));
    }

    View view(String name) {
        Spring spring = device.spring();
        Map<String, Double> values = new HashMap<>(Map.of(
                "k",
                spring.stiffness(),
                "Py",
                spring.yieldForce(),
                "dy",
                spring.yieldDisplacement(),
                "r",
                spring.hardening(),
                "mu",
                device.ductilityCapacity(),
                "lambda",
                strongest.strength()));
        List<View> workings = new ArrayList<>();
        List<View> figures = new ArrayList<>();
        String capacity = "lambda*Py*(1+r*(mu-1))";
        if (device instanceof Device.Plate plate) {
            workings.addAll(plate(plate, values));
            figures.add(page.figure(new PlateSketch(plate, page), "figure.plate." + type(device)));
            capacity = "1.5*" + capacity;
        } else if (device instanceof Device.RestrainedBrace brace) {
            workings.addAll(brace(brace, values));
            figures.add(page.figure(new BraceSketch(brace, page), "figure.brace"));
            capacity = "max(beta*omega,1+r*(mu-1))*max(Ry,lambda)*Py";
        }
        workings.add(working("devices.yield-displacement", "dy", "Py/k", values));
        if (device instanceof Device.Friction friction) {
            values.put("s", friction.strokeCapacity());
            workings.add(working("devices.slip-ductility", "mu", "1+s/dy", values));
            capacity = "lambda*Py";
        }
        workings.add(new Formulas(page)
                .working(
                        Message.of("devices.capacity-force"),
                        "P_cap",
                        capacity,
                        inputs(values),
                        device.capacityForce(strongest)));
        figures.add(backbone());
        return page.view()
                .with("title", Message.of("devices." + type(device), name))
                .with("law", Message.of("devices.law", spring.hardening(), device.ductilityCapacity()))
                .figures(figures)
                .with("workings", workings);
    }

    /** This and the next add their device's own numbers to the values. */
    private List<View> plate(Device.Plate plate, Map<String, Double> values) {
        boolean triangle = plate.shape() == Device.Plate.Shape.TADAS;
        values.putAll(Map.of(
                "t",
                plate.thickness(),
                "h",
                plate.height(),
                "b",
                plate.width(),
                "E",
                plate.elasticModulus(),
                "fy",
                plate.yieldStress()));
        return List.of(
                working("devices.stiffness", "k", triangle ? "E*b*t^3/(6*h^3)" : "2*E*b*t^3/(3*h^3)", values),
                working("devices.yield-force", "Py", triangle ? "fy*b*t^2/(6*h)" : "fy*b*t^2/(3*h)", values));
    }

    private List<View> brace(Device.RestrainedBrace brace, Map<String, Double> values) {
        Device.RestrainedBrace.SupplierFactors factors = brace.factors();
        values.putAll(Map.of(
                "A",
                brace.area(),
                "L",
                brace.length(),
                "cos",
                brace.cosine(),
                "E",
                brace.elasticModulus(),
                "fy",
                brace.yieldStress()));
        values.putAll(Map.of(
                "KF",
                factors.stiffness(),
                "omega",
                factors.strainHardening(),
                "beta",
                factors.compression(),
                "Ry",
                factors.expectedYield()));
        return List.of(
                working("devices.stiffness", "k", "KF*E*A*cos*cos/L", values),
                working("devices.yield-force", "Py", "fy*A*cos", values));
    }

    private View working(String title, String result, String formula, Map<String, Double> values) {
        return new Formulas(page)
                .working(
                        Message.of(title),
                        Objects.requireNonNull(SYMBOLS.get(result)).symbol(),
                        formula,
                        inputs(values),
                        Objects.requireNonNull(values.get(result)));
    }

    private static Map<Variable, Double> inputs(Map<String, Double> values) {
        return values.entrySet().stream()
                .collect(Collectors.toMap(each -> SYMBOLS.get(each.getKey()), Map.Entry::getValue));
    }

    private View backbone() {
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

    private static Variable symbol(String name, String symbol, Dimension dimension) {
        return new Variable(name, symbol, dimension, false);
    }
}
