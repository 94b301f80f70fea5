package genehull.studio;

import com.sun.net.httpserver.HttpServer;
import genehull.boat.Boat;
import genehull.drawing.page.Pdf;
import genehull.io.BadInputException;
import genehull.job.Job;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** A running studio. */
public final class Studio implements AutoCloseable {
    private static final byte[] LOOPBACK = {127, 0, 0, 1};
    private static final int THREADS = 6;
    private static final int REHEARSALS = 20;

    private final HttpServer server;
    private final WatchedWorkbook workbook;
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);

    private Studio(HttpServer server, WatchedWorkbook workbook) {
        this.server = server;
        this.workbook = workbook;
        server.createContext("/", new Gate(server.getAddress().getPort(), new Routes(workbook)));
        server.setExecutor(threads);
        server.start();
    }

    /**
     * Serves a workbook. {@code reader} reads it, now and after each save; port 0 is any free one.
     *
     * @throws BadInputException if the workbook gives no boat, or the port cannot be had
     */
    public static Studio start(Path file, Supplier<Job> reader, int port) {
        Pdf.needNoScreen();
        // Else each answer waits 40 ms between its headers and its body.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        WatchedWorkbook workbook = new WatchedWorkbook(file, reader);
        try {
            return new Studio(
                    HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(LOOPBACK), port), 0), workbook);
        } catch (IOException e) {
            throw new BadInputException(
                    "Port " + port + " is in use, or is not allowed (" + e.getMessage()
                            + "). Another studio may be running: stop it, choose a port with --port N, or take any free one with --port 0.");
        }
    }

    /** Has the model compiled while the browser starts. */
    public void warmUp() {
        Boat boat = workbook.job().results().boat();
        for (int i = 0; i < REHEARSALS; i++) {
            Reply.json(UprightAnswer.of(new Draft(boat, List.of())));
        }
    }

    public URI address() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
