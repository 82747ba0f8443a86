package org.reajuste.api.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reajuste.api.Project;
import org.reajuste.api.Run;

class FilesCommandsTest {
    @TempDir
    Path folder;

    @Test
    void reviewsAFormulaWithoutAFile() {
        Run run = Run.of(
                "check", "--jurisdiction", "PE", "--formula", "K = 0.951*(Mr/Mo) + 0.049*(Ar/Ao)", "--format", "json");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(List.of(run.at("/regime"), run.at("/findings/0/rule")))
                .containsExactly("pe-ley-32069", "pe.minimum-coefficient");
        Run.of("check", "--jurisdiction", "EC", "--formula", "0.5 B1/Bo + 0.5 C1/Do")
                .assertUnusable("position 17", "C1/Do");
        Run.of("check", "--formula", "I/I0").assertUnusable("--jurisdiction");
    }

    @Test
    void listsAndExportsWhatTwoFilesHold() {
        String first =
                Project.write(folder.resolve("a.csv"), "index,month,value\n=a,2021-01,200.125\n=a,2021-04,100\n");
        String second =
                Project.write(folder.resolve("b.csv"), "índice;mes;valor;estado\n=A;abr-21;101,5;provisional\n");
        assertThat(Run.of("indices", "list", first, second).out())
                .containsPattern("=a +2021-01 +2021-04 +2 +2021-02..2021-03 +2021-04 +2021-04");
        String exported = Run.of("indices", "export", first, second).out();
        assertThat(exported)
                .isEqualTo(
                        "index,month,value,area,published,status\n'=a,2021-01,200.125,,,definitive\n'=a,2021-04,100,,,definitive\n'=a,2021-04,101.5,,,provisional\n");
        assertThat(Run.of("indices", "export", Project.write(folder.resolve("c.csv"), exported))
                        .out())
                .isEqualTo(exported);
    }

    @Test
    void takesCertificatesAndScheduleFromTables() {
        String certificates = Project.write(folder.resolve("v.csv"), "N°;Mes;Monto\nv;may-21;1.000,00\n");
        String schedule = Project.write(folder.resolve("s.csv"), "Mes;Programado\nmay-21;1.000,00\n");
        String contract =
                "jurisdiction: PE\nbaseMonth: 2021-01\nformulas: [{expression: K = Ar/Ao, symbols: {A: a}}]\nindices: {a: {2021-01: 100, 2021-06: 110}}";
        Run run = Run.fed(
                contract, "calculate", "-", "--certificates", certificates, "--schedule", schedule, "--format", "json");
        assertThat(run.at("/totals/readjustment")).isEqualTo("100.00");
        assertThat(run.out()).doesNotContain("common.no-schedule");
    }
}
