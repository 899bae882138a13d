package org.relaylab.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.List;

/** Drains a program's standard error, so that it never blocks there, and keeps the end. */
final class ErrorTail {
    private static final int MOST_CHARACTERS = 1200;
    private static final int MOST_LINES = 15;
    private static final int GRACE_MILLIS = 200;

    private final Thread drainer;
    private volatile String tail = "";

    ErrorTail(InputStream errors) {
        drainer = Program.daemon("errors", () -> drain(errors));
        drainer.start();
    }

    private void drain(InputStream errors) {
        char[] block = new char[4 * MOST_CHARACTERS];
        try (Reader in = new InputStreamReader(errors, UTF_8)) {
            for (int length = in.read(block); length >= 0; length = in.read(block)) {
                String text = tail + new String(block, 0, length);
                tail = text.substring(Math.max(0, text.length() - MOST_CHARACTERS));
            }
        } catch (IOException killed) {
            // What came before is kept.
        }
    }

    /** Returns the last lines of a program that has ended, without control characters. */
    String text() {
        try {
            drainer.join(GRACE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        List<String> lines = tail.lines()
                .filter(line -> !line.isBlank())
                .map(line -> line.replaceAll("\\p{Cntrl}", " "))
                .toList();
        return String.join("\n", lines.subList(Math.max(0, lines.size() - MOST_LINES), lines.size()));
    }
}
