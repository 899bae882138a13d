package org.relaylab.core.contract;

import java.util.Optional;

/**
 * How one plugin fared against its contract.
 *
 * @param message what it has shown, why it was skipped, or the cause, the input and how to see the failure again
 * @param cause what a failure threw, for its stack trace
 */
public record Finding(Status status, String message, Optional<Throwable> cause) {
    /** Whether it keeps its contract. */
    public enum Status {
        PASSED,
        SKIPPED,
        FAILED
    }

    static Finding passed(String message) {
        return new Finding(Status.PASSED, message, Optional.empty());
    }

    static Finding skipped(String message) {
        return new Finding(Status.SKIPPED, message, Optional.empty());
    }

    static Finding failed(String message, Throwable cause) {
        return new Finding(Status.FAILED, message, Optional.of(cause));
    }
}
