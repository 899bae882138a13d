package org.relaylab.core.trial;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.relaylab.api.Component;
import org.relaylab.api.Feature;
import org.relaylab.core.plugins.Kind;

/** What becomes of a plugin that meets a {@link Feature} which it does not declare. Nothing may be silently wrong. */
public final class DeclaredFeatures {
    /** The features that each kind is refused without. With any other, it runs. */
    private static final Map<Kind, List<Feature>> REQUIRED = Map.of(
            Kind.ALLOCATOR, List.of(Feature.USERS, Feature.LIMITS),
            Kind.USER_SELECTION, List.of(Feature.USERS),
            Kind.SELECTION, List.of(Feature.USERS),
            Kind.PAIRING, List.of(Feature.USERS),
            Kind.POWER, List.of(Feature.USERS, Feature.LIMITS),
            Kind.BOUND, List.of(Feature.USERS),
            Kind.METRIC, List.of(Feature.USERS, Feature.SECOND_SLOT));

    private DeclaredFeatures() {}

    /**
     * Refuses a plugin that cannot run on a problem with these features.
     *
     * @throws IllegalArgumentException with the cause and how to fix it
     */
    public static void require(Kind kind, Component component, Set<Feature> features) {
        for (Feature feature : REQUIRED.getOrDefault(kind, List.of())) {
            if (misses(component, feature, features)) {
                throw new IllegalArgumentException("it does not understand " + describe(feature) + ". "
                        + remedy(kind, feature) + ". If it does handle this, its understands() must list Feature."
                        + feature);
            }
        }
    }

    /** Returns whether a plugin's bound on the rate may be used. Slot 2 can carry more than it allows for. */
    public static boolean rateBoundStands(Component prover, Set<Feature> features) {
        return !misses(prover, Feature.SECOND_SLOT, features);
    }

    /** Returns whether a plugin's bound on the objective may be used. Limits that it ignores only make it loose. */
    public static boolean valueBoundStands(Component prover, Set<Feature> features) {
        return rateBoundStands(prover, features) && !misses(prover, Feature.OBJECTIVE, features);
    }

    private static boolean misses(Component component, Feature feature, Set<Feature> features) {
        if (!features.contains(feature)) {
            return false;
        }
        Set<Feature> understood = component.understands();
        if (Objects.isNull(understood)) {
            throw new ContractViolationException("understands() gives null. Return Set.of() if there is no feature");
        }
        return !understood.contains(feature);
    }

    private static String describe(Feature feature) {
        return switch (feature) {
            case USERS -> "several users";
            case LIMITS -> "limits";
            case OBJECTIVE -> "objectives and least rates";
            case SECOND_SLOT -> "a source that sends in slot 2";
        };
    }

    private static String remedy(Kind kind, Feature feature) {
        if (kind == Kind.METRIC || kind == Kind.BOUND) {
            return "Choose another " + kind.word();
        }
        return "Choose another, or wrap " + (kind == Kind.ALLOCATOR ? "it" : "its allocator") + " as {type: "
                + (feature == Feature.USERS ? "one-user" : "scaled") + ", allocator: ...}";
    }
}
