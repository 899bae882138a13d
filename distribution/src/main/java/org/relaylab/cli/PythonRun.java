package org.relaylab.cli;

import java.nio.file.Path;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.run.Host;
import org.relaylab.core.run.LocalEngineModule;
import org.relaylab.core.run.StoreModule;
import org.relaylab.documents.Node;
import org.relaylab.results.folder.Description;
import org.relaylab.results.folder.ResultFolder;
import org.relaylab.results.study.Shard;

/** Runs an experiment for Python, or any other command. */
final class PythonRun {
    private PythonRun() {}

    static PythonReply command(PythonCall call) {
        call.finishWith(
                Main.run(call.console(), call.request().texts("arguments").toArray(String[]::new)));
        return new PythonReply();
    }

    static PythonReply run(PythonCall call) {
        PythonMessage request = call.request();
        Host host = call.experimentHost();
        Experiment experiment = host.get(Experiment.class);
        Path folder = request.keyword("out")
                .map(out -> Path.of(out.text()))
                .orElse(RunCommand.defaultFolder(experiment.study().name(), Shard.WHOLE));
        Host parts = host.with(
                new LocalEngineModule(threads(request)),
                new StoreModule(folder, Shard.WHOLE),
                new PublisherModule(call.console()));
        call.finishWith(ShownRun.of(parts, request.flag("fresh"), done -> {
            if (request.flag("hasFunctions") && !done.run().isCancelled()) {
                keepAnswers(call, done.folder());
            }
            return Status.of(done.publish());
        }));
        return new PythonReply().with("folder", folder.toString());
    }

    static int threads(PythonMessage request) {
        return EngineOptions.threads(request.keyword("threads").map(Node::text));
    }

    /** Has Python store its functions' answers, and describes the folder by the experiment that replays them. */
    private static void keepAnswers(PythonCall call, ResultFolder folder) {
        PythonMessage replaying =
                call.ask("keep", new PythonReply().with("folder", folder.path().toString()));
        Description again = call.experimentHost(replaying).get(Experiment.class).describe(1);
        Description kept = new Description(
                again.experiment(), again.manifest(), folder.description().plan(), 1);
        folder.begin(kept);
        var unused = folder.summarise(kept, call.console()::warn);
    }
}
