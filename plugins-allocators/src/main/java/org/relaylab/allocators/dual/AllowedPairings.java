package org.relaylab.allocators.dual;

/** The pairings that a solver may choose from. */
public enum AllowedPairings {
    ANY,
    /** Each subcarrier is forwarded on itself. */
    IDENTITY
}
