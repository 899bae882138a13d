package org.relaylab.installation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.relaylab.testing.Built;

/** The third-party notices, against what the installation's JARs really hold. */
class NoticesIT {
    private static List<String> named;
    private static List<String> shipped;

    @BeforeAll
    static void readTheNoticesAndTheJars() throws IOException {
        named = Files.readAllLines(Built.installation().resolve("THIRD-PARTY-NOTICES.md")).stream()
                .filter(line -> line.startsWith("|"))
                .flatMap(row ->
                        Pattern.compile("`(\\S+/\\S*)`").matcher(row).results().map(path -> path.group(1)))
                .toList();
        shipped = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Built.installation().resolve("lib"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".jar")).toList()) {
                try (JarFile jar = new JarFile(file.toFile())) {
                    jar.stream()
                            .map(ZipEntry::getName)
                            .map(name -> name.replaceFirst("META-INF/versions/\\d+/", ""))
                            .forEach(shipped::add);
                }
            }
        }
    }

    @Test
    void allCodeThatIsNotOursIsNamed() {
        assertThat(shipped.stream()
                        .filter(file -> file.matches(".*/.*\\.(class|js|so|dll)") && !file.startsWith("org/relaylab/"))
                        .filter(file -> named.stream().noneMatch(file::startsWith))
                        .map(file -> file.substring(0, file.lastIndexOf('/')))
                        .distinct())
                .isEmpty();
    }

    @Test
    void eachFontIsNamedOnItsOwn() {
        assertThat(shipped)
                .filteredOn(file -> file.matches("(?i).*\\.(ttf|otf|woff2?)"))
                .isNotEmpty()
                .isSubsetOf(named);
    }

    @Test
    void nothingIsNamedThatIsNoLongerShipped() {
        assertThat(named).allMatch(start -> shipped.stream().anyMatch(file -> file.startsWith(start)));
    }
}
