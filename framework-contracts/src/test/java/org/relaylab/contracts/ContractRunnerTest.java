package org.relaylab.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.api.Extension;
import org.relaylab.api.Objective;
import org.relaylab.api.Plugin;
import org.relaylab.api.Protocol;
import org.relaylab.api.RelayPath;
import org.relaylab.api.Setup;
import org.relaylab.api.units.Seconds;
import org.relaylab.host.options.Binder;
import org.relaylab.host.options.InputFiles;
import org.relaylab.host.options.Spec;
import org.relaylab.host.plugins.Catalog;
import org.relaylab.host.plugins.Kind;

/** The rules that hold for every kind of plugin, shown on protocols. */
class ContractRunnerTest {
    private static final Seconds LIMIT = new Seconds(60);

    private final AtomicInteger shared = new AtomicInteger();
    private final Plugin plugins = () -> List.of(
            offer("steady", () -> path -> 1),
            offer("shares", () -> path -> shared.incrementAndGet()),
            offer("remembers", () -> {
                AtomicInteger own = new AtomicInteger();
                return path -> own.incrementAndGet();
            }),
            offer("throws", () -> path -> Integer.parseInt("x")),
            offer("choosy", Choosy::new));

    private static final class Choosy implements Protocol {
        @Override
        public double snr(RelayPath path) {
            return 1;
        }

        @Override
        public void check(Setup setup) {
            throw new IllegalArgumentException("it needs 64 subcarriers");
        }
    }

    private static Extension<?> offer(String name, Supplier<Protocol> factory) {
        return Extension.of(Protocol.class, name, "", factory);
    }

    @ParameterizedTest
    @CsvSource({
        "steady, PASSED, 1 case",
        "shares, FAILED, is not repeatable",
        "remembers, FAILED, keeps state between trials",
        "throws, FAILED, It is the last line of",
        "choosy, SKIPPED, it needs 64 subcarriers"
    })
    void aPluginMustAnswerEachTrialAlikeInEveryInstance(
            String name, CheckResult.Status status, String message, @TempDir Path folder) {
        Catalog catalog = new Catalog(List.of(), notice -> {}).with(plugins);
        Spec spec = new Binder(catalog, new InputFiles(false)).plugin(name, Kind.PROTOCOL, name);
        ProblemSet problems = new ProblemSet(
                Networks.ordinary(1, 1), Variant.PLAIN, "none", path -> 0, Objective.sumRate(), List.of(), LIMIT);
        ContractCase snr = ContractCase.onNetworks(
                spec,
                problems,
                (instance, trial) -> ""
                        + ((Protocol) instance)
                                .snr(RelayPath.of(problems.draw(trial).network(), 0, 0, 0, 1, 1)));

        CheckResult result = new ContractRunner(spec, new FailureRecorder(folder), LIMIT).of(List.of(snr));

        assertThat(result.status()).isEqualTo(status);
        assertThat(result.message()).contains(message);
    }
}
