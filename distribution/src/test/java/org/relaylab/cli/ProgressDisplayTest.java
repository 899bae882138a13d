package org.relaylab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.core.run.Progress;

class ProgressDisplayTest {
    @Test
    void aTerminalGetsABarThatRedrawsOneLine() {
        StringWriter said = new StringWriter();
        Console console = new Console(new PrintWriter(Writer.nullWriter()), new PrintWriter(said, true), true);

        AtomicLong seconds = new AtomicLong();

        try (ProgressDisplay display = new ProgressDisplay(console, () -> TimeUnit.SECONDS.toNanos(seconds.get()))) {
            display.update(0, 40);
            display.update(1, 40);
            for (int done = 10; done <= 30; done += 10) {
                seconds.set(2L * done);
                display.update(done, 40);
            }
        }

        assertThat(said.toString().replace("\033[K", "").split("\r", -1))
                .containsExactly(
                        "",
                        "[........................] 0% done",
                        "[######..................] 25% done after 20 s.",
                        "[############............] 50% done after 40 s; about 40 s left.",
                        "[##################......] 75% done after 60 s; about 20 s left.",
                        "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        NONE  | 990 allocations done after 10 s; going on until precise enough.
        SHARE | 99% done after 10 s.
        """)
    void noTimeLeftIsGivenWhereItCannotBeKnown(Progress.Forecast forecast, String line) {
        StringWriter said = new StringWriter();
        AtomicLong seconds = new AtomicLong();
        Console console = new Console(new PrintWriter(Writer.nullWriter()), new PrintWriter(said, true), false);
        try (ProgressDisplay display = new ProgressDisplay(console, () -> TimeUnit.SECONDS.toNanos(seconds.get()))) {
            display.begin(forecast);
            seconds.set(10);
            display.update(990, 1000);
        }

        assertThat(said.toString().lines()).containsExactly(line);
    }

    @Test
    void aSlowStartDoesNotCountInTheTimeLeft() {
        StringWriter said = new StringWriter();
        AtomicLong seconds = new AtomicLong();
        Console console = new Console(new PrintWriter(Writer.nullWriter()), new PrintWriter(said, true), false);
        try (ProgressDisplay display = new ProgressDisplay(console, () -> TimeUnit.SECONDS.toNanos(seconds.get()))) {
            // A few results while it starts, and 100 a second from the tenth on. It ends after 60 s.
            for (long now = 0; now < 60; now = seconds.incrementAndGet()) {
                display.update((double) (now <= 10 ? now * now / 10 : 10 + 100 * (now - 10)), 5010);
            }
        }

        assertThat(said.toString().lines())
                .containsExactly("0% done after 5 s.", "10% done after 15 s.", "70% done after 45 s; about 15 s left.");
    }

    @Test
    void withoutATerminalThereAreFewLinesWithTheTimeLeft() {
        StringWriter said = new StringWriter();
        AtomicLong seconds = new AtomicLong();
        Console console = new Console(new PrintWriter(Writer.nullWriter()), new PrintWriter(said, true), false);

        try (ProgressDisplay display = new ProgressDisplay(console, () -> TimeUnit.SECONDS.toNanos(seconds.get()))) {
            while (seconds.incrementAndGet() <= 500) {
                display.update((double) seconds.get(), 500);
            }
        }

        assertThat(said.toString().lines())
                .containsExactly(
                        "1% done after 5 s; about 8 min left.",
                        "3% done after 15 s; about 8 min left.",
                        "9% done after 45 s; about 7 min left.",
                        "27% done after 2 min; about 6 min left.",
                        "81% done after 6 min; about 95 s left.");
    }
}
