package org.relaylab.cli;

import java.nio.file.Path;
import java.util.List;
import org.relaylab.documents.text.Digits;
import org.relaylab.figures.request.FigureRequest;
import org.relaylab.results.folder.Manifest;
import org.relaylab.results.folder.ResultFolder;
import org.relaylab.results.pack.Packer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "pack", description = "Put a result folder and its inputs into one file, for `reproduce`.")
@SuppressWarnings("NullAway.Init") // picocli fills in what is required.
final class PackCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "DIR", description = "A result folder.")
    Path directory;

    @Option(names = "--to", required = true, paramLabel = "FILE", description = "The .zip file to write.")
    Path to;

    @Override
    public Integer call() {
        OutputFile file = OutputFile.checked(to, List.of(".zip"), List.of());
        try (ResultFolder folder = ResultFolder.read(directory)) {
            List<FigureRequest> figures = new ResultPublisher(folder, console).figures(folder.description());
            file.write(path -> sayPacked(Packer.pack(
                    folder,
                    path,
                    (copy, summary) ->
                            new ResultPublisher(copy, console).write(copy.description(), summary, figures))));
            folder.description()
                    .experiment()
                    .lines()
                    .filter(line -> !Packer.shared(line).equals(line))
                    .forEach(line -> console.say("The pack has no absolute path. It says: "
                            + Packer.shared(line).strip()));
        }
        return Status.DONE;
    }

    private void sayPacked(List<Manifest.Input> inputs) {
        console.print("Packed the results and " + Digits.count(inputs.size(), "input") + " into " + to + ".\n");
        inputs.forEach(input -> console.print("  " + input.path() + "\n"));
    }
}
