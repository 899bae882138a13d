package org.relaylab.channels.fading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relaylab.channels.RecordingSetup.warningsOf;
import static org.relaylab.channels.fading.Channels.draw;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.api.ChannelModel;
import org.relaylab.api.units.Decibels;
import org.relaylab.api.units.Seconds;
import org.relaylab.model.trial.Streams;

class TapTableTest {
    private static final List<Tap> EXPECTED = List.of(new Tap(0, 0, 10), new Tap(1125e-9, -10, 0));
    private static final String CLEAN = "delay [ns],power [dB],riceanK\n0,0,10\n1125,-10,0\n";

    @TempDir
    Path folder;

    private Path save(String text) throws IOException {
        return Files.writeString(folder.resolve("taps.csv"), text);
    }

    private static List<Tap> read(Path file) {
        return new TapTable(file, Optional.empty()).taps(Optional.empty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "profile,tap,delay,delayUnit,powerDb,riceanK\nmine,1,0,ns,0,10\n,2,1.125,US,-10,0",
                "\uFEFFTable 3: my channel\r\n\r\nTap;Relative delay (µs);Average power (dB);K-factor\r\n1;0;0,0;10\r\n2;1,125;−10,0;\r\n;;;\r\n",
                "sep=;\nDELAY_NS;POWER_DB;K\n0;0;10\n1\u00A0125;-10;-\n",
                "Delays\tPower\tRician K\n0\t0 dB\t10 dB\n1.125 µs\t-10dB\t-inf\n",
                "delay,power,K\n(ns),(dB),\n0,0,10\n1.125E+03,-1e1,0\n",
                "# delay [s],power (linear),K [dB]\n0,1,10\n# the echo\n1.125e-6,0.1\n",
                "```csv\n\"K\", \"gain in dB\", \"delayNs\",\n\"10\", \"0\", \"０\",\n   \n\"0\", \"-10\", \"1125\",\n```\n",
                "delay [ns],power [dB],K,note\n0,0,10,\"5 mast\n1125,-10,0,\n",
                ",delay_ns,power_db,ricean_k\n0,0.0,0.0,10.0\n1,1125.0,-10.0,0.0\n",
                "Power (linear),Power (dB),Delay (ns),Delay (us),K\n0.91,0,0,0,10\n0.09,-10,1125,1.13,0\n",
                "Delay(τ),Power [dBm],K\n0 ns,0,10\n1125 ns,-10,0\n",
                "delay_ns,power,K\n0,1 mW,10\n1125,-40 dBW,0\n",
                "delay_ns,power_db,K\n0,0,10\n30,-Inf,0\n60,−∞ dB,\n1125,-10,0\n",
                "delay_ns,power gain (linear),K\n0,1,10\n30,0,0\n1125,0.1,0\n",
                "delay_ns,gain_db,gain_linear,K\n0,0,1,10\n1125,-10,0.316,0\n",
                "My taps\nTap;1;2;Mean;Unit\nPower;0;-10;-5;dB\nDelay;0;1125;562,5;ns\nK;10;;;\n",
                "delay [ns],0,1125\npower [dB],0,-10\nK,10,0\n",
                "Relative delay (ns)   Average power [dB]  K\n   0   0   10\n1125 -10    0\n",
                "# delay_ns power_db K\n0.0e+00 0.0e+00 1.0e+01\n1.125e+03 -1.0e+01 0.0e+00\n",
                "delay power K\n0 ns 0 dB 10\n1125 ns -10 dB 0\n",
                "| delay [ns] | power [dB] | K |\n|---|---:|---|\n| 0 | 0 | 10 |\n| 1125 | -10 | 0 |\n"
            })
    void aTableMeansTheSameHoweverItWasSaved(String text) throws IOException {
        assertThat(read(save(text))).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void theEncodingDoesNotMatter(String charset) throws IOException {
        assertThat(read(Files.writeString(
                        folder.resolve("taps.csv"),
                        "delay [µs],power [dB],K\n0,0,10\n1.125,-10,0",
                        Charset.forName(charset))))
                .isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        delay,powerDb/0,0/400,-5           | :3: delay: there is no unit
        delays,powerDb/0,0/400,-5          | :3: delay: there is no unit
        delay ns,power/0,1/400,0.5         | :2: power: there is no unit
        delay ns,powerDb/0,0/400,-5,5      | :3: this row has more cells
        delay ns;powerDb/0;0/1,500;-5      | :3: delay: the comma in '1,500' could mean thousands or decimals
        delay ns;powerDb/0;0/1.500;-5      | :3: delay: the point in '1.500' could mean thousands or decimals
        delay ns,powerDb/10..3,0           | :2: delay: '10..3' is not a number
        delay ns,unit,powerDb/4,us,0       | :2: delay: the header says ns, but this row says us
        delay ns,delay us,powerDb/4,4,0    | :1: the column 'delay us' gives what 'delay ns' does, but not the same
        delay s,power dB,power lin/0,0,1/1,-6,0.5 | :1: the column 'power lin' gives what 'power dB' does
        delay ns,Gain (lin)/0,1/90,0.5     | under 'Gain (lin)' could be powers or amplitudes
        delay,gain/ns,linear/0,1/90,0.5    | under 'gain' could be powers or amplitudes
        delay ns,power/0,0 dB/90,-70 dBm   | :3: power: the column mixes relative powers
        delay ns,powerDb/0,-inf            | :1: no tap has any power
        Title/delay ns,strength/0,0        | :2: this header has no power column: 'strength'
        delay ns,0,90/power dB,0,x         | :2: power: 'x' is not a number
        tap no delay_ns power_db/1 0 0     | :1: the spaces in this header
        K delay_ns power_db/4 0 0/90 -3    | :3: this row has fewer cells
        delay,unit,powerDb/4,delaySpread,0 | such as delaySpread: 100 ns
        delay ns,power linear/0,-3         | name the column power [dB]
        profile,delay s,powerDb/a,0,0/b,0,0| :1: the table holds the profiles a, b
        tap,delay ns,powerDb/1,0,0/2,90,-4/,45,-2    | :4: this row is not labelled as the other taps are
        delay ns,powerDb,note/0,0,/90,-4,/45,-2,mean | :4: this row is not labelled as the other taps are
        delay ns,powerDb,K/0,0,3/90,-4/200,-7,25     | :4: '-7,25' could be two cells. But other rows are shorter, so 'powerDb' could also be -7.25
        delay us,powerDb,note/0,0/1,5,-3             | 'delay us' could also be 1.5
        delay ns,powerDb                   | :1: there are 0 taps
        0,0/400,-5                         | :1: no row names both
        """)
    void whatIsAmbiguousOrWrongIsRefusedWithItsLine(String rows, String message) throws IOException {
        Path file = save(rows.replace('/', '\n'));
        assertThatThrownBy(() -> read(file)).hasMessageStartingWith(file + ":").hasMessageContaining(message);
    }

    @Test
    void allErrorsAreReportedAtOnce() throws IOException {
        Path file = save("A title\ndelay [ns],power [dB],K\n-1,n/a,0\n\n5,,-2\n6,,0\n");
        assertThatThrownBy(() -> read(file))
                .satisfies(e -> assertThat(
                                e.getMessage().replace(file.toString(), "").lines())
                        .satisfiesExactly(
                                line -> assertThat(line).startsWith(":3: delay: -1 is negative"),
                                line -> assertThat(line).startsWith(":3: power: 'n/a' is not a number"),
                                line -> assertThat(line)
                                        .startsWith(":5: power: the cell is empty")
                                        .endsWith("(also on line 6)"),
                                line -> assertThat(line).startsWith(":5: riceanK: a Ricean factor of -2.0")));
    }

    @Test
    void aMisspeltColumnIsNotIgnoredInSilence() throws IOException {
        OwnTaps options = new OwnTaps(
                Optional.empty(),
                Optional.of(save(CLEAN.replace("riceanK", "riceenK"))),
                Optional.empty(),
                Optional.empty());
        assertThat(warningsOf(options.channel(), 8, 32))
                .singleElement()
                .asString()
                .contains(":1: the column 'riceenK' is ignored");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "|a|/1/0.1",
                "abs(h)/1/0.1",
                "|h_k| (linear)/1/0.1",
                "|h|^2/1/0.01",
                "|α|²/1/0.01",
                "abs(h)**2/1/0.01",
                "|h|^2 [dB]/0/-20",
                "|h| (dB)/0/-20"
            })
    void aModulusIsAnAmplitudeAndItsSquareIsAPower(String column) throws IOException {
        String text = "path,tau [ns],%s\n0,0,%s\n1,90,%s\n".formatted((Object[]) column.split("/", -1));
        assertThat(read(save(text))).containsExactly(new Tap(0, 0, 0), new Tap(90e-9, -20, 0));
    }

    @Test
    void linearAmplitudesAreSquared() throws IOException {
        assertThat(read(save("delay [ns],amplitude [linear]\n0,1\n90,0.1\n")))
                .containsExactly(new Tap(0, 0, 0), new Tap(90e-9, -20, 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        tap,delay ns,powerDb/1,0,0/2,90,-4/Average:,45,-2 | 2 | :4: 'Average:' sums up the taps
        delay ns,powerDb/0,0/90,-4/Total,-2               | 2 | :4: 'Total' sums up the taps
        """)
    void aRowThatSumsUpTheTapsIsLeftOutWithAWarning(String rows, int taps, String warning) throws IOException {
        TapTable table = new TapTable(save(rows.replace('/', '\n')), Optional.empty());
        assertThat(table.taps(Optional.empty())).hasSize(taps);
        assertThat(table.warnings()).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @ValueSource(strings = {CLEAN, "delay ns,powerDb,K\n0,0,3\n90,-4\n", "delay ns,powerDb,K\n0,-1,3\n90,-4.5\n"})
    void aTableWithOneReadingGetsNoWarning(String text) throws IOException {
        TapTable table = new TapTable(save(text), Optional.empty());
        assertThat(table.taps(Optional.empty())).hasSize(2);
        assertThat(table.warnings()).isEmpty();
    }

    @Test
    void theBundledTableIsAUsersTableToo() throws Exception {
        Path table = Path.of(Profiles.class.getResource("taps.csv").toURI());
        assertThat(new TapTable(table, Optional.empty()).taps(Optional.of("SUI-3")))
                .isEqualTo(Profiles.taps("sui-3", 0));
        assertThat(new TapTable(table, Optional.of(new Seconds(3e-7))).taps(Optional.of("tdl-d")))
                .isEqualTo(Profiles.taps("tdl-d", 3e-7));
    }

    @Test
    void inlineTapsGiveTheSameDrawsAsTheProfileThatTheyCopy() {
        List<OwnTaps.Row> rows = List.of(
                new OwnTaps.Row(new Seconds(0), new Decibels(0), 1),
                new OwnTaps.Row(new Seconds(400e-9), new Decibels(-5), 0),
                new OwnTaps.Row(new Seconds(900e-9), new Decibels(-10), 0));
        ChannelModel own =
                new OwnTaps(Optional.of(rows), Optional.empty(), Optional.empty(), Optional.empty()).channel();
        Streams trial = new Streams(1, 0);
        assertThat(draw(own, 32, 31_250, trial)).isEqualTo(draw(Channels.named("sui-3"), 32, 31_250, trial));
    }

    @Test
    void aTablePastTheLimitsIsRefused() throws IOException {
        Path many = save(CLEAN + "1,1,1\n".repeat(499));
        assertThatThrownBy(() -> read(many)).hasMessageContaining("501 taps");
        Path large = save(CLEAN + " ".repeat(1 << 20));
        assertThatThrownBy(() -> read(large)).hasMessageContaining("over 1 MB");
    }

    @Test
    void aMangledTableIsReadOrRefusedWithItsPlace() throws IOException {
        List<String> pieces = List.of(
                ",",
                ";",
                "\"",
                "\n",
                "\t",
                ".",
                "-",
                "e",
                "9",
                "e999",
                "e-9999",
                " ",
                "#",
                "µs",
                "dB",
                "delaySpread",
                "\0",
                "📡");
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int round = 0; round < Integer.getInteger("fuzz.rounds", 1000); round++) {
            List<String> text = new ArrayList<>(List.of(CLEAN.split("", -1)));
            for (int change = random.nextInt(4); change >= 0; change--) {
                text.add(random.nextInt(text.size()), pieces.get(random.nextInt(pieces.size())));
            }
            Path file = save(String.join("", text));
            try {
                assertThat(Arrays.stream(draw(new TappedDelayLine(read(file)), 4, 31_250, new Streams(1, 0))))
                        .allMatch(Double::isFinite);
            } catch (IllegalArgumentException e) {
                assertThat(e.getMessage().lines()).allMatch(line -> line.startsWith(file + ":"));
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}
