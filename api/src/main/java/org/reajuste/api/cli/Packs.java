package org.reajuste.api.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.reajuste.api.Reajuste;
import picocli.CommandLine.Option;

/** The option that adds packs to the built-in ones. */
final class Packs {
    @Option(names = "--packs", paramLabel = "DIR")
    private List<Path> folders = new ArrayList<>();

    Reajuste engine(Terminal terminal) {
        Reajuste builtIn = Reajuste.create();
        Reajuste engine = builtIn;
        for (Path folder : folders) {
            engine = engine.withPacks(folder);
        }
        engine.rulebook().added().stream()
                .filter(builtIn.rulebook().codes()::contains)
                .forEach(code -> terminal.tell(Terminal.say("pack-replaced", code)));
        return engine;
    }
}
