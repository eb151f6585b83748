package org.disipa.report.building;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.disipa.design.analysis.Members;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.report.figure.Drawing;
import org.disipa.structure.PlaneFrame;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Storey;
import org.disipa.text.Message;
import org.disipa.units.Dimension;

/** Describes a building that is a plane frame, or one of its lines that is. */
record FrameDescription(Page page, String name, Retrofit retrofit, PlaneFrame frame) implements ModelDescription {
    FrameDescription(Page page, Members.Frame line) {
        this(page, line.name(), line.alone(), line.frame());
    }

    @Override
    public Drawing elevation() {
        return new FrameSketch(retrofit, frame, Optional.empty(), page);
    }

    @Override
    public List<Message> model() {
        return Stream.concat(
                        own(),
                        Stream.of(Message.of("basis.frame.common"), ModelDescription.base(retrofit.building(), page)))
                .toList();
    }

    /** Returns the sentences that concern this frame alone. */
    Stream<Message> own() {
        PlaneFrame.Gravity gravity = frame.gravity();
        return Stream.of(
                        Message.of(
                                "basis.frame",
                                frame.bays().stream()
                                        .mapToObj(bay -> page.quantity(bay, Dimension.LENGTH))
                                        .toList(),
                                page.quantity(frame.elasticModulus(), Dimension.STRESS),
                                frame.hardening()),
                        Message.of(frame.degrades() ? "basis.hinges.degrading" : "basis.hinges.bilinear"),
                        gravity.beamLoads()
                                .map(loads -> Message.of(
                                        "basis.gravity.beams",
                                        gravity.share(),
                                        loads.stream()
                                                .mapToObj(load -> page.input(load, Dimension.STIFFNESS))
                                                .toList(),
                                        page.unit(Dimension.STIFFNESS)))
                                .orElse(Message.of(
                                        frame.isLoadedIn(retrofit.building())
                                                ? "basis.gravity.joints"
                                                : "basis.gravity.none",
                                        gravity.share())))
                .map(each -> each.onLine(name));
    }

    @Override
    public List<Table> lineTables() {
        return List.of();
    }

    @Override
    public Message summary() {
        return ModelDescription.summary("building.derived", retrofit.building(), page);
    }

    @Override
    public Message damping() {
        return ModelDescription.damping("basis.damping.frame", retrofit.building());
    }

    @Override
    public Object stiffness(Storey storey) {
        return page.in(storey.frame().stiffness(), Dimension.STIFFNESS);
    }

    @Override
    public List<Table> memberTables() {
        return new MemberTables(page, name, frame).all();
    }
}
