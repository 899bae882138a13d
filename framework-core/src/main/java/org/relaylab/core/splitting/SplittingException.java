package org.relaylab.core.splitting;

/** Splitting cannot reach the outage. No plugin is at fault, and the message says what the user can do. */
public final class SplittingException extends RuntimeException {
    private static final long serialVersionUID = 1;

    SplittingException(String message) {
        super(message);
    }
}
