package org.disipa.report.building;

import java.util.List;
import org.disipa.Internal;
import org.disipa.design.analysis.Members;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.report.figure.Drawing;
import org.disipa.structure.Building;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Storey;
import org.disipa.text.Message;
import org.disipa.units.Dimension;

/** The words and drawings of a building that depend on its kind of model. */
@Internal
public interface ModelDescription {
    static ModelDescription of(Retrofit retrofit, Page page) {
        if (retrofit.building().hasNamedLines()) {
            return new LinesDescription(page, retrofit);
        }
        return Members.of(retrofit).frames().stream()
                .<ModelDescription>map(each -> new FrameDescription(page, each))
                .findFirst()
                .orElseGet(() -> new StoreySpringsDescription(page, retrofit));
    }

    /** Returns a drawing of the building with its devices. */
    Drawing elevation();

    /** Returns the sentences that say what the model is and what it stands on. */
    List<Message> model();

    /** Returns the sentence that introduces the table of storeys. */
    Message summary();

    /** Returns the sentence that says what is damped. */
    Message damping();

    /** Returns a storey's stiffness in the project's units, with all its figures if the project stated it. */
    Object stiffness(Storey storey);

    /** Returns the tables of the members' sections, which only a model with members has. */
    List<Table> memberTables();

    /** Returns the tables of the lines and of the storeys' backbones, which only some models have. */
    List<Table> lineTables();

    /** Returns the sentence about the base, which is the same for every kind of model. */
    static Message base(Building building, Page page) {
        return building.soil()
                .map(soil -> Message.of(
                        "basis.soil",
                        page.quantity(soil.swayStiffness(), Dimension.STIFFNESS),
                        page.quantity(soil.swayDamping(), Dimension.VISCOSITY),
                        page.quantity(soil.rockingStiffness(), Dimension.MOMENT),
                        page.quantity(soil.rockingDamping(), Dimension.ROTARY_VISCOSITY),
                        page.quantity(soil.embedment(), Dimension.LENGTH)))
                .orElse(Message.of("basis.fixed-base"));
    }

    static Message summary(String key, Building building, Page page) {
        return Message.of(
                key,
                building.size(),
                page.quantity(building.height(), Dimension.LENGTH),
                page.quantity(building.each(Storey::weight).sum(), Dimension.FORCE),
                building.storeys().get(0).frame().hardening());
    }

    static Message damping(String key, Building building) {
        return Message.of(
                key,
                building.dampingPeriods()
                        .map(periods -> Message.of("basis.damping.periods", periods.get(0), periods.get(1)))
                        .orElseGet(() -> Message.of(
                                "basis.damping.modes",
                                building.dampingModes().get(0),
                                building.dampingModes().get(1))));
    }
}
