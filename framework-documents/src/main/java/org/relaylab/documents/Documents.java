package org.relaylab.documents;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import org.relaylab.files.text.TypedText;

/** Reads an experiment file, or a value from the command line. */
public final class Documents {
    private Documents() {}

    /** Reads a YAML or JSON file. */
    public static Node read(Path file) {
        return alone(mistakes -> read(file, mistakes));
    }

    /** Reads a YAML or JSON file. A mistake that leaves the rest readable, such as a duplicate key, is only noted. */
    public static Node read(Path file, Mistakes mistakes) {
        Location whole = Location.of(file);
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(Limits.EXPERIMENT_BYTES + 1);
        } catch (IOException e) {
            throw whole.failure("cannot be read", e);
        }
        if (bytes.length > Limits.EXPERIMENT_BYTES) {
            throw whole.mistake(
                    "is larger than 1 MB, the limit for an experiment. Put networks or taps in files of their own");
        }
        String text = whole.blame(() -> TypedText.decode(bytes));
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".json")
                ? JsonReader.read(text, whole, mistakes)
                : YamlReader.read(text, whole::atLine, mistakes);
    }

    /** Reads YAML text. */
    public static Node yaml(String text, Location whole) {
        return alone(mistakes -> YamlReader.read(text, whole::atLine, mistakes));
    }

    /** Reads one value that has no lines of its own, such as an option's. */
    public static Node value(String text, Location at) {
        return alone(mistakes -> YamlReader.read(text, line -> at, mistakes));
    }

    private static Node alone(Function<Mistakes, Node> reading) {
        Mistakes mistakes = new Mistakes();
        Node node = reading.apply(mistakes);
        mistakes.throwIfAny();
        return node;
    }
}
