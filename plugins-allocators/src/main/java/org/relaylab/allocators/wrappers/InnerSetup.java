package org.relaylab.allocators.wrappers;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.Budget;
import org.relaylab.api.Feature;
import org.relaylab.api.Frames;
import org.relaylab.api.Objective;
import org.relaylab.api.Protocol;
import org.relaylab.api.Setup;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Watts;

/** A set-up as a wrapper's allocator meets it: without one of its features, or with another objective. */
public record InnerSetup(Setup outer, @Nullable Feature hidden, Objective objective) implements Setup {
    /** Returns a set-up with another objective, and nothing hidden. */
    public static Setup with(Setup outer, Objective objective) {
        return new InnerSetup(outer, null, objective);
    }

    @Override
    public int users() {
        return hidden == Feature.USERS ? 1 : outer.users();
    }

    /** A lone user stands for each of the users in turn, so this is the highest of their least rates. */
    @Override
    public double minRate(int user) {
        return hidden == Feature.USERS ? highestMinRate() : outer.minRate(user);
    }

    private double highestMinRate() {
        return IntStream.range(0, outer.users())
                .mapToDouble(outer::minRate)
                .max()
                .orElseThrow();
    }

    @Override
    public Set<Feature> features() {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        features.addAll(outer.features());
        features.remove(hidden);
        if (objective.equals(Objective.sumRate()) && highestMinRate() == 0) {
            features.remove(Feature.OBJECTIVE);
        } else {
            features.add(Feature.OBJECTIVE);
        }
        return features;
    }

    @Override
    public int relays() {
        return outer.relays();
    }

    @Override
    public int subcarriers() {
        return outer.subcarriers();
    }

    @Override
    public Hertz bandwidth() {
        return outer.bandwidth();
    }

    @Override
    public Budget budget() {
        return outer.budget();
    }

    @Override
    public Protocol protocol() {
        return outer.protocol();
    }

    @Override
    public List<String> listeners() {
        return outer.listeners();
    }

    @Override
    public Optional<Watts> noisePower() {
        return outer.noisePower();
    }

    @Override
    public Optional<Frames> frames() {
        return outer.frames();
    }

    @Override
    public void warn(String message) {
        outer.warn(message);
    }
}
