package org.reajuste.formats.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Limit;
import org.reajuste.engine.input.Place;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.input.Problems;
import org.reajuste.engine.text.Keyword;
import org.reajuste.engine.text.Likeness;
import org.reajuste.engine.text.Messages;
import org.reajuste.engine.text.Text;

/**
 * A cursor on a tree that reads typed values. A fault goes to the shared {@link Problems} with its line and path, and
 * the reading goes on with an empty value, so that a user gets every fault at once.
 */
public final class Field {
    private static final Messages MESSAGES = Messages.beside(Field.class);
    private static final Set<String> YES = Set.of("true", "yes", "si");
    private static final Set<String> NO = Set.of("false", "no");

    private final @Nullable Node node;
    private final @Nullable Field parent;
    private final String key;
    private final int position;
    private final Problems problems;
    private @Nullable String path;

    private Field(@Nullable Node node, @Nullable Field parent, String key, int position, Problems problems) {
        this.node = node;
        this.parent = parent;
        this.key = key;
        this.position = position;
        this.problems = problems;
    }

    public static Field root(Node node, Problems problems) {
        return new Field(node, null, "", -1, problems);
    }

    public String key() {
        return key;
    }

    public Optional<Node> node() {
        return Optional.ofNullable(node);
    }

    public String path() {
        if (path == null) {
            path = pathFromRoot();
        }
        return path;
    }

    private String pathFromRoot() {
        String above = parent == null ? "" : parent.path();
        if (position >= 0) {
            return RowPaths.of(above, position);
        }
        return above.isEmpty() ? Literals.quoted(key) : above + "." + Literals.quoted(key);
    }

    public Place place() {
        return node == null ? Objects.requireNonNull(parent).place() : node.place();
    }

    public boolean given() {
        return node != null && !(node instanceof Node.Nothing);
    }

    public boolean isMapping() {
        return node instanceof Node.Mapping;
    }

    public boolean isList() {
        return node instanceof Node.Sequence;
    }

    public void fault(Text message) {
        problems.add(Problem.at(place(), path(), message));
    }

    public Field get(String name) {
        return new Field(child(name), this, name, -1, problems);
    }

    private @Nullable Node child(String name) {
        return node instanceof Node.Mapping mapping ? child(mapping.entries(), name) : null;
    }

    /** Nearly every mapping is a parser's, whose own method is far cheaper to call than a map's. */
    private static @Nullable Node child(Map<String, Node> entries, String name) {
        return entries instanceof MappingEntries parsed ? parsed.value(name) : entries.get(name);
    }

    /** Whether a key is there with a value. */
    public boolean has(String name) {
        Node child = child(name);
        return child != null && !(child instanceof Node.Nothing);
    }

    /** A key's value as a parser reads it; null where it has none or a faulty one. It makes no field for the key. */
    public <T> @Nullable T optional(String name, Function<String, T> parser) {
        Node child = child(name);
        return child == null ? null : parsed(name, child, parser);
    }

    /** The same for a key that must be there; {@code unread} stands in for it until the faults are thrown. */
    public <T> T required(String name, Function<String, T> parser, T unread) {
        Node child = child(name);
        T value = child instanceof Node.Scalar
                ? parsed(name, child, parser)
                : required(name).as(parser).orElse(null);
        return value == null ? unread : value;
    }

    private <T> @Nullable T parsed(String name, Node child, Function<String, T> parser) {
        if (!(child instanceof Node.Scalar scalar)) {
            return get(name).as(parser).orElse(null);
        }
        try {
            return parser.apply(stripped(scalar.text()));
        } catch (InputException e) {
            get(name).blame(e);
            return null;
        }
    }

    /** Most values begin and end in a digit or a plain letter, which is quicker to tell than Unicode's spaces. */
    private static String stripped(String text) {
        return !text.isEmpty() && isVisibleAscii(text.charAt(0)) && isVisibleAscii(text.charAt(text.length() - 1))
                ? text
                : text.strip();
    }

    private static boolean isVisibleAscii(char character) {
        return character > ' ' && character <= '~';
    }

    /** Whether it is a mapping with these keys and no other. */
    public boolean hasExactly(List<String> keys) {
        return node instanceof Node.Mapping mapping
                && mapping.entries().size() == keys.size()
                && count(keys, mapping) == keys.size();
    }

    /** How many of some keys, which do not repeat, a mapping has. */
    private static int count(List<String> keys, Node.Mapping mapping) {
        Map<String, Node> entries = mapping.entries();
        int count = 0;
        for (int i = 0, size = entries.size(); count < size && i < keys.size(); i++) {
            count += child(entries, keys.get(i)) == null ? 0 : 1;
        }
        return count;
    }

    /** A key that must be there. Its absence is no further fault where this field is not a mapping at all. */
    public Field required(String name) {
        Field child = get(name);
        if (!child.given() && (isMapping() || node instanceof Node.Nothing)) {
            fault(MESSAGES.text("missing-key", name));
        }
        return child;
    }

    /** Requires a mapping, if anything, with no key but these. */
    public Field withKeys(List<String> known) {
        if (node == null
                || (node instanceof Node.Mapping mapping
                        && count(known, mapping) == mapping.entries().size())) {
            return this;
        }
        for (String name : mapping().keySet()) {
            if (!known.contains(name)) {
                // In braces, a decimal comma ends the value and its decimals become a key.
                boolean decimals = name.matches("\\d[\\d.]*") && !get(name).given();
                get(name)
                        .fault(
                                decimals
                                        ? MESSAGES.text("comma-in-number", Literals.quoted(name))
                                        : MESSAGES.text(
                                                "unknown-key",
                                                Literals.quoted(name),
                                                Likeness.nearest(name, known, 1),
                                                known));
            }
        }
        return this;
    }

    private Map<String, Node> mapping() {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries();
        }
        if (given()) {
            fault(MESSAGES.text("expected-mapping"));
        }
        return Map.of();
    }

    public List<Field> entries() {
        List<Field> entries = new ArrayList<>();
        mapping().forEach((name, value) -> entries.add(new Field(value, this, name, -1, problems)));
        return entries;
    }

    public <T> List<T> list(Function<Field, T> reader) {
        if (!(node instanceof Node.Sequence sequence)) {
            if (given()) {
                fault(MESSAGES.text("expected-list"));
            }
            return List.of();
        }
        List<Node> items = sequence.items();
        int size = items.size();
        List<T> read = new ArrayList<>(size);
        for (int at = 0; at < size; at++) {
            read.add(reader.apply(new Field(items.get(at), this, "", at, problems)));
        }
        return read;
    }

    public <T> List<T> list(Limit limit, Function<Field, T> reader) {
        if (node instanceof Node.Sequence sequence && sequence.items().size() > limit.most()) {
            throw new InputException(limit.passed(place(), path()));
        }
        return list(reader);
    }

    public Optional<String> text() {
        if (node instanceof Node.Scalar scalar) {
            return Optional.of(stripped(scalar.text()));
        }
        if (given()) {
            fault(MESSAGES.text("expected-value"));
        }
        return Optional.empty();
    }

    /** The value as a parser reads it. The parser's faults, thrown without a place, are given this field's. */
    public <T> Optional<T> as(Function<String, T> parser) {
        if (node == null) {
            return Optional.empty();
        }
        return node instanceof Node.Scalar scalar ? placing(stripped(scalar.text()), parser) : text().map(parser);
    }

    /** This field's key as a parser reads it. */
    public <T> Optional<T> keyAs(Function<String, T> parser) {
        return placing(key.strip(), parser);
    }

    private <T> Optional<T> placing(String text, Function<String, T> parser) {
        try {
            return Optional.of(parser.apply(text));
        } catch (InputException e) {
            blame(e);
            return Optional.empty();
        }
    }

    private void blame(InputException faults) {
        for (Problem problem : faults.problems()) {
            problems.add(new Problem(path(), place(), problem.message(), problem.pastLimit()));
        }
    }

    public <K extends Keyword> Optional<K> keyword(K[] values) {
        return node == null ? Optional.empty() : as(text -> Literals.keyword(values, text));
    }

    public boolean flag() {
        if (node == null) {
            return false;
        }
        String text = text().map(Likeness::fold).orElse("false");
        if (!YES.contains(text) && !NO.contains(text)) {
            fault(MESSAGES.text("not-one-of", text, "true, false"));
        }
        return YES.contains(text);
    }
}
