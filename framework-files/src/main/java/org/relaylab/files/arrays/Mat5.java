package org.relaylab.files.arrays;

/**
 * The codes of MAT v5, which {@code save -v6} and {@code -v7} write too. After a header come elements, each a tag
 * (type and length) and its bytes, padded to a multiple of 8. A variable is a matrix element that holds further
 * elements: flags with its class, shape, name, real parts and imaginary parts.
 */
final class Mat5 {
    static final int HEADER_BYTES = 128;
    static final int TAG_BYTES = 8;

    static final int INT8 = 1;
    static final int UINT16 = 4;
    static final int INT32 = 5;
    static final int UINT32 = 6;
    static final int DOUBLE = 9;
    static final int INT64 = 12;
    static final int MATRIX = 14;
    static final int COMPRESSED = 15;
    static final int UTF16 = 17;
    static final int UTF32 = 18;

    static final int CELL_CLASS = 1;
    static final int STRUCT_CLASS = 2;
    static final int CHAR_CLASS = 4;
    static final int SPARSE_CLASS = 5;
    static final int DOUBLE_CLASS = 6;
    static final int INT64_CLASS = 14;
    static final int UINT64_CLASS = 15;
    static final int OPAQUE_CLASS = 17;

    static final int LOGICAL_FLAG = 0x200;
    static final int COMPLEX_FLAG = 0x800;

    private Mat5() {}

    /** A matrix is a multiple of 8 long, but Octave 7 counts 4 bytes too many for a tiny matrix of characters. */
    static long matrixLength(long claimed) {
        return claimed & ~7L;
    }

    static int padding(long length) {
        return (int) (-length & 7);
    }
}
