package org.relaylab.core.trial;

/** A plugin's answer broke a rule. The message says which, and how to keep it. */
public final class FoulException extends RuntimeException {
    /** Makes the exception. */
    public FoulException(String message) {
        super(message);
    }
}
