package org.relaylab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleWriterTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a Windows console, Java 17     | sun.stdout.encoding | cp850          | Cp1252         | cp850 | 3 ± 1
            a Windows console, Java 19     | stdout.encoding     | cp437          | Cp1252         | cp437 | 3 ± 1
            a code page without the sign   | stdout.encoding     | cp866          | Cp1251         | cp866 | 3 +/- 1
            a console in UTF-8             | sun.stdout.encoding | cp65001        | Cp1252         | UTF-8 | 3 ± 1
            a file on Windows, Java 17     | sun.stderr.encoding | cp850          | Cp1252         | UTF-8 | 3 ± 1
            a file on Windows, Java 19     | stdout.encoding     | Cp1252         | Cp1252         | UTF-8 | 3 ± 1
            a Unix terminal in the C locale | stdout.encoding    | ANSI_X3.4-1968 | ANSI_X3.4-1968 | UTF-8 | 3 ± 1
            """)
    void aMeanAndItsIntervalAreLegibleWhereverTheyGo(
            String place, String property, String encoding, String nativeEncoding, Charset readAs, String shown)
            throws IOException {
        Properties system = new Properties();
        system.setProperty(property, encoding);
        system.setProperty("native.encoding", nativeEncoding);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        try (Writer writer = new ConsoleWriter(bytes, "stdout", system)) {
            writer.write("3 ± 1");
        }

        assertThat(bytes.toString(readAs)).as(place).isEqualTo(shown);
    }
}
