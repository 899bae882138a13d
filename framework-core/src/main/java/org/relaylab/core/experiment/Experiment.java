package org.relaylab.core.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.relaylab.documents.Node;
import org.relaylab.documents.Sha256;
import org.relaylab.documents.YamlWriter;
import org.relaylab.host.options.InputFiles;
import org.relaylab.host.plugins.Installation;
import org.relaylab.host.plugins.PluginJar;
import org.relaylab.results.folder.Description;
import org.relaylab.results.folder.Manifest;
import org.relaylab.results.study.Plan;
import org.relaylab.results.study.Study;
import org.relaylab.results.summary.ExperimentText;

/**
 * An experiment whose every sweep point was checked. Points are read again when wanted, since there may be 10,000.
 *
 * @param plan what it compares, and under which keys that is stored
 * @param jars the plugin JARs that it uses, bundled ones too
 * @param files the data files that it reads, overlays too
 * @param overlays the files that its figures draw. No trial depends on them.
 * @param mostGains about how many numbers its largest problem holds, with all users, listeners and limits
 */
public record Experiment(
        Plan plan,
        IntFunction<Scenario> scenarios,
        Node.Mapping effective,
        List<PluginJar> jars,
        List<Path> files,
        List<Path> overlays,
        InputFiles hashes,
        long mostGains,
        Set<Integer> needOutcomes) {

    /** Returns what it compares. */
    public Study study() {
        return plan.study();
    }

    /** Returns one sweep point. */
    public Scenario scenario(int point) {
        return scenarios.apply(point);
    }

    /** Returns it with its training networks. They are for drawing, and not for a run. */
    public Experiment training() {
        return new Experiment(
                plan,
                point -> Scenarios.training(scenario(point), point),
                effective,
                jars,
                files,
                overlays,
                hashes,
                mostGains,
                needOutcomes);
    }

    /** Returns it as YAML with every default filled in, and each file and added JAR named as the function says. */
    public String yaml(Function<Path, String> fileNames) {
        return YamlWriter.document(effective, fileNames);
    }

    /** Returns whether a metric reads more of an outcome than the scores that every run stores. */
    public boolean needsOutcome(int metric) {
        return needOutcomes.contains(metric);
    }

    /** Returns what a result folder says of it, when its trials are split into so many shards. */
    public Description describe(int shards) {
        return new Description(yaml(Path::toString), manifest(), plan, shards);
    }

    /** Returns a hash of the keys that its values are stored under, and so of all their inputs. */
    public String keys() {
        return Sha256.of(plan.points().toString());
    }

    /** Returns what it says of its plugins, for messages. */
    public ExperimentText text() {
        return new ExperimentText(effective);
    }

    /** Returns its inputs, with their hashes. */
    public Manifest manifest() {
        return new Manifest(
                Manifest.FORMAT,
                Installation.version(),
                System.getProperty("java.vendor") + " " + Runtime.version(),
                jars.stream().map(jar -> input(jar.path(), jar.sha256())).toList(),
                files.stream().map(file -> input(file, hashes.sha256(file))).toList(),
                false);
    }

    private static Manifest.Input input(Path path, String sha256) {
        return new Manifest.Input(String.valueOf(path.getFileName()), path.toString(), sha256);
    }
}
