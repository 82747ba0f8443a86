package org.reajuste.api.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.reajuste.api.batch.Batch;
import org.reajuste.api.batch.Tally;
import org.reajuste.api.request.Inputs;
import org.reajuste.api.request.Option;
import org.reajuste.engine.text.Text;
import org.reajuste.formats.source.Source;

/** {@code batch}: one contract a line in, one result a line out. */
final class BatchCommand implements Action {
    private static final long PROGRESS_NANOS = 200_000_000;

    /** The launcher says whether standard error is a terminal, which Java cannot tell. */
    private final boolean showsProgress = Boolean.getBoolean("reajuste.terminal");

    private long lastShown = System.nanoTime();

    @Override
    public List<Option> required() {
        return List.of(Option.BATCH_FILE);
    }

    @Override
    public List<Option> options() {
        return Option.join(
                List.of(Option.BATCH_FILE),
                Option.BATCH,
                List.of(Option.INDICES),
                Option.SETTINGS,
                Option.TABLES,
                List.of(Option.PACKS, Option.OUT));
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        Path file = arguments.paths(Option.BATCH_FILE).get(0);
        boolean piped = file.toString().equals("-");
        Batch batch = new Batch(piped ? "stdin" : file.toString(), new Inputs(arguments).lineSettler());
        List<Tally> done = new ArrayList<>();
        new Destination(arguments).write(terminal, out -> {
            try (InputStream in = piped ? terminal.in() : Source.open(file)) {
                done.add(batch.run(in, out, tally -> show(tally, terminal)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        Tally tally = done.get(0);
        terminal.err().append(showsProgress ? "\r" : "");
        terminal.tell(summary(tally));
        return tally.settled() == tally.lines() ? DONE : OBJECTION;
    }

    private void show(Tally tally, Terminal terminal) {
        if (showsProgress && System.nanoTime() - lastShown > PROGRESS_NANOS) {
            lastShown = System.nanoTime();
            terminal.err()
                    .append('\r')
                    .append(summary(tally).in(terminal.language()))
                    .flush();
        }
    }

    private static Text summary(Tally tally) {
        return Terminal.say("batch-summary", tally.lines(), tally.settled(), tally.refused(), tally.unusable());
    }
}
