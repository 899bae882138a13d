package org.relaylab.host.plugins;

import java.util.Arrays;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Sends a class's calls of {@code System.exit}, {@code Runtime.exit} and {@code Runtime.halt} to {@link Exits}, since
 * Java can no longer refuse them. Each new call takes the same operands as the old one, so nothing else changes.
 */
final class ExitRewriter extends MethodVisitor {
    private static final String EXITS = Type.getInternalName(Exits.class);

    private ExitRewriter(MethodVisitor next) {
        super(Opcodes.ASM9, next);
    }

    static byte[] rewrite(byte[] classFile) {
        ClassReader reader = new ClassReader(classFile);
        ClassWriter writer = new ClassWriter(reader, 0);
        reader.accept(
                new ClassVisitor(Opcodes.ASM9, writer) {
                    @Override
                    public MethodVisitor visitMethod(
                            int access, String name, String descriptor, String signature, String[] exceptions) {
                        return new ExitRewriter(super.visitMethod(access, name, descriptor, signature, exceptions));
                    }
                },
                0);
        return writer.toByteArray();
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
        if (endsProcess(owner, name, descriptor)) {
            super.visitMethodInsn(Opcodes.INVOKESTATIC, EXITS, name, newDescriptor(owner), false);
        } else {
            super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
        }
    }

    /** A method reference, such as {@code System::exit}, is an argument of this instruction. */
    @Override
    public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
        super.visitInvokeDynamicInsn(
                name,
                descriptor,
                bootstrap,
                Arrays.stream(arguments).map(ExitRewriter::redirect).toArray());
    }

    private static Object redirect(Object constant) {
        return constant instanceof Handle method && endsProcess(method.getOwner(), method.getName(), method.getDesc())
                ? new Handle(Opcodes.H_INVOKESTATIC, EXITS, method.getName(), newDescriptor(method.getOwner()), false)
                : constant;
    }

    private static boolean endsProcess(String owner, String name, String descriptor) {
        return new ClassReferences.MethodReference(owner.replace('/', '.'), name, descriptor).endsProcess();
    }

    private static String newDescriptor(String owner) {
        return owner.equals("java/lang/Runtime") ? "(Ljava/lang/Runtime;I)V" : "(I)V";
    }
}
