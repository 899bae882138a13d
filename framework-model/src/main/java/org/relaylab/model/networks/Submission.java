package org.relaylab.model.networks;

import java.util.function.Supplier;
import org.relaylab.api.Allocation;
import org.relaylab.api.Answer;
import org.relaylab.documents.Location;

/**
 * Someone's allocation, as it was read and before the referee has seen it.
 *
 * @param name its network's name; empty if it gives none
 * @param protocol the protocol that it says it is for; empty if it gives none
 * @param answer throws {@link IllegalArgumentException} if the file holds an error in its place
 */
public record Submission(Location at, String name, String protocol, Supplier<Answer> answer, NamedNetwork network) {
    /** Returns the whole allocation. It throws {@link IllegalArgumentException} if the numbers are none. */
    public Supplier<Allocation> allocation() {
        return () -> answer.get().allocation(network.network(), network.budget());
    }
}
