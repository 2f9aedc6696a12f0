package dev.fpspring.it.transactions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.time.Duration;
import org.springframework.util.FileSystemUtils;

/** Debian's server, on loopback. Its tests are skipped where it is missing, unless -Dservers.required is set. */
final class MariaDb implements AutoCloseable {
    private static final String PROGRAM = "/usr/sbin/mariadbd";

    private final Path directory;
    private final Process process;
    private final int port;

    MariaDb() throws IOException {
        String missing = PROGRAM + " is missing. Install Debian's mariadb-server.";
        boolean installed = Files.isExecutable(Path.of(PROGRAM));
        assertThat(installed || !Boolean.getBoolean("servers.required"))
                .as(missing)
                .isTrue();
        assumeTrue(installed, missing);
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        directory = Files.createTempDirectory("fp-mariadb");
        Files.createDirectory(directory.resolve("notes"));
        process = new ProcessBuilder(
                        PROGRAM,
                        "--no-defaults",
                        "--skip-grant-tables",
                        "--user=" + System.getProperty("user.name"),
                        "--datadir=" + directory,
                        "--socket=" + directory.resolve("socket"),
                        "--bind-address=127.0.0.1",
                        "--port=" + port,
                        "--innodb-log-file-size=4M")
                .redirectErrorStream(true)
                .redirectOutput(Path.of("target", "mariadb.log").toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        await().atMost(Duration.ofMinutes(1))
                .ignoreExceptions()
                .untilAsserted(() -> DriverManager.getConnection(url()).close());
    }

    String url() {
        return "jdbc:mariadb://127.0.0.1:" + port + "/notes";
    }

    @Override
    public void close() throws IOException {
        process.destroyForcibly().onExit().join();
        FileSystemUtils.deleteRecursively(directory);
    }
}
