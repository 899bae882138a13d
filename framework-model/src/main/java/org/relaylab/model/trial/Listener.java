package org.relaylab.model.trial;

import java.util.stream.Stream;
import org.relaylab.api.Layout;
import org.relaylab.api.Position;

/** A node that only hears, such as a primary receiver. It stands at the same place in every trial. */
public record Listener(String name, Position position) {
    /**
     * Refuses a layout in which a link to this listener would have no length.
     *
     * @throws ContractViolationException that says so
     */
    public void requireApartFrom(Layout layout) {
        if (Stream.concat(Stream.of(layout.source()), layout.relays().stream())
                .anyMatch(sender -> sender.distanceTo(position).value() == 0)) {
            throw new ContractViolationException(
                    "the listener '" + name + "' at " + position + " stands on the source or on a relay. Move it away");
        }
    }
}
