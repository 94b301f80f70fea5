package genehull.testing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** A finished run of another program, with all that it printed. */
public record Run(int exitCode, String output) {
    public static Run of(String... command) {
        return of(new ProcessBuilder(command));
    }

    public static Run of(ProcessBuilder builder) {
        try {
            Path log = Files.createTempFile("genehull-run", ".log");
            try {
                Process process = builder.redirectErrorStream(true)
                        .redirectOutput(log.toFile())
                        .start();
                process.getOutputStream().close();
                if (!process.waitFor(5, TimeUnit.MINUTES)) {
                    process.descendants().forEach(ProcessHandle::destroyForcibly);
                    process.destroyForcibly();
                    throw new AssertionError("Still running after 5 minutes: " + builder.command());
                }
                return new Run(process.exitValue(), new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
            } finally {
                Files.delete(log);
            }
        } catch (IOException | InterruptedException e) {
            throw new AssertionError("Could not run " + builder.command(), e);
        }
    }
}
