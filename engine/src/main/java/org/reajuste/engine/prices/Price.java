package org.reajuste.engine.prices;

import java.math.BigDecimal;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.input.Place;

/**
 * One price that an informant gave for an item.
 *
 * @param days for how many days of the month it held
 * @param quantity how much of the item counts; or {@code weight}, its share of the cost in the base month
 * @param group a path such as {@code tower/masonry}; empty for none
 */
public record Price(
        String item,
        String informant,
        YearMonth month,
        BigDecimal price,
        @Nullable BigDecimal days,
        @Nullable BigDecimal quantity,
        @Nullable BigDecimal weight,
        String group,
        Place place) {}
