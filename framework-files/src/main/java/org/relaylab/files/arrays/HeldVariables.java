package org.relaylab.files.arrays;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Variables that are in memory. */
record HeldVariables(List<String> names, Map<String, NumericArray> numbers, Map<String, List<String>> texts)
        implements FileVariables {
    HeldVariables(Map<String, NumericArray> numbers, Map<String, List<String>> texts) {
        this(Stream.concat(numbers.keySet().stream(), texts.keySet().stream()).toList(), numbers, texts);
    }

    @Override
    public NumericArray read(String name) {
        return Optional.ofNullable(numbers.get(name)).orElseThrow(() -> FileVariables.notNumeric("text"));
    }

    @Override
    public List<String> strings(String name) {
        return Optional.ofNullable(texts.get(name)).orElseThrow(Names::notText);
    }
}
