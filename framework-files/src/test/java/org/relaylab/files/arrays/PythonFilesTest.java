package org.relaylab.files.arrays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relaylab.files.arrays.Samples.assertCounts;
import static org.relaylab.files.arrays.Samples.gather;
import static org.relaylab.files.arrays.Samples.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class PythonFilesTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void letPythonWrite() throws Exception {
        Scripts.python(folder, """
            import scipy.sparse
            a = np.arange(24).reshape(2, 3, 4)
            z = a - 2j * a
            types = 'i1 i2 i4 i8 u1 u2 u4 u8 f2 f4 f8'.split()
            every = {f'{t}_{o}_{n}': np.array(a, e + t, order=o)
                     for t in types for o in 'CF' for n, e in (('little', '<'), ('big', '>'))}
            np.savez('stored.npz', **every)
            np.savez_compressed('deflated.npz', **every)
            np.savez('odd.npz', c8=np.array(z, '>c8', order='F'), c16=z, yes=np.array([True, False]), scalar=2.5,
                     half=np.array([-2**-24, 65504, np.inf], 'f2'), most=np.uint64(2**64 - 1), empty=np.zeros((0, 3)),
                     pickled=np.array([{}], object), text='abc', records=np.zeros(2, 'i4,f8'))
            for version in 1, 2, 3:
                with open(f'v{version}.npy', 'wb') as f:
                    np.lib.format.write_array(f, a, (version, 0))
            for name, compress in ('v6.mat', False), ('v7.mat', True):
                sio.savemat(name, dict(text='abc', struct={'x': 1}, cell=np.array([1, 'a'], object),
                            sparse=scipy.sparse.eye(3), z=z, **{t: a.astype(t) for t in types}), do_compression=compress)
            cells = np.empty((2, 3), object)
            packets = np.empty((2, 3), [('rssi', object), ('H', object), ('note', object)])
            for i, j in np.ndindex(2, 3):
                cells[i, j] = z[i, j][None]
                packets[i, j] = (-40, z[i, j][None], 'abc')
            ragged = np.empty(2, object)
            ragged[0] = np.ones((1, 2))
            ragged[1] = np.ones((1, 3))
            for name, compress in ('nested6.mat', False), ('nested7.mat', True):
                sio.savemat(name, dict(capture=dict(before='abc', radio=dict(H=z), mask=a > 3), cells=cells,
                            packets=packets, ragged=ragged), do_compression=compress)
            with h5py.File('nested73.mat', 'w', userblock_size=512) as f:
                def references(name, arrays):
                    table = np.empty(arrays.shape, h5py.ref_dtype)
                    for at in np.ndindex(arrays.shape):
                        table[at] = f.create_dataset(f'#refs#/{len(f["#refs#"])}', data=arrays[at].T).ref
                    f.create_dataset(name, data=table.T, dtype=h5py.ref_dtype)
                f.create_group('#refs#')
                f['capture/radio/H'] = z.T
                f['capture/mask'] = (a.T > 3).astype('u1')
                f['capture/mask'].attrs['MATLAB_class'] = np.bytes_('logical')
                references('cells', cells)
                references('packets/H', cells)
                references('ragged', ragged[None])
            with open('nested73.mat', 'r+b') as f:
                f.write(b'MATLAB 7.3 MAT-file'.ljust(124) + b'\\0\\2IM')
            names = ['primary', 'Müller']
            np.savez('names.npz', names=names)
            sio.savemat('names-padded.mat', dict(names=names))
            sio.savemat('names-cells.mat', dict(names=np.array(names, object)))
            with h5py.File('names73.mat', 'w', userblock_size=512) as f:
                for name in names:
                    f[f'#refs#/{len(name)}'] = np.array([[ord(c)] for c in name], 'u2')
                    f[f'#refs#/{len(name)}'].attrs['MATLAB_class'] = np.bytes_('char')
                f.create_dataset('names', data=[[f[f'#refs#/{len(name)}'].ref] for name in names], dtype=h5py.ref_dtype)
            with open('names73.mat', 'r+b') as f:
                f.write(b'MATLAB 7.3 MAT-file'.ljust(124) + b'\\0\\2IM')
            sio.savemat('v4.mat', dict(a=np.eye(9)), format='4')
            with h5py.File('v73.mat', 'w', userblock_size=512) as f:
                def put(name, matlab_class, **how):
                    f.create_dataset(name, **how).attrs['MATLAB_class'] = np.bytes_(matlab_class)
                pairs = np.zeros(a.T.shape, [('real', '<f8'), ('imag', '<f8')])
                pairs['real'], pairs['imag'] = z.T.real, z.T.imag
                put('plain', 'double', data=a.T.astype('f8'))
                put('chunked', 'int16', data=a.T.astype('>i2'), chunks=(3, 2, 2), compression='gzip', shuffle=True)
                put('z', 'double', data=pairs, compression='gzip')
                put('text', 'char', data=np.array([[97]], 'u2'))
                put('huge', 'double', shape=(10**5, 10**5), dtype='f8', chunks=(10, 10))
                put('empty', 'double', data=np.array([0, 3], 'u8'))
                f['empty'].attrs['MATLAB_empty'] = np.uint8(1)
                f.create_group('struct').attrs['MATLAB_class'] = np.bytes_('struct')
                f.create_group('#refs#')
                f['link'] = h5py.ExternalLink('other.mat', '/a')
            with open('v73.mat', 'r+b') as f:
                f.write(b'MATLAB 7.0 MAT-file'.ljust(124) + b'\\0\\2IM')
            """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"stored.npz", "deflated.npz"})
    void everyTypeAndOrderOfNumPyGivesTheSameValues(String name) {
        try (ArrayFile file = ArrayFile.open(folder.resolve(name))) {
            assertThat(file.variables())
                    .hasSize(44)
                    .allSatisfy(variable -> assertCounts(folder.resolve(name), variable, 0));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"names.npz", "names-padded.mat", "names-cells.mat", "names73.mat"})
    void aListOfNamesIsReadHoweverItIsStored(String name) {
        try (ArrayFile file = ArrayFile.open(folder.resolve(name))) {
            assertThat(file.strings("names")).containsExactly("primary", "Müller");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"v1", "v2", "v3"})
    void anNpyFileIsOneVariableNamedAfterIt(String name) {
        assertCounts(folder.resolve(name + ".npy"), name, 0);
    }

    @Test
    void unusualNumbersAreReadBesideVariablesThatCannotBe() {
        Path odd = folder.resolve("odd.npz");
        assertCounts(odd, "c8", -2);
        assertCounts(odd, "c16", -2);
        assertThat(read(odd, "yes").real(0)).isEqualTo(1);
        assertThat(read(odd, "yes").isLogical()).isTrue();
        assertThat(read(odd, "scalar").shape()).isEmpty();
        assertThat(read(odd, "scalar").real(0)).isEqualTo(2.5);
        assertThat(IntStream.range(0, 3).mapToDouble(read(odd, "half")::real))
                .containsExactly(-0x1p-24, 65504.0, Double.POSITIVE_INFINITY);
        assertThat(read(odd, "most").real(0)).isEqualTo(0x1p64);
        assertThat(read(odd, "empty")).hasToString("a 0 × 3 real array");
    }

    @ParameterizedTest
    @ValueSource(strings = {"v6.mat", "v7.mat"})
    void everyTypeOfSciPyGivesTheSameValues(String name) {
        for (String type : List.of("i1", "i2", "i4", "i8", "u1", "u2", "u4", "u8", "f4", "f8")) {
            assertCounts(folder.resolve(name), type, 0);
        }
        assertCounts(folder.resolve(name), "z", -2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nested6.mat", "nested7.mat", "nested73.mat"})
    void numbersAreGatheredFromStructsAndCells(String name) {
        Path file = folder.resolve(name);
        for (String variable : List.of("capture.radio.H", "capture.radio", "cells", "packets.H")) {
            NumericArray z = gather(file, variable);
            assertThat(Arrays.stream(z.shape()).filter(length -> length > 1)).containsExactly(2, 3, 4);
            assertThat(IntStream.range(0, 24)).allMatch(i -> z.real(i) == i && z.imaginary(i) == -2 * i);
            assertThat(z.isLogical()).isFalse();
        }
        assertThat(gather(file, "capture.mask").isLogical()).isTrue();
        assertThatThrownBy(() -> gather(file, "capture"))
                .hasMessageContainingAll("is a struct with the fields", "radio", "mask");
        assertThatThrownBy(() -> gather(file, "capture.radio.G")).hasMessageContaining("as in capture.radio.H");
        assertThatThrownBy(() -> gather(file, "capture.mask.x")).hasMessageContaining("capture.mask is not a struct");
        assertThatThrownBy(() -> gather(file, "ragged")).hasMessageContaining("but a 1 × 3 real array in element 2");
    }

    @Test
    void version73HasItsAxesReversed() {
        Path file = folder.resolve("v73.mat");
        assertCounts(file, "plain", 0);
        assertCounts(file, "chunked", 0);
        assertCounts(file, "z", -2);
        assertThat(read(file, "empty").size()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "odd.npz, pickled, is an array of pickled Python objects",
        "odd.npz, text, is text",
        "odd.npz, records, is an array of records",
        "v7.mat, text, is text",
        "v7.mat, struct, is a struct",
        "v6.mat, cell, is a cell array",
        "v6.mat, sparse, is a sparse matrix",
        "v4.mat, a, Write it with save -v7",
        "v73.mat, text, is of the class char",
        "v73.mat, struct, is of the class struct",
        "v73.mat, link, is a link",
        "v73.mat, huge, claims 100000 × 100000 values",
        "v73.mat, #refs#, there is no variable",
        "v1.npy, direct, The file holds v1",
        "absent.npz, direct, there is no such file"
    })
    void aRefusalNamesTheFileAndWhatWasFound(String name, String variable, String found) {
        assertThatThrownBy(() -> read(folder.resolve(name), variable))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith(folder.resolve(name) + ": ")
                .hasMessageContaining(found);
    }

    @ParameterizedTest
    @ValueSource(strings = {"v1.npy", "odd.npz", "v6.mat", "v7.mat", "v73.mat", "nested6.mat", "nested73.mat"})
    void aDamagedFileIsReadOrRefusedButNeverCrashes(String name, @TempDir Path scratch) throws IOException {
        byte[] whole = Files.readAllBytes(folder.resolve(name));
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int round = 0; round < Integer.getInteger("fuzz.rounds", 300); round++) {
            byte[] bytes = Arrays.copyOf(whole, round % 8 == 0 ? random.nextInt(1, whole.length) : whole.length);
            for (int change = random.nextInt(4); change >= 0; change--) {
                bytes[random.nextInt(bytes.length)] =
                        (byte) (random.nextBoolean() ? random.nextInt() : random.nextInt(-1, 20));
            }
            Path damaged = Files.write(scratch.resolve(round + name), bytes);
            try (ArrayFile file = ArrayFile.open(damaged)) {
                file.variables().forEach(variable -> readOrRefuse(file, variable));
            } catch (IllegalArgumentException e) {
                assertThat(e).hasMessageStartingWith(damaged + ": ");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    private static void readOrRefuse(ArrayFile file, String variable) {
        try {
            NumericArray array = file.gather(variable);
            assertThat(array.size()).isEqualTo(Arrays.stream(array.shape()).reduce(1, (a, b) -> a * b));
        } catch (IllegalArgumentException e) {
            // A message of the JDK's would not say how to fix it.
            assertThat(e).hasMessageMatching("(?s).*(\\. Save|; save|\\. Split|\\. Name) .*");
        }
    }

    @Test
    void aHugeChunkIsRefusedThoughItsArrayIsSmall(@TempDir Path scratch) throws IOException {
        String whole = Files.readString(folder.resolve("v73.mat"), StandardCharsets.ISO_8859_1);
        String chunkOf3By2By2 = "\3\0\0\0\2\0\0\0\2\0\0\0\2\0\0\0";
        Path damaged = Files.writeString(
                scratch.resolve("v73.mat"),
                whole.replace(chunkOf3By2By2, "\3\0\177" + chunkOf3By2By2.substring(3)),
                StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> read(damaged, "chunked")).hasMessageContaining("its chunks claim more values");
    }

    @Test
    void numPyAndSciPyReadWhatIsWritten(@TempDir Path written) throws Exception {
        Samples.write(written.resolve("out.npz"));
        Samples.write(written.resolve("out.mat"));
        Scripts.python(written, """
            same = np.testing.assert_array_equal
            labels = ['joint', 'Müller', '中继', 'a_b & 5%', '📡 x', '']
            npz, mat = np.load('out.npz'), sio.loadmat('out.mat')
            for f in npz, mat:
                same(f['counts'], np.arange(24.).reshape(2, 3, 4), strict=True)
                same(f['indices'], np.array([[-1, 0], [7, -1]], 'i8'), strict=True)
            same(npz['energy-efficiency'], np.array([np.nan, 0.1, np.nan]), strict=True)
            same(mat['energy_efficiency'], np.array([[np.nan], [0.1], [np.nan]]), strict=True)
            assert npz['scalar'].shape == () and npz['scalar'] == 5 and mat['scalar'].tolist() == [[5]]
            assert npz['labels'].tolist() == labels
            assert [''.join(cell) for cell in mat['labels'][:, 0]] == labels
            """);
    }
}
