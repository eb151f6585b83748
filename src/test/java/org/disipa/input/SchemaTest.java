package org.disipa.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.disipa.Projects;
import org.disipa.formats.Specimens;
import org.disipa.report.Starter;
import org.disipa.text.Message;
import org.disipa.text.Resources;
import org.disipa.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps schema/disipa.schema.json in step with the reader, by asking the reader itself what it accepts at each place. */
class SchemaTest {
    private static final ObjectMapper YAML = new ObjectMapper(new YAMLFactory());
    private static final String UNKNOWN = "zzzzzzzzzzzz";

    @TempDir
    Path folder;

    private static JsonNode schema() throws IOException {
        return new ObjectMapper().readTree(Resources.bytes("schema/disipa.schema.json"));
    }

    private static List<JsonNode> samples() throws IOException {
        try (InputStream in = SchemaTest.class.getResourceAsStream("/every-key.yaml")) {
            return YAML.readerFor(JsonNode.class).<JsonNode>readValues(in).readAll();
        }
    }

    @Test
    void theExamplesAndTheStarterAreValid() throws IOException {
        JsonSchema schema =
                JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(schema());
        List<JsonNode> projects = new ArrayList<>(samples());
        projects.add(YAML.readTree(new Starter("a", Optional.empty(), OptionalDouble.empty(), new Words("en")).text()));
        projects.add(YAML.readTree(Path.of("projects/hospital-sct.yaml").toFile()));
        assertThat(projects)
                .allSatisfy(project -> assertThat(schema.validate(project)).isEmpty());
        assertThat(schema.validate(YAML.readTree(Projects.small("height: 3.5", "hieght: 3.5"))))
                .isNotEmpty();
    }

    @Test
    void theSchemaHasTheKeysAndTheChoicesOfTheReader() throws IOException {
        Projects.write(folder, "a.AT2", Specimens.PEER);
        Projects.write(folder, "hazard.csv", Specimens.POINTS);
        Projects.write(folder, "b.txt", Projects.record(0));
        Map<JsonNode, Set<String>> accepted = new HashMap<>();
        for (JsonNode sample : samples()) {
            assertThat(faults(sample)).isEmpty();
            probe(sample, sample, schema(), accepted);
        }
        List<JsonNode> places = new ArrayList<>();
        gather(schema(), places);
        assertThat(places)
                .hasSizeGreaterThan(40)
                .allSatisfy(place -> assertThat(accepted.get(place))
                        .as("%s", place.path("description"))
                        .containsExactlyInAnyOrderElementsOf(
                                place.has("enum")
                                        ? place.get("enum")
                                                .valueStream()
                                                .map(JsonNode::asText)
                                                .toList()
                                        : place.get("properties")
                                                .propertyStream()
                                                .map(Map.Entry::getKey)
                                                .toList()));
    }

    private static void gather(JsonNode node, List<JsonNode> places) {
        if (node.has("properties") || node.has("enum")) {
            places.add(node);
        }
        node.forEach(child -> gather(child, places));
    }

    /** An unknown key, or an unknown choice, makes the reader list those that it knows. */
    private void probe(JsonNode sample, JsonNode node, JsonNode rule, Map<JsonNode, Set<String>> accepted)
            throws IOException {
        JsonNode place = fitting(rule, node);
        if (node.isArray() && place.has("items")) {
            for (JsonNode item : node) {
                probe(sample, item, place.get("items"), accepted);
            }
        } else if (place.path("additionalProperties").isObject()) {
            for (JsonNode named : node) {
                probe(sample, named, place.get("additionalProperties"), accepted);
            }
        } else if (node instanceof ObjectNode section && place.has("properties")) {
            section.put(UNKNOWN, 1);
            accepted.computeIfAbsent(place, any -> new TreeSet<>()).addAll(listed(sample, "fault.key.unknown"));
            section.remove(UNKNOWN);
            for (Map.Entry<String, JsonNode> pair : section.deepCopy().properties()) {
                JsonNode inner = place.get("properties").path(pair.getKey());
                if (inner.has("enum")) {
                    section.put(pair.getKey(), UNKNOWN);
                    accepted.computeIfAbsent(inner, any -> new TreeSet<>())
                            .addAll(listed(sample, "fault.value.unusable"));
                    section.set(pair.getKey(), pair.getValue());
                }
                probe(sample, section.get(pair.getKey()), inner, accepted);
            }
        }
    }

    private static JsonNode fitting(JsonNode rule, JsonNode node) throws IOException {
        if (rule.has("$ref")) {
            return fitting(schema().at(rule.get("$ref").asText().substring(1)), node);
        }
        for (JsonNode option : rule.path("anyOf")) {
            JsonNode found = fitting(option, node);
            if (node.isArray() ? found.has("items") : hasKeys(found, node)) {
                return found;
            }
        }
        return rule;
    }

    private static boolean hasKeys(JsonNode rule, JsonNode node) {
        return rule.has("properties")
                && node.propertyStream().allMatch(pair -> rule.get("properties").has(pair.getKey()));
    }

    private List<Fault> faults(JsonNode project) {
        return Validation.of(Projects.write(folder, "project.yaml", project.toString()))
                .faults();
    }

    private List<String> listed(JsonNode project, String key) {
        List<Object> arguments = faults(project).stream()
                .map(Fault::message)
                .filter(message -> message.key().equals(key))
                .findFirst()
                .orElseThrow()
                .arguments();
        Object last = arguments.get(arguments.size() - 1);
        return ((List<?>) (last instanceof Message choice ? choice.arguments().get(0) : last))
                .stream().map(String::valueOf).toList();
    }
}
