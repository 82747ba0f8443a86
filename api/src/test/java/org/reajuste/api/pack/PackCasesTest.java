package org.reajuste.api.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.reajuste.api.PackCases;
import org.reajuste.api.Reajuste;
import org.reajuste.engine.ruling.LegalRule;
import org.reajuste.engine.text.Language;
import org.reajuste.rules.Rulebook;

class PackCasesTest {
    private static final Path PACKS = Path.of("../jurisdictions/src/main/resources/packs");
    private static final Reajuste REAJUSTE = Reajuste.create();
    private static final PackCases CASES = new PackCases(REAJUSTE);
    private static final List<PackCases.Outcome> OUTCOMES = new ArrayList<>();

    @BeforeAll
    static void runEveryCase() throws IOException {
        try (Stream<Path> packs = Files.list(PACKS)) {
            packs.sorted()
                    .flatMap(pack -> PackCases.files(pack).stream())
                    .forEach(file -> OUTCOMES.addAll(CASES.run(file)));
        }
    }

    static Stream<Arguments> outcomes() {
        return OUTCOMES.stream().map(outcome -> Arguments.of(named(outcome.about(), outcome)));
    }

    @ParameterizedTest
    @MethodSource("outcomes")
    void givesWhatItExpects(PackCases.Outcome outcome) {
        assertThat(outcome.faults().stream().map(fault -> fault.describe(Language.EN)))
                .isEmpty();
    }

    @Test
    void everyRuleFiresInSomeCase() {
        Rulebook rulebook = REAJUSTE.rulebook();
        assertThat(rulebook.regimes().stream()
                        .flatMap(regime -> rulebook.rules(regime).stream())
                        .map(LegalRule::name)
                        .distinct()
                        .filter(name -> !CASES.fired().contains(name)))
                .isEmpty();
    }
}
