package org.relaylab.api;

import java.util.Collections;

/** Where the nodes stand. */
public interface Geometry extends Component {
    /**
     * Returns one trial's layout, with exactly so many relays. Place relays in order, so that the first 8 of
     * 16 are the 8 of 8.
     *
     * @param relays K, the number of relays to place
     */
    Layout place(int relays, Draws draws);

    /**
     * Returns a layout for several users. Place them in order and after the relays, so that more users leave the others
     * where they were. By default all of them stand at the destination, each with fading of its own.
     */
    default Layout place(int relays, int users, Draws draws) {
        Layout layout = place(relays, draws);
        return layout.withUsers(Collections.nCopies(users, layout.destination()));
    }
}
