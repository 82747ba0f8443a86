package org.reajuste.engine.budget;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.formula.Role;
import org.reajuste.engine.number.Fraction;

/**
 * The resources that make one term.
 *
 * @param symbol empty until one is chosen
 * @param index the one index that stands for them all, empty where it is not known; null where their own do
 * @param mostIndices how many of their indices the term may show; the largest stand for the rest
 */
public record Group(
        String symbol,
        @Nullable Role role,
        List<Resource> resources,
        @Nullable String index,
        int mostIndices) {
    public BigDecimal cost() {
        return Resource.total(resources);
    }

    boolean isCrew() {
        return index == null && resources.stream().anyMatch(resource -> resource.wage() != null);
    }

    /** What each index weighs, in the order met: hours in a crew, and cost elsewhere. */
    Map<String, Fraction> weights() {
        if (index != null) {
            return index.isEmpty() ? Map.of() : Map.of(index, Fraction.ONE);
        }
        boolean crew = isCrew();
        Map<String, Fraction> weights = new LinkedHashMap<>();
        for (Resource resource : resources) {
            BigDecimal wage = resource.wage();
            if (!crew || wage != null) {
                weights.merge(
                        resource.index(),
                        wage == null ? Fraction.of(resource.cost()) : Fraction.of(resource.cost(), wage),
                        Fraction::plus);
            }
        }
        weights.keySet()
                .retainAll(weights.entrySet().stream()
                        .sorted(Map.Entry.<String, Fraction>comparingByValue().reversed())
                        .limit(mostIndices)
                        .map(Map.Entry::getKey)
                        .collect(Collectors.toSet()));
        return weights;
    }

    /** The resources whose own index the term does not show. */
    List<Resource> absorbed() {
        Set<String> shown = weights().keySet();
        return resources.stream()
                .filter(resource -> !shown.contains(resource.index()))
                .toList();
    }

    Group with(List<Resource> more) {
        return new Group(
                symbol, role, Stream.concat(resources.stream(), more.stream()).toList(), index, mostIndices);
    }

    Group named(String other) {
        return new Group(other, role, resources, index, mostIndices);
    }
}
