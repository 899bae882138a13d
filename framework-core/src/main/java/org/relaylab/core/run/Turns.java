package org.relaylab.core.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.relaylab.api.ArrayColumn;
import org.relaylab.core.trial.Place;
import org.relaylab.model.networks.Question;
import org.relaylab.model.trial.PosedProblem;
import org.relaylab.model.trial.Threads;

/**
 * Lets trials ask their questions together, from however deep in a wrapper, in any kind of trial. Each trial has a
 * thread, but only one runs at a time, until it asks or ends. When all have had their turn, their questions are answered.
 */
public final class Turns {
    private static final ThreadLocal<Seat> SEAT = new ThreadLocal<>();
    private static final ExecutorService THREADS = Threads.pool("relaylab-turn");

    private final Semaphore turnEnded = new Semaphore(0);
    private final Deque<Waiting> waiting = new ArrayDeque<>();
    private final AtomicReference<Throwable> fault = new AtomicReference<>();
    private boolean isOver;

    /**
     * One trial.
     *
     * @param place gives the step that it is taking
     * @param resume hears that this step goes on after a question
     */
    record Player(Runnable trial, Supplier<Place> place, Runnable resume) {}

    private record Seat(Turns turns, Player player) {}

    private record Waiting(Batching.Asked asked, CompletableFuture<Batching.Answered> answer) {}

    /** Returns a function's answer to the calling trial. Of the wait, only its share of the function's time counts. */
    public static Map<String, double[]> ask(String function, Supplier<Question> question, List<ArrayColumn> wanted) {
        long started = System.nanoTime();
        Seat seat = Objects.requireNonNull(SEAT.get(), "only a run can ask a function");
        Waiting own = new Waiting(
                new Batching.Asked(function, seat.player().place().get(), question.get(), wanted),
                new CompletableFuture<>());
        seat.turns().endTurn(own);
        Batching.Answered answered = own.answer().join();
        seat.player().resume().run();
        PosedProblem.excuse(System.nanoTime() - started - (long) (answered.seconds() * 1e9));
        return answered.lists();
    }

    private synchronized void endTurn(Waiting asker) {
        if (isOver) {
            throw new CancellationException();
        }
        waiting.add(asker);
        turnEnded.release();
    }

    /**
     * Runs trials to their ends.
     *
     * @throws CancellationException if the run has no more use for them
     */
    void play(List<Player> players, Function<List<Batching.Asked>, List<Batching.Answered>> answers) {
        try {
            for (Player player : players) {
                THREADS.execute(() -> playAlone(player));
                awaitTurn();
            }
            for (List<Waiting> batch = nextBatch(); !batch.isEmpty(); batch = nextBatch()) {
                List<Batching.Answered> answered =
                        answers.apply(batch.stream().map(Waiting::asked).toList());
                for (int index = 0; index < batch.size(); index++) {
                    batch.get(index).answer().complete(answered.get(index));
                    awaitTurn();
                }
            }
        } finally {
            end();
        }
    }

    private void playAlone(Player player) {
        SEAT.set(new Seat(this, player));
        try {
            player.trial().run();
        } catch (RuntimeException | Error e) {
            fault.set(e);
        } finally {
            SEAT.remove();
            turnEnded.release();
        }
    }

    private void awaitTurn() {
        try {
            turnEnded.acquire();
        } catch (InterruptedException givenUp) {
            throw new CancellationException();
        }
        if (fault.get() != null) {
            throw Threads.unchecked(fault.get());
        }
    }

    /** Returns the oldest open question, with all that are like it. */
    private synchronized List<Waiting> nextBatch() {
        waiting.removeIf(each -> each.answer().isDone());
        return waiting.stream()
                .filter(each ->
                        each.asked().function().equals(waiting.element().asked().function())
                                && each.asked()
                                        .question()
                                        .isLike(waiting.element().asked().question()))
                .toList();
    }

    private synchronized void end() {
        isOver = true;
        waiting.forEach(each -> each.answer().cancel(false));
    }
}
