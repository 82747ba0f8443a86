package org.reajuste.engine.ruling;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.reajuste.engine.contract.Contract;
import org.reajuste.engine.provision.Provision;
import org.reajuste.engine.provision.Provisions;

/**
 * What a regime decides of one contract.
 *
 * @param contract the contract as it was ruled on
 * @param stipulations every provision, in order
 * @param findings errors first, then warnings, then notes
 * @param checks the rules that raised no finding
 */
public record Ruling(
        Contract contract,
        Regime regime,
        Map<Provision, Stipulation> stipulations,
        Provisions provisions,
        List<Finding> findings,
        List<Check> checks) {

    public boolean compliant() {
        return findings.stream().noneMatch(finding -> finding.severity() == Severity.ERROR);
    }

    public Stipulation stipulation(Provision provision) {
        return Objects.requireNonNull(stipulations.get(provision));
    }
}
