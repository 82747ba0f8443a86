package org.reajuste.api.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.reajuste.engine.index.IndexLibrary;
import org.reajuste.formats.index.IndexFile;
import org.reajuste.formats.report.Format;
import org.reajuste.formats.report.IndexValuesReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code indices export}: every value of some files in the plain form. */
@Command
final class IndicesExportCommand implements Action {
    @Parameters(paramLabel = "FILE", descriptionKey = "index-files", arity = "1..*")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private Tables tables = new Tables();

    @Mixin
    private Output output = new Output(Format.CSV);

    @Override
    public int run(Terminal terminal) {
        output.write(
                terminal,
                new IndexValuesReport(IndexFile.library(IndexLibrary.EMPTY, tables.indexFiles(files, terminal))
                        .series()));
        return DONE;
    }
}
