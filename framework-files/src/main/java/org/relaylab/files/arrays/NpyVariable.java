package org.relaylab.files.arrays;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The one array of an NPY file. */
record NpyVariable(Path path) implements FileVariables {
    @Override
    public List<String> names() {
        return List.of(String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", ""));
    }

    @Override
    public NumericArray read(String name) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return Npy.read(in, Files.size(path));
        }
    }
}
