package org.disipa.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.disipa.formats.PlanData;
import org.disipa.formats.StoreyData;
import org.disipa.text.Figures;

/**
 * Writes the building that was read from tables, as a project's YAML and as results.
 *
 * @param yieldDrift for storeys whose tables give no strength
 */
record StarterBuilding(StoreyData data, OptionalDouble yieldDrift) {
    private static final int FIGURES = 10;
    private static final List<String> IN_A_BACKBONE = List.of("stiffness", "yield_shear");

    /** A label must not end its comment and go on as YAML. */
    static String oneLine(String text) {
        return text.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ");
    }

    boolean hasBackbones() {
        return data.storeys().stream().anyMatch(storey -> !storey.backbone().isEmpty());
    }

    boolean lacksStrengths() {
        return data.storeys().get(0).values().keySet().stream().noneMatch(key -> key.startsWith("yield"));
    }

    /** Writes the items of the list of storeys, and then the plan and its lines if there are any. */
    String yaml() {
        return IntStream.range(0, data.storeys().size()).mapToObj(this::storey).collect(Collectors.joining("\n"))
                + data.plan().map(this::plan).orElse("");
    }

    /** The report's units follow those of the stiffnesses. */
    String units() {
        String unit = data.plan()
                .flatMap(plan -> plan.lines().get(0).stiffnesses().stream()
                        .flatMap(Optional::stream)
                        .findFirst())
                .or(() -> Optional.ofNullable(data.storeys().get(0).values().get("stiffness")))
                .map(value -> value.unit().name())
                .orElse("");
        if (unit.startsWith("kip") || unit.startsWith("lbf")) {
            return "{force: kip, length: in}";
        }
        return unit.startsWith("tonf") || unit.startsWith("kgf") ? "{force: tonf, length: m}" : Starter.METRIC;
    }

    List<Json> json() {
        return IntStream.range(0, data.storeys().size()).mapToObj(this::json).toList();
    }

    private Json json(int index) {
        StoreyData.Entry storey = data.storeys().get(index);
        Json json = new Json().put("label", storey.label());
        storey.values().forEach((key, value) -> json.put(key, value.si()));
        if (!storey.backbone().isEmpty()) {
            json.put(
                    "backbone",
                    storey.backbone().stream()
                            .map(point -> new Json()
                                    .put("drift", point.drift())
                                    .put("shear", point.shear().si()))
                            .toList());
        }
        data.plan().ifPresent(plan -> {
            PlanData.Pair centre = plan.centres().get(index);
            PlanData.Rigidity rigidity = plan.rigidities().get(index);
            json.put("centre", List.of(centre.x().si(), centre.y().si()))
                    .put("stiffness_x", rigidity.stiffnessX())
                    .put("stiffness_y", rigidity.stiffnessY())
                    .put("centre_of_rigidity", List.of(rigidity.x(), rigidity.y()))
                    .put("torsional_stiffness", rigidity.torsion())
                    .put("misfit", rigidity.misfit());
        });
        return json;
    }

    private String storey(int index) {
        StoreyData.Entry storey = data.storeys().get(index);
        List<String> keys = new ArrayList<>();
        storey.values().forEach((key, value) -> {
            if (storey.backbone().isEmpty() || !IN_A_BACKBONE.contains(key)) {
                keys.add(key + ": " + quantity(value));
            }
        });
        if (data.plan().isPresent()) {
            PlanData.Pair centre = data.plan().get().centres().get(index);
            keys.add("centre: [" + quantity(centre.x()) + ", " + quantity(centre.y()) + "]");
        } else if (lacksStrengths()) {
            keys.add(statedStrength());
        }
        if (storey.backbone().isEmpty()) {
            return "    - {" + String.join(", ", keys) + "}" + label(index);
        }
        return "    - " + String.join("\n      ", keys) + "\n      backbone:" + label(index)
                + storey.backbone().stream()
                        .map(point -> "\n        - {drift: " + Figures.of(point.drift(), FIGURES) + ", shear: "
                                + quantity(point.shear()) + "}")
                        .collect(Collectors.joining());
    }

    private String plan(PlanData plan) {
        StringBuilder text = new StringBuilder("\n  plan: {x: "
                + quantity(plan.sides().x()) + ", y: " + quantity(plan.sides().y()) + "}\n  lines:");
        for (PlanData.Line line : plan.lines()) {
            text.append("\n    - name: " + line.name())
                    .append("\n      along: " + line.along().key())
                    .append("\n      at: " + quantity(line.at()))
                    .append("\n      storeys:");
            for (int i = 0; i < line.stiffnesses().size(); i++) {
                text.append("\n        - ")
                        .append(line.stiffnesses()
                                .get(i)
                                .map(value -> "{stiffness: " + quantity(value) + ", " + statedStrength() + "}")
                                .orElse("null"))
                        .append(label(i));
            }
        }
        return text.toString();
    }

    private String statedStrength() {
        return "yield_drift: " + (yieldDrift.isPresent() ? Figures.of(yieldDrift.getAsDouble(), FIGURES) : "null");
    }

    private String label(int storey) {
        String label = data.storeys().get(storey).label();
        return label.isEmpty() ? "" : "   # " + oneLine(label);
    }

    /** Every number keeps its table's unit, so that it can be compared with the table. */
    private static String quantity(StoreyData.Value value) {
        return (Figures.of(value.number(), FIGURES) + " " + value.unit().name()).strip();
    }
}
