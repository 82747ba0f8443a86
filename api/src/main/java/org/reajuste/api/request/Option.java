package org.reajuste.api.request;

import java.util.ArrayList;
import java.util.List;

/** The options of the operations, each declared once for all the ways in. HTTP lists them in this order. */
public enum Option {
    CONTRACT("contract", Shape.OPERAND, "CONTRACT"),
    DOCUMENT("document", Shape.OPERAND, "FILE"),
    BATCH_FILE("batch", Shape.OPERAND, "FILE.jsonl", Reach.COMMAND_LINE),
    RESOURCES("resources", Shape.OPERAND, "RESOURCES"),
    PRICES("prices", Shape.OPERAND, "PRICES"),
    INDEX_FILES("indices", Shape.OPERANDS, "FILE"),
    SERVED_INDICES("indices", Shape.FILES_IN_A_ROW, "FILE", Reach.COMMAND_LINE),
    BUDGET("budget", Shape.FILE, "ITEMS"),
    INDICES("indices", Shape.FILES, "FILE"),
    CERTIFICATES("certificates", Shape.FILE, "FILE"),
    SCHEDULE("schedule", Shape.FILE, "FILE"),

    PERIOD("period", Shape.ONE, "MONTH"),
    FINAL("final"),
    NUMBER("number", Shape.ONE, "N"),
    CLOSE("close"),
    REOPEN("reopen", Shape.FLAG, "<reopen>", Reach.COMMAND_LINE),
    CONFIRM("confirm"),
    MONTH("month", Shape.ONE, "MONTH"),

    AS_OF("asOf", Shape.ONE, "DAY"),
    LAW_AT("lawAt", Shape.ONE, "DAY"),
    FORCE("force"),
    SET("set", Shape.MANY, "PROVISION=VALUE"),
    EXPLAIN("explain"),
    /** A review always gives all that it rests on, but a script may pass it what it passes to the other commands. */
    EXPLAIN_IGNORED("explain", Shape.FLAG, "<explain>", Reach.ALL_BUT_HELP),
    TOTALS("totals"),

    JURISDICTION("jurisdiction", Shape.ONE, "XX"),
    REGIME("regime", Shape.ONE, "ID"),
    OVERHEAD("overhead", Shape.ONE, "PERCENT"),
    PROFIT("profit", Shape.ONE, "PERCENT"),
    PROFIT_ON("profitOn", Shape.ONE, "both|direct"),
    OVERHEAD_INDEX("overheadIndex", Shape.ONE, "INDEX"),
    NON_PRINCIPAL("nonPrincipal", Shape.ONE, "INDEX"),
    AREA("area", Shape.ONE, "AREA"),
    SINCE("since", Shape.ONE, "MONTH"),

    FORMAT("format", Shape.ONE, "FORMAT"),
    JSON_FORMAT("format", Shape.ONE, "json", Reach.ALL_BUT_HELP),
    CSV("csv", Shape.ONE, "plain|excel"),
    OUT("out", Shape.FILE, "FILE", Reach.COMMAND_LINE),
    SAVE("save", Shape.FILE, "FILE", Reach.COMMAND_LINE),
    PACKS("packs", Shape.FILES, "DIR", Reach.COMMAND_LINE),

    HISTORY("history", Shape.FLAG, "", Reach.HTTP),
    FORMULA("formula", Shape.ONE, "TEXT"),
    KIND("kind", Shape.ONE, "KIND"),
    REGIMES("regimes", Shape.COMMA_LIST, "ID"),
    METHOD("method", Shape.ONE, "METHOD"),
    BASE("base", Shape.ONE, "MONTH"),
    NAME("name", Shape.ONE, "NAME"),
    DAILY("daily", Shape.ONE, "last|first|average"),
    REBASE("rebase", Shape.ONE, "MONTH"),
    CHANGES("changes"),
    DECIMALS("decimals", Shape.ONE, "N"),

    DECIMAL("decimal", Shape.ONE, "point|comma"),
    SHEET("sheet", Shape.MANY, "NAME"),
    COLUMN("column", Shape.MANY, "KEY=HEADER"),
    HIDDEN_ROWS("hiddenRows", Shape.MANY, "read|skip");

    /** The options that settle how tables are read. */
    public static final List<Option> TABLES = List.of(DECIMAL, SHEET, COLUMN, HIDDEN_ROWS);

    /** The options that hold for every contract of a command. */
    public static final List<Option> SETTINGS = List.of(AS_OF, LAW_AT, SET, FORCE);

    /** The options of a batch's own. */
    public static final List<Option> BATCH = List.of(TOTALS, EXPLAIN, JSON_FORMAT);

    /** The options that say how an answer is written, and where. */
    public static final List<Option> OUTPUT = List.of(FORMAT, CSV, OUT);

    private final String key;
    private final Shape shape;
    private final String label;
    private final Reach reach;

    /** What an option takes. An operand is the file that a command names without a flag, or a request's body. */
    public enum Shape {
        FLAG,
        ONE,
        MANY,
        COMMA_LIST,
        FILE,
        FILES,
        FILES_IN_A_ROW,
        OPERAND,
        OPERANDS;

        public boolean isOperand() {
            return this == OPERAND || this == OPERANDS;
        }

        public boolean isFile() {
            return isOperand() || this == FILE || this == FILES || this == FILES_IN_A_ROW;
        }

        public boolean isSeveral() {
            return this != FLAG && this != ONE && this != FILE && this != OPERAND;
        }
    }

    /** The ways in that offer an option. */
    public enum Reach {
        ALL,
        ALL_BUT_HELP,
        COMMAND_LINE,
        HTTP
    }

    Option(String flag) {
        this(flag, Shape.FLAG, "<" + flag + ">");
    }

    Option(String key, Shape shape, String label) {
        this(key, shape, label, Reach.ALL);
    }

    Option(String key, Shape shape, String label, Reach reach) {
        this.key = key;
        this.shape = shape;
        this.label = label;
        this.reach = reach;
    }

    /** Some groups of options as one list, in order. */
    @SafeVarargs
    public static List<Option> join(List<Option>... groups) {
        List<Option> all = new ArrayList<>();
        for (List<Option> group : groups) {
            all.addAll(group);
        }
        return List.copyOf(all);
    }

    /** The name of the HTTP parameter or part, such as {@code asOf}. */
    public String key() {
        return key;
    }

    /** The spelling on the command line, such as {@code --as-of}. */
    public String flag() {
        StringBuilder flag = new StringBuilder("--");
        for (int i = 0; i < key.length(); i++) {
            char letter = key.charAt(i);
            flag.append(Character.isUpperCase(letter) ? "-" : "").append(Character.toLowerCase(letter));
        }
        return flag.toString();
    }

    public Shape shape() {
        return shape;
    }

    /** What help calls the value. */
    public String label() {
        return label;
    }

    public Reach reach() {
        return reach;
    }
}
