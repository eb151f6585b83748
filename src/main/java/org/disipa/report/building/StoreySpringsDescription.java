package org.disipa.report.building;

import java.util.List;
import java.util.stream.Stream;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.report.figure.Drawing;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Storey;
import org.disipa.text.Message;
import org.disipa.units.Dimension;

/** Describes a building whose storeys are the springs that the project states. */
record StoreySpringsDescription(Page page, Retrofit retrofit) implements ModelDescription {
    @Override
    public Drawing elevation() {
        return new Elevation(retrofit, page);
    }

    @Override
    public List<Message> model() {
        return Stream.of(
                        Stream.of(Message.of("basis.model")),
                        backbones().law().stream(),
                        Stream.of(ModelDescription.base(retrofit.building(), page)))
                .flatMap(each -> each)
                .toList();
    }

    @Override
    public Message summary() {
        return ModelDescription.summary(
                retrofit.building().hasBackbones() ? "building.backbones" : "building.summary",
                retrofit.building(),
                page);
    }

    @Override
    public Message damping() {
        return ModelDescription.damping("basis.damping", retrofit.building());
    }

    @Override
    public Object stiffness(Storey storey) {
        return storey.frame().envelope().isPresent()
                ? page.in(storey.frame().stiffness(), Dimension.STIFFNESS)
                : page.input(storey.frame().stiffness(), Dimension.STIFFNESS);
    }

    @Override
    public List<Table> memberTables() {
        return List.of();
    }

    @Override
    public List<Table> lineTables() {
        return backbones().table(retrofit.building().lines().get(0)).stream().toList();
    }

    private BackboneViews backbones() {
        return new BackboneViews(page, retrofit.building());
    }
}
