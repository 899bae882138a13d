package org.relaylab.host.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/**
 * What a class file needs, from its constant pool (Java Virtual Machine Specification, section 4.4).
 *
 * @param javaVersion the Java release that it was built for
 * @param classes the names of the classes that it uses
 */
record ClassReferences(int javaVersion, List<String> classes, List<MethodReference> methods) {
    private static final int MAJOR_VERSION_OF_JAVA_0 = 44;
    private static final int CLASS = 7;
    private static final int METHOD = 10;
    private static final int INTERFACE_METHOD = 11;

    /** A method that is called; its descriptor is as the JVM writes it. */
    record MethodReference(String owner, String name, String descriptor) {
        boolean endsProcess() {
            return (owner.equals("java.lang.System") || owner.equals("java.lang.Runtime"))
                    && (name.equals("exit") || name.equals("halt"));
        }
    }

    static ClassReferences read(InputStream in) throws IOException {
        byte[] bytes = in.readAllBytes();
        ByteBuffer header = ByteBuffer.wrap(bytes);
        if (header.getInt(0) != 0xCAFEBABE) {
            throw new IOException("not a class file");
        }
        int javaVersion = header.getShort(6) - MAJOR_VERSION_OF_JAVA_0;
        // ASM refuses a version that it does not know, though the constant pool is the same in all.
        header.putShort(6, (short) Opcodes.V17);
        ClassReader pool = new ClassReader(bytes);
        char[] buffer = new char[pool.getMaxStringLength()];
        List<String> classes = new ArrayList<>();
        List<MethodReference> methods = new ArrayList<>();
        for (int index = 1; index < pool.getItemCount(); index++) {
            int item = pool.getItem(index);
            int tag = item == 0 ? 0 : pool.readByte(item - 1); // A long or a double leaves the next entry unused.
            if (tag == CLASS && !pool.readUTF8(item, buffer).startsWith("[")) {
                classes.add(pool.readUTF8(item, buffer).replace('/', '.'));
            } else if (tag == METHOD || tag == INTERFACE_METHOD) {
                int signature = pool.getItem(pool.readUnsignedShort(item + 2));
                methods.add(new MethodReference(
                        pool.readClass(item, buffer).replace('/', '.'),
                        pool.readUTF8(signature, buffer),
                        pool.readUTF8(signature + 2, buffer)));
            }
        }
        return new ClassReferences(javaVersion, classes, methods);
    }
}
