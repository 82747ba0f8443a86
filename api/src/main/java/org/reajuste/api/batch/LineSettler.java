package org.reajuste.api.batch;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.reajuste.api.Options;
import org.reajuste.api.Reajuste;
import org.reajuste.api.RefusedException;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Limit;
import org.reajuste.engine.input.Place;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.ruling.Statement;
import org.reajuste.engine.text.Language;
import org.reajuste.engine.text.Messages;
import org.reajuste.engine.text.Text;
import org.reajuste.formats.contract.ContractFile;
import org.reajuste.formats.json.Json;
import org.reajuste.formats.json.ProblemJson;
import org.reajuste.formats.json.RulingJson;
import org.reajuste.formats.json.StatementJson;
import org.reajuste.formats.source.Lines;
import org.reajuste.formats.source.Source;
import org.reajuste.formats.tree.Trees;

/**
 * Turns one line of a batch into one line of results. Whatever goes wrong costs that line alone.
 *
 * @param result what is written of each statement
 */
public record LineSettler(Reajuste engine, Options options, Function<Statement, Json> result, Language language) {
    private static final int MOST_LINES_HELD = 1_000;
    private static final Messages MESSAGES = Messages.beside(LineSettler.class);

    public static LineSettler of(
            Reajuste engine, Options options, boolean totalsOnly, boolean explain, Language language) {
        return new LineSettler(
                engine,
                options,
                statement -> totalsOnly ? StatementJson.totalsOnly(statement) : StatementJson.of(statement, explain),
                language);
    }

    /**
     * A line that is not blank, as far as it has come. Each part is null until its step has given it.
     *
     * @param failure what stopped it
     */
    private record Pending(
            Place place,
            @Nullable ContractFile file,
            @Nullable Statement statement,
            @Nullable Throwable failure) {
        Pending failing(Throwable cause) {
            return new Pending(place, file, null, cause);
        }
    }

    /** Settles some lines in order. Each step runs over many of them, which keeps its code in the processor's cache. */
    Tally settle(String file, List<Lines.Numbered> lines, ResultLines out) {
        List<Pending> read = new ArrayList<>(lines.size());
        for (Lines.Numbered line : lines) {
            Source content = line.content();
            if (content == null || !content.isBlank()) {
                read.add(read(content, Place.of(file, line.number())));
            }
        }
        Tally tally = Tally.NONE;
        Iterator<Pending> unsettled = read.iterator();
        while (unsettled.hasNext()) {
            for (Pending line : settleSome(unsettled)) {
                tally = tally.plus(write(line, out));
            }
        }
        return tally;
    }

    private static Pending read(@Nullable Source content, Place place) {
        try {
            if (content == null) {
                throw new InputException(Limit.CONTRACT_BYTES.passed(place, ""));
            }
            ContractFile file = ContractFile.read(problems -> Trees.readLine(content, place.line(), problems));
            return new Pending(place, file, null, null);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            return new Pending(place, null, null, e);
        }
    }

    /** A short contract can have a long statement, so only so many of their lines are held at once. */
    private List<Pending> settleSome(Iterator<Pending> unsettled) {
        List<Pending> settled = new ArrayList<>();
        int held = 0;
        while (unsettled.hasNext() && held < MOST_LINES_HELD) {
            Pending line = settle(unsettled.next());
            settled.add(line);
            held += weight(line.statement());
        }
        return settled;
    }

    /** A failure and a contract's own series can be of any size, so nothing is settled after them until they are written. */
    private static int weight(@Nullable Statement statement) {
        return statement == null || !statement.contract().indices().isEmpty()
                ? MOST_LINES_HELD
                : statement.settlement().lines().size();
    }

    private Pending settle(Pending line) {
        ContractFile file = line.file();
        try {
            return file == null ? line : new Pending(line.place(), file, engine.calculate(file, options), null);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            return line.failing(e);
        }
    }

    private Tally write(Pending line, ResultLines out) {
        Statement statement = line.statement();
        if (statement == null) {
            return writeFailure(line, out);
        }
        try {
            out.add(result.apply(statement), language);
            return Tally.SETTLED;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            return writeFailure(line.failing(e), out);
        }
    }

    private Tally writeFailure(Pending line, ResultLines out) {
        Throwable failure = Objects.requireNonNull(line.failure());
        Json json = new Json().put("line", line.place().line());
        if (line.file() != null) {
            json.put("contract", line.file().contract().heading().id());
        }
        if (failure instanceof RefusedException refused) {
            out.add(json.putAll(RulingJson.review(refused.ruling())).put("error", error(Fault.of(refused))), language);
            return Tally.REFUSED;
        }
        out.add(json.put("error", error(fault(failure, line.place()))), language);
        return Tally.UNUSABLE;
    }

    private static Fault fault(Throwable failure, Place place) {
        if (failure instanceof InputException unusable) {
            return Fault.of(unusable);
        } else if (failure instanceof OutOfMemoryError) {
            return new Fault(Fault.BUSY, List.of(Problem.at(place, MESSAGES.text("out-of-memory"))));
        }
        Text message = MESSAGES.text("internal-fault", failure.getClass().getName());
        return new Fault(Fault.INTERNAL, List.of(Problem.at(place, message)));
    }

    private static Json error(Fault fault) {
        return new Json()
                .put("status", fault.status())
                .put("message", fault.summary())
                .put("errors", fault.problems(), ProblemJson::of);
    }
}
