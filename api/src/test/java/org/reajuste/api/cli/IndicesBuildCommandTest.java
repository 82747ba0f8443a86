package org.reajuste.api.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reajuste.api.Project;
import org.reajuste.api.Run;

class IndicesBuildCommandTest {
    @TempDir
    Path folder;

    private Run build(String method, String table) {
        return Run.of(
                "indices",
                "build",
                Project.write(folder.resolve("p.csv"), table),
                "--method",
                method,
                "--base",
                "2021-01",
                "--name",
                "own");
    }

    /** The worked examples of Paredes King and Gutiérrez Rea (PUCE, 2010), without their cut weights. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            geometric | 10 8 11 12 9 | 20 23 19 22 24 | quantity | 2 3 3 4 5 | 217.39
            laspeyres | 10 8 11 12 9 | 20 23 19 22 24 | quantity | 2 3 3 4 5 | 220.00
            chained-laspeyres | 10 8 11 12 9 | 20 23 19 22 24 | quantity | 2 3 3 4 5 | 220.00
            chained-element | 10 8 11 12 9 | 20 23 19 22 24 | quantity | 2 3 3 4 5 | 216.00
            geometric | 100 100 100 100 | 167.89 168.83 209.52 486.89 | weight | 1 1 1 1 | 231.89
            laspeyres | 100 100 100 100 100 | 284.37 285.75 272.65 263.67 266.83 | weight | 20 24 33 48 45 | 271.80
            laspeyres | 100 100 | 210.32 238.78 | weight | 750000 2700000 | 232.59
            """)
    void givesThePublishedFigures(
            String method, String before, String after, String column, String weights, String index) {
        StringBuilder table = new StringBuilder("item,month,price," + column + "\n");
        for (int i = 0; i < before.split(" ").length; i++) {
            table.append("a%d,2021-01,%s,%s\na%d,2021-02,%s,\n"
                    .formatted(i, before.split(" ")[i], weights.split(" ")[i], i, after.split(" ")[i]));
        }
        assertThat(build(method, table.toString()).out()).contains("own,2021-01,100.00,", "own,2021-02," + index + ",");
    }

    @Test
    void averagesPricesByDays() {
        assertThat(build(
                                "laspeyres",
                                "item,month,price,days\na,2021-01,100,\na,2021-02,20,15\na,2021-02,23,15\na,2021-02,25,15\n")
                        .out())
                .contains("own,2021-02,22.67,");
    }

    @Test
    void aChainComparesWhatBothMonthsHaveAndSaysSo() {
        String table = "item,informant,month,price\na,x,2021-01,10\na,x,2021-02,11\na,y,2021-02,50\na,y,2021-03,60\n";
        Run run = build("chained-element", table);
        assertThat(run.out()).contains("own,2021-02,110.00,", "own,2021-03,132.00,");
        assertThat(run.err()).contains("a, x: No price for 2021-03", "a, y: No price for 2021-01");
        build("geometric", table).assertUnusable("a, x: The price for 2021-03 is missing");
    }

    @Test
    void everyLevelOfAGroupIsASeries() {
        String table =
                "artículo;mes;precio;cantidad;grupo\na;ene-21;10;1;tower/masonry\na;feb-21;12;;\nb;ene-21;10;3;tower/steel\nb;feb-21;10;;\nc;ene-21;60;1;road\nc;feb-21;90;;\n";
        assertThat(build("laspeyres", table).out())
                .contains(
                        "own,2021-02,132.00",
                        "tower,2021-02,105.00",
                        "tower/masonry,2021-02,120.00",
                        "road,2021-02,150.00");
    }

    @Test
    void rebasesAndGivesChanges() {
        String file = Project.write(folder.resolve("i.yaml"), """
                indices:
                  dollar: {2021-01: 0.89, 2021-02: 0.77}
                  foreign: {2021-01: 118.73, 2021-02: 281.33}
                  nationalised: {multiply: [dollar, foreign]}
                  old: {2021-01: 36931.68, 2021-02: 19008.87}
                  icc: {2020-02: 244.89, 2020-12: 250, 2021-01: 260.18, 2021-02: 261.66}
                  costs: {2021-01: 10273, 2021-02: 9798}
                  pesos: {2021-01: 19.637, 2021-02: 20.86}
                  haulier: {multiply: [costs, pesos]}
                  late: {2021-02: 5}
                """);
        Run run = Run.of("indices", "export", file, "--rebase", "2021-01", "--changes");
        assertThat(run.out())
                .contains(
                        "nationalised,2021-02,205.00,",
                        "old,2021-02,51.47,",
                        "icc,2021-02,100.57,,,definitive,0.57,4.66,6.85",
                        "costs,2021-02,95.38,,,definitive,-4.62,,",
                        "haulier,2021-02,101.32,,,definitive,1.32,,");
        assertThat(run.err()).contains("late: It has no value for 2021-01");
    }
}
