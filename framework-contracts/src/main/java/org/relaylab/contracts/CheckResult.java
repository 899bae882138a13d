package org.relaylab.contracts;

import java.util.Optional;

/**
 * How one plugin fared against its contract.
 *
 * @param message what it has shown, why it was skipped, or the cause, the input and how to see the failure again
 * @param cause what a failure threw, for its stack trace
 */
public record CheckResult(Status status, String message, Optional<Throwable> cause) {
    /** Whether it keeps its contract. */
    public enum Status {
        PASSED,
        SKIPPED,
        FAILED
    }

    static CheckResult passed(String message) {
        return new CheckResult(Status.PASSED, message, Optional.empty());
    }

    static CheckResult skipped(String message) {
        return new CheckResult(Status.SKIPPED, message, Optional.empty());
    }

    static CheckResult failed(String message, Throwable cause) {
        return new CheckResult(Status.FAILED, message, Optional.of(cause));
    }
}
