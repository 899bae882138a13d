package org.relaylab.api;

/** Bounds a protocol's rate on a box of a path's powers and variables. The bound of {@code joint} is proved from it. */
public interface UpperRate {
    /**
     * Returns nats that the rate does not pass while each power and variable lies between its values in two paths, which
     * differ in nothing else. It may be infinite. The nearer it comes to the rate on a small box, the tighter the bound.
     */
    double between(RelayPath low, RelayPath high);
}
