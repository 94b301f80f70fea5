package genehull.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The real LibreOffice, headless, with a profile of its own. It is slow to start, so give it many files at once. */
public final class LibreOffice {
    /** One for each process that runs tests, as LibreOffice cannot share it. */
    private static final Path PROFILE = Path.of("target", "libreoffice-profile-" + System.getProperty("fork", "0"))
            .toAbsolutePath();

    private LibreOffice() {}

    /** Opens each file and saves it into {@code folder} with this extension. */
    public static synchronized List<Path> convert(String extension, Path folder, List<Path> files) {
        List<String> command = new ArrayList<>(List.of(Needs.program("soffice").toString(), "--headless"));
        command.add("-env:UserInstallation=" + PROFILE.toUri());
        command.addAll(List.of("--convert-to", extension, "--outdir", folder.toString()));
        files.forEach(file -> command.add(file.toString()));
        Run run = Run.of(new ProcessBuilder(command));
        List<Path> saved = files.stream()
                .map(file -> folder.resolve(file.getFileName().toString().replaceAll("[^.]*$", "") + extension))
                .toList();
        assertThat(saved).as(run.output()).allMatch(Files::exists);
        return saved;
    }
}
