package org.relaylab.model.networks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.relaylab.api.ArrayAxis;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Network;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.JsonWriter;
import org.relaylab.documents.Location;
import org.relaylab.documents.Node;
import org.relaylab.documents.io.FileTrees;
import org.relaylab.documents.text.Digits;
import org.relaylab.documents.text.JsonLine;
import org.relaylab.files.arrays.ArrayFile;

/** A file of networks, whichever format it has. */
public final class NetworkFile {
    private static final int MOST_LIMITS_OR_LISTENERS = 1024;

    /** The key in JSON, and the variable in arrays, that says what the networks were drawn under. */
    static final String PROBLEM = "problem";

    private NetworkFile() {}

    /**
     * What a file holds.
     *
     * @param problems the keys, such as {@code protocol}, of each problem that some of its networks were drawn under
     */
    public record Contents(List<NamedNetwork> networks, List<Node.Mapping> problems) {
        /** Plugins take a known noise to mean that the networks have their mean gains too. */
        public Contents {
            if (networks.stream().anyMatch(named -> named.network().noise().isEmpty())) {
                problems = problems.stream()
                        .map(problem -> problem.without("noisePower"))
                        .toList();
            }
        }
    }

    /**
     * Reads and checks all networks.
     *
     * @param power replaces the file's budgets, which are required without it
     */
    public static List<NamedNetwork> read(Path file, Optional<Power> power) {
        return read(file, power, List.of());
    }

    /** Reads networks that have {@linkplain Network#with(ArrayColumn, double[]) further arrays}. */
    public static List<NamedNetwork> read(Path file, Optional<Power> power, List<ArrayColumn> further) {
        return contents(file, power, further).networks();
    }

    /** Reads networks from arrays that are in memory. */
    public static Contents contents(ArrayFile arrays, List<Node.Mapping> problems, Optional<Power> power) {
        return NetworkArrays.read(new Variables(arrays), problems, NetworkColumns.ALL, power);
    }

    /** Reads networks with their problems. */
    public static Contents contents(Path file, Optional<Power> power, List<ArrayColumn> further) {
        List<ArrayColumn> columns =
                Stream.concat(NetworkColumns.ALL.stream(), further.stream()).toList();
        if (!Files.exists(file)) {
            throw Location.of(file).mistake("there is no such network file. Check the path");
        }
        Contents contents;
        try {
            contents = ArrayFile.isArrayFile(file)
                    ? NetworkArrays.read(file, columns, power)
                    : NetworkJson.read(file, columns, power);
        } catch (OutOfMemoryError e) {
            throw Location.of(file)
                    .mistake("its networks do not fit into Java's "
                            + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB of memory. Split the file, or give Java more with RELAYLAB_JAVA_OPTS=-Xmx8g")
                    .because(e);
        }

        if (contents.networks().isEmpty()) {
            throw Location.of(file).mistake("it holds no network. Write one like " + NetworkJson.EXAMPLE);
        }
        return contents;
    }

    /** Writes networks as JSON lines, a JSON array, MAT or NPZ, by the file's ending. */
    public static void write(Path file, int count, IntFunction<NamedNetwork> networks) throws IOException {
        write(file, count, networks, NamedNetwork::name, NetworkColumns::row, network -> Optional.empty());
    }

    /** Writes networks, each with the keys of its problem. */
    public static void write(Path file, List<NamedNetwork> networks, IntFunction<Node.Mapping> problems)
            throws IOException {
        write(
                file,
                networks.size(),
                index -> index,
                index -> networks.get(index).name(),
                index -> NetworkColumns.wholeRow(networks.get(index)),
                index -> Optional.of(problems.apply(index)));
    }

    private static <T> void write(
            Path file,
            int count,
            IntFunction<T> networks,
            Function<T, String> name,
            Function<T, Row> row,
            Function<T, Optional<Node.Mapping>> problem)
            throws IOException {
        Path folder = Location.of(file).folder();
        Function<T, Optional<String>> json = problem.andThen(keys ->
                keys.map(given -> JsonWriter.line(given, input -> FileTrees.relativeName(folder, input))));
        if (ArrayFile.isArrayFile(file)) {
            Set<String> problems = new LinkedHashSet<>();
            NetworkArrays.write(file, count, problems, index -> {
                T network = networks.apply(index);
                json.apply(network).ifPresent(problems::add);
                return row.apply(network);
            });
        } else {
            JsonRecords.write(file, count, index -> {
                T network = networks.apply(index);
                return line(name.apply(network), row.apply(network), json.apply(network));
            });
        }
    }

    /** Writes an experiment's networks, each with its problem, its point, trial and id, its mean gains and its positions. */
    public static void writeDrawn(Path file, int count, IntFunction<DrawnNetwork> networks) throws IOException {
        write(
                file,
                count,
                networks,
                drawn -> drawn.named().name(),
                DrawnNetwork::row,
                drawn -> Optional.of(drawn.problem()));
    }

    static String line(String name, Row row, Optional<String> problem) {
        return JsonLine.of(out -> {
            out.writeStringField("name", name);
            JsonRowWriter.write(out, row, Digits::full);
            if (problem.isPresent()) {
                out.writeFieldName(PROBLEM);
                out.writeRawValue(problem.get());
            }
        });
    }

    /** Returns the name of a network, a limit or a listener that was given none. */
    static String defaultName(String noun, int index) {
        return noun + "-" + index;
    }

    static BadInputException noPower(Location at, String keys) {
        return at.mistake("the network has no budget. Add " + keys
                + ", or give --power (in an experiment, `power`), such as '{perNode: 10 dBm}'");
    }

    /** Refuses more limits or listeners than a network may have. */
    static void requireFew(int count, ArrayAxis axis, Location at) {
        if (count > MOST_LIMITS_OR_LISTENERS) {
            throw at.mistake("the network has more than " + MOST_LIMITS_OR_LISTENERS + " " + axis.noun()
                    + "s, which is the most that a file may hold. Use fewer");
        }
    }

    static void requireSize(int users, long relays, long subcarriers, Location at) {
        if (users > SizeLimits.USERS) {
            throw at.mistake("the network has more than " + SizeLimits.USERS + " users, which is the limit. Use fewer");
        }
        if (relays < 1 || relays > SizeLimits.RELAYS || subcarriers < 1 || subcarriers > SizeLimits.SUBCARRIERS) {
            throw at.mistake("the network has " + Digits.count(relays, "relay") + " and "
                    + Digits.count(subcarriers, "subcarrier") + ". The limits are 1 to " + SizeLimits.RELAYS
                    + " relays and 1 to " + SizeLimits.SUBCARRIERS + " subcarriers, in that order of axes");
        }
    }
}
