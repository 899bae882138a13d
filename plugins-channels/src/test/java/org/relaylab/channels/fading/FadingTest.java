package org.relaylab.channels.fading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relaylab.channels.Average.assertMean;
import static org.relaylab.channels.RecordingSetup.warningsOf;
import static org.relaylab.channels.fading.Channels.draw;
import static org.relaylab.channels.fading.Channels.named;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.api.Allocation;
import org.relaylab.api.Budget;
import org.relaylab.api.ChannelModel;
import org.relaylab.api.Layout;
import org.relaylab.api.Position;
import org.relaylab.api.Protocol;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Seconds;
import org.relaylab.model.trial.Band;
import org.relaylab.model.trial.PosedProblem;
import org.relaylab.model.trial.Radio;
import org.relaylab.model.trial.Streams;

class FadingTest {
    private static final int TRIALS = 60_000;
    private static final Streams ANY = new Streams(1, 0);

    @ParameterizedTest
    @CsvSource({
        "sui-1, 110.5",
        "sui-2, 202.9",
        "sui-3, 263.7",
        "sui-4, 1256.6",
        "sui-5, 2841.8",
        "sui-6, 5239.7",
        "six-tap-fitted, 1193.8",
        "six-tap-stated, 305.0",
        "itu-pedestrian-a, 46.0",
        "itu-pedestrian-b, 633.4",
        "itu-vehicular-a, 370.4",
        "itu-vehicular-b, 4001.4",
        "lte-epa, 43.1",
        "lte-eva, 356.7",
        "lte-etu, 990.9",
        "tdl-a, 300",
        "tdl-b, 300",
        "tdl-c, 300",
        "tdl-d, 298.1",
        "tdl-e, 300"
    })
    void aProfileHasAMeanGainOfOneAndItsPublishedDelaySpread(String profile, double nanoseconds) {
        ChannelModel channel = named(profile);
        double spacing = 10;
        assertMean(1, TRIALS, trial -> draw(channel, 2, spacing, trial)[1]);
        // For a small spacing Δ, and at most one Ricean tap, E(g₀ − g₁)² = 2·(2π·Δ·spread)².
        assertMean(nanoseconds * nanoseconds, TRIALS, trial -> {
            double[] gains = draw(channel, 2, spacing, trial);
            return Math.pow((gains[0] - gains[1]) / (2 * Math.PI * spacing) * 1e9, 2) / 2;
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1, 4, 20})
    void theGainVariesAsItsRiceanFactorSays(double k) {
        ChannelModel channel = new TappedDelayLine(List.of(new Tap(0, -7, k)));
        assertMean((2 * k + 1) / Math.pow(k + 1, 2), TRIALS, trial -> Math.pow(draw(channel, 1, 1, trial)[0] - 1, 2));
    }

    @Test
    void twoSteadyRaysMeetAtAUniformPhase() {
        ChannelModel channel = new TappedDelayLine(List.of(new Tap(0, 0, 1e12), new Tap(0, 0, 1e12)));
        // The gain is 1 + cos φ.
        assertMean(1.0 / 3, TRIALS, trial -> draw(channel, 1, 1, trial)[0] > 1.5 ? 1 : 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 9, 31})
    void gainsAreCorrelatedAcrossFrequencyAsTheProfilesTransformSays(int lag) {
        double real = 0;
        double imaginary = 0;
        double[] delays = {0, 1.5e-6, 4e-6};
        double[] powers = {1, Math.pow(10, -0.4), Math.pow(10, -0.8)};
        for (int l = 0; l < 3; l++) {
            double share = powers[l] / Arrays.stream(powers).sum();
            real += share * Math.cos(2 * Math.PI * lag * 31_250 * delays[l]);
            imaginary += share * Math.sin(2 * Math.PI * lag * 31_250 * delays[l]);
        }
        ChannelModel channel = named("sui-4");
        assertMean(1 + real * real + imaginary * imaginary, TRIALS, trial -> {
            double[] gains = draw(channel, 32, 31_250, trial);
            return gains[0] * gains[lag];
        });
    }

    @Test
    void aDrawDoesNotDependOnTheBandOfTheOneBefore() {
        ChannelModel used = named("sui-3");
        draw(used, 8, 1e5, ANY);
        assertThat(draw(used, 8, 2e5, ANY)).isEqualTo(draw(named("sui-3"), 8, 2e5, ANY));
        assertThat(draw(used, 9, 2e5, ANY)).isEqualTo(draw(named("sui-3"), 9, 2e5, ANY));
    }

    @Test
    void flatIsOneGainAndIidIsIndependentOnes() {
        ChannelModel flat = named("flat");
        assertThat(Arrays.stream(draw(flat, 32, 1e6, ANY)).distinct()).hasSize(1);
        assertMean(Math.exp(-1), TRIALS, trial -> draw(flat, 2, 1, trial)[1] > 1 ? 1 : 0);
        ChannelModel iid = named("iid-rayleigh");
        assertMean(
                Math.exp(-2),
                TRIALS,
                trial -> Arrays.stream(draw(iid, 2, 1, trial)).allMatch(gain -> gain > 1) ? 1 : 0);
    }

    @Test
    void theOutageOfOneRayleighSubcarrierWithAUselessRelayHasItsClosedForm() {
        Layout layout = Layout.of(Position.of(0, 0), Position.of(1000, 0), List.of(Position.of(0, 1e9)));
        Radio radio = new Radio(
                new Band(1, 1, new Hertz(1e6), 1e-20, true),
                (relays, draws) -> layout,
                (link, draws) -> Math.pow(link.distance().value(), -4),
                named("iid-rayleigh"));
        Protocol relayAddsAtMostItsFirstHop = path -> (path.directGain() + path.sourceRelayGain()) * path.sourcePower();
        Allocation allocation = Allocation.of(new int[1], new int[1], new double[] {0.1}, new double[] {0.1});
        // The mean SNR is 10, and 1 bit/s/Hz over two slots needs 3.
        assertMean(
                1 - Math.exp(-0.3),
                TRIALS,
                trial -> new PosedProblem(
                                                radio.draw(trial),
                                                Budget.total(0.2),
                                                relayAddsAtMostItsFirstHop,
                                                trial,
                                                new Seconds(60))
                                        .rate(allocation)
                                < 1
                        ? 1
                        : 0);
    }

    @Test
    void delaysThatDoNotSuitTheSpacingGiveAWarning() {
        assertThat(warningsOf(named("sui-6"), 8, 32)).isEmpty();
        assertThat(warningsOf(named("flat"), 8, 32)).isEmpty();
        assertThat(warningsOf(new TappedDelayLine(Profiles.taps("tdl-a", 100)), 8, 32))
                .singleElement()
                .asString()
                .contains("span 966 s", "lasts only 32 us");
        assertThat(warningsOf(new TappedDelayLine(Profiles.taps("tdl-a", 1e-12)), 8, 32))
                .singleElement()
                .asString()
                .contains("flat across the band");
    }
}
