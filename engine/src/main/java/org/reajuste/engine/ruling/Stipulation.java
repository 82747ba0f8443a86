package org.reajuste.engine.ruling;

/**
 * The value of one provision for one contract.
 *
 * @param value the value in force
 * @param regimeValue what the regime gives, whatever the contract says
 * @param byContract whether a clause sets the value
 * @param mandatory whether the regime's value binds the parties, rather than being a default
 * @param citation the rule behind the regime's value
 */
public record Stipulation(String value, String regimeValue, boolean byContract, boolean mandatory, Citation citation) {
    /** Whether the law lets a contract give this provision that value. */
    public boolean allows(String other) {
        return !mandatory || regimeValue.equals(other);
    }
}
