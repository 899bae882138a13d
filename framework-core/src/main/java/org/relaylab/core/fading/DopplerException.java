package org.relaylab.core.fading;

/** A channel that cannot be moved in time. */
public final class DopplerException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    DopplerException(String message) {
        super(message);
    }
}
