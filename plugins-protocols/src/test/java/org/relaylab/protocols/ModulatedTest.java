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

        assertThat(bits(qam, 3.5)).isZero();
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
    void levelsThatContradictEachOtherAreRefused() {
        List<ModulationLevel> levels =
                List.of(new ModulationLevel(new Decibels(9), 1), new ModulationLevel(new Decibels(4), 2));

        assertThatThrownBy(() -> new Modulated(
                        new Modulated.Options(AF, Optional.of(levels), Optional.empty(), Optional.empty())))
                .hasMessageContaining("more bits need a higher SNR");
        assertThatThrownBy(() -> table(new Improved(new Improved.Options(AF)), ModulationTable.QAM))
                .hasMessageContaining("the other way round");
    }
}
