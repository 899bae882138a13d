package org.relaylab.allocators.strategies;

import java.util.Optional;
import org.relaylab.api.Allocator;
import org.relaylab.api.Option;
import org.relaylab.api.PowerAllocation;

/** The baseline of the paper's §VI: one relay forwards the whole OFDM symbol, with its two hops paired in order of gain. */
public final class SymbolBased {
    public record Options(
            @Option(doc = "The powers of the chosen relay's paths.", orElse = "optimal")
            PowerAllocation power) {}

    private SymbolBased() {}

    public static Allocator allocator(Options options) {
        return new Composed(new Composed.Options(
                Optional.of(BulkSelection::users), new BulkSelection(), new SortedPairing(), options.power()));
    }
}
