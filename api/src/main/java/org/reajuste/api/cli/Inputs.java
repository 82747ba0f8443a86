package org.reajuste.api.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
import org.reajuste.formats.table.TableOptions;
import org.reajuste.formats.tree.Literals;
import org.reajuste.formats.tree.Node;
import org.reajuste.formats.tree.Trees;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that add to a contract. */
final class Inputs {
    @Option(names = "--indices", paramLabel = "FILE")
    private List<Path> indices = new ArrayList<>();

    @Option(names = "--certificates", paramLabel = "FILE")
    private @Nullable Path certificates;

    @Option(names = "--schedule", paramLabel = "FILE")
    private @Nullable Path schedule;

    @Option(names = "--as-of", paramLabel = "DAY")
    private @Nullable String asOf;

    @Option(names = "--set", paramLabel = "PROVISION=VALUE")
    private List<String> clauses = new ArrayList<>();

    @Option(names = "--force")
    private boolean force;

    @Mixin
    private Tables tables = new Tables();

    @Mixin
    private Packs packs = new Packs();

    /** A contract with its options. */
    record Request(ContractFile file, Options options) {}

    /** A contract's file, or standard input for {@code -}. */
    static Source source(Path contract, Terminal terminal) {
        return contract.toString().equals("-")
                ? Source.read("stdin", terminal.in(), Limit.CONTRACT_BYTES)
                : Source.read(contract, Limit.CONTRACT_BYTES);
    }

    Request read(Path contract, Terminal terminal) {
        return read(problems -> Trees.read(source(contract, terminal), problems), terminal);
    }

    /** Reads everything, with the faults of every file at once. */
    Request read(Function<Problems, Node> contract, Terminal terminal) {
        Problems problems = new Problems();
        Optional<ContractFile> file = problems.attempt(() ->
                ContractFile.read(faults -> withTables(contract.apply(faults), faults, tables.options(terminal))));
        Optional<Options> options = problems.attempt(() -> options(terminal));
        problems.throwIfAny();
        return new Request(file.orElseThrow(), options.orElseThrow());
    }

    private Node withTables(Node contract, Problems problems, TableOptions options) {
        Node certified = Optional.ofNullable(certificates)
                .flatMap(file -> problems.attempt(
                        () -> PaymentTables.withCertificates(contract, Source.read(file, Limit.TABLE_BYTES), options)))
                .orElse(contract);
        return Optional.ofNullable(schedule)
                .flatMap(file -> problems.attempt(
                        () -> PaymentTables.withSchedule(certified, Source.read(file, Limit.TABLE_BYTES), options)))
                .orElse(certified);
    }

    Options options(Terminal terminal) {
        Options options = Options.NONE
                .withForce(force)
                .withAsOf(asOf == null ? null : Terminal.option("--as-of", asOf, Literals::day));
        for (String clause : clauses) {
            options = Terminal.option("--set", clause, options::withClause);
        }
        return options.withIndices(tables.indexFiles(indices, terminal));
    }

    Reajuste engine(Terminal terminal) {
        return packs.engine(terminal);
    }
}
