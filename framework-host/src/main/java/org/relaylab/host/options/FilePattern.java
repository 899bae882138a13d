package org.relaylab.host.options;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.relaylab.documents.Node;
import org.relaylab.documents.Values;
import org.relaylab.model.networks.SizeLimits;

/** Expands a pattern such as {@code weights/*.npz} in a list of files. */
final class FilePattern {
    /** The folders before the first wildcard, and the rest. */
    private static final Pattern PARTS = Pattern.compile("([^*?\\[]*/)?([^*?\\[/]*[*?\\[].*)");

    private FilePattern() {}

    /** Returns the files that match, in order of their names. What is no pattern is returned as it is. */
    static List<Node> expand(Node written) {
        if (!(written instanceof Node.Scalar)) {
            return List.of(written);
        }
        Matcher parts = PARTS.matcher(written.text().replace('\\', '/'));
        if (!parts.matches() || isFile(written)) {
            return List.of(written);
        }
        Path folder = Values.path(new Node.Scalar(written.at(), parts.group(1) == null ? "." : parts.group(1)));
        List<Node> files = matches(folder, parts.group(2), written).stream()
                .<Node>map(file -> new Node.FileName(written.at(), file))
                .toList();
        if (files.isEmpty()) {
            throw written.at()
                    .mistake("no file matches " + written.text() + ". Paths here are relative to "
                            + written.at().folder());
        }
        return files;
    }

    private static boolean isFile(Node written) {
        // Windows allows no wildcard in a path.
        return !written.text().matches(".*[*?].*") && Files.isRegularFile(Values.path(written));
    }

    private static List<Path> matches(Path folder, String pattern, Node written) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        // As in Python, **/ also stands for no folder at all.
        String glob = "glob:" + pattern.replace("**/", "{**/,}");
        PathMatcher matcher = written.at().blame(() -> folder.getFileSystem().getPathMatcher(glob));
        int depth = pattern.contains("**") ? Integer.MAX_VALUE : pattern.split("/", -1).length;
        // With the dot, the walk also enters a folder that is a link.
        try (Stream<Path> all = Files.walk(folder.resolve("."), depth)) {
            return all.map(Path::normalize)
                    .filter(file -> Files.isRegularFile(file) && matcher.matches(folder.relativize(file)))
                    .limit(SizeLimits.SUBCARRIERS + 1L)
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw written.at()
                    .mistake("the files under " + folder + " cannot be listed. Check their permissions")
                    .because(e);
        }
    }
}
