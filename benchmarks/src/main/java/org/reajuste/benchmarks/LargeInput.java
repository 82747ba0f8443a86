package org.reajuste.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The slowest inputs that are known within the limits. */
enum LargeInput {
    /** Two million values, none of which is valid. */
    YAML_LIST,
    /** An index name of 4 MB. */
    LONG_NAME,
    /** 600,000 cells in 10,000 columns. */
    MONTHS_DOWN,
    /** 50 MB, a row a value. */
    PLAIN_CSV,
    /** 50 MB, a row a series. */
    MONTHS_ACROSS;

    private static final int MONTHS = 1_200;
    private static final String CONTRACT = """
            jurisdiction: CO
            baseMonth: 2021-01
            certificates: [{period: 2021-02, amount: 1000}]
            """;

    /** Reads it at one to four quarters of its size. */
    Timing timed(String program, int quarters, Scale scale) throws IOException, InterruptedException {
        Path file = Files.writeString(Timing.WORK.resolve("large"), text(quarters, scale));
        return switch (this) {
            case YAML_LIST -> Timing.of(1, 2, "", program, "calculate", file);
            case LONG_NAME -> Timing.of(1, 0, "", program, "calculate", file);
            default -> Timing.of(1, 0, "-Xmx256m", program, "indices", "list", file);
        };
    }

    private String text(int quarters, Scale scale) {
        return switch (this) {
            case YAML_LIST -> CONTRACT + "signers: [" + "1,".repeat(scale.size(497_500) * quarters) + "1]\n";
            case LONG_NAME -> CONTRACT + """
                    formulas: [{terms: [{coefficient: 1, index: NAME}]}]
                    indices:
                      ? NAME
                      : {2021-01: 100, 2021-02: 102}
                    """.replace("NAME", "ab".repeat(scale.size(500_000) * quarters));
            case MONTHS_DOWN ->
                "mes" + joined(scale.size(2_500) * quarters, series -> ",s" + series) + "\n"
                        + joined(60, month -> month(month) + values(scale.size(2_500) * quarters));
            case PLAIN_CSV ->
                "indice,mes,valor\n"
                        + joined(
                                scale.size(500) * quarters,
                                series -> joined(
                                        MONTHS, month -> "s" + series + "," + month(month) + value(month) + "\n"));
            case MONTHS_ACROSS ->
                "serie" + joined(MONTHS, month -> "," + month(month)) + "\n"
                        + joined(scale.size(1_750) * quarters, series -> "s" + series + values(MONTHS));
        };
    }

    private static String joined(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
    }

    private static String values(int count) {
        return joined(count, LargeInput::value) + "\n";
    }

    private static String value(int number) {
        return "," + (100 + number % 97) + ".5";
    }

    private static YearMonth month(int number) {
        return YearMonth.of(1950, 1).plusMonths(number);
    }
}
