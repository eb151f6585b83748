package org.disipa.report.building;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.report.Json;
import org.disipa.report.document.Formulas;
import org.disipa.report.document.Page;
import org.disipa.report.document.View;
import org.disipa.report.figure.Chart;
import org.disipa.rules.Equation;
import org.disipa.structure.Bound;
import org.disipa.structure.Device;
import org.disipa.structure.Spring;
import org.disipa.structure.ViscousDamper;
import org.disipa.text.Message;
import org.disipa.units.Curve;
import org.disipa.units.Dimension;
import org.disipa.units.Series;

/** The part of a report that describes one kind of device, sketches it and works out its properties. */
@Internal
public record DeviceSheet(Page page, Device device, Bound strongest) {
    /** Returns a device's type and sizes as the project file would state them, in SI units. */
    public static Json describe(Device device) {
        Spring spring = device.spring();
        Json json = new Json().put("type", device.kind().key());
        if (spring.exists()) {
            json.put("stiffness", spring.stiffness())
                    .put("yield_force", spring.yieldForce())
                    .put("yield_displacement", spring.yieldDisplacement());
        }
        return device.match(
                plate -> json.put("thickness", plate.thickness())
                        .put("height", plate.height())
                        .put("width", plate.width()),
                brace -> json.put("area", brace.area()).put("length", brace.length()),
                friction -> json,
                custom -> json,
                damper -> json.put("force", damper.force())
                        .put("velocity", damper.velocity())
                        .put("exponent", damper.exponent())
                        .put("coefficient", damper.coefficient())
                        .put("stiffness", damper.stiffness())
                        .put("angle_degrees", Math.toDegrees(damper.angle()))
                        .put("stroke_capacity", damper.stroke().capacity())
                        .put("force_capacity", damper.axialForce().capacity()));
    }

    /** Describes a device in a few words, enough to tell it from the others in a catalogue. */
    public static Message label(Device device, Page page) {
        Function<Device, Message> bySpring = any -> Message.of(
                "device." + device.kind().key(),
                page.quantity(device.spring().yieldForce(), Dimension.FORCE),
                page.quantity(device.spring().stiffness(), Dimension.STIFFNESS));
        return device.match(
                plate -> Message.of(
                        "device.plate",
                        plate.shape().name(),
                        page.in(plate.thickness(), Dimension.LENGTH),
                        page.in(plate.height(), Dimension.LENGTH),
                        page.in(plate.width(), Dimension.LENGTH),
                        page.unit(Dimension.LENGTH)),
                bySpring::apply,
                bySpring::apply,
                bySpring::apply,
                damper -> Message.of(
                        "device.viscous",
                        page.quantity(damper.force(), Dimension.FORCE),
                        page.quantity(damper.velocity(), Dimension.VELOCITY),
                        damper.exponent()));
    }

    public View view(String name) {
        Optional<View> sketch = device.match(
                plate -> Optional.of(page.figure(
                        new PlateSketch(plate, page),
                        "figure.plate." + device.kind().key())),
                brace -> Optional.of(page.figure(new BraceSketch(brace, page), "figure.brace")),
                friction -> Optional.empty(),
                custom -> Optional.empty(),
                damper -> Optional.empty());
        Optional<DamperViews> viscous = Optional.of(device)
                .filter(ViscousDamper.class::isInstance)
                .map(damper -> new DamperViews(page, (ViscousDamper) damper));
        return page.view()
                .with("title", Message.of("devices." + device.kind().key(), name))
                .with(
                        "law",
                        viscous.map(DamperViews::law)
                                .orElseGet(() -> Message.of(
                                        "devices.law", device.spring().hardening(), device.ductilityCapacity())))
                .figures(Stream.concat(
                                sketch.stream(),
                                Stream.of(viscous.map(DamperViews::chart).orElseGet(this::backbone)))
                        .toList())
                .with(
                        "workings",
                        Stream.concat(device.properties().stream(), Stream.of(device.capacityWorking(strongest)))
                                .map(this::working)
                                .toList());
    }

    private View working(Equation.Working working) {
        return new Formulas(page)
                .working(Message.of("devices." + working.equation().name()), working);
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
}
