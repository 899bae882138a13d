package org.relaylab.cli;

/** The exit statuses. */
final class Status {
    static final int DONE = 0;
    /** It finished, but some trials, networks or checks failed. */
    static final int FAILED = 1;
    /** Nothing was run. */
    static final int BAD_INPUT = 2;

    private Status() {}

    static int of(boolean allWell) {
        return allWell ? DONE : FAILED;
    }
}
