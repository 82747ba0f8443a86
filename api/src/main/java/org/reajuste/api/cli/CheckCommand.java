package org.reajuste.api.cli;

import java.nio.file.Path;
import org.reajuste.engine.ruling.Ruling;
import org.reajuste.formats.report.ReviewReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code check}: the provisions and findings of a contract. */
@Command
final class CheckCommand implements Action {
    @Parameters(paramLabel = "CONTRACT", descriptionKey = "contract")
    private Path contract = Path.of("");

    @Mixin
    private Inputs inputs = new Inputs();

    @Mixin
    private Output output = new Output();

    @Override
    public int run(Terminal terminal) {
        Inputs.Request request = inputs.read(contract, terminal);
        Ruling ruling = inputs.engine(terminal).check(request.file(), request.options());
        output.write(terminal, new ReviewReport(ruling, false));
        return ruling.compliant() ? DONE : OBJECTION;
    }
}
