package org.relaylab.model.trial;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.api.Allocator;
import org.relaylab.api.Bound;
import org.relaylab.api.Component;
import org.relaylab.api.Feature;
import org.relaylab.api.Metric;
import org.relaylab.api.Objective;
import org.relaylab.api.Pairing;
import org.relaylab.api.PowerAllocation;
import org.relaylab.api.Selection;
import org.relaylab.api.Setup;
import org.relaylab.api.UserSelection;

/** What becomes of a plugin that meets a {@link Feature} which it does not declare. Nothing may be silently wrong. */
public final class DeclaredFeatures {
    /** The features that each kind is refused without. With any other, it runs. */
    private static final Map<Class<? extends Component>, List<Feature>> REQUIRED = Map.of(
            Allocator.class, List.of(Feature.USERS, Feature.LIMITS),
            UserSelection.class, List.of(Feature.USERS),
            Selection.class, List.of(Feature.USERS),
            Pairing.class, List.of(Feature.USERS),
            PowerAllocation.class, List.of(Feature.USERS, Feature.LIMITS),
            Bound.class, List.of(Feature.USERS),
            Metric.class, List.of(Feature.USERS, Feature.SECOND_SLOT));

    private DeclaredFeatures() {}

    /** Returns what a set-up has beyond the paper's problem. */
    public static Set<Feature> of(Setup setup, boolean hasLimits) {
        return Stream.of(Feature.values())
                .filter(feature -> switch (feature) {
                    case USERS -> setup.users() > 1;
                    case LIMITS -> hasLimits;
                    case OBJECTIVE ->
                        !setup.objective().equals(Objective.sumRate())
                                || IntStream.range(0, setup.users()).anyMatch(user -> setup.minRate(user) > 0);
                    case SECOND_SLOT -> setup.protocol().sourceSendsInSecondSlot();
                })
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Feature.class)));
    }

    /**
     * Refuses a plugin that cannot run on a problem with these features.
     *
     * @throws IllegalArgumentException with the cause and how to fix it
     */
    public static void require(Class<? extends Component> kind, Component component, Set<Feature> features) {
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

    private static String remedy(Class<? extends Component> kind, Feature feature) {
        if (kind == Metric.class || kind == Bound.class) {
            return "Choose another";
        }
        return "Choose another, or wrap " + (kind == Allocator.class ? "it" : "its allocator") + " as {type: "
                + (feature == Feature.USERS ? "one-user" : "scaled") + ", allocator: ...}";
    }
}
