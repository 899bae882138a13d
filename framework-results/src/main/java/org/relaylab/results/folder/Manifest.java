package org.relaylab.results.folder;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What produced a result folder: its {@code manifest.json}.
 *
 * @param format the version of the folder's format
 * @param relaylab relaylab's version
 * @param jdk the Java runtime's vendor and version
 * @param plugins each plugin JAR that the experiment uses
 * @param files each data file that it uses
 * @param partial whether trials are still to be computed
 */
public record Manifest(
        int format, String relaylab, String jdk, List<Input> plugins, List<Input> files, boolean partial) {
    /** The format that this version writes. */
    public static final int FORMAT = 1;

    /** Returns the plugins, then the files. */
    public Stream<Input> inputs() {
        return Stream.concat(plugins.stream(), files.stream());
    }

    /** Returns this manifest with another value for {@link #partial()}. */
    public Manifest withPartial(boolean value) {
        return new Manifest(format, relaylab, jdk, plugins, files, value);
    }

    /** Returns this manifest with each input's path changed. */
    Manifest withPaths(UnaryOperator<String> change) {
        UnaryOperator<List<Input>> changed = inputs -> inputs.stream()
                .map(input -> new Input(input.name(), change.apply(input.path()), input.sha256()))
                .toList();
        return new Manifest(format, relaylab, jdk, changed.apply(plugins), changed.apply(files), partial);
    }

    /**
     * A file that the numbers or the figures depend on.
     *
     * @param name the file's name
     * @param path its path from the result folder, or its bare name if it is installed, as a bundled JAR is. It is absolute
     *     until a folder stores it, and in the folders of the first release.
     */
    public record Input(String name, String path, String sha256) {}
}
