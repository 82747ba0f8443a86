package org.reajuste.api.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.reajuste.api.Options;
import org.reajuste.api.Reajuste;
import org.reajuste.engine.input.Limit;
import org.reajuste.engine.input.Problems;
import org.reajuste.formats.contract.ContractFile;
import org.reajuste.formats.contract.PaymentTables;
import org.reajuste.formats.source.Source;
import org.reajuste.formats.tree.Node;
import org.reajuste.formats.tree.Trees;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that add to one contract. */
final class Inputs {
    @Option(names = "--certificates", paramLabel = "FILE")
    private @Nullable Path certificates;

    @Option(names = "--schedule", paramLabel = "FILE")
    private @Nullable Path schedule;

    @Mixin
    private Settings settings = new Settings();

    /** A contract with its options, and the engine that has its packs. */
    record Request(Reajuste engine, ContractFile file, Options options) {}

    /** Reads a contract's file, or standard input for {@code -}. */
    Request read(Path contract, Terminal terminal) {
        return read(
                problems -> Trees.read(
                        contract.toString().equals("-")
                                ? Source.read("stdin", terminal.in(), Limit.CONTRACT_BYTES)
                                : Source.read(contract, Limit.CONTRACT_BYTES),
                        problems),
                terminal);
    }

    /** Reads everything, with the faults of every file at once. */
    Request read(Function<Problems, Node> contract, Terminal terminal) {
        Problems problems = new Problems();
        Optional<ContractFile> file = problems.attempt(() -> ContractFile.read(faults -> PaymentTables.applied(
                contract.apply(faults),
                table(certificates, faults),
                table(schedule, faults),
                settings.tableOptions(terminal),
                faults)));
        Optional<Reajuste> engine = problems.attempt(() -> settings.engine(terminal));
        file.ifPresent(read ->
                engine.ifPresent(its -> its.prepare(read.contract().heading().jurisdiction())));
        Optional<Options> options = problems.attempt(() -> settings.options(terminal));
        problems.throwIfAny();
        return new Request(engine.orElseThrow(), file.orElseThrow(), options.orElseThrow());
    }

    private static Optional<Source> table(@Nullable Path file, Problems problems) {
        return file == null ? Optional.empty() : problems.attempt(() -> Tables.source(file));
    }
}
