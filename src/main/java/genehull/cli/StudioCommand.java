package genehull.cli;

import genehull.io.BadInputException;
import genehull.studio.Studio;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.apache.commons.cli.Options;

/** Serves the live design page until Ctrl-C. */
final class StudioCommand implements Command {
    private static final int USUAL_PORT = 8642;

    @Override
    public Help help() {
        return new Help("studio", "FILE [--port N] [--no-open]", """
                See the boat change as you type, on a page in your browser.
                It is served to this computer alone. It follows the workbook when you save it, and never writes to it.""", "boat.ods");
    }

    @Override
    public Options options() {
        return Flags.readingABoat()
                .addOption(Flags.valued(
                        "port", "N", "the port to serve on, or 0 for any free one; by default " + USUAL_PORT))
                .addOption(Flags.plain("no-open", "print the address, but open no browser"));
    }

    @Override
    public int run(Invocation invocation) {
        int port = invocation.value("port").map(StudioCommand::port).orElse(USUAL_PORT);
        Studio studio = Studio.start(invocation.file(), invocation::job, port);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            studio.close();
            invocation.err().println("The studio has stopped.");
        }));
        invocation.out().println("The studio is at " + studio.address());
        invocation.err().println("Ctrl-C stops it.");
        if (!invocation.has("no-open")) {
            open(studio.address(), invocation);
        }
        studio.warmUp();
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            studio.close();
            Thread.currentThread().interrupt();
        }
        return Exit.DONE;
    }

    private static int port(String text) {
        if (!text.matches("[0-9]{1,5}") || Integer.parseInt(text) > 65_535) {
            throw new BadInputException("--port " + text + " must be a whole number from 0 to 65535.");
        }
        return Integer.parseInt(text);
    }

    /** By the system's own program, as Java's Desktop needs a display of its own. */
    private static void open(URI address, Invocation invocation) {
        String system = System.getProperty("os.name", "");
        List<String> command = system.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", address.toString())
                : List.of(system.startsWith("Mac") ? "open" : "xdg-open", address.toString());
        try {
            new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            invocation.warn(List.of("No browser could be started. Open that address in yours."));
        }
    }
}
