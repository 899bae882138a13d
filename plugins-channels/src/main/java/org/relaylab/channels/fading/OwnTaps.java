package org.relaylab.channels.fading;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.relaylab.api.ChannelModel;
import org.relaylab.api.Option;
import org.relaylab.api.units.Decibels;
import org.relaylab.api.units.Seconds;

/** The options of {@code taps}: a user's own table, in the experiment or in a file. */
record OwnTaps(
        @Option(doc = "The taps, each such as {delay: 400 ns, power: -5 dB, riceanK: 0}.")
        Optional<List<Row>> taps,

        @Option(doc = "A CSV file with a row for each tap, in place of taps.")
        Optional<Path> file,

        @Option(doc = "Which rows to take, where the file has a profile column.")
        Optional<String> profile,

        @Option(doc = "What a delay of 1 stands for, where the file's delay unit is delaySpread.")
        Optional<Seconds> delaySpread) {
    /** Each tap takes 16 bytes a subcarrier on each worker. */
    static final int MOST_TAPS = 500;

    record Row(
            @Option(doc = "The tap's delay.") Seconds delay,

            @Option(doc = "Its whole mean power, relative to the other taps.")
            Decibels power,

            @Option(doc = "Its Ricean factor as a plain ratio; 0 is Rayleigh.", orElse = "0")
            double riceanK) {
        Row {
            Tap.requireRatio(riceanK);
        }
    }

    OwnTaps {
        if (taps.isPresent() == file.isPresent()) {
            throw new IllegalArgumentException(
                    "the channel needs either taps or a file, and has " + (taps.isPresent() ? "both" : "neither")
                            + ". Write file: taps.csv, or taps: [{delay: 0 ns, power: 0 dB}, {delay: 400 ns, power: -5 dB}]");
        }
        if (taps.isPresent() && (profile.isPresent() || delaySpread.isPresent())) {
            throw new IllegalArgumentException("profile and delaySpread go with a file, not with taps. Leave them out");
        }
        taps.ifPresent(rows -> requireCount(rows.size()));
    }

    static void requireCount(int taps) {
        if (taps == 0 || taps > MOST_TAPS) {
            throw new IllegalArgumentException("there are " + taps + " taps. Give from 1 to " + MOST_TAPS);
        }
    }

    ChannelModel channel() {
        if (file.isPresent()) {
            TapTable table = new TapTable(file.get(), delaySpread);
            return new TappedDelayLine(table.taps(profile), table.warnings());
        }
        return new TappedDelayLine(taps.orElseThrow().stream()
                .map(row -> new Tap(row.delay().value(), row.power().value(), row.riceanK()))
                .toList());
    }
}
