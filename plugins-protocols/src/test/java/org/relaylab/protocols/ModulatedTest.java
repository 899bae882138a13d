package org.relaylab.protocols;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relaylab.api.Allocation;
import org.relaylab.api.Level;
import org.relaylab.api.Network;
import org.relaylab.api.Protocol;
import org.relaylab.api.RelayPath;
import org.relaylab.api.Response;
import org.relaylab.api.units.Decibels;

class ModulatedTest {
    private static final Protocol AF =
            new AmplifyAndForward(new AmplifyAndForward.Options(AmplifyAndForward.Pricing.AUTO));

    private static Modulated table(Protocol protocol, ModulationTable table) {
        return new Modulated(new Modulated.Options(protocol, Optional.empty(), Optional.of(table), Optional.empty()));
    }

    private static double bits(Protocol protocol, double snr) {
        Network direct = Network.of(new double[][] {{0}}, new double[][] {{0}}, new double[] {1});
        return protocol.rate(RelayPath.of(direct, 0, 0, Allocation.NO_RELAY, snr, 0)) / Math.log(2);
    }

    @Test
    void aPathCarriesTheHighestLevelThatItReachesToOnePartInABillion() {
        Modulated qam = table(AF, ModulationTable.QAM);
        double sixteenQam = 15 * 3.532211577698691; // −ln(0.005)/1.5

        assertThat(bits(qam, 4.7747)).isZero(); // BPSK needs 3.0902²/2.
        assertThat(bits(qam, 4.7748)).isCloseTo(1, within(1e-12));
        assertThat(bits(qam, sixteenQam * (1 - 1e-8))).isCloseTo(2, within(1e-12));
        assertThat(bits(qam, sixteenQam * (1 - 1e-10))).isCloseTo(4, within(1e-12));
        assertThat(bits(qam, 1e9)).isCloseTo(8, within(1e-12));
        assertThat(bits(table(AF, ModulationTable.CQI), 10)).isCloseTo(1.9141, within(1e-12));
    }

    @Test
    void theCheapestPowersReachTheirLevelAndNoOtherSplitOfTheSameMoneyDoesBetter() {
        SplittableRandom random = new SplittableRandom(1);
        for (Protocol protocol : List.of(AF, new HighSnrAmplifyAndForward(), new DecodeAndForward())) {
            Modulated modulated = table(protocol, ModulationTable.CQI);
            for (int draw = 0; draw < 200; draw++) {
                double[] gains = random.doubles(3, -1, 3)
                        .map(decades -> Math.pow(10, decades))
                        .toArray();
                Network network = Network.of(new double[][] {{gains[0]}}, new double[][] {{gains[1]}}, new double[] {
                    draw % 4 == 0 ? 0 : gains[2] / 10
                });
                Level level = modulated.pricedForm().orElseThrow().levels().get(random.nextInt(15));
                Response cheapest = level.cheapest(network, 0, 0, 0, 2, 3).orElseThrow();
                RelayPath path = RelayPath.of(network, 0, 0, 0, cheapest.sourcePower(), cheapest.relayPower());
                double money = 2 * cheapest.sourcePower() + 3 * cheapest.relayPower();

                assertThat(modulated.rate(path)).isEqualTo(level.rate());
                double best = IntStream.rangeClosed(0, 500)
                        .mapToDouble(step -> protocol.snr(
                                RelayPath.of(network, 0, 0, 0, money * step / 1000, money * (500 - step) / 1500)))
                        .max()
                        .orElseThrow();
                assertThat(best).isLessThan(protocol.snr(path) * (1 + 1e-9));
            }
        }
    }

    @Test
    void aLevelThatIsNeverTheBestIsLeftOut() {
        List<ModulationLevel> useful = List.of(level(4, 2), level(10, 3), level(20, 5));
        List<ModulationLevel> listed =
                List.of(level(20, 4), level(9, 1), level(10, 3), level(4, 2), level(12, 3), level(20, 5), level(4, 2));
        Modulated modulated =
                new Modulated(new Modulated.Options(AF, Optional.of(listed), Optional.empty(), Optional.empty()));

        assertThat(ModulationLevel.ascending(listed)).isEqualTo(useful);
        assertThat(bits(modulated, 9)).isCloseTo(2, within(1e-12));
        assertThat(bits(modulated, 100)).isCloseTo(5, within(1e-12));
    }

    private static ModulationLevel level(double decibels, double bits) {
        return new ModulationLevel(new Decibels(decibels), bits);
    }

    @Test
    void eachQamLevelKeepsTheErrorRateAndIsRaisedAboveTheUsualGapOnlyAsFarAsThatNeeds() {
        for (double ber : new double[] {0.199, 0.15, 0.1, 0.05, 0.02, 1e-2, 1e-3, 1e-6, 1e-12, 1e-100}) {
            for (ModulationLevel level : ModulationTable.QAM.levels(Optional.of(ber))) {
                int bits = (int) level.bits();
                double snr = level.snr().linear();
                double usual = -Math.log(5 * ber) / 1.5 * ((1 << bits) - 1);
                boolean isUsual = bits > 1 && Math.abs(snr / usual - 1) < 1e-12;

                assertThat(errorRate(bits, snr) / ber)
                        .as("%d bits at %s", bits, ber)
                        .isBetween(isUsual ? 0 : 1 - 1e-8, 1 + 1e-10);
                assertThat(snr).isGreaterThan(bits == 1 ? 0 : usual * (1 - 1e-12));
            }
        }
    }

    /** Sums the errors of each bit of an axis by itself. Bit k of a Gray code changes at every 2^k-th boundary. */
    private static double errorRate(int bits, double snr) {
        if (bits == 1) {
            return tail(Math.sqrt(2 * snr));
        }
        int side = 1 << (bits / 2);
        double sum = 0;
        for (int k = 1; k <= bits / 2; k++) {
            for (int i = 0; i < side - (side >> k); i++) {
                double turns = i * Math.pow(2, k - 1) / side;
                double weight = Math.pow(-1, Math.floor(turns)) * (Math.pow(2, k - 1) - Math.floor(turns + 0.5));
                sum += 2 * weight * tail((2 * i + 1) * Math.sqrt(3 * snr / (side * side - 1))) / side;
            }
        }
        return sum / (bits / 2.0);
    }

    /** Returns Q(x), from Craig's integral by the midpoint rule. */
    private static double tail(double x) {
        int points = 1000;
        return IntStream.range(0, points)
                        .mapToDouble(point -> Math.sin((point + 0.5) * Math.PI / 2 / points))
                        .map(sine -> Math.exp(-x * x / (2 * sine * sine)))
                        .sum()
                / (2 * points);
    }

    @Test
    void slot2InsideLevelsIsRefused() {
        assertThatThrownBy(() -> table(new Improved(new Improved.Options(AF)), ModulationTable.QAM))
                .hasMessageContaining("the other way round");
    }
}
