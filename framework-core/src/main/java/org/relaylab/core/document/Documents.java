package org.relaylab.core.document;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.relaylab.files.text.TypedText;

/** Reads an experiment file, or a value from the command line. */
public final class Documents {
    private Documents() {}

    /** Reads a YAML or JSON file. */
    public static Node read(Path file) {
        Location whole = Location.of(file);
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(Limits.EXPERIMENT_BYTES + 1);
        } catch (IOException e) {
            throw whole.mistake("cannot be read: " + FileTrouble.cause(e)).because(e);
        }
        if (bytes.length > Limits.EXPERIMENT_BYTES) {
            throw whole.mistake(
                    "is larger than 1 MB, the limit for an experiment. Put networks or taps in files of their own");
        }
        String text = whole.blame(() -> TypedText.decode(bytes));
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".json")
                ? JsonReader.read(text, whole)
                : yaml(text, whole);
    }

    /** Reads YAML text. */
    public static Node yaml(String text, Location whole) {
        return YamlReader.read(text, whole);
    }

    /** Reads one value that has no lines of its own, such as an option's. */
    public static Node value(String text, Location at) {
        return YamlReader.read(text, at).movedTo(at);
    }
}
