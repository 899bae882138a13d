package org.relaylab.testkit;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.relaylab.api.Plugin;
import org.relaylab.api.units.Seconds;
import org.relaylab.contracts.CheckResult;
import org.relaylab.contracts.Contracts;
import org.relaylab.core.run.Host;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.documents.Node;
import org.relaylab.host.plugins.Catalog;
import org.relaylab.host.plugins.PluginJar;

/**
 * Tests every plugin of your project against the contract of its extension point, as {@code relaylab verify} does.
 * Inherit it, and there is nothing more to write:
 *
 * <pre>{@code
 * class MyPairingTest extends PluginContract {}
 * }</pre>
 *
 * <p>The plugins are those that your {@code META-INF/services/org.relaylab.api.Plugin} names. They are set against the
 * bundled ones, so the POM {@code bundled-plugins} must be a dependency at test scope. A network on which one
 * fails is saved under {@code target/verify}.
 */
public abstract class PluginContract {
    /** Makes the test. */
    protected PluginContract() {}

    /**
     * Returns the configurations to test, as an experiment writes them: {@code "{type: my-rule, weight: 2}"}. By
     * default there are none, and each plugin is tested with its defaults, or skipped if it has a required option.
     * Paths are relative to the project's folder.
     */
    protected List<String> configurations() {
        return List.of();
    }

    /**
     * Returns the protocols to try the plugins under, as an experiment writes them. By default there are none, and they
     * are tried under {@code af} and {@code df}.
     */
    protected List<String> protocols() {
        return List.of();
    }

    /** Returns how long a plugin may take over one small network. Raise it to stop at breakpoints. */
    protected Seconds timeLimit() {
        return Contracts.TIME_LIMIT;
    }

    /** Returns a test for each plugin, or for each of its configurations. */
    @TestFactory
    protected final Stream<DynamicTest> keepsItsContract() {
        Catalog catalog = Catalog.ofClassPath(notice -> {});
        PluginJar project = catalog.jars().stream()
                .filter(jar -> !jar.isBundled())
                .findFirst()
                .orElseThrow(() -> new AssertionError(
                        "this project declares no plugin. Write the full name of its Plugin class into src/main/resources/META-INF/services/"
                                + Plugin.class.getName()));
        List<Node> configured = configurations().stream()
                .map(text -> Documents.value(text, Location.of("configurations()")))
                .toList();
        List<Node> under = protocols().stream()
                .map(text -> Documents.value(text, Location.of("protocols()")))
                .toList();
        // The commands are the author's own.
        Contracts contracts =
                new Contracts(Host.of(catalog, true, warning -> {}), timeLimit(), Path.of("target", "verify"), under);
        return contracts.of(project, configured).stream()
                .map(check -> DynamicTest.dynamicTest(check.name(), () -> report(check)));
    }

    private static void report(Contracts.Check check) {
        CheckResult result = check.result().get();
        String message = check.name() + ": " + result.message();
        if (result.status() == CheckResult.Status.FAILED) {
            throw new AssertionError(message, result.cause().orElseThrow());
        }
        Assumptions.assumeTrue(result.status() == CheckResult.Status.PASSED, message);
    }
}
