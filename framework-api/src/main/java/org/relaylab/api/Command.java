package org.relaylab.api;

import java.util.List;

/**
 * A program and its arguments, as the type of an {@link Option}. The host refuses it without {@code --allow-commands}.
 * A word that names a file beside the experiment arrives as an absolute path, and that file is an input of the stored
 * trials. Start it with {@code new ProcessBuilder(command.words())}, never through a shell.
 */
public final class Command {
    private final List<String> words;

    private Command(List<String> words) {
        this.words = words;
    }

    /** Returns the command whose first word is the program. */
    public static Command of(List<String> words) {
        if (words.isEmpty() || words.get(0).isBlank()) {
            throw new IllegalArgumentException("a command needs a program, such as [python3, allocator.py]");
        }
        return new Command(List.copyOf(words));
    }

    /** Returns the program, then its arguments. */
    public List<String> words() {
        return words;
    }

    @Override
    public String toString() {
        return String.join(" ", words);
    }
}
