package org.relaylab.external;

import java.util.List;
import org.relaylab.api.Allocator;
import org.relaylab.api.Extension;
import org.relaylab.api.Plugin;

/** Offers {@code external} and {@code stored}. */
public final class ExternalPlugin implements Plugin {
    @Override
    public List<Extension<?>> extensions() {
        return List.of(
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
                        StoredAllocator::new));
    }
}
