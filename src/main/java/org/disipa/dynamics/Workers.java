package org.disipa.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.disipa.text.Message;

/** Spreads independent jobs over threads. Results keep the jobs' order, so the thread count changes nothing. */
public final class Workers implements AutoCloseable {
    private final ExecutorService pool;
    private final Progress progress;

    public Workers(int threads, Progress progress) {
        this.progress = progress;
        this.pool = Executors.newFixedThreadPool(threads, job -> {
            Thread thread = new Thread(job, "disipa-worker");
            thread.setDaemon(true);
            return thread;
        });
    }

    public <T> List<T> map(Message stage, int count, IntFunction<T> job) {
        try (Progress.Meter meter = progress.start(stage, count)) {
            List<CompletableFuture<T>> started = IntStream.range(0, count)
                    .mapToObj(i -> CompletableFuture.supplyAsync(() -> job.apply(i), pool))
                    .toList();
            List<T> results = new ArrayList<>(count);
            for (CompletableFuture<T> each : started) {
                results.add(each.join());
                meter.advance();
            }
            return List.copyOf(results);
        } catch (CompletionException wrapped) {
            throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
        }
    }

    /** Tells the listener what the coming stages are for. */
    public void announce(Message task) {
        progress.announce(task);
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
