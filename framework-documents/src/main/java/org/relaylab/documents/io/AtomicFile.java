package org.relaylab.documents.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a file under another name and then moves it into place, so that no reader ever meets half of it. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Writes content to a stream. */
    public interface Content<T> {
        /** Writes all of it. */
        void writeTo(T out) throws IOException;
    }

    /** Writes bytes, and replaces any file of that name. */
    public static void bytes(Path file, Content<OutputStream> content) throws IOException {
        Path draft = file.resolveSibling("." + file.getFileName() + ".draft");
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft), 1 << 16)) {
                content.writeTo(out);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Writes UTF-8 text, and replaces any file of that name. */
    public static void text(Path file, Content<Writer> content) throws IOException {
        bytes(file, out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
            content.writeTo(writer);
            writer.flush();
        });
    }
}
