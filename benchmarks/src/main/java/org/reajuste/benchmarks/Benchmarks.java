package org.reajuste.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.reajuste.engine.number.Money;
import org.reajuste.engine.provision.DelayRule;

/** Runs the benchmarks that its arguments name, or all, and prints a line for each. */
public final class Benchmarks {
    private static final String REAJUSTE = "./reajuste";
    private static final String SMALL_HEAP = "-Xmx256m";
    private static final Path INDICES = Timing.WORK.resolve("indices.csv");

    private interface Run {
        Timing once() throws IOException, InterruptedException;
    }

    private interface Part {
        void run() throws Exception;
    }

    private final Scale scale;

    private Benchmarks(Scale scale) {
        this.scale = scale;
    }

    public static void main(String[] arguments) throws Exception {
        List<String> chosen = new ArrayList<>(List.of(arguments));
        Map<String, Part> parts = new Benchmarks(chosen.remove("--quick") ? Scale.QUICK : Scale.FULL).parts();
        if (!parts.keySet().containsAll(chosen)) {
            System.err.println("benchmarks/run: the arguments are --quick and any of " + parts.keySet());
            System.exit(2);
        }
        Files.createDirectories(Timing.WORK);
        Files.writeString(INDICES, Workload.indicesCsv());
        // The first run of each sets up a profile or a class-data archive, which later ones keep.
        Timing.of(1, 0, "", REAJUSTE, "--version");
        Timing.ofCalc(1, Spreadsheet.write(Timing.WORK.resolve("one.xlsx"), 1));
        for (Map.Entry<String, Part> part : parts.entrySet()) {
            if (chosen.isEmpty() || chosen.contains(part.getKey())) {
                part.getValue().run();
            }
        }
    }

    private Map<String, Part> parts() {
        Map<String, Part> parts = new LinkedHashMap<>();
        parts.put("start", this::start);
        parts.put("batch", this::batch);
        parts.put("length", this::length);
        parts.put("tools", this::tools);
        parts.put("review", this::review);
        parts.put("limits", this::limits);
        parts.put(
                "http", () -> System.out.println("HTTP, 16 clients: " + HttpLoad.measure(INDICES, scale.size(30_000))));
        parts.put(
                "portfolio",
                () -> System.out.println("Portfolio of 200 contracts: " + PortfolioOpening.measure(REAJUSTE)));
        parts.put("jmh", this::jmh);
        return parts;
    }

    private void jmh() throws RunnerException {
        new Runner(new OptionsBuilder()
                        .include(Parts.class.getName())
                        .warmupIterations(scale.runs(5))
                        .measurementIterations(scale.runs(5))
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .run()
                .forEach(result -> System.out.println(
                        "JMH, " + result.getPrimaryResult().getLabel() + ": " + result.getPrimaryResult()));
    }

    private static void print(String work, Timing timing, String otherWork, Timing other) {
        System.out.println(work + ": " + timing + " | " + otherWork + ": " + other + " | ratio " + other.over(timing));
    }

    /** In turns, so that a machine whose speed drifts treats both alike. */
    private void printInTurns(int runs, String work, Run run, String otherWork, Run other)
            throws IOException, InterruptedException {
        List<Timing> timings = new ArrayList<>();
        List<Timing> others = new ArrayList<>();
        for (int turn = 0; turn < scale.runs(runs); turn++) {
            timings.add(run.once());
            others.add(other.once());
        }
        print(work, Timing.median(timings), otherWork, Timing.median(others));
    }

    private static Path file(String name, String text) throws IOException {
        return Files.writeString(Timing.WORK.resolve(name), text);
    }

    private void start() throws IOException, InterruptedException {
        Path contract = file("one.json", Workload.of(0, Workload.MONTHS).json(""));
        printInTurns(
                31,
                "One contract",
                () -> Timing.of(1, 0, "", REAJUSTE, "calculate", contract, "--indices", INDICES),
                "LibreOffice",
                () -> Timing.ofCalc(1, Timing.WORK.resolve("one.xlsx")));
        BigDecimal gross = Money.sum(
                Files.readAllLines(Timing.WORK.resolve("one.csv")),
                line -> new BigDecimal(line.substring(line.lastIndexOf(',') + 1)));
        requireSameGross(contract, gross);
    }

    /** The two must have done the same work. */
    private static void requireSameGross(Path contract, BigDecimal gross) throws IOException, InterruptedException {
        Timing.of(1, 0, "", REAJUSTE, "batch", contract, "--totals", "--indices", INDICES);
        if (!Files.readString(Timing.OUTPUT).contains("\"gross\":\"" + gross + "\"")) {
            throw new IllegalStateException("LibreOffice gives another gross: " + gross);
        }
    }

    private static Run batchOf(int contracts, int runs) throws IOException {
        Path file = Timing.WORK.resolve(contracts + ".jsonl");
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int number = 0; number < contracts; number++) {
                out.append(Workload.of(number, Workload.MONTHS).json("")).append('\n');
            }
        }
        return () -> Timing.of(runs, 0, SMALL_HEAP, REAJUSTE, "batch", file, "--totals", "--indices", INDICES);
    }

    private void batch() throws IOException, InterruptedException {
        int contracts = scale.size(10_000);
        Run some = batchOf(contracts, scale.runs(3));
        Path workbook = Spreadsheet.write(Timing.WORK.resolve("many.xlsx"), contracts);
        printInTurns(5, contracts + " contracts", some, "LibreOffice", () -> Timing.ofCalc(1, workbook));
        printInTurns(1, contracts + " contracts", some, 10 * contracts + " contracts", batchOf(10 * contracts, 1));
    }

    private void length() throws IOException, InterruptedException {
        int few = scale.size(2_400);
        for (DelayRule rule : DelayRule.values()) {
            List<Timing> timings = new ArrayList<>();
            for (int certificates : List.of(few, 10 * few)) {
                timings.add(Timing.of(
                        scale.runs(3),
                        0,
                        "",
                        REAJUSTE,
                        "calculate",
                        file("long.json", Workload.of(0, certificates).json("")),
                        "--indices",
                        INDICES,
                        "--set",
                        "delay=" + rule.key()));
            }
            print(
                    rule.key() + ", " + few + " certificates",
                    timings.get(0),
                    10 * few + " certificates",
                    timings.get(1));
        }
    }

    private void review() throws IOException, InterruptedException {
        for (Path tender : List.of(
                Tender.pdf(Timing.WORK.resolve("tender.pdf")), Tender.docx(Timing.WORK.resolve("tender.docx")))) {
            printInTurns(
                    9,
                    "calculate Píntag",
                    () -> Timing.of(1, 0, "", REAJUSTE, "calculate", "examples/ecuador-pintag.yaml"),
                    "review of " + tender.getFileName(),
                    () -> Timing.of(1, 0, "", REAJUSTE, "review", tender, "--jurisdiction", "EC"));
            if (!Files.readString(Timing.OUTPUT).contains(Tender.LAST_TERM)) {
                throw new IllegalStateException("The review did not find the formula in " + tender);
            }
        }
    }

    private void limits() throws IOException, InterruptedException {
        for (LargeInput input : LargeInput.values()) {
            print(input + " at a quarter", input.timed(REAJUSTE, 1, scale), "whole", input.timed(REAJUSTE, 4, scale));
        }
    }

    private void tools() throws IOException, InterruptedException {
        Path claim = file("claim.json", Workload.of(0, Workload.MONTHS).json(",'claimed':{'readjustment':1.23}"));
        print(
                "calculate",
                Timing.of(scale.runs(3), 0, "", REAJUSTE, "calculate", claim, "--indices", INDICES),
                "audit with no match",
                Timing.of(scale.runs(3), 1, "", REAJUSTE, "audit", claim, "--indices", INDICES));
        Path items = file(
                "items.csv",
                IntStream.range(0, 2_000)
                        .mapToObj(item -> item + "," + (1 + item % 90) + ".50,75.00\n")
                        .collect(Collectors.joining("", "item,quantity,unitPrice\n", "")));
        Path analyses = file(
                "analyses.csv",
                IntStream.range(0, 30_000)
                        .mapToObj(row ->
                                row / 15 + ",r" + row % 400 + ",1.25,4.00," + (1 + row % 400 % Workload.SERIES) + "\n")
                        .collect(Collectors.joining("", "item,resource,quantity,price,index\n", "")));
        print(
                "calculate Píntag",
                Timing.of(scale.runs(3), 0, "", REAJUSTE, "calculate", "examples/ecuador-pintag.yaml"),
                "derive, 30,000 rows",
                Timing.of(
                        scale.runs(3), 0, "", REAJUSTE, "derive", analyses, "--budget", items, "--jurisdiction", "PE"));
        String agency = System.getenv("REAJUSTE_AGENCY_FILES");
        if (agency != null) {
            Path workbook = Path.of(agency, "inei_iu_base1992_set24.xlsx");
            print(
                    "INEI's workbook",
                    Timing.of(scale.runs(3), 0, "-Xmx512m", REAJUSTE, "indices", "list", workbook),
                    "LibreOffice",
                    Timing.ofCalc(scale.runs(3), workbook));
        }
    }
}
