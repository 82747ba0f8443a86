package org.reajuste.api.cli;

import java.nio.file.Path;
import org.reajuste.api.RefusedException;
import org.reajuste.formats.report.ReviewReport;
import org.reajuste.formats.report.StatementReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code calculate}: the statement of a contract. */
@Command
final class CalculateCommand implements Action {
    @Parameters(paramLabel = "CONTRACT", descriptionKey = "contract")
    private Path contract = Path.of("");

    @Option(names = "--explain")
    private boolean explain;

    @Mixin
    private Inputs inputs = new Inputs();

    @Mixin
    private Output output = new Output();

    @Override
    public int run(Terminal terminal) {
        Inputs.Request request = inputs.read(contract, terminal);
        try {
            output.write(
                    terminal,
                    new StatementReport(request.engine().calculate(request.file(), request.options()), explain));
            return DONE;
        } catch (RefusedException e) {
            output.refuse(terminal, new ReviewReport(e.ruling(), true));
            return OBJECTION;
        }
    }
}
