package org.reajuste.api.cli;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.reajuste.api.http.Server;
import org.reajuste.api.http.Service;
import org.reajuste.formats.tree.Literals;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code serve}: HTTP and the web pages, until the process is told to end. */
@Command
final class ServeCommand implements Action {
    private static final int LAST_PORT = 65_535;

    @Option(names = "--host", paramLabel = "ADDRESS")
    private String host = "127.0.0.1";

    @Option(names = "--port", paramLabel = "PORT")
    private String port = "8080";

    @Option(names = "--indices", paramLabel = "FILE", arity = "1..*")
    private List<Path> indices = new ArrayList<>();

    @Mixin
    private Tables tables = new Tables();

    @Mixin
    private Packs packs = new Packs();

    @Override
    public int run(Terminal terminal) {
        InetSocketAddress address = new InetSocketAddress(
                host, Terminal.option("--port", port, text -> Literals.whole(text, 0, LAST_PORT)));
        if (address.isUnresolved()) {
            throw Terminal.fault("--host", "unknown-host", host);
        }
        String key = Objects.requireNonNullElse(System.getenv("REAJUSTE_API_KEY"), "")
                .strip();
        Service service =
                new Service(packs.engine(terminal), tables.indexFiles(indices, terminal), key, terminal::tell);
        if (key.isEmpty() && !address.getAddress().isLoopbackAddress()) {
            terminal.tell(Terminal.say("open-server", host));
        }
        Server.serve(
                service,
                address,
                bound -> terminal.tell(Terminal.say(
                        "listening", "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + bound)));
        return DONE;
    }
}
