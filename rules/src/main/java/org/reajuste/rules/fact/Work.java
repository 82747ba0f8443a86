package org.reajuste.rules.fact;

/**
 * One work of the contract.
 *
 * @param formulas how many formulas it has that are not additional
 */
public record Work(String name, int formulas) implements Fact {
    @Override
    public String path() {
        return "formulas";
    }
}
