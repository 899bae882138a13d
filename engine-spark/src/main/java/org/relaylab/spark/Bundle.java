package org.relaylab.spark;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.experiment.ExperimentReader;
import org.relaylab.core.run.ExperimentModule;
import org.relaylab.core.run.Host;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.documents.Node;
import org.relaylab.documents.Sha256;
import org.relaylab.documents.YamlWriter;
import org.relaylab.host.plugins.Catalog;
import org.relaylab.host.plugins.Origin;
import org.relaylab.host.plugins.PluginFiles;
import org.relaylab.host.plugins.PluginJar;
import org.relaylab.spark.link.Bytes;
import org.relaylab.spark.link.Staging;

/**
 * All that an executor needs of an experiment. It travels in a ZIP file, with the files that it lists and relaylab's
 * own JARs.
 *
 * @param yaml the effective experiment, with a placeholder for each file
 * @param keys a hash of the keys that its values are stored under, and so of all their inputs
 */
record Bundle(String yaml, String keys, List<Plugin> plugins, List<DataFile> files) implements Serializable {
    private static final String CONTENTS = "contents";

    /** A plugin's JAR, or folder. */
    record Plugin(String entry, Origin origin) implements Serializable {}

    /** A file that the experiment names. */
    record DataFile(String entry, String original, String sha256, boolean executable) implements Serializable {
        /** Prefers the very same file at its own path, since a program may need what lies around it. */
        Path find(Path folder) {
            Path own = Path.of(original);
            if (Files.isRegularFile(own)
                    && Files.isReadable(own)
                    && Sha256.of(own).equals(sha256)) {
                return own;
            }
            Path copy = folder.resolve(entry);
            copy.toFile().setExecutable(executable);
            return copy;
        }
    }

    /** Writes an experiment's ZIP file. */
    static void pack(Experiment experiment, List<Path> libraries, Path to) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(to)))) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (Path library : libraries) {
                add(library, Staging.LIBRARIES, zip);
            }
            List<Plugin> plugins = new ArrayList<>();
            for (PluginJar jar : experiment.jars()) {
                String entry = add(jar.path(), "plugins/" + plugins.size(), zip);
                plugins.add(new Plugin(entry, jar.isBundled() ? Origin.BUNDLED : Origin.NAMED));
            }
            // Files of one folder stay together, so that a script finds the others that its command names.
            List<Path> folders =
                    experiment.files().stream().map(Path::getParent).toList();
            List<DataFile> files = new ArrayList<>();
            for (Path file : experiment.files()) {
                String entry = add(file, "files/" + folders.indexOf(file.getParent()), zip);
                files.add(new DataFile(entry, file.toString(), Sha256.of(file), Files.isExecutable(file)));
            }
            zip.putNextEntry(new ZipEntry(CONTENTS));
            zip.write(Bytes.of(new Bundle(
                    experiment.yaml(path -> placeholder(path.toString())), experiment.keys(), plugins, files)));
        }
    }

    /** Adds a file, or a folder with all that it holds, and returns its entry. */
    private static String add(Path path, String folder, ZipOutputStream zip) throws IOException {
        Path entry = Path.of(folder).resolve(path.getFileName());
        Path real = path.toRealPath();
        try (Stream<Path> all = Files.walk(real)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                zip.putNextEntry(
                        new ZipEntry(entry.resolve(real.relativize(file)).toString()));
                Files.copy(file, zip);
            }
        }
        return entry.toString();
    }

    /** Reads the experiment from the folder that its ZIP file was unpacked into, and returns a host that has it. */
    static Host open(Path folder) throws IOException {
        return Bytes.read(Files.readAllBytes(folder.resolve(CONTENTS)), Bundle.class)
                .read(folder);
    }

    private Host read(Path folder) {
        Location at = Location.of(folder.resolve("experiment.yaml"));
        String text = yaml;
        for (DataFile file : files) {
            text = text.replace(
                    placeholder(file.original()), YamlWriter.inline(new Node.FileName(at, file.find(folder))));
        }
        List<PluginJar> jars = plugins.stream()
                .map(plugin -> PluginFiles.load(folder.resolve(plugin.entry()), plugin.origin()))
                .toList();
        Host host = Host.ofWorkerProcess(new Catalog(jars, notice -> {}));
        Experiment experiment = host.get(ExperimentReader.class)
                .read(((Node.Mapping) Documents.yaml(text, at)).without("plugins"), "experiment", List.of());
        if (!experiment.keys().equals(keys)) {
            throw new BadInputException("its inputs are not the same there. Either a plugin JAR or data file changed"
                    + " as the run began, or a command names a file that only the executor has");
        }
        return host.with(new ExperimentModule(experiment));
    }

    private static String placeholder(String path) {
        return "file-" + Sha256.of(path);
    }
}
