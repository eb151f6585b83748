package org.disipa.design.alternatives;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.disipa.Fixtures;
import org.disipa.Projects;
import org.disipa.design.Calculation;
import org.disipa.design.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests what schemes inherit, and how they add up over lines and directions. */
class SchemesTest {
    private static final String PROJECT = """
            format: 1
            units: {force: kN, length: m}
            directions:
              - name: X
                building: &building
                  storeys: [{height: 3, weight: 3000}]
                  lines:
                    - {name: A, count: 2, storeys: [{stiffness: 20000, yield_drift: 0.005}]}
                    - {name: B, storeys: [{stiffness: 20000, yield_drift: 0.005}]}
                retrofit: &retrofit
                  catalogue: {type: custom, stiffness: 100, yield_force: 1, ductility_capacity: 8, cost: 7}
                  bounds: {lower: {strength: 0.9}, upper: {strength: 1.2}}
                  min_per_storey: 1
                  max_per_storey: 1
                  lines: {A: {bay_width: 5}}
                  alternatives:
                    - {name: Weak}
                    - name: Own
                      bounds: null
                      fixed_cost: 1000
                      lines:
                        A: {device: {type: custom, stiffness: 900, yield_force: 9, ductility_capacity: 8, cost: 10}}
                        B: {device: {type: custom, stiffness: 900, yield_force: 9, ductility_capacity: 8, cost: 300}}
              - {name: Y, building: *building, retrofit: *retrofit}
            site:
              hazard: {curves: [{type: power-law, k: 0.0001, r: 3}], unit: g}
              motions:
                simulate: {model: sct-1985, count: 1, seed: 1}
            criteria:
              service: {rate: 0.02, drift: 0.0002}
              ultimate: {rate: 0.002, drift: 0.015, ductility: 4}
            """;

    @TempDir
    Path folder;

    private Alternatives read(String... edits) {
        return Projects.open(folder, Projects.edit(PROJECT, edits))
                .alternatives(Optional.empty())
                .orElseThrow();
    }

    @Test
    void aSchemeInheritsWhatItDoesNotState() {
        List<Scheme> schemes = read().schemes();
        Problem weak = schemes.get(0).directions().get(0);
        Problem own = schemes.get(1).directions().get(0);
        assertThat(weak.options().catalogue()).isPresent();
        assertThat(weak.hardware().bounds()).hasSize(3);
        assertThat(own.options().catalogue()).isEmpty();
        assertThat(own.hardware().bounds()).hasSize(1);
        assertThat(own.options().space().upper().counts()).containsExactly(1, 1);
    }

    @Test
    void costsAddUpOverLinesAndDirectionsAndTheNearestIsReported() {
        Calculation calculation = read().size(Fixtures.WORKERS);
        Comparison comparison = calculation.comparison().orElseThrow();
        assertThat(comparison.schemes().stream().map(SizedScheme::cost))
                .containsExactly(2 * (2 * 7.0), 2 * (2 * 10.0 + 300 + 1000));
        assertThat(calculation.passed()).isFalse();
        assertThat(comparison.reason()).isEqualTo(Comparison.Reason.NEAREST);
        assertThat(comparison.schemes())
                .allMatch(each -> each.utilisation() >= comparison.reported().utilisation());
    }

    @Test
    void aKeyThatAnInheritedLineWouldOverrideIsRefused() {
        assertThat(Projects.faults(() -> read("{name: Weak}", "{name: Weak, bay_width: 8}")))
                .isNotEmpty()
                .allMatch(fault -> fault.contains("alternatives[1].bay_width: Line A has its own value"));
    }

    @Test
    void bothDirectionsNeedTheSameSchemes() {
        assertThat(
                        Projects.faults(
                                () -> read(
                                        "retrofit: *retrofit",
                                        "retrofit: {lines: {A: }, device: {type: custom, stiffness: 900, yield_force: 9, ductility_capacity: 8}}")))
                .singleElement()
                .asString()
                .contains("directions[2].retrofit.alternatives", "Weak, Own");
    }
}
