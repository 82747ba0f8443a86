package org.reajuste.api.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.input.Limit;
import org.reajuste.formats.index.IndexFile;
import org.reajuste.formats.source.Source;
import org.reajuste.formats.table.DecimalMark;
import org.reajuste.formats.table.TableOptions;
import org.reajuste.formats.tree.Literals;
import picocli.CommandLine.Option;

/** The option that settles how tables are read. */
final class Tables {
    @Option(names = "--decimal", paramLabel = "point|comma")
    private @Nullable String decimal;

    TableOptions options(Terminal terminal) {
        return new TableOptions(
                decimal == null
                        ? null
                        : Terminal.option("--decimal", decimal, text -> Literals.keyword(DecimalMark.values(), text)),
                terminal::tell);
    }

    /** Reads index files, with the faults of all of them. */
    List<IndexFile> indexFiles(List<Path> files, Terminal terminal) {
        return IndexFile.readAll(files, Tables::source, options(terminal));
    }

    static Source source(Path file) {
        return Source.read(file, Limit.TABLE_BYTES);
    }
}
