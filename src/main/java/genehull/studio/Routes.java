package genehull.studio;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The routes. Outside programs may rely on those under /api: add to them, but change none. */
final class Routes {
    private static final Pattern PAGE_FILE = Pattern.compile("/([a-z-]+\\.(html|css|js|svg))");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

    private final Map<String, Supplier<JsonNode>> gets;
    private final Map<String, Function<Request, Reply>> posts;

    Routes(WatchedWorkbook workbook) {
        StabilityAnswer stability = new StabilityAnswer();
        gets = Map.of("/api/workbook", workbook::json, "/api/status", workbook::status);
        posts = Map.of(
                "/api/upright",
                request -> Reply.json(UprightAnswer.of(request.draft())),
                "/api/stability",
                request -> Reply.json(stability.of(request)),
                "/api/solve",
                oneAtATime("solve", request -> Reply.json(SolveAnswer.of(request))),
                "/api/download",
                oneAtATime("download", request -> Download.of(request, workbook.job())));
    }

    Reply answer(String method, String path, byte[] body) {
        Function<Request, Reply> post = posts.get(path);
        String allowed = post == null ? "GET" : "POST";
        if (!method.equals(allowed)) {
            return Reply.error(405, "Ask for this with " + allowed + ".");
        }
        if (post != null) {
            return post.apply(Request.parse(body));
        }
        Supplier<JsonNode> get = gets.get(path);
        return get == null ? pageFile(path.equals("/") ? "/index.html" : path) : Reply.json(get.get());
    }

    /** Long work must leave threads for the sliders. */
    private static Function<Request, Reply> oneAtATime(String name, Function<Request, Reply> work) {
        Semaphore free = new Semaphore(1);
        return request -> {
            if (!free.tryAcquire()) {
                return Reply.error(429, "Another " + name + " is under way. Try again when it has ended.");
            }
            try {
                return work.apply(request);
            } finally {
                free.release();
            }
        };
    }

    private static Reply pageFile(String path) {
        Matcher name = PAGE_FILE.matcher(path);
        try (InputStream in = name.matches() ? Routes.class.getResourceAsStream(name.group(1)) : null) {
            return in == null
                    ? Reply.error(404, "The studio has no such route.")
                    : new Reply(200, TYPES.get(name.group(2)) + "; charset=utf-8", in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
