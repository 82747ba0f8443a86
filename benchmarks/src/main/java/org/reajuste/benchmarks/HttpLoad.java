package org.reajuste.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A bounded load on a server of its own, on loopback. The clients share the machine with it. */
final class HttpLoad {
    private static final int CLIENTS = 16;

    private HttpLoad() {}

    static String measure(Path indices, int count) throws IOException, InterruptedException, ExecutionException {
        ProcessBuilder command =
                new ProcessBuilder("./reajuste", "serve", "--port", "0", "--indices", indices.toString());
        command.environment().remove("REAJUSTE_API_KEY");
        Process server = command.start();
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        try (BufferedReader said = server.errorReader(StandardCharsets.UTF_8)) {
            Pattern address = Pattern.compile("http://127\\.0\\.0\\.1:\\d+");
            URL route = URI.create(said.lines()
                                    .flatMap(line -> address.matcher(line).results())
                                    .findFirst()
                                    .orElseThrow()
                                    .group()
                            + "/v1/calculate")
                    .toURL();
            System.setProperty("http.maxConnections", Integer.toString(CLIENTS));
            List<byte[]> contracts = IntStream.range(0, 500)
                    .mapToObj(number ->
                            Workload.of(number, Workload.MONTHS).json("").getBytes(StandardCharsets.UTF_8))
                    .toList();
            List<Callable<Long>> requests = IntStream.range(0, count)
                    .<Callable<Long>>mapToObj(at -> () -> post(route, contracts.get(at % contracts.size())))
                    .toList();
            // The first round warms the server up.
            clients.invokeAll(requests);
            long start = System.nanoTime();
            List<Long> nanos = new ArrayList<>();
            for (Future<Long> answered : clients.invokeAll(requests)) {
                nanos.add(answered.get());
            }
            long rate = count * 1_000_000_000L / (System.nanoTime() - start);
            Collections.sort(nanos);
            return rate + " a second; p99 " + nanos.get(count * 99 / 100) / 1_000_000 + " ms";
        } finally {
            clients.shutdownNow();
            server.destroy();
        }
    }

    private static long post(URL route, byte[] contract) throws IOException {
        long start = System.nanoTime();
        HttpURLConnection connection = (HttpURLConnection) route.openConnection(Proxy.NO_PROXY);
        connection.setDoOutput(true);
        try (OutputStream out = connection.getOutputStream()) {
            out.write(contract);
        }
        try (InputStream in = connection.getInputStream()) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return System.nanoTime() - start;
    }
}
