package org.relaylab.channels.fading;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.ChannelModel;
import org.relaylab.api.Draws;
import org.relaylab.api.Link;
import org.relaylab.api.Setup;
import org.relaylab.files.text.TypedNumber;

/**
 * Fading by independent taps, whose powers P are scaled to a sum of 1:
 *
 * <pre>H[n] = Σ h·exp(−j·2π·n·spacing·delay),  h = √P·(√(κ/(κ+1))·exp(jφ) + √(1/(κ+1))·CN(0, 1)),  φ uniform</pre>
 */
final class TappedDelayLine implements ChannelModel {
    /** Under this product of delay and bandwidth, no tap turns by even half a degree across the band. */
    private static final double FLAT = 1e-3;

    private final List<String> warnings;
    private final double[] delays;
    private final double[] steadyAmplitudes;
    private final double[] scatterDeviations;
    private @Nullable Phasors phasors;

    TappedDelayLine(List<Tap> taps) {
        this(taps, List.of());
    }

    TappedDelayLine(List<Tap> taps, List<String> warnings) {
        this.warnings = warnings;
        double strongest = taps.stream().mapToDouble(Tap::powerDb).max().orElseThrow();
        double[] powers = taps.stream()
                .mapToDouble(tap -> StrictMath.pow(10, (tap.powerDb() - strongest) / 10))
                .toArray();
        double total = Arrays.stream(powers).sum();
        delays = new double[powers.length];
        steadyAmplitudes = new double[powers.length];
        scatterDeviations = new double[powers.length];
        for (int l = 0; l < powers.length; l++) {
            Tap tap = taps.get(l);
            double scattered = powers[l] / total / (tap.riceanK() + 1);
            delays[l] = tap.delay();
            steadyAmplitudes[l] = Math.sqrt(scattered * tap.riceanK());
            scatterDeviations[l] = Math.sqrt(scattered / 2);
        }
    }

    @Override
    public void check(Setup setup) {
        warnings.forEach(setup::warn);
        if (setup.subcarriers() == 1) {
            return; // Delays show only between subcarriers.
        }
        double span = Arrays.stream(delays).max().orElseThrow()
                - Arrays.stream(delays).min().orElseThrow();
        double bandwidth = setup.bandwidth().value();
        double symbol = setup.subcarriers() / bandwidth;
        if (span >= symbol) {
            setup.warn("the channel's delays span " + time(span)
                    + ", but an OFDM symbol at this subcarrier spacing lasts only " + time(symbol)
                    + ". Check the delays' unit, or use more subcarriers or less bandwidth");
        } else if (span > 0 && span * bandwidth < FLAT) {
            setup.warn("the channel's delays span only " + time(span)
                    + ", so it is flat across the band. Check the delays' unit and the bandwidth");
        }
    }

    private static String time(double seconds) {
        List<String> units = List.of("s", "ms", "us", "ns");
        BigDecimal number = new BigDecimal(seconds, new MathContext(3));
        int unit = 0;
        for (; number.compareTo(BigDecimal.ONE) < 0 && unit < units.size() - 1; unit++) {
            number = number.movePointRight(3);
        }
        return TypedNumber.format(number) + " " + units.get(unit);
    }

    @Override
    public double[] fading(Link link, Draws draws) {
        if (phasors == null || !phasors.fit(link)) {
            phasors = new Phasors(delays, link);
        }
        double[] real = new double[link.subcarriers()];
        double[] imaginary = new double[link.subcarriers()];
        for (int l = 0; l < delays.length; l++) {
            double tapReal = scatterDeviations[l] * draws.gaussian();
            double tapImaginary = scatterDeviations[l] * draws.gaussian();
            if (steadyAmplitudes[l] > 0) {
                double phase = 2 * Math.PI * draws.uniform();
                tapReal += steadyAmplitudes[l] * StrictMath.cos(phase);
                tapImaginary += steadyAmplitudes[l] * StrictMath.sin(phase);
            }
            phasors.add(l, tapReal, tapImaginary, real, imaginary);
        }
        for (int n = 0; n < real.length; n++) {
            real[n] = real[n] * real[n] + imaginary[n] * imaginary[n];
        }
        return real;
    }
}
