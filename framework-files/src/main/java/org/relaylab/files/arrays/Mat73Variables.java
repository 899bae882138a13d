package org.relaylab.files.arrays;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.CompoundDataType.CompoundDataMember;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import io.jhdf.object.datatype.Reference;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** A MAT v7.3 file: HDF5, with a data set for each variable, whose axes are in reverse order. */
final class Mat73Variables implements FileVariables {
    private static final Pattern NUMERIC_CLASS = Pattern.compile("double|single|logical|canonical empty|u?int\\d+");

    /** HDF5's own filters are deflate, shuffle and a checksum, and MATLAB uses no others. */
    private static final int LAST_FILTER = 3;

    private final HdfFile file;
    private final List<String> names;
    private final Map<Long, Node> elementAtAddress = new HashMap<>();

    private Mat73Variables(HdfFile file, List<String> names) {
        this.file = file;
        this.names = names;
    }

    static FileVariables open(Path path) throws IOException {
        HdfFile file = decode(() -> new HdfFile(path));
        try {
            // Names such as #refs# hold the insides of cells and objects.
            return new Mat73Variables(
                    file,
                    decode(() -> file.getChildren().keySet().stream()
                            .filter(name -> !name.startsWith("#"))
                            .toList()));
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    /** The library trusts the file, so damage can end in any of these. */
    private static <T> T decode(Supplier<T> step) throws IOException {
        try {
            return step.get();
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            throw new IOException("its HDF5 structure is damaged, or too large for the memory", e);
        }
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public NumericArray read(String name) throws IOException {
        return numbers(decode(() -> file.getChild(name)));
    }

    @Override
    public NumericArray gather(String name, FieldPath fields) throws IOException {
        return gather(decode(() -> file.getChild(name)), fields);
    }

    @Override
    public List<String> strings(String name) throws IOException {
        Node node = decode(() -> file.getChild(name));
        if (!(node instanceof DatasetBase data && decode(data::getDataType) instanceof Reference)) {
            return characterRows(node);
        }
        Names.requireFew(claim(data, Long.BYTES, false).size());
        List<String> strings = new ArrayList<>();
        for (long address : decode(() -> (long[]) data.getDataFlat())) {
            strings.add(String.join(" ", characterRows(element(address))));
        }
        return strings;
    }

    private static List<String> characterRows(Node node) throws IOException {
        if (!(node instanceof DatasetBase data) || !matlabClass(node).equals("char")) {
            throw Names.notText();
        }
        if (decode(node::getAttributes).containsKey("MATLAB_empty")) {
            return List.of();
        }
        NumericArray characters = values(data, false);
        int[] shape = characters.shape();
        if (shape.length != 2) {
            throw Names.notText();
        }
        return Names.rows(shape[0], shape[1], (row, column) -> (int) characters.real(row * shape[1] + column));
    }

    private static String matlabClass(Node node) throws IOException {
        Attribute declared = decode(node::getAttributes).get("MATLAB_class");
        return declared == null ? "double" : decode(() -> String.valueOf(declared.getData()));
    }

    /** A struct is a group. A cell array, and each field of a struct array, is a data set of references. */
    private NumericArray gather(Node node, FieldPath path) throws IOException {
        if (node instanceof Group struct && !decode(node::getAttributes).containsKey("MATLAB_sparse")) {
            String field =
                    path.choose(decode(() -> List.copyOf(struct.getChildren().keySet())));
            return gather(decode(() -> struct.getChild(field)), path.intoField(field));
        }
        if (node instanceof DatasetBase data && decode(data::getDataType) instanceof Reference) {
            long[] shape = Arrays.stream(claim(data, Long.BYTES, false).shape())
                    .asLongStream()
                    .toArray();
            long[] addresses = decode(() -> (long[]) data.getDataFlat());
            PrimitiveIterator.OfLong next = Arrays.stream(addresses).iterator();
            return Elements.join(shape, addresses.length, () -> gather(element(next.nextLong()), path.intoCell()));
        }
        NumericArray numbers = numbers(node);
        if (numbers.size() > 0) {
            path.requireEnd();
        }
        return numbers;
    }

    private Node element(long address) throws IOException {
        if (elementAtAddress.isEmpty()) {
            for (Node each :
                    decode(() -> ((Group) file.getChild("#refs#")).getChildren().values())) {
                if (!each.isLink()) {
                    elementAtAddress.put(decode(each::getAddress), each);
                }
            }
        }
        Node element = elementAtAddress.get(address);
        if (element == null) {
            throw new IOException("one of its elements is missing");
        }
        return element;
    }

    private static NumericArray numbers(Node node) throws IOException {
        if (node.isLink()) {
            throw FileVariables.notNumeric("a link");
        }
        Map<String, Attribute> attributes = decode(node::getAttributes);
        String matlabClass = matlabClass(node);
        if (!NUMERIC_CLASS.matcher(matlabClass).matches()) {
            throw FileVariables.notNumeric("of the class " + matlabClass);
        }
        if (!(node instanceof DatasetBase data)) {
            throw FileVariables.notNumeric(attributes.containsKey("MATLAB_sparse") ? "a sparse matrix" : "a struct");
        }
        // An empty array stores its shape in place of its values.
        return attributes.containsKey("MATLAB_empty")
                ? new NumericArray(new int[2], new double[0], null, false)
                : values(data, matlabClass.equals("logical"));
    }

    private static NumericArray values(DatasetBase data, boolean isLogical) throws IOException {
        DataType whole = decode(data::getDataType);
        boolean isComplex = whole instanceof CompoundDataType;
        DataType part = whole instanceof CompoundDataType pair ? partOf(pair) : whole;
        NumberType type = numberType(part);
        Claim claim = claim(data, whole.getSize(), isComplex);
        ByteBuffer bytes = decode(data::getDataBuffer);
        if (bytes == null || bytes.remaining() != (long) claim.size() * whole.getSize()) {
            throw new IOException("its values do not fit its shape");
        }
        double[] real = claim.allocate();
        double[] imaginary = isComplex ? claim.allocate() : null;
        type.read(bytes.order(((OrderedDataType) part).getByteOrder()), new Walk(claim.shape(), true), real, imaginary);
        return new NumericArray(claim.shape(), real, imaginary, isLogical);
    }

    private static Claim claim(DatasetBase data, int bytesEach, boolean isComplex) throws IOException {
        long[] reversed = decode(data::getDimensionsAsLong);
        long[] shape = new long[reversed.length];
        Arrays.setAll(shape, axis -> reversed[reversed.length - 1 - axis]);
        long stored =
                Math.min(decode(data::getStorageInBytes), data.getHdfFile().size());
        int memoryEach = isComplex ? 2 * Double.BYTES : Double.BYTES;
        if (!(data instanceof ChunkedDataset chunked)) {
            return new Claim(shape, stored / bytesEach, memoryEach);
        }
        if (decode(data::getFilters).stream().anyMatch(filter -> filter.getId() > LAST_FILTER)) {
            throw new IllegalArgumentException(
                    "is compressed in a way that MATLAB never writes. Save it with gzip or with no compression");
        }
        long mostValues = stored * Claim.BEST_COMPRESSION / bytesEach;
        // The library joins the chunks in memory first, and takes more by a chunk's claimed size.
        Claim claim = new Claim(shape, mostValues, memoryEach + bytesEach);
        double chunkValues = Arrays.stream(decode(chunked::getChunkDimensions))
                .asDoubleStream()
                .reduce(1, (a, b) -> a * b);
        if (claim.size() > 0 && chunkValues > (double) mostValues) {
            throw new IOException("its chunks claim more values than the file has room for");
        }
        return claim;
    }

    private static DataType partOf(CompoundDataType pair) {
        List<CompoundDataMember> members = pair.getMembers();
        List<String> fields = members.stream().map(CompoundDataMember::getName).toList();
        if (fields.equals(List.of("real", "imag")) || fields.equals(List.of("r", "i"))) {
            DataType real = members.get(0).getDataType();
            if (numberType(real) == numberType(members.get(1).getDataType())
                    && members.get(1).getOffset() == real.getSize()
                    && pair.getSize() == 2 * real.getSize()) {
                return real;
            }
        }
        throw FileVariables.notNumeric("an array of records");
    }

    private static NumberType numberType(DataType type) {
        char kind = type instanceof FloatingPoint
                ? 'f'
                : type instanceof FixedPoint integer ? (integer.isSigned() ? 'i' : 'u') : '?';
        return NumberType.of(kind, type.getSize()).orElseThrow(() -> FileVariables.notNumeric("of another type"));
    }

    @Override
    public void close() {
        file.close();
    }
}
