package org.relaylab.model.networks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.Location;
import org.relaylab.documents.text.Digits;
import org.relaylab.files.arrays.ArrayFile;

/** Reads a file of networks, whichever format it has. */
public final class NetworkFile {
    private static final int MOST_LIMITS_OR_LISTENERS = 1024;

    /** What a file holds for one network. */
    record Entry(NamedNetwork named, List<Detail> details) {}

    private NetworkFile() {}

    /**
     * Reads and checks all networks.
     *
     * @param power replaces the file's budgets, which are required without it
     */
    public static List<NamedNetwork> read(Path file, Optional<Power> power) {
        if (!Files.exists(file)) {
            throw Location.of(file).mistake("there is no such network file. Check the path");
        }
        List<NamedNetwork> networks;
        try {
            networks = ArrayFile.isArrayFile(file) ? NetworkArrays.read(file, power) : NetworkJson.read(file, power);
        } catch (OutOfMemoryError e) {
            throw Location.of(file)
                    .mistake("its networks do not fit into Java's "
                            + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB of memory. Split the file, or give Java more with RELAYLAB_JAVA_OPTS=-Xmx8g")
                    .because(e);
        }

        if (networks.isEmpty()) {
            throw Location.of(file).mistake("it holds no network. Write one like " + NetworkJson.EXAMPLE);
        }
        return networks;
    }

    /** Writes networks as JSON lines, a JSON array, MAT or NPZ, by the file's ending. */
    public static void write(Path file, int count, IntFunction<NamedNetwork> networks) throws IOException {
        write(file, count, networks, Function.identity(), network -> List.of());
    }

    private static <T> void write(
            Path file,
            int count,
            IntFunction<T> items,
            Function<T, NamedNetwork> network,
            Function<T, List<Detail>> details)
            throws IOException {
        IntFunction<Entry> entries = index -> {
            T item = items.apply(index);
            return new Entry(network.apply(item), details.apply(item));
        };
        if (ArrayFile.isArrayFile(file)) {
            NetworkArrays.write(file, count, entries);
        } else {
            JsonRecords.write(file, count, index -> {
                Entry entry = entries.apply(index);
                return NetworkJson.line(entry.named(), entry.details());
            });
        }
    }

    /** Writes an experiment's networks, each with its point, trial and id, its mean gains and its positions. */
    public static void writeDrawn(Path file, int count, IntFunction<DrawnNetwork> networks) throws IOException {
        write(file, count, networks, DrawnNetwork::named, DrawnNetwork::details);
    }

    static String defaultName(int index) {
        return "network-" + index;
    }

    static String defaultLimitName(int index) {
        return "limit-" + index;
    }

    static BadInputException noPower(Location at, String keys) {
        return at.mistake("the network has no budget. Add " + keys
                + ", or give --power (in an experiment, `power`), such as '{perNode: 10 dBm}'");
    }

    static void requireUsers(int users, Location at) {
        if (users < 1 || users > SizeLimits.USERS) {
            throw at.mistake("the network has " + (users < 1 ? "no users" : "more than " + SizeLimits.USERS + " users")
                    + ". The limits are 1 to " + SizeLimits.USERS + " users");
        }
    }

    /** Refuses more limits or listeners than a network may have. */
    static void requireFew(int count, String things, Location at) {
        if (count > MOST_LIMITS_OR_LISTENERS) {
            throw at.mistake("the network has more than " + MOST_LIMITS_OR_LISTENERS + " " + things
                    + ", which is the most that a file may hold. Use fewer");
        }
    }

    static void requireSize(int users, long relays, long subcarriers, Location at) {
        requireUsers(users, at);
        if (relays < 1 || relays > SizeLimits.RELAYS || subcarriers < 1 || subcarriers > SizeLimits.SUBCARRIERS) {
            throw at.mistake("the network has " + Digits.count(relays, "relay") + " and "
                    + Digits.count(subcarriers, "subcarrier") + ". The limits are 1 to " + SizeLimits.RELAYS
                    + " relays and 1 to " + SizeLimits.SUBCARRIERS + " subcarriers, in that order of axes");
        }
    }
}
