package org.reajuste.api.cli;

import java.nio.file.Path;
import org.reajuste.engine.audit.Audit;
import org.reajuste.formats.report.AuditReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code audit}: a claim beside the lawful figures. */
@Command
final class AuditCommand implements Action {
    @Parameters(paramLabel = "CONTRACT", descriptionKey = "contract")
    private Path contract = Path.of("");

    @Mixin
    private Inputs inputs = new Inputs();

    @Mixin
    private Output output = new Output();

    @Override
    public int run(Terminal terminal) {
        Inputs.Request request = inputs.read(contract, terminal);
        Audit audit = request.engine().audit(request.file(), request.options());
        output.write(terminal, new AuditReport(audit));
        return audit.agrees() ? DONE : OBJECTION;
    }
}
