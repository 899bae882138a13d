package org.relaylab.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.testing.Shell;

class BareMachineIT {
    @TempDir
    Path folder;

    @Test
    void aGermanMachineWithNoDisplayAndNoFontsWritesTheSameFilesAndNothingElse() throws IOException {
        Files.writeString(folder.resolve("no-fonts.conf"), "<fontconfig/>");
        Shell bare = Shell.in(Files.createDirectory(folder.resolve("bare")))
                .with("DISPLAY", "none")
                .with("FONTCONFIG_FILE", folder.resolve("no-fonts.conf").toString());

        publish(Shell.in(Files.createDirectory(folder.resolve("usual"))), "-Duser.language=en");
        String classes = publish(
                bare,
                "-Duser.language=de",
                "-Duser.country=DE",
                "-Duser.timezone=Europe/Berlin",
                "-Dfile.encoding=ISO-8859-1",
                "-Duser.home=" + bare.home(),
                "-verbose:class");

        // With no font manager loaded, it cannot matter whether there are fonts, fontconfig or FreeType.
        assertThat(classes)
                .contains("org.relaylab.figures.drawing.Png")
                .doesNotContain("FontManager", "FileSystemFontProvider");
        List<String> files = PublicationTest.files(folder.resolve("usual"));
        assertThat(PublicationTest.files(folder.resolve("bare")))
                .isEqualTo(files)
                .contains("out/paper/figures/rate.png", "out/hostile/figures/x.pdf");
        files.forEach(file -> assertThat(folder.resolve("bare").resolve(file))
                .hasSameBinaryContentAs(folder.resolve("usual").resolve(file)));
    }

    private static String publish(Shell shell, String... options) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(options));
        command.addAll(List.of(Gallery.class.getName(), "out", "paper", "hostile", "unswept"));
        return shell.run(command.toArray(String[]::new)).expect(0).out();
    }
}
