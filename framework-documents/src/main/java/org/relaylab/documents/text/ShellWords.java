package org.relaylab.documents.text;

import java.util.regex.Pattern;

/** Writes the words of a command that the user is to paste into a POSIX shell. */
public final class ShellWords {
    private static final Pattern PLAIN = Pattern.compile("[\\w./-]+");

    private ShellWords() {}

    /** Returns a word that the shell reads as exactly this text. */
    public static String quote(String text) {
        return PLAIN.matcher(text).matches() ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
