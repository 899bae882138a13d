package org.relaylab.host.options;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.relaylab.api.Budget;
import org.relaylab.api.Feature;
import org.relaylab.api.Frames;
import org.relaylab.api.Objective;
import org.relaylab.api.Protocol;
import org.relaylab.api.Setup;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Watts;
import org.relaylab.model.trial.DeclaredFeatures;
import org.relaylab.model.trial.Spectrum;

/**
 * The set-up that a plugin is asked about.
 *
 * @param minRates each user's least rate in bit/s/Hz, or an empty list for none
 */
public record PointSetup(
        int relays,
        int subcarriers,
        int users,
        List<String> listeners,
        Spectrum spectrum,
        Budget budget,
        Protocol protocol,
        boolean hasLimits,
        Objective objective,
        List<Double> minRates,
        Optional<Frames> frames,
        Consumer<String> warnings)
        implements Setup {
    /** Returns a copy of any set-up, whose warnings go elsewhere. It has this one's frames, which no wrapper can hide. */
    PointSetup copyOf(Setup setup, Consumer<String> otherWarnings) {
        return new PointSetup(
                setup.relays(),
                setup.subcarriers(),
                setup.users(),
                setup.listeners(),
                new Spectrum(setup.bandwidth(), setup.noisePower()),
                setup.budget(),
                setup.protocol(),
                setup.features().contains(Feature.LIMITS),
                setup.objective(),
                IntStream.range(0, setup.users()).mapToObj(setup::minRate).toList(),
                frames,
                otherWarnings);
    }

    /** Returns this set-up under another objective. */
    public PointSetup with(Objective other) {
        return new PointSetup(
                relays,
                subcarriers,
                users,
                listeners,
                spectrum,
                budget,
                protocol,
                hasLimits,
                other,
                minRates,
                frames,
                warnings);
    }

    @Override
    public Hertz bandwidth() {
        return spectrum.bandwidth();
    }

    @Override
    public Optional<Watts> noisePower() {
        return spectrum.noisePower();
    }

    @Override
    public double minRate(int user) {
        return minRates.isEmpty() ? 0 : minRates.get(user);
    }

    @Override
    public Set<Feature> features() {
        return DeclaredFeatures.of(this, hasLimits);
    }

    @Override
    public void warn(String message) {
        warnings.accept(message);
    }
}
