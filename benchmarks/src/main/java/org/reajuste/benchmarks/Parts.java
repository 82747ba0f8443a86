package org.reajuste.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.reajuste.api.Options;
import org.reajuste.api.Reajuste;
import org.reajuste.engine.index.Indices;
import org.reajuste.engine.ruling.Ruling;
import org.reajuste.engine.ruling.Statement;
import org.reajuste.engine.settlement.Ledger;
import org.reajuste.engine.settlement.Settlement;
import org.reajuste.formats.contract.ContractFile;
import org.reajuste.formats.index.IndexFile;
import org.reajuste.formats.source.Source;
import org.reajuste.formats.table.TableOptions;
import org.reajuste.rules.RuleSession;
import org.reajuste.rules.RulingRequest;

/** The reader, the kernel and the rules, each alone on one contract of 24 certificates. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(time = 1)
@Measurement(time = 1)
public class Parts {
    private final Source source =
            Source.of("contract.json", Workload.of(0, Workload.MONTHS).json(""));
    private final Options options = Options.NONE.withIndices(
            List.of(IndexFile.read(Source.of("indices.csv", Workload.indicesCsv()), TableOptions.DEFAULT)));
    private final Reajuste engine = Reajuste.create();
    private final Statement statement = engine.calculate(ContractFile.read(source), options);
    private final RulingRequest request = new RulingRequest(
            statement.contract(),
            Ledger.of(statement.contract()),
            indices(),
            statement.ruling().regime(),
            false);

    private Indices indices() {
        return Indices.of(List.of(), options.indices(), "", null);
    }

    @Benchmark
    public ContractFile reader() {
        return ContractFile.read(source);
    }

    @Benchmark
    public Settlement kernel() {
        return Settlement.of(statement.contract(), statement.ruling().provisions(), indices());
    }

    @Benchmark
    public Ruling rules() {
        try (RuleSession session = engine.rulebook().open(request)) {
            return session.conclude(statement.settlement());
        }
    }
}
