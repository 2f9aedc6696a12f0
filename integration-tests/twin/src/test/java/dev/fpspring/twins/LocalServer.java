package dev.fpspring.twins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** A server from Debian's packages, on loopback. Its tests are skipped where it is missing, unless -Dservers.required is set. */
final class LocalServer implements AutoCloseable {
    private final List<Process> processes = new ArrayList<>();
    private final Path directory = Files.createTempDirectory("fp-server");
    final int port = freePort();

    private LocalServer() throws IOException {}

    static LocalServer redis() throws IOException {
        String program = require("/usr/bin/redis-server", "redis-server");
        LocalServer server = new LocalServer();
        server.start(Map.of(), program, "--bind", "127.0.0.1", "--port", Integer.toString(server.port), "--save", "");
        return server.onceListening();
    }

    static LocalServer rabbit() throws IOException {
        String program = require("/usr/lib/rabbitmq/bin/rabbitmq-server", "rabbitmq-server");
        LocalServer server = new LocalServer();
        String home = server.directory.toString();
        Map<String, String> settings = Map.ofEntries(
                Map.entry("HOME", home),
                Map.entry("ERL_EPMD_ADDRESS", "127.0.0.1"),
                Map.entry("ERL_EPMD_PORT", Integer.toString(freePort())),
                Map.entry("RABBITMQ_NODENAME", "twin@localhost"),
                Map.entry("RABBITMQ_NODE_IP_ADDRESS", "127.0.0.1"),
                Map.entry("RABBITMQ_NODE_PORT", Integer.toString(server.port)),
                Map.entry("RABBITMQ_DIST_PORT", Integer.toString(freePort())),
                Map.entry("RABBITMQ_MNESIA_BASE", home),
                Map.entry("RABBITMQ_LOG_BASE", home),
                Map.entry("RABBITMQ_ENABLED_PLUGINS_FILE", home + "/plugins"),
                Map.entry("RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS", "-kernel inet_dist_use_interface {127,0,0,1}"));
        // Started by the broker, Erlang's name service would stay behind as a daemon.
        server.start(settings, "epmd");
        server.start(settings, program);
        return server.onceListening();
    }

    private static String require(String program, String debianPackage) {
        boolean installed = Files.isExecutable(Path.of(program));
        String missing = program + " is missing. Install Debian's " + debianPackage + ".";
        assertThat(installed || !Boolean.getBoolean("servers.required"))
                .as(missing)
                .isTrue();
        assumeTrue(installed, missing);
        return program;
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    private void start(Map<String, String> environment, String... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        Path.of("target", "servers.log").toFile()));
        builder.environment().putAll(environment);
        processes.add(builder.start());
    }

    private LocalServer onceListening() throws IOException {
        try {
            await().atMost(Duration.ofMinutes(2))
                    .ignoreExceptions()
                    .untilAsserted(() -> new Socket(InetAddress.getLoopbackAddress(), port).close());
            return this;
        } catch (RuntimeException silent) {
            close();
            throw silent;
        }
    }

    @Override
    public void close() throws IOException {
        for (Process process : processes) {
            List<ProcessHandle> all = Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                    .toList();
            all.forEach(ProcessHandle::destroyForcibly);
            process.onExit().join();
        }
        FileSystemUtils.deleteRecursively(directory);
    }
}
