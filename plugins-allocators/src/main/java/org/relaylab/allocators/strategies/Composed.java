package org.relaylab.allocators.strategies;

import java.util.Arrays;
import org.relaylab.allocators.assignment.Hungarian;
import org.relaylab.allocators.power.EqualPower;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Choice;
import org.relaylab.api.Option;
import org.relaylab.api.Pairing;
import org.relaylab.api.PowerAllocation;
import org.relaylab.api.Problem;
import org.relaylab.api.Selection;

/** Selects relays, pairs subcarriers and sets powers, each by a plugin. It checks each step, so as to name a faulty one. */
public final class Composed implements Allocator {
    public record Options(
            @Option(doc = "Which relay would serve each pair of subcarriers.", orElse = "best-rate")
            Selection selection,

            @Option(doc = "On which subcarrier each one is forwarded.", orElse = "best-rate")
            Pairing pairing,

            @Option(doc = "The powers of the chosen paths.", orElse = "optimal")
            PowerAllocation power) {}

    private final Options steps;

    public Composed(Options steps) {
        this.steps = steps;
    }

    /** Returns the equal-power allocator of the paper's §V-A. */
    public static Composed equalPower() {
        Pairing pairing = new BestRatePairing(new BestRatePairing.Options(new Hungarian()));
        return new Composed(new Options(PairSelection.bestRate(), pairing, new EqualPower()));
    }

    @Override
    public Allocation allocate(Problem problem) {
        Choice choice = CheckedSteps.select(steps.selection(), problem);
        int[] pairing = CheckedSteps.pair(steps.pairing(), problem, choice);
        int[] relay = new int[pairing.length];
        Arrays.setAll(relay, i -> choice.relay(i, pairing[i]));
        return CheckedSteps.power(steps.power(), problem, pairing, relay);
    }
}
