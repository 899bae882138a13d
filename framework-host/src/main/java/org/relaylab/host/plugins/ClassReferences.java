package org.relaylab.host.plugins;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * What a class file needs, from its constant pool (Java Virtual Machine Specification, section 4.4).
 *
 * @param javaVersion the Java release that it was built for
 * @param classes the names of the classes that it uses
 */
record ClassReferences(int javaVersion, List<String> classes, List<MethodReference> methods) {
    private static final int MAJOR_VERSION_OF_JAVA_0 = 44;

    /** A method that is called; its descriptor is as the JVM writes it. */
    record MethodReference(String owner, String name, String descriptor) {
        boolean endsProcess() {
            return (owner.equals("java.lang.System") || owner.equals("java.lang.Runtime"))
                    && (name.equals("exit") || name.equals("halt"));
        }
    }

    static ClassReferences read(InputStream bytes) throws IOException {
        DataInputStream in = new DataInputStream(new BufferedInputStream(bytes));
        if (in.readInt() != 0xCAFEBABE) {
            throw new IOException("not a class file");
        }
        int javaVersion = (in.readInt() & 0xFFFF) - MAJOR_VERSION_OF_JAVA_0;
        if (javaVersion > Runtime.version().feature()) {
            return new ClassReferences(javaVersion, List.of(), List.of());
        }
        int count = in.readUnsignedShort();
        String[] text = new String[count];
        int[] tag = new int[count];
        int[] first = new int[count];
        int[] second = new int[count];
        int index = 1;
        while (index < count) {
            tag[index] = in.readUnsignedByte();
            switch (tag[index]) {
                case 1 -> text[index] = in.readUTF();
                case 7, 8, 16, 19, 20 -> first[index] = in.readUnsignedShort();
                case 15 -> in.skipNBytes(3);
                case 5, 6 -> {
                    in.skipNBytes(8);
                    index++; // A long or a double takes two entries.
                }
                default -> {
                    first[index] = in.readUnsignedShort();
                    second[index] = in.readUnsignedShort();
                }
            }
            index++;
        }
        List<String> classes = new ArrayList<>();
        List<MethodReference> methods = new ArrayList<>();
        for (int i = 1; i < count; i++) {
            if (tag[i] == 7 && !text[first[i]].startsWith("[")) {
                classes.add(text[first[i]].replace('/', '.'));
            } else if (tag[i] == 10 || tag[i] == 11) {
                methods.add(new MethodReference(
                        text[first[first[i]]].replace('/', '.'), text[first[second[i]]], text[second[second[i]]]));
            }
        }
        return new ClassReferences(javaVersion, classes, methods);
    }
}
