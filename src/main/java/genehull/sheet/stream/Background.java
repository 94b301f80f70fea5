package genehull.sheet.stream;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;

/** Work done on another thread, whose result or failure comes back as if it had been done on this one. */
public final class Background<T> {
    private static final Executor NEW_THREAD = work -> {
        Thread thread = new Thread(work, "genehull-files");
        thread.setDaemon(true);
        thread.start();
    };

    private final CompletableFuture<T> result;

    public Background(Callable<T> work) {
        result = CompletableFuture.supplyAsync(() -> call(work), NEW_THREAD);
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
