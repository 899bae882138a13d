package org.relaylab.external;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relaylab.api.Allocator;
import org.relaylab.api.Extension;
import org.relaylab.api.Plugin;
import org.relaylab.model.networks.Functions;
import org.relaylab.model.networks.Question;

/** Offers {@code external}, {@code stored} and {@code replayed}. */
public final class ExternalPlugin implements Plugin {
    @Override
    public List<Extension<?>> extensions() {
        List<Extension<?>> extensions = new ArrayList<>(List.of(
                Extension.of(
                        Allocator.class,
                        "external",
                        "A program in any language, which reads a line of JSON for each network and answers with one.",
                        ExternalAllocator.Options.class,
                        ExternalAllocator::new),
                Extension.of(
                        Allocator.class,
                        "stored",
                        "Answers that were made before the run, read from a file.",
                        StoredAllocator.Options.class,
                        StoredAllocator::new)));
        extensions.addAll(Functions.extensions(
                "replayed",
                "The answers that a Python function gave in a run. The result folder names it in the function's place.",
                ExternalPlugin::replay));
        return extensions;
    }

    private static Functions.Source replay(String function, Optional<Path> file) {
        AnswerFile answers = AnswerFile.of(file.orElseThrow(() ->
                new IllegalArgumentException("`answers` is missing. Name the file that the Python package wrote")));
        return (asking, wanted) -> {
            Question question = asking.get();
            int row = answers.row(question.id())
                    .orElseThrow(() -> new IllegalStateException("the Python function " + function
                            + " was never asked about this problem. Run the experiment from Python"));
            return answers.all(row, question.row().shape().subcarriers());
        };
    }
}
