package org.reajuste.engine.settlement;

import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One formula's part of a settlement.
 *
 * @param baseMonth null where no index is read
 * @param series each index that was read, with the months it was read in
 */
public record SettledAccount(
        Account account,
        @Nullable YearMonth baseMonth,
        List<Line> lines,
        List<AdvanceBalance> advances,
        List<SeriesUse> series) {}
