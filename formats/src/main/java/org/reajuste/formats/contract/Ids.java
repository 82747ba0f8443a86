package org.reajuste.formats.contract;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.text.Messages;
import org.reajuste.formats.tree.Field;
import org.reajuste.formats.tree.Literals;

/** The ids met so far among things that must each have their own. */
final class Ids {
    private static final Messages MESSAGES = Messages.beside(Ids.class);

    private final Map<String, Field> seen = new HashMap<>();
    private final Map<String, Field> certificates = new HashMap<>(64);
    private final Map<List<String>, Field> seenInScope = new HashMap<>();

    /** A row's id, or one made of its position where it has none. */
    String of(Field row, String prefix, int position) {
        String id = row.get("id").as(Literals::name).orElseGet(() -> prefix + position);
        refuse(row, "repeated-id", id, seen.putIfAbsent(id, row));
        return id;
    }

    /** A certificate's id, which may repeat in other formulas. It is read after the ids that may not repeat. */
    String ofCertificate(Field row, int position) {
        String stated = row.optional("id", Literals::name);
        String id = stated == null ? Integer.toString(position) : stated;
        refuse(row, "repeated-id", id, seen.get(id));
        Field first = certificates.putIfAbsent(id, row);
        if (first != null) {
            seenInScope.putIfAbsent(scope(id, first), first);
            refuse(row, "repeated-certificate", id, seenInScope.putIfAbsent(scope(id, row), row));
        }
        return id;
    }

    private static List<String> scope(String id, Field certificate) {
        String formula = certificate.get("formula").text().orElse("");
        // What a correction corrects may tell its formula, which is known only once the contract is whole.
        String corrected =
                formula.isEmpty() ? certificate.get("corrects").text().orElse("") : "";
        return List.of(id, formula, corrected);
    }

    /** An adjustment's id, which it must state because payments hold it by that. It is read after all the others. */
    String ofAdjustment(Field row) {
        Optional<String> stated = row.required("id").as(Literals::name);
        stated.ifPresent(id -> refuse(
                row,
                "repeated-id",
                id,
                certificates.containsKey(id) ? certificates.get(id) : seen.putIfAbsent(id, row)));
        return stated.orElse("");
    }

    private static void refuse(Field row, String message, String id, @Nullable Field earlier) {
        if (earlier != null) {
            row.get("id").fault(MESSAGES.text(message, id, earlier.place()));
        }
    }
}
