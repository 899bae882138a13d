package org.relaylab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;

/** Writes UTF-8 to a standard stream, except to a Windows console, which reads bytes in a code page of its own. */
final class ConsoleWriter extends Writer {
    /** For the signs in relaylab's own text, where a code page lacks them. */
    private static final Map<Character, String> IN_ASCII =
            Map.of('±', "+/-", '−', "-", '×', "x", '²', "^2", 'µ', "u", '…', "...");

    private final Writer stream;
    private final Map<Character, String> replacements = new HashMap<>(IN_ASCII);

    /**
     * Takes the encoding from Java's system properties.
     *
     * @param name {@code stdout} or {@code stderr}
     */
    ConsoleWriter(OutputStream bytes, String name, Properties system) {
        Charset charset = charset(name, system);
        stream = new OutputStreamWriter(bytes, charset);
        replacements.keySet().removeIf(charset.newEncoder()::canEncode);
    }

    /**
     * Java names a console's code page in {@code stdout.encoding}, or in {@code sun.stdout.encoding} before Java 19.
     * For a file, a pipe or a Unix terminal, it leaves the property out or copies {@code native.encoding} into it.
     */
    private static Charset charset(String name, Properties system) {
        String encoding = system.getProperty(name + ".encoding", system.getProperty("sun." + name + ".encoding"));
        if (encoding == null || encoding.equals(system.getProperty("native.encoding"))) {
            return UTF_8;
        }
        try {
            return Charset.forName(encoding);
        } catch (IllegalArgumentException unknown) {
            // Java 17 calls UTF-8's code page cp65001, and has no charset of that name.
            return UTF_8;
        }
    }

    @Override
    public void write(char[] text, int start, int length) throws IOException {
        String part = new String(text, start, length);
        for (Map.Entry<Character, String> sign : replacements.entrySet()) {
            part = part.replace(sign.getKey().toString(), sign.getValue());
        }
        stream.write(part);
    }

    @Override
    public void flush() throws IOException {
        stream.flush();
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}
