package org.relaylab.results.folder;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys that it adds are tested on the folders that releases wrote. */
class MigrationTest {
    @ParameterizedTest
    @CsvSource({
        "plugins-channels/af-high-snr, plugins-protocols/af-high-snr",
        "plugins-allocators/external, plugins-external/external",
        "plugins-channels/flat, plugins-channels/flat",
        "plugins-allocators/joint, plugins-allocators/joint"
    })
    void onlyAPluginThatHasMovedGetsANewName(String stored, String now) {
        ObjectMapper json = new ObjectMapper();

        assertThat(Migration.upgrade(json.createObjectNode().put("experiment", "{type: " + stored + "}"), json)
                        .path("experiment")
                        .asText())
                .isEqualTo("{type: " + now + "}");
    }
}
