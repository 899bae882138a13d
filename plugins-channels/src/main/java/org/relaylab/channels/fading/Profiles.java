package org.relaylab.channels.fading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** The bundled tap tables. They are read when the first one is asked for. */
final class Profiles {
    private static final List<String> ROWS = read();

    private Profiles() {}

    /**
     * Returns a profile's taps.
     *
     * @param delaySpread seconds, for a profile whose delays are multiples of it
     */
    static List<Tap> taps(String profile, double delaySpread) {
        List<Tap> taps = new ArrayList<>();
        for (String row : ROWS) {
            String[] cells = row.split(",", -1); // profile, tap, delay, delayUnit, powerDb, riceanK
            if (cells[0].equals(profile)) {
                double delay = cells[3].equals("ns")
                        ? Double.parseDouble(cells[2] + "e-9")
                        : Double.parseDouble(cells[2]) * delaySpread;
                taps.add(new Tap(delay, Double.parseDouble(cells[4]), Double.parseDouble(cells[5])));
            }
        }
        return taps;
    }

    private static List<String> read() {
        try (InputStream table = requireNonNull(Profiles.class.getResourceAsStream("taps.csv"))) {
            return new String(table.readAllBytes(), UTF_8).lines().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
