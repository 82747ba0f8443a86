package org.reajuste.formats.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.reajuste.engine.input.Place;

class MappingEntriesTest {
    @Property(seed = "19", tries = 100)
    void behavesAsAnOrderedMapOfAnySize(@ForAll long seed) {
        Random random = new Random(seed);
        int keys = 1 + random.nextInt(90);
        Map<String, Node> expected = new LinkedHashMap<>();
        Map<String, Node> entries = new MappingEntries();
        for (int step = 0; step < 200; step++) {
            String key = "k" + random.nextInt(keys);
            Node value = new Node.Scalar("v" + step, Place.of("f"));
            switch (random.nextInt(4)) {
                case 0 -> assertThat(entries.put(key, value)).isEqualTo(expected.put(key, value));
                case 1 -> assertThat(entries.putIfAbsent(key, value)).isEqualTo(expected.putIfAbsent(key, value));
                case 2 -> assertThat(entries.remove(key)).isEqualTo(expected.remove(key));
                default -> assertThat(entries.get(key)).isEqualTo(expected.get(key));
            }
        }
        assertThat(List.copyOf(entries.entrySet())).isEqualTo(List.copyOf(expected.entrySet()));
        assertThat(entries).isEqualTo(expected).hasSameHashCodeAs(expected);
    }

    @Property(seed = "19", tries = 100)
    void rowsThatShareTheirKeysChangeApart(@ForAll long seed) {
        Random random = new Random(seed);
        Node first = new Node.Scalar("first", Place.of("f"));
        MappingEntries model = new MappingEntries();
        IntStream.rangeClosed(0, random.nextInt(16)).forEach(at -> model.put("k" + at, first));
        Node[] values = model.values().toArray(Node[]::new);
        List<Map<String, Node>> rows =
                List.of(model, new MappingEntries(model, values.clone()), new MappingEntries(model, values.clone()));
        List<Map<String, Node>> expected =
                rows.stream().<Map<String, Node>>map(LinkedHashMap::new).toList();
        for (int step = 0; step < 200; step++) {
            int row = random.nextInt(rows.size());
            String key = "k" + random.nextInt(40);
            Node value = new Node.Scalar("v" + step, Place.of("f"));
            if (random.nextInt(3) == 0) {
                assertThat(rows.get(row).remove(key))
                        .isEqualTo(expected.get(row).remove(key));
            } else {
                assertThat(rows.get(row).put(key, value))
                        .isEqualTo(expected.get(row).put(key, value));
            }
        }
        assertThat(rows).isEqualTo(expected).hasToString(expected.toString());
    }
}
