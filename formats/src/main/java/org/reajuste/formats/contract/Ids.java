package org.reajuste.formats.contract;

import java.util.HashMap;
import java.util.Map;
import org.reajuste.engine.text.Messages;
import org.reajuste.formats.tree.Field;
import org.reajuste.formats.tree.Literals;

/** The ids met so far among things that must each have their own. */
final class Ids {
    private static final Messages MESSAGES = Messages.beside(Ids.class);

    private final Map<String, Field> seen = new HashMap<>();

    /** A row's id, or one made of its position where it has none. */
    String of(Field row, String prefix, int position) {
        String id = row.get("id").as(Literals::name).orElseGet(() -> prefix + position);
        Field earlier = seen.putIfAbsent(id, row);
        if (earlier != null) {
            row.get("id").fault(MESSAGES.text("repeated-id", id, earlier.place()));
        }
        return id;
    }
}
