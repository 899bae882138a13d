package org.relaylab.cli;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Extension;
import org.relaylab.core.run.Batching;
import org.relaylab.core.run.Turns;
import org.relaylab.core.trial.Place;
import org.relaylab.core.trial.PointPlugins;
import org.relaylab.documents.Values;
import org.relaylab.files.arrays.ArrayFile;
import org.relaylab.files.arrays.NumericArray;
import org.relaylab.model.networks.DrawnNetwork;
import org.relaylab.model.networks.Functions;
import org.relaylab.model.networks.Question;
import org.relaylab.model.networks.Row;

/** Offers the functions of a call as the allocator and the metric {@code function}, and puts their questions to Python. */
record PythonFunctions(PythonCall call) implements Batching {
    /** Each trial of a batch waits on a thread, and a system allows only so many. */
    private static final int MOST_WAITING = 2048;

    @Override
    public List<Extension<?>> extensions() {
        return Functions.extensions(
                "function",
                "A Python function.",
                (name, answers) -> (question, wanted) -> Turns.ask(name, question, wanted));
    }

    @Override
    public int batchSize() {
        long wanted = Values.whole(call.request().keyword("batch_size").orElseThrow(), "it", 1, Long.MAX_VALUE);
        return (int) Math.min(wanted, MOST_WAITING / PythonRun.threads(call.request()));
    }

    @Override
    public List<Answered> answer(List<Asked> batch, PointPlugins plugins) {
        Asked first = batch.get(0);
        PythonReply question = new PythonReply()
                .with("function", first.function())
                .with("problem", first.question().problem())
                .with("plugins", PythonNetworks.plugins(Stream.of(plugins.scenario())))
                .with("wanted", PythonNetworks.names(first.wanted()))
                .with("inFiles", first.wanted().stream().map(ArrayColumn::name).toList())
                .withNetworks(batch.stream().map(asked -> row(asked, plugins)).toList())
                .withRows(
                        "state",
                        batch.stream().map(asked -> asked.question().state()).toList());
        PythonNetworks.withAllocations(
                question,
                batch.stream().map(asked -> asked.question().allocation()).toList());

        PythonMessage reply = call.ask("function", question);
        ArrayFile lists = reply.group("answers");
        NumericArray seconds = Objects.requireNonNull(reply.arrays().get("seconds"));
        return IntStream.range(0, batch.size())
                .mapToObj(index -> new Answered(lists(lists, index), seconds.real(index)))
                .toList();
    }

    /** The trial's layout is not that of a network from splitting, or of one user's part of a network. */
    private static Row row(Asked asked, PointPlugins plugins) {
        Question question = asked.question();
        Place place = asked.place();
        Row row = DrawnNetwork.putOrigin(question.row(), place.point(), place.trial(), question.id());
        PointNetworks.layout(plugins, place.trial())
                .filter(nodes -> !plugins.scenario().sampling().splits()
                        && nodes.users().size() == row.shape().users())
                .ifPresent(nodes -> DrawnNetwork.putPositions(row, nodes));
        return row;
    }

    private static Map<String, double[]> lists(ArrayFile answers, int index) {
        Map<String, double[]> lists = new HashMap<>();
        for (String name : answers.variables()) {
            NumericArray array = answers.read(name);
            double[] values = new double[array.shape()[1]];
            Arrays.setAll(values, place -> array.real(index * values.length + place));
            lists.put(name, values);
        }
        return lists;
    }
}
