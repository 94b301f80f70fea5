package genehull.work;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** Work done on another thread, whose result or failure comes back as if it had been done on this one. */
public final class Background<T> {
    /** Kept, as a large file asks for hundreds of turns, and each new thread holds up its starter. */
    private static final Executor THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "genehull-files");
        thread.setDaemon(true);
        return thread;
    });

    private final CompletableFuture<T> result;

    public Background(Callable<T> work) {
        result = CompletableFuture.supplyAsync(() -> call(work), THREADS);
    }

    public T join() {
        try {
            return result.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Waits for its end, when neither its result nor its failure is wanted. */
    public void abandon() {
        result.handle((value, failure) -> true).join();
    }

    private static <T> T call(Callable<T> work) {
        try {
            return work.call();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (Exception e) {
            throw new CompletionException(e);
        }
    }
}
