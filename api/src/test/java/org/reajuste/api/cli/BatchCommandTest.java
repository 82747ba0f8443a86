package org.reajuste.api.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reajuste.api.Options;
import org.reajuste.api.Reajuste;
import org.reajuste.api.Run;
import org.reajuste.engine.ruling.Ruling;
import org.reajuste.formats.contract.ContractFile;
import org.reajuste.formats.source.Source;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class BatchCommandTest {
    private static String contract(int number, String jurisdiction, String coefficient) {
        return ("{'id':'c" + number + "','jurisdiction':'" + jurisdiction
                        + "','baseMonth':'2021-01','formulas':[{'terms':[{'symbol':'A','coefficient':" + coefficient
                        + ",'index':'a'}]}]," + "'certificates':[{'period':'2021-02','amount':" + number
                        + "0}],'indices':{'a':{'2021-01':100,'2021-02':110,'2021-03':120}}}")
                .replace('\'', '"');
    }

    private static List<JsonNode> results(Run run) {
        return run.out().lines().map(JsonMapper.shared()::readTree).toList();
    }

    @Test
    void keepsTheOrderOfMixedJurisdictions() {
        Run run = Run.fed(
                IntStream.rangeClosed(1, 600)
                        .mapToObj(number -> contract(number, number % 2 == 0 ? "PE" : "CO", "1"))
                        .collect(Collectors.joining("\r\n")),
                "batch",
                "-",
                "--totals");
        assertThat(results(run))
                .extracting(result -> result.at("/totals/readjustment").asString())
                .isEqualTo(IntStream.rangeClosed(1, 600)
                        .mapToObj(number -> (number % 2 == 0 ? 2 * number : number) + ".00")
                        .toList());
        assertThat(run.out()).doesNotContain("\"lines\"", "\"provisions\"");
        assertThat(run.exit()).isZero();
    }

    @Test
    void aBadLineCostsThatLineAlone() {
        Run run = Run.fed(
                String.join(
                        "\n",
                        "{\"id\":",
                        "",
                        contract(1, "CO", "0.9"),
                        "x".repeat(11 << 20),
                        contract(2, "CO", "1"),
                        ""),
                "batch",
                "-");
        assertThat(results(run))
                .extracting(result -> result.path("line").asString() + " "
                        + result.at("/error/status").asString()
                        + result.at("/totals/readjustment").asString())
                .containsExactly("1 400", "3 422", "4 413", " 2.00");
        assertThat(run.err())
                .isEqualToIgnoringNewLines("Contracts: 4. Settled: 1. Against their regime: 1. Unusable: 2.");
        assertThat(run.exit()).isEqualTo(1);
    }

    @Test
    void longContractsKeepTheirPlacesAmongShortOnes(@TempDir Path folder) throws IOException {
        Path indices = Files.writeString(folder.resolve("i.csv"), "index,month,value\na,2021-01,100\na,2021-02,110\n");
        String certificate = "{\"period\":\"2021-02\",\"amount\":10},";
        List<Integer> sizes = List.of(0, 700, 700, 0, 9_000, 0, 3_000, 0);
        Run run = Run.fed(
                sizes.stream()
                        .map(more -> contract(1, "CO", "1")
                                .replaceFirst(",\"indices.*", "}")
                                .replace("\"certificates\":[", "\"certificates\":[" + certificate.repeat(more)))
                        .collect(Collectors.joining("\n")),
                "batch",
                "-",
                "--totals",
                "--indices",
                indices.toString());
        assertThat(results(run))
                .extracting(result -> result.at("/totals/readjustment").asString())
                .isEqualTo(sizes.stream().map(more -> (more + 1) + ".00").toList());
    }

    @Test
    void readsUtf16(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("b.jsonl"),
                contract(1, "CO", "1") + "\r\n" + contract(2, "CO", "1"),
                StandardCharsets.UTF_16);
        assertThat(results(Run.of("batch", file.toString())))
                .extracting(result -> result.at("/lines/0/readjustment").asString())
                .containsExactly("1.00", "2.00");
    }

    @Test
    void noFindingStraysIntoAnotherContract() {
        Reajuste engine = Reajuste.create();
        ContractFile file = ContractFile.read(Source.of("c.json", contract(1, "PE", "0.049")));
        List<String> alone = rules(engine.check(file, Options.NONE));
        assertThat(alone).hasSizeGreaterThan(2);
        assertThat(IntStream.range(0, 20_000)
                        .parallel()
                        .mapToObj(run -> rules(engine.check(file, Options.NONE)))
                        .distinct())
                .containsExactly(alone);
    }

    private static List<String> rules(Ruling ruling) {
        return ruling.findings().stream()
                .map(finding -> finding.citation().rule())
                .toList();
    }
}
