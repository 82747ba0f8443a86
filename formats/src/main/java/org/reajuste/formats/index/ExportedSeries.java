package org.reajuste.formats.index;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.reajuste.engine.index.IndexLibrary;
import org.reajuste.engine.index.Indices;
import org.reajuste.engine.index.Series;
import org.reajuste.engine.prices.Restatement;
import org.reajuste.formats.contract.ContractFile;
import org.reajuste.formats.source.Source;
import org.reajuste.formats.table.TableOptions;
import org.reajuste.formats.tree.Node;
import org.reajuste.formats.tree.Trees;

/** The series of index files and of contracts, with the derived ones worked out. */
public final class ExportedSeries {
    private ExportedSeries() {}

    /** Reads each file as a contract if it is called {@code .yaml}, {@code .yml} or {@code .json}, and otherwise as an index file. */
    public static List<Series> read(List<Source> files, TableOptions options) {
        Map<Boolean, List<Source>> isContract = files.stream()
                .collect(Collectors.partitioningBy(file -> file.name().matches("(?is).*\\.(ya?ml|json)")));
        IndexLibrary filed = IndexFile.library(
                IndexLibrary.EMPTY,
                IndexFile.readAll(isContract.getOrDefault(false, List.of()), Function.identity(), options));
        IndexLibrary all = filed;
        for (Source source : isContract.getOrDefault(true, List.of())) {
            // A file that only derives series need not name a jurisdiction.
            ContractFile file = ContractFile.read(problems -> {
                Node tree = Trees.read(source, problems);
                return tree instanceof Node.Mapping mapping
                        ? mapping.with("jurisdiction", new Node.Scalar("-", tree.place()))
                        : tree;
            });
            Indices indices = Indices.of(
                    file.contract().indices(), filed, file.contract().heading().area(), null);
            all = all.followedBy(file.locating(() -> file.contract().indices().stream()
                    .map(definition -> definition instanceof Series series
                            ? series
                            : Restatement.writtenOut(
                                    indices.track(
                                            definition.name(),
                                            org.reajuste.engine.provision.Revisions.LATEST,
                                            "indices"),
                                    source.place()))
                    .toList()));
        }
        return all.series();
    }
}
