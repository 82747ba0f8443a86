package org.reajuste.api.cli;

import java.nio.file.Path;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that takes one contract and writes one report. */
abstract class ContractCommand implements Action {
    @Parameters(paramLabel = "CONTRACT", descriptionKey = "contract")
    private Path contract = Path.of("");

    @Option(names = "--explain")
    boolean explain;

    @Mixin
    private Inputs inputs = new Inputs();

    @Mixin
    Output output = new Output();

    @Override
    public final int run(Terminal terminal) {
        return run(inputs.read(contract, terminal), terminal);
    }

    abstract int run(Inputs.Request request, Terminal terminal);
}
