package org.relaylab.results.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InputNamesTest {
    private static List<String> names(String resultFolder, String workingFolder, String... files) {
        List<Path> paths = Stream.of(files).map(Path::of).toList();
        Map<Path, String> names = InputNames.choose(paths, Path.of(resultFolder), Path.of(workingFolder));
        return paths.stream().map(file -> names.getOrDefault(file, "")).toList();
    }

    @Test
    void aFolderInsideTheProjectNamesTheOriginals() {
        assertThat(names("/a/study/results/x", "/a/study", "/a/study/src/model.py", "/a/study/weights/w.npz"))
                .containsExactly("../../src/model.py", "../../weights/w.npz");
    }

    @Test
    void aFolderElsewhereNamesItsCopiesAndNoFolderAboveThem() {
        assertThat(names("/b/x", "/", "/a/study/model.py", "/a/study/weights/w.npz", "/c/d/model.py"))
                .containsExactly("inputs/model.py", "inputs/weights/w.npz", "inputs/2/model.py");
    }

    @Test
    void aCopyKeepsItsNameAndIsNotOverwritten() {
        assertThat(names("/a/x", "/a", "/a/csi.csv", "/a/x/inputs/csi.csv"))
                .containsExactly("inputs/2/csi.csv", "inputs/csi.csv");
    }
}
