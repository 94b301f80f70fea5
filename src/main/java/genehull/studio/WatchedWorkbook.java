package genehull.studio;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import genehull.io.BadInputException;
import genehull.io.FileAccessException;
import genehull.job.Job;
import genehull.job.Outputs;
import java.nio.file.Path;
import java.util.function.Supplier;

/** The last good boat of a file that another program saves. The file is looked at when the page asks, and only read. */
final class WatchedWorkbook {
    private final Path file;
    private final Supplier<Job> reader;
    private String stamp;
    private Job job;
    private ObjectNode json;
    private String notice = "";

    WatchedWorkbook(Path file, Supplier<Job> reader) {
        this.file = file;
        this.reader = reader;
        stamp = Outputs.stamp(file);
        job = reader.get();
        json = WorkbookJson.of(job);
    }

    synchronized Job job() {
        return job;
    }

    synchronized JsonNode json() {
        follow();
        return json;
    }

    /** The revision of the last good boat, and why the file as it now is gives none, if so. */
    synchronized JsonNode status() {
        follow();
        return json.objectNode().put("revision", json.path("revision").asText()).put("notice", notice);
    }

    private void follow() {
        // Taken before reading, so that a save which ends meanwhile is read again.
        String now = Outputs.stamp(file);
        if (now.equals(stamp)) {
            return;
        }
        stamp = now;
        try {
            Job saved = reader.get();
            json = WorkbookJson.of(saved);
            job = saved;
            notice = "";
        } catch (BadInputException e) {
            notice = String.valueOf(e.getMessage());
        } catch (FileAccessException e) {
            notice = String.valueOf(e.getMessage());
            // A lock can go and leave the file as it was.
            stamp = "";
        }
    }
}
