package org.reajuste.api.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.reajuste.formats.report.ComparisonReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code compare}: one contract under several regimes. */
@Command
final class CompareCommand implements Action {
    @Parameters(paramLabel = "CONTRACT", descriptionKey = "contract")
    private Path contract = Path.of("");

    @Option(names = "--regimes", paramLabel = "ID", split = ",")
    private List<String> regimes = new ArrayList<>();

    @Mixin
    private Inputs inputs = new Inputs();

    @Mixin
    private Output output = new Output();

    @Override
    public int run(Terminal terminal) {
        Inputs.Request request = inputs.read(contract, terminal);
        output.write(
                terminal, new ComparisonReport(request.engine().compare(request.file(), regimes, request.options())));
        return DONE;
    }
}
