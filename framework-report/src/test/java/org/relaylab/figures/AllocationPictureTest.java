package org.relaylab.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.api.Allocation;
import org.relaylab.api.Network;
import org.relaylab.figures.chart.Look;
import org.relaylab.figures.drawing.Ink;
import org.relaylab.figures.drawing.Lettering;

class AllocationPictureTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void eachPathJoinsItsTwoBarsInItsRelaysColour() {
        Allocation allocation =
                Allocation.of(new int[] {2, 0, 1}, new int[] {0, 1, 2}, new double[] {1, 2, 4}, new double[] {6, 3, 1});
        Ink ink = ink(List.of(new AllocationPicture.Panel("mine", network(3, 3), allocation)));

        List<List<Rectangle2D>> bars = IntStream.range(0, 3)
                .mapToObj(relay -> shapes(ink, relay, Rectangle2D.class))
                .toList();
        for (int path = 0; path < 3; path++) {
            Line2D line = shapes(ink, path, Line2D.class).get(0);
            assertThat(line.getX1()).isCloseTo(bars.get(path).get(0).getCenterX(), within(1e-9));
            assertThat(line.getX2()).isCloseTo(bars.get(path).get(1).getCenterX(), within(1e-9));
            assertThat(line.getX2())
                    .isCloseTo(bars.get(allocation.pairing(path)).get(0).getCenterX(), within(1e-9));
            assertThat(bars.get(path).get(0).getHeight() / bars.get(0).get(0).getHeight())
                    .isCloseTo(allocation.sourcePower(path), within(1e-9));
            assertThat(bars.get(path).get(1).getHeight() / bars.get(2).get(1).getHeight())
                    .isCloseTo(allocation.relayPower(path), within(1e-9));
        }
        assertThat(ink.texts()).contains("mine", "relay 0", "relay 1", "relay 2");
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1, 0", "1, 32, 8, 1e-3", "5, 32, 16, 1e-12", "2, 4096, 256, 1e5"})
    void nothingOverlapsAtAnySize(int panels, int subcarriers, int relays, double watts) {
        ink(Collections.nCopies(panels, panel("a rather long title ".repeat(9), subcarriers, relays, watts)))
                .assertNothingOverlapsOrIsCutOff();
    }

    @Test
    void eachUserHasARowInWhichItsSubcarriersAreMarked() {
        double[] watts = {1, 1, 1};
        Allocation allocation = Allocation.of(new int[] {1, 2, 0}, new int[] {0, 1, 2}, watts, watts)
                .withUsers(new int[] {1, 0, 1});
        Network users = Network.ofUsers(Collections.nCopies(2, network(3, 3)));
        Ink ink = ink(List.of(new AllocationPicture.Panel("", users, allocation, List.of("User 0: 1 bit/s/Hz"))));

        // Each path has its two powers, and then its two marks in the users' rows.
        for (int mark : new int[] {2, 3}) {
            double[] rows = IntStream.range(0, 3)
                    .mapToDouble(path ->
                            shapes(ink, path, Rectangle2D.class).get(mark).getCenterY())
                    .toArray();
            assertThat(rows[0]).isEqualTo(rows[2]).isGreaterThan(rows[1]);
        }
        assertThat(ink.texts()).contains("User", "User 0: 1 bit/s/Hz");
    }

    @ParameterizedTest
    @CsvSource({"2", "5", "12", "256"})
    void nothingOverlapsWithAnyNumberOfUsers(int users) {
        AllocationPicture.Panel one = panel("mine", 32, 4, 1e-3);
        Network network = Network.ofUsers(Collections.nCopies(users, one.network()));
        List<String> notes = Collections.nCopies(users, "a rather long note ".repeat(4));

        ink(List.of(new AllocationPicture.Panel("", network, one.allocation(), notes), one, one))
                .assertNothingOverlapsOrIsCutOff();
    }

    @Test
    void theSourcesPowerInSlotTwoStandsOnTheRelaysScale() {
        Allocation allocation = Allocation.of(
                        new int[] {1, 0}, new int[] {0, -1}, new double[] {1, 1}, new double[] {2, 0})
                .withSecondSlot(new double[] {0, 3}, new int[2]);
        Ink ink = ink(List.of(new AllocationPicture.Panel("", network(2, 1), allocation)));

        Rectangle2D relays = shapes(ink, 0, Rectangle2D.class).get(1);
        assertThat(ink.marks)
                .map(mark -> mark.shape().getBounds2D())
                .filteredOn(bar -> bar.getWidth() == relays.getWidth() && bar.getY() == relays.getY())
                .map(bar -> Math.round(100 * bar.getHeight() / relays.getHeight()))
                .containsExactlyInAnyOrder(100L, 150L);
    }

    @Test
    void relaysTwelveApartDifferInColour() {
        double[] watts = {1, 1};
        Allocation allocation = Allocation.of(new int[] {0, 1}, new int[] {4, 16}, watts, watts);

        assertThat(ink(List.of(new AllocationPicture.Panel("", network(2, 17), allocation))).marks)
                .filteredOn(mark -> mark.shape() instanceof Line2D && mark.colour() != 0x000000)
                .extracting(Ink.Mark::colour)
                .hasSize(2)
                .doesNotHaveDuplicates();
    }

    @Test
    void aNetworkWithNoGainAtAllIsStillDrawn() {
        Network dead = Network.of(new double[1][2], new double[1][2], new double[2]);
        Allocation none = Allocation.of(new int[] {0, 1}, new int[] {-1, -1}, new double[2], new double[2]);
        Ink ink = ink(List.of(new AllocationPicture.Panel("", dead, none)));

        ink.assertNothingOverlapsOrIsCutOff();
        assertThat(ink.texts()).contains("no relay");
    }

    @ParameterizedTest
    @CsvSource({"a.svg, <svg", "b.PDF, %PDF-1.4", "c.png, PNG"})
    void theNameChoosesTheFormat(String name, String signature) throws IOException {
        AllocationPicture.write(folder.resolve(name), List.of(panel("mine", 8, 2, 1e-3)), warnings::add);

        assertThat(new String(Files.readAllBytes(folder.resolve(name)), 0, 60, StandardCharsets.ISO_8859_1))
                .contains(signature);
        assertThat(warnings).isEmpty();
    }

    @Test
    void tooManyPanelsAreCutWithAWarning() throws IOException {
        AllocationPicture.write(
                folder.resolve("many.svg"), Collections.nCopies(500, panel("mine", 4, 1, 1)), warnings::add);

        assertThat(warnings).singleElement().asString().contains("first 12 of 500");
    }

    private Ink ink(List<AllocationPicture.Panel> panels) {
        return new Ink(new AllocationSheet(panels, new Lettering(warnings::add)));
    }

    private static <T> List<T> shapes(Ink ink, int relay, Class<T> kind) {
        return ink.marks.stream()
                .filter(mark -> mark.colour() == Look.number(relay).colour())
                .map(Ink.Mark::shape)
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    private static AllocationPicture.Panel panel(String title, int subcarriers, int relays, double watts) {
        double[] powers = IntStream.range(0, subcarriers)
                .mapToDouble(i -> watts * (1 + i % 3))
                .toArray();
        int[] backwards =
                IntStream.range(0, subcarriers).map(i -> subcarriers - 1 - i).toArray();
        int[] inTurn = IntStream.range(0, subcarriers).map(i -> i % relays).toArray();
        return new AllocationPicture.Panel(
                title, network(subcarriers, relays), Allocation.of(backwards, inTurn, powers, powers));
    }

    private static Network network(int subcarriers, int relays) {
        Random random = new Random(1);
        double[][] gains = Stream.generate(
                        () -> random.doubles(subcarriers, 0, 1e5).toArray())
                .limit(relays)
                .toArray(double[][]::new);
        return Network.of(gains, gains, gains[0]);
    }
}
