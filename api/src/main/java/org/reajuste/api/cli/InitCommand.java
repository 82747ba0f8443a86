package org.reajuste.api.cli;

import java.nio.file.Files;
import java.util.Comparator;
import java.util.stream.Stream;
import org.reajuste.api.Options;
import org.reajuste.api.Reajuste;
import org.reajuste.engine.ruling.RegimeProfile;
import org.reajuste.engine.ruling.Ruling;
import org.reajuste.engine.ruling.Severity;
import org.reajuste.formats.contract.ContractFile;
import org.reajuste.formats.contract.ContractTemplate;
import org.reajuste.formats.source.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code init}: a commented contract to start from. */
@Command
final class InitCommand implements Action {
    @Option(names = "--jurisdiction", paramLabel = "XX", required = true)
    private String jurisdiction = "";

    @Mixin
    private Packs packs = new Packs();

    @Mixin
    private Destination destination = new Destination();

    @Override
    public int run(Terminal terminal) {
        destination.file().filter(Files::isRegularFile).ifPresent(file -> {
            throw Terminal.fault("--out", "would-overwrite", file);
        });
        Reajuste engine = packs.engine(terminal);
        RegimeProfile profile =
                engine.rulebook().profile(Terminal.option("--jurisdiction", jurisdiction, engine.rulebook()::current));
        // Only the pack knows whether it expects several terms or one.
        destination.write(
                terminal,
                Stream.of(true, false)
                        .map(polynomial -> ContractTemplate.of(profile, polynomial, terminal.language()))
                        .min(Comparator.comparing(text -> objections(engine, text)))
                        .orElseThrow());
        return DONE;
    }

    private static long objections(Reajuste engine, String contract) {
        Ruling ruling = engine.check(ContractFile.read(Source.of("init", contract)), Options.NONE);
        return ruling.compliant()
                ? ruling.findings().stream()
                        .filter(finding -> finding.severity() == Severity.WARNING)
                        .count()
                : Long.MAX_VALUE;
    }
}
