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
            seconds.set(60);
            display.update(30, 40);
        }

        assertThat(said.toString().replace("\033[K", "").split("\r", -1))
                .containsExactly(
                        "",
                        "[........................] 0% done",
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
    void withoutATerminalThereAreFewLinesWithTheTimeLeft() {
        StringWriter said = new StringWriter();
        AtomicLong seconds = new AtomicLong();
        Console console = new Console(new PrintWriter(Writer.nullWriter()), new PrintWriter(said, true), false);

        try (ProgressDisplay display = new ProgressDisplay(console, () -> TimeUnit.SECONDS.toNanos(seconds.get()))) {
            while (seconds.incrementAndGet() <= 500) {
                display.update(seconds.get(), 500);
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
