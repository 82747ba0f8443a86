package org.reajuste.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The wall time and peak memory of a whole process: the median of a few runs. */
record Timing(long millis, long megabytes) {
    static final Path WORK = Path.of("benchmarks/target/work").toAbsolutePath();
    static final Path OUTPUT = WORK.resolve("output");

    private static final String ALWAYS_RECALCULATE = """
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode"><value>0</value></prop></item>
</oor:items>
""";

    /** Runs a command, which must end with the exit code expected. Its last output stays in {@link #OUTPUT}. */
    static Timing of(int runs, int exit, String javaOptions, Object... command)
            throws IOException, InterruptedException {
        Path memory = WORK.resolve("memory");
        List<Timing> all = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            ProcessBuilder process = new ProcessBuilder(
                            Stream.concat(Stream.of("time", "-q", "-f", "%M", "-o", memory), Stream.of(command))
                                    .map(Object::toString)
                                    .toList())
                    .redirectOutput(OUTPUT.toFile())
                    .redirectError(WORK.resolve("errors").toFile());
            process.environment().put("JAVA_OPTS", javaOptions);
            long start = System.nanoTime();
            if (process.start().waitFor() != exit) {
                throw new IllegalStateException(List.of(command) + ": " + Files.readString(WORK.resolve("errors")));
            }
            all.add(new Timing(
                    (System.nanoTime() - start) / 1_000_000,
                    Long.parseLong(Files.readString(memory).strip()) / 1024));
        }
        return median(all);
    }

    static Timing median(List<Timing> runs) {
        return runs.stream()
                .sorted(Comparator.comparing(Timing::millis))
                .toList()
                .get(runs.size() / 2);
    }

    /** LibreOffice converting a workbook, which recalculates it. */
    static Timing ofCalc(int runs, Path workbook) throws IOException, InterruptedException {
        // By default it would trust the results stored in the file, and calculate nothing.
        Path settings = Files.createDirectories(WORK.resolve("profile/user")).resolve("registrymodifications.xcu");
        if (!Files.exists(settings)) {
            Files.writeString(settings, ALWAYS_RECALCULATE);
        }
        return of(
                runs,
                0,
                "",
                "soffice",
                "-env:UserInstallation=" + WORK.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "csv",
                "--outdir",
                WORK,
                workbook);
    }

    BigDecimal over(Timing other) {
        return BigDecimal.valueOf(millis).divide(BigDecimal.valueOf(other.millis), 1, RoundingMode.HALF_UP);
    }

    @Override
    public String toString() {
        return BigDecimal.valueOf(millis, 3).setScale(2, RoundingMode.HALF_UP) + " s, " + megabytes + " MB";
    }
}
