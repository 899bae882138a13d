package org.relaylab.figures.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.figures.request.Overlay;
import org.relaylab.figures.request.Overlay.Point;

class OverlayFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-5,0.125\n10,1.5",
                "\uFEFFSNR (dB),8 relays\r\n−5,1.25e-1\r\n\r\n10,1.5\r\n",
                "Figure;3\nsnr;rate\n-5;0,125\n10;1,5\nMean;0,8\n",
                "# Eq. (12)\n  -5.0e+00   1.25e-01\n   1.0e+01   1.50e+00\n",
                ",snr,rate\n0,-5,0.125\n1,10,1.5\n",
                ",0,1\n0,-5,0.125\n1,10,1.5\n",
                "Rate (bit/s/Hz),SNR [dB]\n0.125,-5\n1.5,10\n",
                "rate,budget\n0.125,-5\n1.5,10\n",
                "rate,snr\nbit/s/Hz,dB\n0.125,-5\n1.5,10\n",
                "theirs,snr\n0.125,-5\n1.5,10\n",
                "y\tx\tnote\n0.125\t-5\tlow\n1.5\t10\n"
            })
    void filesAsProgramsAndPeopleSaveThemGiveTheSamePoints(String text) throws IOException {
        assertThat(read(text)).containsExactly(new Point(-5, 0.125), new Point(10, 1.5));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ours,,Theirs,\nX,Y,X,Y\n1,5,1.5,2\n2,6,,\n",
                ",Ours,,Theirs\nY,X,Y,X\n5,1,2,1.5\n6,2,,\n",
                "Ours;;Theirs;\n1;5;1,5;2\n2;6;;\n",
                "power,Ours,power,Theirs\n1,5,1.5,2\n2,6\n",
                ",x1,Ours,x2,Theirs\n0,1,5,1.5,2\n1,2,6,NaN,NaN\n"
            })
    void eachPairOfColumnsIsACurveWithItsName(String text) throws IOException {
        assertThat(curves(text))
                .extracting(Overlay::name, Overlay::points)
                .containsExactly(
                        tuple("Ours", List.of(new Point(1, 5), new Point(2, 6))),
                        tuple("Theirs", List.of(new Point(1.5, 2))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"k,A,max,C\n1,2,3,4\n", "A,max,C,SNR\n2,3,4,1\n", ",k,A,max,C\n0,1,2,3,4\n"})
    void oneXServesSeveralCurves(String text) throws IOException {
        assertThat(curves(text))
                .extracting(Overlay::name, Overlay::points)
                .containsExactly(
                        tuple("A", List.of(new Point(1, 2))),
                        tuple("max", List.of(new Point(1, 3))),
                        tuple("C", List.of(new Point(1, 4))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"P (mW),rate\n100,4\n", "P,rate\nW,bit/s/Hz\n0.1,4\n", "P [dBm],rate\n20,4\n", "W,rate\n20,4\n"})
    void aHeadingsUnitIsConvertedToThatOfTheSweep(String text) throws IOException {
        assertThat(read(text).get(0).x()).isCloseTo(20, within(1e-12));
    }

    @Test
    void aMissingValueIsAGap() throws IOException {
        assertThat(read("1,\n2,5\n3,NaN\n"))
                .containsExactly(new Point(1, Double.NaN), new Point(2, 5), new Point(3, Double.NaN));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,y/(5),1/2,3        | :2: '(5)' is not a number",
                "x,y/1,2/3,4 dB       | :3: '4 dB' is not a number",
                "k,a/1,2,3/2,4,5      | :2: this overlay has 3 columns of numbers",
                "X,Y,X/1,2,3/2,4,5    | :2: this overlay has 3 columns of numbers",
                "1,2,3,4/5,6,7,8      | :1: this overlay has 4 columns of numbers",
                "x,y                  | :1: this overlay has 0 columns of numbers",
                "1;1.500/2;2.250      | :1: the point in '1.500' could mean thousands or decimals"
            })
    void anythingElseIsRefusedWithItsLine(String lines, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(lines.replace('/', '\n')))
                .withMessageContaining("theory.csv" + message);
    }

    private List<Point> read(String text) throws IOException {
        List<Overlay> curves = curves(text);
        assertThat(curves).hasSize(1);
        return curves.get(0).points();
    }

    private List<Overlay> curves(String text) throws IOException {
        return OverlayFile.read(
                Files.writeString(folder.resolve("theory.csv"), text),
                new OverlayFile.AxisNames(List.of("x", "snr"), List.of("y", "rate"), "dBm"));
    }
}
