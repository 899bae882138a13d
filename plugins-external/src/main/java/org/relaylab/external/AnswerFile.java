package org.relaylab.external;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.relaylab.api.Allocation;
import org.relaylab.api.Answer;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Problem;
import org.relaylab.documents.Spelling;
import org.relaylab.files.arrays.ArrayFile;
import org.relaylab.files.arrays.ArrayRows;
import org.relaylab.files.arrays.ArrayWriter;
import org.relaylab.files.arrays.NumericArray;
import org.relaylab.model.networks.AllocationFile;

/** The answers of {@code stored}: a row for each network, which is found by the network's id. */
final class AnswerFile {
    /** All threads and sweep points share one index of a file. Java closes the file when it drops that index. */
    private static final Map<Version, SoftReference<AnswerFile>> OPENED = new HashMap<>();

    private record Version(Path path, long bytes, FileTime modified) {}

    private final Path path;
    private final ArrayFile file;
    private final Map<String, Optional<ArrayRows>> lists = new HashMap<>();
    private final double[] sortedIds;
    private final int[] rowOfSortedId;

    private AnswerFile(Path path, ArrayFile file) {
        this.path = path;
        this.file = file;
        if (!file.variables().contains("id")) {
            throw new IllegalArgumentException(path + " has no variable 'id', which says what networks it answers."
                    + " Copy that variable from the file that `relaylab draw` wrote");
        }
        NumericArray ids = file.read("id");
        sortedIds = new double[ids.size()];
        Arrays.setAll(sortedIds, ids::real);
        Arrays.sort(sortedIds);
        rowOfSortedId = new int[ids.size()];
        // Backwards, so that the first of several rows with one id stays.
        for (int row = ids.size() - 1; row >= 0; row--) {
            rowOfSortedId[Arrays.binarySearch(sortedIds, ids.real(row))] = row;
        }
        Allocation.LISTS.forEach(this::has);
    }

    /** Opens a list when it is first asked for, since a protocol's variables are known only then. */
    private synchronized Optional<ArrayRows> rows(String list) {
        return lists.computeIfAbsent(list, unopened -> {
            int index = Spelling.indexOf(list, file.variables());
            return index < 0
                    ? Optional.empty()
                    : Optional.of(matrix(file.variables().get(index)));
        });
    }

    private ArrayRows matrix(String name) {
        ArrayRows rows = file.rows(name);
        int[] shape = rows.shape();
        if (shape.length != 2 || shape[0] != sortedIds.length) {
            throw new IllegalArgumentException(path + ": '" + name + "' has the shape " + Arrays.toString(shape)
                    + ". Give it the axes [network, subcarrier], with a row for each of the " + sortedIds.length
                    + " ids");
        }
        return rows;
    }

    static synchronized AnswerFile of(Path path) {
        Version version;
        try {
            version = new Version(path, Files.size(path), Files.getLastModifiedTime(path));
        } catch (IOException e) {
            throw unreadable(path, e);
        }
        SoftReference<AnswerFile> known = OPENED.get(version);
        AnswerFile answers = known == null ? null : known.get();
        if (answers == null) {
            answers = open(path);
            OPENED.keySet().removeIf(older -> older.path().equals(path));
            OPENED.put(version, new SoftReference<>(answers));
        }
        return answers;
    }

    private static AnswerFile open(Path path) {
        ArrayFile file = ArrayFile.open(path);
        try {
            return new AnswerFile(path, file);
        } catch (IllegalArgumentException refusal) {
            file.close();
            throw refusal;
        }
    }

    boolean has(ArrayColumn list) {
        return rows(list.name()).isPresent();
    }

    /** Refuses rows that are too short. Longer ones are padded, for a sweep over the number of subcarriers. */
    void requireWidth(Problem problem) {
        int subcarriers = problem.network().subcarriers();
        for (ArrayColumn list : AllocationFile.columns(problem.protocol().variables())) {
            int width = rows(list.name()).map(rows -> rows.shape()[1]).orElse(subcarriers);
            if (width < subcarriers) {
                throw new IllegalArgumentException(
                        path + ": '" + list + "' has " + width + " entries in a row, but the networks have "
                                + subcarriers + " subcarriers. Give one for each");
            }
        }
    }

    OptionalInt row(long id) {
        int place = Arrays.binarySearch(sortedIds, (double) id);
        return place < 0 ? OptionalInt.empty() : OptionalInt.of(rowOfSortedId[place]);
    }

    Answer answer(int row, Problem problem) {
        List<ArrayColumn> variables = problem.protocol().variables();
        Map<String, double[]> values = new HashMap<>();
        try {
            for (ArrayColumn list : AllocationFile.columns(variables)) {
                if (has(list)) {
                    values.put(
                            list.name(),
                            rows(list.name())
                                    .orElseThrow()
                                    .row(row, problem.network().subcarriers()));
                }
            }
        } catch (IOException e) {
            throw unreadable(path, e);
        }
        return Answer.ofEitherBase(values, ArrayWriter.isMatlab(path) ? 1 : 0).withVariables(variables);
    }

    /** Returns a row of each variable but the ids, without what pads it beyond so many subcarriers. */
    Map<String, double[]> all(int row, int subcarriers) {
        Map<String, double[]> values = new HashMap<>();
        try {
            for (String name : file.variables()) {
                if (!name.equals("id")) {
                    ArrayRows rows = rows(name).orElseThrow();
                    values.put(name, rows.row(row, Math.min(subcarriers, rows.shape()[1])));
                }
            }
        } catch (IOException e) {
            throw unreadable(path, e);
        }
        return values;
    }

    private static IllegalArgumentException unreadable(Path path, IOException cause) {
        return new IllegalArgumentException(path + " cannot be read. Save or copy the file again", cause);
    }
}
