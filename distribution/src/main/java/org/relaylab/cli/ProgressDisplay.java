package org.relaylab.cli;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.relaylab.core.run.Progress;
import org.relaylab.documents.text.Digits;

/** A bar on a terminal, with the time left if that can be told. Elsewhere, as in a job's log, a few plain lines. */
final class ProgressDisplay implements Progress, AutoCloseable {
    private static final long FIRST_LINE_SECONDS = 5;
    private static final long MOST_SECONDS_BETWEEN_LINES = 3600;
    private static final long NANOS_BETWEEN_REDRAWS = 200_000_000;
    private static final int BAR = 24;
    private static final String CLEAR_TO_END_OF_LINE = "\033[K";

    private final Console console;
    private final LongSupplier nanos;
    private final long started;
    private long nextLineSeconds = FIRST_LINE_SECONDS;
    private long nextRedrawNanos;
    private Forecast forecast = Forecast.TIME;
    private final Pace pace = new Pace();

    ProgressDisplay(Console console, LongSupplier nanos) {
        this.console = console;
        this.nanos = nanos;
        this.started = nanos.getAsLong();
    }

    @Override
    public synchronized void begin(Forecast possible) {
        forecast = possible;
    }

    @Override
    public synchronized void update(double done, long needed) {
        if (needed == 0) {
            return;
        }
        long elapsed = nanos.getAsLong() - started;
        long seconds = TimeUnit.NANOSECONDS.toSeconds(elapsed);
        pace.note(seconds, done);
        if (console.isTerminal()) {
            if (elapsed >= nextRedrawNanos) {
                nextRedrawNanos = elapsed + NANOS_BETWEEN_REDRAWS;
                redraw(bar(done, needed) + status(done, needed, seconds));
            }
        } else if (seconds >= nextLineSeconds && done > 0 && (done < needed || forecast == Forecast.NONE)) {
            nextLineSeconds = seconds + Math.min(2 * seconds, MOST_SECONDS_BETWEEN_LINES);
            console.say(status(done, needed, seconds));
        }
    }

    private String bar(double done, long needed) {
        int filled = (int) Math.min(BAR, BAR * done / needed);
        return forecast == Forecast.NONE ? "" : "[" + "#".repeat(filled) + ".".repeat(BAR - filled) + "] ";
    }

    private String status(double done, long needed, long seconds) {
        String amount = (forecast == Forecast.NONE
                        ? Digits.count((long) done, "allocation")
                        : (int) (100 * done / needed) + "%")
                + " done";
        if (done == 0 || seconds == 0) {
            return amount;
        }
        return amount + " after " + duration(seconds)
                + switch (forecast) {
                    case TIME ->
                        pace.secondsFor((double) needed - done)
                                .map(left -> "; about " + duration(left) + " left.")
                                .orElse(".");
                    case SHARE -> ".";
                    case NONE -> "; going on until precise enough.";
                };
    }

    /** Replaces the terminal's last line. */
    private void redraw(String line) {
        console.err().print("\r" + line + CLEAR_TO_END_OF_LINE);
        console.err().flush();
    }

    private static String duration(long seconds) {
        if (seconds < 120) {
            return seconds + " s";
        }
        return seconds < 7200 ? seconds / 60 + " min" : seconds / 3600 + " h " + seconds % 3600 / 60 + " min";
    }

    @Override
    public synchronized void notice(String message) {
        close();
        console.warn(message);
    }

    /** Takes the bar off the terminal. */
    @Override
    public synchronized void close() {
        if (nextRedrawNanos > 0) {
            redraw("");
        }
    }
}
