package org.reajuste.formats.formula;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One summand of a formula, with its numbers multiplied out.
 *
 * @param number null where it has none
 * @param above its names, and {@code below} those that divide
 * @param sumsAbove its bracketed sums, and {@code sumsBelow} those that divide
 */
record Product(
        int position,
        @Nullable BigDecimal number,
        List<Token> above,
        List<Token> below,
        List<List<Product>> sumsAbove,
        List<List<Product>> sumsBelow) {
    static Product of(int position, @Nullable BigDecimal number) {
        return new Product(position, number, List.of(), List.of(), List.of(), List.of());
    }

    static Product of(Token name) {
        return new Product(name.position(), null, List.of(name), List.of(), List.of(), List.of());
    }

    /** A bracket: its one summand, the value of its numbers, or a sum. */
    static Product of(int position, List<Product> sum) {
        if (sum.size() == 1) {
            return of(position, (BigDecimal) null).times(sum.get(0));
        }
        return sum.stream().allMatch(Product::isConstant)
                ? of(position, sum.stream().map(Product::coefficient).reduce(BigDecimal.ZERO, BigDecimal::add))
                : new Product(position, null, List.of(), List.of(), List.of(sum), List.of());
    }

    BigDecimal coefficient() {
        return number == null ? BigDecimal.ONE : number;
    }

    boolean isConstant() {
        return has(0, 0, 0, 0);
    }

    boolean has(int names, int dividingNames, int sums, int dividingSums) {
        return above.size() == names
                && below.size() == dividingNames
                && sumsAbove.size() == sums
                && sumsBelow.size() == dividingSums;
    }

    int factors() {
        return above.size() + below.size() + sumsAbove.size() + sumsBelow.size();
    }

    Product times(Product other) {
        return new Product(
                position,
                other.number == null ? number : coefficient().multiply(other.number),
                joined(above, other.above),
                joined(below, other.below),
                joined(sumsAbove, other.sumsAbove),
                joined(sumsBelow, other.sumsBelow));
    }

    /** Throws an {@link ArithmeticException} where the quotient of the numbers is no exact decimal. */
    Product over(Product other) {
        return new Product(
                        position,
                        other.number == null ? number : coefficient().divide(other.number),
                        above,
                        below,
                        sumsAbove,
                        sumsBelow)
                .times(new Product(
                        position,
                        null,
                        /* above= */ other.below,
                        /* below= */ other.above,
                        /* sumsAbove= */ other.sumsBelow,
                        /* sumsBelow= */ other.sumsAbove));
    }

    Product without(Token name) {
        return new Product(
                position,
                number,
                above.stream().filter(other -> !other.equals(name)).toList(),
                below,
                sumsAbove,
                sumsBelow);
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
