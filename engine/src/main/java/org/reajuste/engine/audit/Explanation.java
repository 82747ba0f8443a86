package org.reajuste.engine.audit;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.reajuste.engine.provision.Provision;

/**
 * Some changes of provisions, and what comes of them.
 *
 * @param changes each provision with the value that the other party seems to have used
 * @param lawful whether the law would let a contract make them all
 * @param amount how much more the whole contract pays with them
 * @param unexplained the claims that they do not reproduce, the furthest first
 */
public record Explanation(
        Map<Provision, String> changes, boolean lawful, BigDecimal amount, List<ClaimedRow> unexplained) {}
