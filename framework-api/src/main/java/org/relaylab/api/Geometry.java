package org.relaylab.api;

/** Where the nodes stand. */
public interface Geometry extends Component {
    /**
     * Returns one trial's layout, with exactly so many relays. Place relays in order, so that the first 8 of
     * 16 are the 8 of 8.
     *
     * @param relays K, the number of relays to place
     */
    Layout place(int relays, Draws draws);
}
