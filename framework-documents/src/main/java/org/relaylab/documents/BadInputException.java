package org.relaylab.documents;

import java.util.List;

/** The user's input cannot be used. The message has a line for each mistake, with its place, its cause and how to fix it. */
public final class BadInputException extends RuntimeException {
    private final List<String> mistakes;

    /** Makes the exception for one mistake. */
    public BadInputException(String mistake) {
        this(List.of(
                mistake.endsWith(".") || mistake.endsWith("?") || mistake.contains("\n") ? mistake : mistake + "."));
    }

    BadInputException(List<String> mistakes) {
        super(String.join("\n", mistakes)
                + (mistakes.size() < Mistakes.MOST ? "" : "\nThere may be more: fix these first."));
        this.mistakes = mistakes;
    }

    List<String> mistakes() {
        return mistakes;
    }

    /** Returns this exception with the cause that {@code --debug} shows. */
    public BadInputException because(Throwable cause) {
        initCause(cause);
        return this;
    }
}
