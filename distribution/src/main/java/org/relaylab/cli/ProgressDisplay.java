package org.relaylab.cli;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.relaylab.core.run.Progress;

/** A bar with the time left on a terminal. Elsewhere, as in a job's log, a few plain lines. */
final class ProgressDisplay implements Progress, AutoCloseable {
    private static final long FIRST_LINE_SECONDS = 5;
    private static final long MOST_SECONDS_BETWEEN_LINES = 3600;

    private final Console console;
    private final LongSupplier nanos;
    private final long started;
    private long nextLineSeconds = FIRST_LINE_SECONDS;
    private @Nullable ProgressBar bar;

    ProgressDisplay(Console console, LongSupplier nanos) {
        this.console = console;
        this.nanos = nanos;
        this.started = nanos.getAsLong();
    }

    @Override
    public synchronized void update(long done, long needed) {
        if (needed == 0) {
            return;
        }
        if (console.isTerminal()) {
            if (bar == null) {
                bar = new ProgressBarBuilder()
                        .setTaskName("Solving")
                        .setInitialMax(needed)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(200)
                        .setConsumer(new DelegatingProgressBarConsumer(this::redraw, 79))
                        .build();
            }
            bar.maxHint(needed).stepTo(done);
            return;
        }
        long seconds = TimeUnit.NANOSECONDS.toSeconds(nanos.getAsLong() - started);
        if (seconds >= nextLineSeconds && done > 0 && done < needed) {
            nextLineSeconds = seconds + Math.min(2 * seconds, MOST_SECONDS_BETWEEN_LINES);
            console.say(100 * done / needed + "% done after " + duration(seconds) + "; about "
                    + duration(Math.round((double) seconds * (needed - done) / done)) + " left.");
        }
    }

    private void redraw(String line) {
        console.err().print("\r" + line);
        console.err().flush();
    }

    private static String duration(long seconds) {
        if (seconds < 120) {
            return seconds + " s";
        }
        return seconds < 7200 ? seconds / 60 + " min" : seconds / 3600 + " h " + seconds % 3600 / 60 + " min";
    }

    @Override
    public void notice(String message) {
        console.warn(message);
    }

    @Override
    public synchronized void close() {
        if (bar != null) {
            bar.close();
            console.say("");
        }
    }
}
