package org.relaylab.core.networks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.relaylab.core.document.BadInputException;
import org.relaylab.core.document.Location;
import org.relaylab.core.study.SizeLimits;
import org.relaylab.core.text.Digits;
import org.relaylab.files.arrays.ArrayFile;

/** Reads a file of networks, whichever format it has. */
public final class NetworkFile {
    private static final int MOST_LIMITS_OR_LISTENERS = 1024;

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
        if (ArrayFile.isArrayFile(file)) {
            NetworkArrays.write(file, count, networks);
        } else {
            JsonRecords.write(file, count, index -> NetworkJson.line(networks.apply(index)));
        }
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
