package org.relaylab.core.fading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.api.Budget;
import org.relaylab.api.Draws;
import org.relaylab.api.Network;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.trial.Radio;
import org.relaylab.model.trial.Randomness;
import org.relaylab.model.trial.Streams;

class FadingTest {
    private static final Streams TRIAL = new Streams(1, 7);

    /** A network whose direct link has so many gains from the channel's stream, and whose relay has the path loss's. */
    private static Function<Randomness, NamedNetwork> radio(int gains, ToDoubleFunction<Draws> gain) {
        return random -> {
            Draws fading = random.open(Radio.FADING, 0);
            double[] direct = new double[gains];
            Arrays.setAll(direct, n -> gain.applyAsDouble(fading));
            double[][] hop = new double[1][gains];
            hop[0][0] = random.open("path loss", 0).uniform();
            return new NamedNetwork("", Network.of(hop, hop, direct), Budget.total(1));
        };
    }

    private static double rayleigh(Draws draws) {
        double real = draws.gaussian();
        double imaginary = draws.gaussian();
        return (real * real + imaginary * imaginary) / 2;
    }

    private static double[] gains(NamedNetwork named) {
        return IntStream.range(0, named.network().subcarriers())
                .mapToDouble(named.network()::direct)
                .toArray();
    }

    /** Bessel's integral, by the midpoint rule. */
    private static double j0(double x) {
        return IntStream.range(0, 200)
                .mapToDouble(i -> Math.cos(x * Math.sin(Math.PI * (i + 0.5) / 200)))
                .average()
                .orElseThrow();
    }

    /** The mean of (|H|² − 1)·(|H'|² − 1), which is the correlation, since |H|² has mean and variance 1. */
    private static double correlation(double[] one, double[] other) {
        double sum = 0;
        for (int n = 0; n < one.length; n++) {
            sum += (one[n] - 1) * (other[n] - 1);
        }
        return sum / one.length;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.004, 0.01, 0.037, 0.05, 0.11, 0.2, 0.5})
    void theGainsCorrelateAsTheSquareOfJ0OverTwoDopplerPeriods(double periodsPerFrame) {
        int stride = (int) Math.max(1, 0.073 / periodsPerFrame);
        int lags = (int) Math.ceil(2 / (stride * periodsPerFrame));
        Fading fading = Fading.of(TRIAL, OptionalDouble.of(periodsPerFrame));
        double[][] gains = IntStream.range(0, 400)
                .mapToObj(step -> gains(fading.draw(step * stride, radio(2000, FadingTest::rayleigh))))
                .toArray(double[][]::new);

        for (int lag = 0; lag <= lags; lag++) {
            int later = lag;
            double measured = IntStream.range(0, gains.length - lag)
                    .mapToDouble(step -> correlation(gains[step], gains[step + later]))
                    .average()
                    .orElseThrow();

            assertThat(measured)
                    .as("after %d frames", lag * stride)
                    .isCloseTo(Math.pow(j0(2 * Math.PI * periodsPerFrame * stride * lag), 2), within(0.03));
        }
    }

    @Test
    void fadingIsSteadyFromTheFirstFrameOn() {
        Fading fading = Fading.of(TRIAL, OptionalDouble.of(0.01));
        Function<Randomness, NamedNetwork> radio = radio(50_000, FadingTest::rayleigh);
        double[] first = gains(fading.draw(0, radio));

        for (int frame : new int[] {7, 18, 38, 61}) {
            double[] later = gains(fading.draw(frame, radio));

            assertThat(Arrays.stream(later).average().orElseThrow()).isCloseTo(1, within(0.015));
            assertThat(correlation(first, later)).isCloseTo(Math.pow(j0(0.02 * Math.PI * frame), 2), within(0.03));
        }
    }

    @Test
    void withNoDopplerEachFrameIsDrawnAnew() {
        Fading fading = Fading.of(TRIAL, OptionalDouble.empty());
        Function<Randomness, NamedNetwork> radio = radio(20_000, FadingTest::rayleigh);
        double[] first = gains(fading.draw(0, radio));
        double[] second = gains(fading.draw(1, radio));

        assertThat(correlation(first, second)).isCloseTo(0, within(0.03));
        assertThat(correlation(second, gains(fading.draw(2, radio)))).isCloseTo(0, within(0.03));
    }

    @Test
    void theFirstFrameIsThePlainTrialAndThePathLossNeverChanges() {
        Function<Randomness, NamedNetwork> radio = radio(5, FadingTest::rayleigh);
        NamedNetwork plain = radio.apply(TRIAL);

        for (OptionalDouble doppler : new OptionalDouble[] {OptionalDouble.empty(), OptionalDouble.of(0.02)}) {
            Fading fading = Fading.of(TRIAL, doppler);

            assertThat(gains(fading.draw(0, radio))).isEqualTo(gains(plain));
            assertThat(fading.draw(9, radio).network().sourceRelay(0, 0))
                    .isEqualTo(plain.network().sourceRelay(0, 0));
        }
    }

    @Test
    void skippingFramesLeavesTheOthersAsTheyWere() {
        Function<Randomness, NamedNetwork> radio = radio(5, FadingTest::rayleigh);
        Fading stepped = Fading.of(TRIAL, OptionalDouble.of(0.03));
        IntStream.range(0, 500).forEach(frame -> stepped.draw(frame, radio));

        assertThat(gains(Fading.of(TRIAL, OptionalDouble.of(0.03)).draw(500, radio)))
                .isEqualTo(gains(stepped.draw(500, radio)));
    }

    @Test
    void underDopplerTheOtherDrawsStayAndAtNoSpeedAllDo() {
        Function<Randomness, NamedNetwork> rays = radio(500, draws -> 0 * draws.gaussian() + draws.uniform());
        Function<Randomness, NamedNetwork> taps = radio(5, FadingTest::rayleigh);

        assertThat(gains(Fading.of(TRIAL, OptionalDouble.of(0.1)).draw(33, rays)))
                .isEqualTo(gains(rays.apply(TRIAL)));
        assertThat(gains(Fading.of(TRIAL, OptionalDouble.of(0)).draw(33, taps))).isEqualTo(gains(taps.apply(TRIAL)));
    }

    @Test
    void aChannelThatDopplerCannotMoveIsRefused() {
        assertThatThrownBy(() -> Fading.of(TRIAL, OptionalDouble.of(0.1)).draw(0, radio(3, Draws::uniform)))
                .hasMessageContaining("no normal number");
        assertThatThrownBy(() -> Fading.of(TRIAL, OptionalDouble.of(0.1)).draw(0, radio(130_000, FadingTest::rayleigh)))
                .hasMessageContaining("260,000 normal numbers");
        for (int gains : new int[] {2, 4}) {
            Fading fading = Fading.of(TRIAL, OptionalDouble.of(0.1));
            fading.draw(0, radio(3, FadingTest::rayleigh));

            assertThatThrownBy(() -> fading.draw(1, radio(gains, FadingTest::rayleigh)))
                    .hasMessageContaining("varies from frame to frame");
        }
    }
}
