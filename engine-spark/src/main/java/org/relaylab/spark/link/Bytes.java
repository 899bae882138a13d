package org.relaylab.spark.link;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;

/** Carries values between processes and class loaders. Both ends have the same JARs, so no format need stay fixed. */
public final class Bytes {
    private static final ObjectInputFilter PLAIN_VALUES =
            ObjectInputFilter.Config.createFilter("org.relaylab.**;java.lang.*;java.util.*;!*");

    private Bytes() {}

    /** Returns a value's bytes. */
    public static byte[] of(Serializable value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Returns the value that some bytes hold. */
    public static <T> T read(byte[] bytes, Class<T> type) {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            in.setObjectInputFilter(PLAIN_VALUES);
            return type.cast(in.readObject());
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("these bytes hold no " + type.getSimpleName(), e);
        }
    }
}
