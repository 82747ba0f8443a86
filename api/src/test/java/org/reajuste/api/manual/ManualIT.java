package org.reajuste.api.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.reajuste.api.Project;
import org.reajuste.api.http.Served;
import org.reajuste.api.manual.ManualPage.Sample;

/** Runs the commands of each page in order, through a shell and the launcher, as its reader would. */
@DisabledOnOs(OS.WINDOWS)
class ManualIT {
    private static final String ADDRESS = "http://127.0.0.1:8080";
    private static final Pattern EXIT = Pattern.compile("# (?:exits|termina con) (\\d)");

    @TempDir
    Path folder;

    static Stream<ManualPage> pages() {
        return ManualPage.all().filter(page -> !page.samples().isEmpty());
    }

    @BeforeEach
    void theProgramsFolder() throws IOException {
        for (Path file : Project.files("examples", "")) {
            Path copy = folder.resolve(Project.ROOT.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
        }
        Files.copy(Project.ROOT.resolve("api/src/dist/reajuste"), folder.resolve("reajuste"));
        assertThat(folder.resolve("reajuste").toFile().setExecutable(true)).isTrue();
        Files.createSymbolicLink(folder.resolve("api"), Project.ROOT.resolve("api"));
        Files.createDirectory(folder.resolve("config"));
    }

    @AfterEach
    void leaveNoLinkForJunitToWarnOf() throws IOException {
        Files.delete(folder.resolve("api"));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandRunsAndPrintsWhatIsShown(ManualPage page) throws IOException, InterruptedException {
        for (Sample sample : page.samples()) {
            StringBuilder printed = new StringBuilder();
            for (String command : sample.commands()) {
                printed.append(follow(command));
            }
            assertThat(printed).contains(sample.output());
        }
    }

    private String follow(String command) throws IOException, InterruptedException {
        if (command.matches("(mvn|npx|micromamba|bundle/|benchmarks/).*")) {
            // A build cannot run inside this one, so .ci/run runs it, with more options where it would take long.
            String shown = command.replaceAll(" *#.*", "") + " ";
            assertThat(Project.text(Project.ROOT.resolve(".ci/run"))
                            .lines()
                            .map(line -> line.strip().replaceAll("^(mvn|npx)( -B| -q| --yes)*", "$1") + " "))
                    .as("a line of .ci/run that runs %s", shown)
                    .anyMatch(line -> line.startsWith(shown));
            return "";
        }
        if (command.equals("./reajuste serve")) {
            assertThat(Served.shared().get("/").status()).isEqualTo(200);
            return "";
        }
        if (command.startsWith("./reajuste open ")) {
            try (Served office = Served.open(folder.resolve(command.substring("./reajuste open ".length())))) {
                assertThat(office.get("/ui/office/portfolio").body()).contains("contrato.yaml");
            }
            return "";
        }
        return command.contains("curl ") ? request(command) : run(command);
    }

    private String request(String command) throws IOException, InterruptedException {
        assumeTrue(Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .anyMatch(directory -> Files.isExecutable(Path.of(directory, "curl"))));
        assertThat(command).contains(ADDRESS, "curl -fsS");
        String answer = run(command.replace(ADDRESS, Served.shared().url()));
        assertThat(answer).as(command).isNotBlank().doesNotContain("\"errors\":[{");
        return answer;
    }

    private String run(String command) throws IOException, InterruptedException {
        Path out = folder.resolve("standard-output");
        Path err = folder.resolve("standard-error");
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment()
                .put("REAJUSTE_HOME", Project.ROOT.resolve("api/target").toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("LC_ALL", "C.UTF-8");
        builder.environment().put("no_proxy", "127.0.0.1");
        Process process = builder.start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES)).as(command).isTrue();
        } finally {
            process.destroyForcibly();
        }
        Matcher exit = EXIT.matcher(command);
        assertThat(process.exitValue())
                .as("%s%n%s", command, Project.text(err))
                .isEqualTo(exit.find() ? Integer.parseInt(exit.group(1)) : 0);
        return Project.text(out);
    }
}
