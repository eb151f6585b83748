package org.disipa.review;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;

/**
 * The scores of an audit so far, a file each, so that an interrupted audit goes on where it stopped. A score is filed
 * under a hash of all that it rests on, so one whose inputs, rules or release have changed is never used.
 */
record Journal(Path folder) {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .build();

    /** Empty too if the entry is damaged. */
    Optional<Score> find(String key) {
        try {
            return Optional.ofNullable(
                    JSON.readValue(folder.resolve(key + ".json").toFile(), Score.class));
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    /** Whether it could be written. */
    boolean keep(String key, Score score) {
        try {
            Path part =
                    Files.write(Files.createDirectories(folder).resolve(key + ".part"), JSON.writeValueAsBytes(score));
            Files.move(part, folder.resolve(key + ".json"), StandardCopyOption.ATOMIC_MOVE);
            return true;
        } catch (IOException unwritable) {
            return false;
        }
    }
}
