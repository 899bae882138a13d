package org.relaylab.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** SHA-256, in hexadecimal: what tells whether an input has changed. */
public final class Sha256 {
    private Sha256() {}

    /** Hashes text. */
    public static String of(String text) {
        return HexFormat.of().formatHex(digest().digest(text.getBytes(UTF_8)));
    }

    /** Hashes a file's bytes, or the names and bytes of all files under a folder. */
    public static String of(Path path) {
        try {
            if (Files.isDirectory(path)) {
                // A walk does not enter a link to a folder.
                Path real = path.toRealPath();
                try (Stream<Path> files = Files.walk(real)) {
                    return of(files.filter(Files::isRegularFile)
                            .sorted()
                            .map(file -> real.relativize(file) + " " + of(file))
                            .collect(Collectors.joining("\n")));
                }
            }
            MessageDigest digest = digest();
            try (InputStream in = new DigestInputStream(Files.newInputStream(path), digest)) {
                in.transferTo(OutputStream.nullOutputStream());
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException e) {
            throw Location.of(path).failure("cannot be read", e);
        }
    }

    private static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }
}
