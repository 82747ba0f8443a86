package org.reajuste.api.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reajuste.api.DeriveRequest;
import org.reajuste.api.Options;
import org.reajuste.api.Project;
import org.reajuste.api.Reajuste;
import org.reajuste.api.Run;
import org.reajuste.engine.budget.Budget;
import org.reajuste.engine.budget.DerivedFormula;
import org.reajuste.engine.budget.Resource;
import org.reajuste.engine.formula.Formula;
import org.reajuste.engine.index.IndexLibrary;
import org.reajuste.engine.ruling.Regime;
import org.reajuste.engine.text.Language;
import org.reajuste.formats.contract.ContractFile;
import org.reajuste.formats.contract.ContractWriter;
import org.reajuste.formats.source.Source;
import org.reajuste.formats.tree.TreeWriter;
import tools.jackson.databind.JsonNode;

class DeriveCommandTest {
    private static final Reajuste ENGINE = Reajuste.create();

    @TempDir
    Path folder;

    private Run derive(String table, String... options) {
        return Run.of(Stream.concat(
                        Stream.of("derive", Project.write(folder.resolve("r.csv"), table), "--format", "json"),
                        Stream.of(options))
                .toArray(String[]::new));
    }

    private static String joined(JsonNode items, String... fields) {
        return items.valueStream()
                .flatMap(item -> Stream.of(fields).map(field -> item.path(field).asString()))
                .collect(Collectors.joining(" "));
    }

    @Test
    void givesTheRealFormulaOfPintag() {
        Run run = Run.of("derive", Project.example("pintag-resources.csv"), "--jurisdiction", "EC", "--format", "json");
        assertThat(run.at("/total")).isEqualTo("143802.41");
        assertThat(joined(run.json().at("/formulas/0/terms"), "symbol", "coefficient"))
                .isEqualTo("B 0.129 C 0.029 F 0.047 G 0.228 H 0.031 P 0.010 T 0.492 V 0.020 X 0.014");
        assertThat(joined(run.json().at("/formulas/0/terms/0/mix"), "weight"))
                .isEqualTo("0.628 0.061 0.092 0.148 0.027 0.025 0.001 0.009 0.009");
    }

    @Test
    void whatItPrintsIsReadyToPaste() {
        String printed = Run.of(
                        "derive", Project.example("pintag-resources.csv"), "--jurisdiction", "EC", "--lang", "es")
                .out();
        assertThat(printed).startsWith("formulas:").contains("GEOMEMBRANA");
        assertThat(Run.fed("jurisdiction: EC\n" + printed, "check", "-").exit()).isZero();
    }

    @Test
    void aBudgetThatCostsNothingIsRefusedByItsFilesName() {
        derive("resource,cost,index\nwater,0,a\n", "--jurisdiction", "PE")
                .assertUnusable("r.csv: The resources add up to no cost");
        String items = Project.write(folder.resolve("items.csv"), "item,quantity,unitPrice\n1,2,10\n");
        derive("item,resource,quantity,price,index\n9,water,1,10,a\n", "--jurisdiction", "PE", "--budget", items)
                .assertUnusable("r.csv: The resources add up to no cost");
    }

    @Test
    void takesProfitOnCostsAndOverheads() {
        String table = "recurso;costo;índice\nmateriales;1.000,00;m\nequipo;500;e\nmano de obra;300;o\n";
        assertThat(joined(
                        derive(table, "--jurisdiction", "VE", "--overhead", "20", "--profit", "10%")
                                .json()
                                .at("/formulas/0/terms"),
                        "coefficient"))
                .isEqualTo("0.4209 0.2104 0.1263 0.1515 0.0909");
        assertThat(joined(
                        derive(
                                        table,
                                        "--jurisdiction",
                                        "PE",
                                        "--overhead",
                                        "0.15",
                                        "--profit",
                                        "10",
                                        "--profit-on",
                                        "direct",
                                        "--overhead-index",
                                        "39")
                                .json()
                                .at("/formulas/0/terms"),
                        "index",
                        "coefficient"))
                .isEqualTo("m 0.445 e 0.222 o 0.133 39 0.200");
    }

    private static String table(int count, IntUnaryOperator cost) {
        return IntStream.range(0, count)
                .mapToObj(i -> "r" + i + "," + cost.applyAsInt(i) + ",i" + i + "\n")
                .collect(Collectors.joining("", "resource,cost,index\n", ""));
    }

    @Test
    void saysWhyThereIsNoLawfulFormula() {
        Run run = derive(table(20, i -> 10), "--jurisdiction", "EC");
        assertThat(List.of(run.exit(), run.json().get("formulas").size(), run.at("/findings/0/rule")))
                .isEqualTo(List.of(1, 0, "ec.non-principal-share"));
        assertThat(derive(table(3, i -> 10), "--jurisdiction", "PE", "--overhead", "2")
                        .at("/findings/0/rule"))
                .isEqualTo("pe.minimum-coefficient");
    }

    @Test
    void historyKeepsTheIndexThatMovesApart() {
        String history = Stream.concat(IntStream.range(0, 12).mapToObj(i -> "i" + i), Stream.of("x"))
                .map(index -> index + ",100," + (index.equals("i11") ? 200 : 110) + "\n")
                .collect(Collectors.joining("", "index,2021-01,2021-02\n", ""));
        Run run = derive(
                table(12, i -> i < 8 ? 100 : 50),
                "--jurisdiction",
                "EC",
                "--non-principal",
                "x",
                "--indices",
                Project.write(folder.resolve("h.csv"), history));
        assertThat(joined(run.json().at("/formulas/0/terms"), "index")).contains("i11");
        assertThat(List.of(run.at("/tracking/error"), run.at("/tracking/errorBySize")))
                .containsExactly("0.000000", "0.045000");
    }

    @Test
    void addsResourcesUpOverABudgetAndReportsWhatDoesNotAddUp() {
        String items = Project.write(
                folder.resolve("b.csv"), "item,quantity,unitPrice\nwall,10,8.00\nroof,5,5.00\nfloor,1,9\n");
        Run run = derive(
                "item,resource,quantity,price,index\nwall,brick,20,0.30,b\nwall,cement,1,2,c\nroof,cement,2,2,c\n",
                "--jurisdiction",
                "UY",
                "--budget",
                items);
        assertThat(joined(run.json().at("/formulas/0/terms"), "index", "coefficient"))
                .isEqualTo("b 0.6000 c 0.4000");
        assertThat(joined(run.json().get("findings"), "message"))
                .contains("\"roof\" adds up to 4.00", "\"floor\" has no analysis")
                .doesNotContain("wall");
    }

    @Property(seed = "1", tries = 150)
    void everyDerivedFormulaPassesItsCheckAndAddsUpToOne(@ForAll long seed, @ForAll @IntRange(max = 9) int regime) {
        Random random = new Random(seed);
        List<Resource> resources = IntStream.range(0, 1 + random.nextInt(60))
                .mapToObj(i -> new Resource(
                        "r" + i,
                        BigDecimal.valueOf(1 + (random.nextInt(10_000_000) >> Math.min(i, 20)), 2),
                        "i" + random.nextInt(40),
                        "",
                        null,
                        random.nextInt(8) == 0 ? BigDecimal.valueOf(100 + random.nextInt(300), 2) : null))
                .toList();
        Regime chosen = ENGINE.rulebook().regimes().get(regime);
        DerivedFormula derived = ENGINE.derive(
                new Budget(resources, List.of()),
                DeriveRequest.of(
                        name -> Map.of("regime", chosen.id(), "overhead", "15").getOrDefault(name, ""),
                        IndexLibrary.EMPTY,
                        Language.EN));
        Formula formula = derived.lawful().orElseThrow();
        assertThat(formula.sum()).isEqualByComparingTo("1");
        assertThat(derived.proposal().groups().stream()
                        .mapToInt(group -> group.resources().size())
                        .sum())
                .isEqualTo(resources.size() + 1);
        String pasted = TreeWriter.yaml(ContractWriter.mapping(
                "jurisdiction",
                chosen.jurisdiction().code(),
                "regime",
                chosen.id(),
                "formulas",
                List.of(ContractWriter.formula(formula))));
        assertThat(ENGINE.check(ContractFile.read(Source.of("c.yaml", pasted)), Options.NONE)
                        .compliant())
                .isTrue();
    }
}
