package org.relaylab.contracts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.relaylab.documents.YamlWriter;
import org.relaylab.documents.io.IoErrors;
import org.relaylab.documents.text.Digits;
import org.relaylab.documents.text.ShellWords;
import org.relaylab.host.options.Spec;
import org.relaylab.host.plugins.Kind;
import org.relaylab.host.plugins.PluginJar;
import org.relaylab.model.networks.NetworkFile;

/** Saves the networks on which a plugin failed, and says how to see the failure again. */
record FailureRecorder(Path folder) {
    /** Returns the lines to add to a failure. The file holds every trial so far, as the fault may need them all. */
    String keep(Spec plugin, ContractCase contractCase, int trial) {
        if (contractCase.input().isPresent()) {
            return "";
        }
        Path file = folder.resolve(
                plugin.offer().kind().word() + "-" + plugin.offer().name() + ".jsonl");
        try {
            Files.createDirectories(folder);
            NetworkFile.write(file, trial + 1, contractCase.problemSet()::draw);
        } catch (IOException e) {
            return "\nIt cannot be saved as " + file + ": " + IoErrors.cause(e);
        }
        return "\nIt is the last line of " + file + "."
                + (contractCase.spec().offer().kind() == Kind.ALLOCATOR
                        ? " To see it again:\n    " + solve(file, plugin, contractCase)
                        : "");
    }

    private static String solve(Path file, Spec plugin, ContractCase contractCase) {
        PluginJar jar = plugin.offer().jar();
        Path here = Path.of("").toAbsolutePath();
        // Under the test kit there are only classes so far, and their JAR will lie beside them.
        Path path = jar.isIsolated() ? jar.path() : jar.path().resolve("..").normalize();
        String build = jar.isIsolated() ? "" : "mvn -q package -DskipTests && ";
        ProblemSet problemSet = contractCase.problemSet();
        Variant variant = problemSet.variant();
        return build + "relaylab solve " + ShellWords.quote(file.toString())
                + flag("plugins", path.startsWith(here) && !path.equals(here) ? here.relativize(path) : path)
                + flag("allocator", YamlWriter.inline(contractCase.spec().effective()))
                + flag("protocol", problemSet.protocolName())
                + flag("seed", Networks.SEED)
                + flag("time-limit", Digits.full(problemSet.timeLimit().value()) + "s")
                + (variant.hasOwnObjective() ? flag("objective", variant.objective()) : "")
                + (variant.minRate() > 0 ? flag("min-rate", Digits.full(variant.minRate()) + " bit/s/Hz") : "");
    }

    private static String flag(String name, Object value) {
        return " --" + name + " " + ShellWords.quote(value.toString());
    }
}
