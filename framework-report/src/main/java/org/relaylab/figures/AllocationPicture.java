package org.relaylab.figures;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.relaylab.api.Allocation;
import org.relaylab.api.Network;
import org.relaylab.documents.io.AtomicFile;
import org.relaylab.documents.text.Digits;
import org.relaylab.figures.drawing.Format;
import org.relaylab.figures.drawing.Lettering;

/** Shows which subcarriers an allocation joins, over which relays, and with what powers. */
public final class AllocationPicture {
    /** What a picture's name may end in. */
    public static final List<String> ENDINGS =
            Arrays.stream(Format.values()).map(Format::extension).toList();

    private static final int MOST_PANELS = 12;

    private AllocationPicture() {}

    /**
     * One allocation of one network.
     *
     * @param title the user's text
     * @param notes lines to stand under it, such as each user's rate
     */
    public record Panel(String title, Network network, Allocation allocation, List<String> notes) {
        /** Makes a panel with no notes. */
        public Panel(String title, Network network, Allocation allocation) {
            this(title, network, allocation, List.of());
        }
    }

    /** Writes one or more panels side by side on the same scales, in the format that the file's name ends in. */
    public static void write(Path file, List<Panel> panels, Consumer<String> warnings) throws IOException {
        Format format = formatOf(file);
        if (panels.size() > MOST_PANELS) {
            warnings.accept(file + " has room for the first " + MOST_PANELS + " of "
                    + Digits.count(panels.size(), "allocation") + ".");
        }
        Set<String> losses = new LinkedHashSet<>();
        byte[] bytes = format.render(new AllocationSheet(
                panels.subList(0, Math.min(MOST_PANELS, panels.size())), new Lettering(losses::add)));
        losses.forEach(warnings);
        AtomicFile.bytes(file, out -> out.write(bytes));
    }

    private static Format formatOf(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Arrays.stream(Format.values())
                .filter(format -> name.endsWith(format.extension()))
                .findFirst()
                .orElseThrow();
    }
}
