package org.reajuste.api;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.contract.Contract;
import org.reajuste.engine.index.IndexLibrary;
import org.reajuste.engine.index.Indices;

/**
 * What a request adds to its contract. Immutable.
 *
 * @param indices the series of index files
 * @param asOf the day by which index values had to be published; null where all count
 * @param force whether to settle a contract that is against its regime
 */
public record Options(IndexLibrary indices, @Nullable LocalDate asOf, boolean force) {
    /** No index files, every value, and no forcing. */
    public static final Options NONE = new Options(IndexLibrary.EMPTY, null, false);

    public Options withIndices(IndexLibrary other) {
        return new Options(other, asOf, force);
    }

    public Options withAsOf(@Nullable LocalDate day) {
        return new Options(indices, day, force);
    }

    public Options withForce(boolean other) {
        return new Options(indices, asOf, other);
    }

    Indices indicesOf(Contract contract) {
        return Indices.of(contract.indices(), indices, contract.heading().area(), asOf);
    }
}
