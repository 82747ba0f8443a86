package org.reajuste.formats.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reajuste.engine.input.Place;
import org.reajuste.engine.input.Problems;
import org.reajuste.formats.source.Source;

class PlainJsonLineTest {
    private static final List<String> KEYS =
            List.of("id", "period", "amount", "aXXXXt", "", "a b", "k".repeat(40), "paid", "1", "2");
    private static final List<String> SCALARS = List.of(
            "0", "-0", "7", "-12.50", "0.001", "true", "false", "null", "\"\"", "\"2021-03\"", "\" {a}: [1], \"");
    private static final String STRAYS = "{}[],:\"\\ \t\0-+.019eEnaTñ/'\u007F";

    private static Node plain(String line) {
        return PlainJsonLine.read(line.getBytes(StandardCharsets.UTF_8), Place.of("batch", 7));
    }

    private static Node byJackson(String line) {
        Problems problems = new Problems();
        Node root = JsonTree.read(line, "batch", 7, problems);
        problems.throwIfAny();
        return root;
    }

    private static String container(Random random, boolean mapping, int depth) {
        String gap = random.nextInt(4) == 0 ? " " : "";
        StringJoiner parts = new StringJoiner(gap + "," + gap, mapping ? "{" + gap : "[", gap + (mapping ? "}" : "]"));
        for (int left = random.nextInt(4); left > 0; left--) {
            String key = mapping ? "\"" + KEYS.get(random.nextInt(KEYS.size())) + "\"" + gap + ":" + gap : "";
            parts.add(key
                    + (depth > 0 && random.nextInt(3) == 0
                            ? container(random, random.nextBoolean(), depth - 1)
                            : SCALARS.get(random.nextInt(SCALARS.size()))));
        }
        return parts.toString();
    }

    private static String damaged(String line, Random random) {
        int at = random.nextInt(line.length());
        char stray = STRAYS.charAt(random.nextInt(STRAYS.length()));
        return switch (random.nextInt(5)) {
            case 0 -> line.substring(0, at);
            case 1 -> line.substring(0, at) + line.substring(at + 1);
            case 2 -> line.substring(0, at + 1) + stray + line.substring(at + 1);
            case 3 -> line.substring(0, at) + stray + line.substring(at + 1);
            default -> line;
        };
    }

    /** A list of rows that mostly have the same keys. */
    private static String table(Random random) {
        List<String> keys = new ArrayList<>(KEYS);
        Collections.shuffle(keys, random);
        int columns = 1 + random.nextInt(3);
        StringJoiner rows = new StringJoiner(random.nextBoolean() ? "," : " , ", "{\"rows\":[", "]}");
        for (int left = 2 + random.nextInt(4); left > 0; left--) {
            StringJoiner row = new StringJoiner(random.nextBoolean() ? "," : ", ", "{", "}");
            for (String key : keys.subList(0, random.nextInt(6) == 0 ? random.nextInt(5) : columns)) {
                row.add("\"" + key + (random.nextBoolean() ? "\":" : "\" : ")
                        + (random.nextInt(12) == 0
                                ? container(random, random.nextBoolean(), 1)
                                : SCALARS.get(random.nextInt(SCALARS.size()))));
            }
            rows.add(row.toString());
        }
        return rows.toString();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void whateverItReadsJacksonReadsAlikeAndWithoutFault(boolean tables) {
        Random random = new Random(19);
        int read = 0;
        for (int round = 0; round < 50_000; round++) {
            String line = damaged(tables ? table(random) : container(random, true, 3), random);
            Node root = plain(line);
            if (root != null) {
                read++;
                // The texts show the order of the keys too.
                assertThat(root).as(line).hasToString(byJackson(line).toString());
            }
        }

        assertThat(read).isBetween(10_000, 25_000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"title\":\"Píntag\"}",
                "{\"title\":\"a\\\"b\\u00e9\"}",
                "{\"amount\":1e3}",
                "{\"a\":\t1}",
                "{\"a\":[[[[[[[[[1]]]]]]]]]}",
                "[1]"
            })
    void anyOtherLineIsLeftToJackson(String line) {
        assertThat(plain(line)).isNull();
        assertThat(Trees.readLine(Source.of("batch", line), 7, new Problems())).isEqualTo(byJackson(line));
    }
}
