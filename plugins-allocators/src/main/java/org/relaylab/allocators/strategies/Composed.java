package org.relaylab.allocators.strategies;

import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.relaylab.allocators.assignment.Hungarian;
import org.relaylab.allocators.power.EqualPower;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Completion;
import org.relaylab.api.Component;
import org.relaylab.api.Feature;
import org.relaylab.api.Option;
import org.relaylab.api.Pairing;
import org.relaylab.api.PowerAllocation;
import org.relaylab.api.Problem;
import org.relaylab.api.Selection;
import org.relaylab.api.Setup;
import org.relaylab.api.UserSelection;

/**
 * Chooses users, selects relays, pairs subcarriers and sets powers, each by a plugin. It checks each step, so as to name a
 * faulty one.
 */
public final class Composed implements Allocator {
    public record Options(
            @Option(
                    doc =
                            "Which user each pair of subcarriers would serve. If left out, it is fair under least rates or an objective that balances the users, and best-rate otherwise.")
            Optional<UserSelection> users,

            @Option(doc = "Which relay would serve each pair of subcarriers.", orElse = "best-rate")
            Selection selection,

            @Option(doc = "On which subcarrier each one is forwarded.", orElse = "best-rate")
            Pairing pairing,

            @Option(doc = "The powers of the chosen paths.", orElse = "optimal")
            PowerAllocation power) {}

    private final Options steps;
    private final UserSelection userSelection;

    public Composed(Options steps) {
        this.steps = steps;
        userSelection = steps.users().orElseGet(DefaultUsers::new);
    }

    /** Returns the equal-power allocator of the paper's §V-A. */
    public static Composed equalPower() {
        Pairing pairing = new BestRatePairing(new BestRatePairing.Options(new Hungarian()));
        return new Composed(new Options(Optional.empty(), new HighestNominalRate(), pairing, new EqualPower()));
    }

    /** Only the power step can break a limit or prove a bound, but every step must know whom a path serves. */
    @Override
    public Set<Feature> understands() {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        features.addAll(steps.power().understands());
        if (stepWithoutUsers().isPresent()) {
            features.remove(Feature.USERS);
        }
        return features;
    }

    /** Returns the option's name of the first step that does not understand several users. */
    private Optional<String> stepWithoutUsers() {
        return Stream.<Map.Entry<String, Component>>of(
                        Map.entry("users", userSelection),
                        Map.entry("selection", steps.selection()),
                        Map.entry("pairing", steps.pairing()),
                        Map.entry("power", steps.power()))
                .filter(step -> !step.getValue().understands().contains(Feature.USERS))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    @Override
    public void check(Setup setup) {
        Optional<String> step = stepWithoutUsers();
        if (setup.users() > 1 && step.isPresent()) {
            throw refusal(step.get(), "several users", "one-user", Feature.USERS);
        }
        if (setup.features().contains(Feature.LIMITS) && !understands().contains(Feature.LIMITS)) {
            throw refusal("power", "limits", "scaled", Feature.LIMITS);
        }
    }

    private static IllegalArgumentException refusal(String step, String what, String wrapper, Feature feature) {
        return new IllegalArgumentException("the step `" + step + "` does not understand " + what
                + ". Choose another, or wrap this allocator as {type: " + wrapper
                + ", allocator: ...}. If the step does handle them, its understands() must list Feature." + feature);
    }

    @Override
    public Allocation allocate(Problem problem) {
        return new Completion(userSelection, steps.selection(), steps.pairing(), steps.power()).allocate(problem);
    }
}
