package org.reajuste.engine.budget;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reajuste.engine.formula.Role;
import org.reajuste.engine.input.Limit;
import org.reajuste.engine.text.Likeness;

/** Gives groups their symbols: the jurisdiction's for their role, else the initial of what they hold, else the first one free. Overheads go last. */
final class Symbols {
    private Symbols() {}

    static List<Group> name(List<Group> groups, FormulaLimits limits) {
        Set<String> taken = groups.stream().map(Group::symbol).collect(Collectors.toCollection(HashSet::new));
        List<Group> named = new ArrayList<>();
        for (Group group : groups.stream()
                .sorted(Comparator.comparing(each -> each.symbol().isEmpty() && each.role() == Role.OVERHEAD))
                .toList()) {
            Stream<String> customary = Stream.ofNullable(group.role()).flatMap(role -> limits.symbolOf(role).stream());
            // A customary symbol brings its role with it, so no other group may have it.
            Stream<String> others = Stream.concat(
                            initials(group),
                            IntStream.range(0, Limit.TERMS.most() * groups.size())
                                    .mapToObj(Symbols::lettered))
                    .filter(symbol -> !limits.symbols().containsKey(symbol));
            named.add(
                    group.symbol().isEmpty()
                            ? group.named(Stream.concat(customary, others)
                                    .filter(taken::add)
                                    .findFirst()
                                    .orElseThrow())
                            : group);
        }
        return named;
    }

    private static Stream<String> initials(Group group) {
        Resource first = group.resources().get(0);
        return Stream.of(first.index(), first.name())
                .map(name -> Likeness.fold(name).toUpperCase(Locale.ROOT))
                .filter(name -> name.matches("(?s)[A-Z].*"))
                .map(name -> name.substring(0, 1));
    }

    /** A to Z, then AA, AB and so on. */
    private static String lettered(int number) {
        return (number < 26 ? "" : lettered(number / 26 - 1)) + (char) ('A' + number % 26);
    }
}
