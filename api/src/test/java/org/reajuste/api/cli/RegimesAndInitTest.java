package org.reajuste.api.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.reajuste.api.Project;
import org.reajuste.api.Reajuste;
import org.reajuste.api.Run;

class RegimesAndInitTest {
    static Stream<Arguments> jurisdictions() {
        return Reajuste.create().rulebook().codes().stream()
                .flatMap(code -> Stream.of(Arguments.of(code, "es"), Arguments.of(code, "en")));
    }

    @ParameterizedTest
    @MethodSource("jurisdictions")
    void aNewContractSettlesEvenWithItsClausesUncommented(String code, String language) {
        String contract =
                Run.of("init", "--jurisdiction", code, "--lang", language).out();
        Run run = Run.fed(contract, "calculate", "-", "--format", "json");
        assertThat(List.of(run.at("/jurisdiction"), run.at("/compliant"), run.at("/status")))
                .containsExactly(code, "true", "definitive");
        Run stated = Run.fed(
                contract.replace("# clauses:", "clauses:").replace("\n#   ", "\n  "),
                "calculate",
                "-",
                "--format",
                "json");
        assertThat(stated.at("/provisions/delay/setBy")).isEqualTo("contract");
        assertThat(stated.json().get("totals")).isEqualTo(run.json().get("totals"));
    }

    @Test
    void initOverwritesNothing(@TempDir Path folder) {
        Run.of("init", "--jurisdiction", "PE", "--out", Project.write(folder.resolve("c.yaml"), "mine"))
                .assertUnusable("exists");
        assertThat(folder.resolve("c.yaml")).hasContent("mine");
    }

    @Test
    void regimesAreListedAndOneShowsItsRules() {
        assertThat(Run.of("regimes").out())
                .containsPattern("ec-losncp +bidClosing-30d")
                .contains("pe-ley-32069", "co-mintransporte", "uy-icc");
        assertThat(Run.of("regimes", "pe-ley-32069", "--explain").out())
                .contains("at most 8 monomials", "rule \"pe.monomials\"", "Norms not read");
        assertThat(Run.of("regimes", "pe-ley-32069", "--format", "json").at("/limits/minimumCoefficient"))
                .isEqualTo("0.050");
        Run.of("regimes", "pe-ley").assertUnusable("pe-ley-32069");
    }
}
