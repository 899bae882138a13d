package org.relaylab.results.folder;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relaylab.documents.Location;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Sha256;
import org.relaylab.documents.YamlWriter;
import org.relaylab.documents.io.FileTrees;
import org.relaylab.documents.io.InputCopy;

/** Makes a result folder independent of its place: it gets a copy of each input, and a description with no absolute path. */
public final class StoredInputs {
    private StoredInputs() {}

    /** Copies the inputs that a description names by absolute paths, and returns it with their names in the folder. */
    static Description store(Description description, Path resultFolder) throws IOException {
        Path folder = resultFolder.toAbsolutePath().normalize();
        List<Manifest.Input> absolute =
                description.manifest().inputs().filter(StoredInputs::isAbsolute).toList();
        List<Manifest.Input> own =
                absolute.stream().filter(input -> needsCopy(input, description)).toList();
        // The copies that it names already keep their places.
        Stream<Path> kept = copied(description).stream().map(input -> copyOf(input, folder));
        Map<Path, String> chosen = InputNames.choose(
                Stream.concat(own.stream().map(StoredInputs::pathOf), kept).toList(),
                folder,
                Path.of("").toAbsolutePath());
        Map<String, String> names = new HashMap<>();
        for (Manifest.Input input : absolute) {
            String name = chosen.getOrDefault(pathOf(input), input.name());
            names.put(input.path(), name);
            Optional<Path> copy = InputCopy.of(folder, name);
            if (copy.isPresent()) {
                copy(input, pathOf(input), copy.get());
            }
        }
        return renamed(description, names);
    }

    /** Copies one result folder's inputs into another, and returns the description that fits there. */
    public static Description transfer(Description description, Path from, Path to) throws IOException {
        for (Manifest.Input input : copied(description)) {
            copy(input, copyOf(input, from), copyOf(input, to));
        }
        // The way up to an original is the same only from folders that lie side by side.
        return Location.of(from).folder().equals(Location.of(to).folder()) ? description : withCopiesOnly(description);
    }

    /** Returns the inputs of which a folder with this description has copies. */
    public static List<Manifest.Input> copied(Description description) {
        return description
                .manifest()
                .inputs()
                .filter(input -> !isAbsolute(input)
                        && InputCopy.of(Path.of(""), input.path()).isPresent())
                .toList();
    }

    /** Returns where a folder has its copy of one of the {@link #copied} inputs. */
    public static Path copyOf(Manifest.Input input, Path folder) {
        return InputCopy.of(folder, input.path()).orElseThrow();
    }

    /** Returns a description that names each input by its copy, and so nothing outside its folder. */
    public static Description withCopiesOnly(Description description) {
        Path anywhere = Path.of("").toAbsolutePath();
        Map<String, String> names = new HashMap<>();
        copied(description)
                .forEach(input -> names.put(input.path(), FileTrees.relativeName(anywhere, copyOf(input, anywhere))));
        return renamed(description, names);
    }

    /** Refuses a folder whose copies are not the inputs that gave its results. They are named as in another folder. */
    public static void require(Description description, Path folder, Path namedAs, String advice) {
        Mistakes mistakes = new Mistakes();
        for (Manifest.Input input : copied(description)) {
            if (!matches(input, copyOf(input, folder))) {
                Path copy = copyOf(input, namedAs);
                mistakes.add(Location.of(copy)
                        .mistake((Files.exists(copy)
                                        ? "this has changed since the results were computed. "
                                        : "this input is missing. ")
                                + advice));
            }
        }
        mistakes.throwIfAny();
    }

    /** Returns whether an input has an absolute path, on this kind of system or another. */
    private static boolean isAbsolute(Manifest.Input input) {
        return input.path().matches("(?s)([/\\\\]|[A-Za-z]:).*");
    }

    /** Returns whether a file or folder holds what an input held when the experiment ran. */
    private static boolean matches(Manifest.Input input, Path path) {
        return (Files.isRegularFile(path) || Files.isDirectory(path))
                && Sha256.of(path).equals(input.sha256());
    }

    private static void copy(Manifest.Input input, Path from, Path to) throws IOException {
        if (!to.startsWith(from) && !from.startsWith(to) && !matches(input, to) && matches(input, from)) {
            FileTrees.replace(from, to);
        }
    }

    /** A bundled JAR is in the manifest, but not in the experiment. */
    private static boolean needsCopy(Manifest.Input input, Description description) {
        String written = inYaml(input.path());
        return description.manifest().files().contains(input)
                ? !(isInstalledProgram(pathOf(input))
                        && description.experiment().contains("[" + written))
                : description.experiment().contains(written);
    }

    /** A copy of a program such as Python would lack its libraries. So it is named as the PATH finds it. */
    private static boolean isInstalledProgram(Path file) {
        Path folder = file.resolveSibling("");
        return Files.isExecutable(file)
                && (Stream.of("pyvenv.cfg", "conda-meta")
                                .map(folder::resolveSibling)
                                .anyMatch(Files::exists)
                        || Arrays.asList(
                                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                                .contains(folder.toString()));
    }

    private static Path pathOf(Manifest.Input input) {
        return Path.of(input.path()).toAbsolutePath().normalize();
    }

    private static Description renamed(Description description, Map<String, String> names) {
        if (names.isEmpty()) {
            return description;
        }
        Map<String, String> written = new HashMap<>();
        names.forEach((before, after) -> written.put(inYaml(before), inYaml(after)));
        String wholeValue = written.keySet().stream()
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(?<=[:,-] |\\[)(?:", ")(?=[,\\]}\\n])"));
        String experiment = Pattern.compile(wholeValue)
                .matcher(description.experiment())
                .replaceAll(found -> Matcher.quoteReplacement(written.getOrDefault(found.group(), found.group())));
        return new Description(
                experiment,
                description.manifest().withPaths(path -> names.getOrDefault(path, path)),
                description.plan(),
                description.shards());
    }

    private static String inYaml(String path) {
        return YamlWriter.inline(new Node.Scalar(Location.of("a path"), path, true));
    }
}
