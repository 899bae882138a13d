package org.relaylab.model.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.api.Budget;
import org.relaylab.api.Constraint;
import org.relaylab.api.Network;
import org.relaylab.documents.BadInputException;
import org.relaylab.files.arrays.ArrayWriter;
import org.relaylab.files.arrays.Cells;

class NetworkArraysTest {
    @TempDir
    Path folder;

    private final SplittableRandom random = new SplittableRandom(1);

    /** Saves variables such as {@code totalBudget:2x1}, each counting 1, 2, 3 and so on in C order. */
    private Path save(String hops, String direct, String others) throws IOException {
        return save("sourceRelay:" + hops + " relayDestination:" + hops + " direct:" + direct + " " + others);
    }

    private Path save(String all) throws IOException {
        Path file = folder.resolve("n.npz");
        try (ArrayWriter writer = ArrayWriter.create(file)) {
            for (String variable : all.strip().split(" ", -1)) {
                String[] parts = variable.split("[:x](?=\\d)", -1);
                int[] shape =
                        Arrays.stream(parts).skip(1).mapToInt(Integer::parseInt).toArray();
                Cells cells = writer.doubles(parts[0], shape);
                IntStream.range(0, Arrays.stream(shape).reduce(1, Math::multiplyExact))
                        .forEach(index -> cells.set(index, index + 1));
            }
            writer.finish();
        }
        return file;
    }

    @ParameterizedTest
    @ValueSource(strings = {"n.jsonl", "n.json", "n.mat", "n.npz"})
    void everyShapeIsReadBackToTheLastDigit(String name) throws IOException {
        Path file = folder.resolve(name);
        for (int shape = 0; shape < 27 * 2; shape++) {
            int relays = shape / 3 % 3 + 1;
            int subcarriers = shape / 9 % 3 + 1;
            boolean total = shape >= 27;
            List<NamedNetwork> networks = IntStream.rangeClosed(0, shape % 3)
                    .mapToObj(index -> network(index, relays, subcarriers, total))
                    .toList();

            NetworkFile.write(file, networks.size(), networks::get);

            assertThat(NetworkFile.read(file, Optional.empty()).stream().map(NetworkJsonTest::line))
                    .isEqualTo(networks.stream().map(NetworkJsonTest::line).toList());
        }
    }

    private NamedNetwork network(int index, int relays, int subcarriers, boolean total) {
        Supplier<double[]> row =
                () -> random.doubles(subcarriers, -60, 60).map(Math::exp).toArray();
        Supplier<double[][]> hop = () -> Stream.generate(row).limit(relays).toArray(double[][]::new);
        return new NamedNetwork(
                "network-" + index,
                Network.of(hop.get(), hop.get(), row.get()),
                total
                        ? Budget.total(random.nextDouble())
                        : Budget.perNode(
                                random.nextDouble(), random.doubles(relays).toArray()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        4x2x3 | 4x3 | sourceBudget:1x4 relayBudget:4x2 | 4 | 2 | 3 | [4.0, 7.0, 8.0]
        4x2x3 | 4x3 | sourceBudget:1 relayBudget:2     | 4 | 2 | 3 | [1.0, 1.0, 2.0]
        2x3   | 3   | sourceBudget:1 relayBudget:2x1   | 1 | 2 | 3 | [1.0, 1.0, 2.0]
        2x3   | 3x1 | total_budget:1x1 other:7         | 1 | 2 | 3 | [1.0]
        2x2   | 1x2 | totalBudget:1                    | 1 | 2 | 2 | [1.0]
        2x2   | 2x1 | totalBudget:1                    | 1 | 2 | 2 | [1.0]
        3x1   | 3x1 | totalBudget:1                    | 1 | 1 | 3 | [1.0]
        3     | 1   | totalBudget:1                    | 1 | 3 | 1 | [1.0]
        2x2   | 2x1 | totalBudget:2x1                  | 2 | 2 | 1 | [2.0]
        4x2   | 4x1 | totalBudget:4x1                  | 4 | 2 | 1 | [4.0]
        4x3   | 4x3 | totalBudget:4                    | 4 | 1 | 3 | [4.0]
        """)
    void axesThatAreLeftOutAreWorkedOut(
            String hops, String direct, String budgets, int count, int relays, int subcarriers, String lastBudget)
            throws IOException {
        List<NamedNetwork> networks = NetworkFile.read(save(hops, direct, budgets), Optional.empty());

        assertThat(networks).hasSize(count);
        NamedNetwork last = networks.get(count - 1);
        assertThat(last.network()).hasToString("Network[K=" + relays + ", N=" + subcarriers + "]");
        assertThat(last.network().sourceRelay(relays - 1, 0)).isEqualTo((count * relays - 1) * subcarriers + 1);
        assertThat(last.budget().toString()).contains(lastBudget);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        4x2x3   | 4x2 | totalBudget:1                  | is a 4 × 2 × 3 real array and 'direct' is a 4 × 2 real array
        32x8    | 32  | totalBudget:1                  | transpose the hops to [relay, subcarrier]
        32x8    | 32x1| sourceBudget:1 relayBudget:8   | transpose the hops to [relay, subcarrier]
        2x2     | 2x1 | ""                             | could be one network, or 2 networks of one subcarrier
        2x3     | 3   | sourceBudget:1                 | the network has no budget
        2x3     | 3   | sourceBudget:1 totalBudget:1   | both 'totalBudget' and per-node budgets
        4x2x3   | 4x3 | sourceBudget:4 relayBudget:2x4 | Expected 4 × 2: [network, relay]
        2x2x3   | 2x3 | sourceBudget:2 relayBudget:2   | Expected 2 × 2: [network, relay]
        1x257x2 | 1x2 | totalBudget:1                  | The limits are 1 to 256 relays
        0x2x3   | 0x3 | totalBudget:1                  | it holds no network
        """)
    void aWrongShapeIsRefusedWithWhatWasFound(String hops, String direct, String budgets, String message)
            throws IOException {
        Path file = save(hops, direct, budgets);

        assertThatThrownBy(() -> NetworkFile.read(file, Optional.empty()))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(file + ": ")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"n.jsonl", "n.mat", "n.npz"})
    void usersLimitsAndListenersAreReadBackWhicheverAxesHaveTheLengthOne(String name) throws IOException {
        Path file = folder.resolve(name);
        for (int shape = 0; shape < 32; shape++) {
            int bits = shape;
            int[] sizes =
                    IntStream.range(0, 5).map(axis -> (bits >> axis & 1) + 1).toArray();
            List<NamedNetwork> networks = IntStream.range(0, sizes[0])
                    .mapToObj(index -> wider(network(index, sizes[1], sizes[2], true), sizes[3], sizes[4]))
                    .toList();

            NetworkFile.write(file, networks.size(), networks::get);

            assertThat(NetworkFile.read(file, Optional.empty()).stream().map(NetworkJsonTest::line))
                    .isEqualTo(networks.stream().map(NetworkJsonTest::line).toList());
        }
    }

    private NamedNetwork wider(NamedNetwork plain, int users, int listenersAndLimits) {
        int relays = plain.network().relays();
        Supplier<double[]> row =
                () -> random.doubles(plain.network().subcarriers()).toArray();
        Supplier<double[][]> hop = () -> Stream.generate(row).limit(relays).toArray(double[][]::new);
        double[][] first = hop.get();
        Supplier<Network> receiver = () -> Network.of(first, hop.get(), row.get());
        Network network = Network.ofUsers(Stream.generate(receiver).limit(users).toList());
        List<Constraint> limits = new ArrayList<>();
        for (String name : List.of("primary-1, slot 2", "Müller 📡").subList(0, listenersAndLimits)) {
            network = network.withListener(name, receiver.get());
            limits.add(Constraint.of(name, network, random.nextDouble())
                    .withSource(row.get())
                    .withRelays(hop.get())
                    .withSecondSource(row.get()));
        }
        return new NamedNetwork(plain.name(), network, plain.budget(), limits);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        5x2x3 | 5x4x2x3 | 5x4x3 | 1 | 5 | K=2, N=3, U=4
        1x2x3 | 1x4x2x3 | 1x4x3 | 1 | 1 | K=2, N=3, U=4
        2x3   | 4x2x3   | 4x3   | 1 | 1 | K=2, N=3, U=4
        5x2   | 5x4x2   | 5x4   | 1 | 5 | K=2, N=1, U=4
        5x1   | 5x4     | 5x4   | 1 | 5 | K=1, N=1, U=4
        2x2   | 2x2x2   | 2x2   | 2 | 2 | K=2, N=1, U=2
        5x2x3 | 5x1x2x3 | 5x1x3 | 1 | 5 | K=2, N=3
        """)
    void theFirstHopTellsTheUserAxisFromTheNetworkAxis(
            String first, String second, String direct, int budgets, int count, String sizes) throws IOException {
        Path file = save("sourceRelay:" + first + " relayDestination:" + second + " direct:" + direct + " totalBudget:"
                + budgets);

        assertThat(NetworkFile.read(file, Optional.empty()))
                .hasSize(count)
                .allSatisfy(named -> assertThat(named.network()).hasToString("Network[" + sizes + "]"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        2x2   | 2x2x2     | 2x2     | ""                              | could be one network, or 2 networks
        5x2x3 | 4x5x2x3   | 4x5x3   | ""                              | [network, user, relay, subcarrier]
        5x2x3 | 5x4x2x3   | 5x3     | ""                              | which do not fit
        1x1x2 | 1x257x1x2 | 1x257x2 | ""                              | more than 256 users
        5x2x3 | 5x2x3     | 5x3     | limitSource:5x3                 | its limits are not complete
        5x2x3 | 5x2x3     | 5x3     | limitMost:5                     | its limits are not complete
        5x2x3 | 5x2x3     | 5x3     | limitMost:5x2 limitSource:5x3   | Expected 5 × 2 × 3: [network, limit, subcarrier]
        5x2x3 | 5x2x3     | 5x3     | listenerSource:5x3              | it has no 'listenerRelays'
        5x2x3 | 5x2x3     | 5x3     | listenerSource:5x3 listenerRelays:5x2x3 listenerName:1 | must be a list of names
        """)
    void usersLimitsAndListenersThatDoNotFitAreRefused(
            String first, String second, String direct, String others, String message) throws IOException {
        Path file = save("sourceRelay:" + first + " relayDestination:" + second + " direct:" + direct
                + " totalBudget:1 " + others);

        assertThatThrownBy(() -> NetworkFile.read(file, Optional.empty()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void networksOfDifferentSizesLeaveNoArrayFileBehind() {
        assertThatThrownBy(() ->
                        NetworkFile.write(folder.resolve("n.mat"), 2, index -> network(index, index + 1, 2, true)))
                .hasMessageContaining("Write a .jsonl file");
        assertThat(folder).isEmptyDirectory();
    }
}
