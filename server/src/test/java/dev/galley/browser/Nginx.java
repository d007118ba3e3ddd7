package dev.galley.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.galley.testing.Await;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.StandardSocketOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** The system's nginx on loopback, with the manual's configuration but for its ports and certificate. */
record Nginx(Process process, int port) implements AutoCloseable {
    private static final String MISSING = "nginx is not installed";

    /** Without nginx the test is skipped, except where {@code CI} is set. */
    static Nginx before(int galleyPort, Path folder) throws IOException, InterruptedException {
        Optional<Path> program = Stream.of((System.getenv("PATH") + ":/usr/sbin").split(File.pathSeparator))
                .map(directory -> Path.of(directory, "nginx"))
                .filter(Files::isExecutable)
                .findFirst();
        if (program.isEmpty() && System.getenv("CI") == null) {
            System.out.println("Skipping the test behind a proxy: " + MISSING);
            assumeTrue(false, MISSING);
        }
        assertThat(program).as("CI is set, but " + MISSING).isPresent();

        Path log = folder.resolve("log");
        String certificate =
                "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout key.pem -out cert.pem";
        assertThat(start(folder, log, certificate.split(" ")).waitFor())
                .as(Files.readString(log))
                .isZero();

        // nginx cannot choose a port itself. This socket keeps other processes off the port until nginx has bound it
        // too,
        // and receives no connection because it never listens.
        try (Socket reservation = new Socket()) {
            reservation.setOption(StandardSocketOptions.SO_REUSEPORT, true);
            reservation.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            configure(folder, reservation.getLocalPort(), galleyPort);
            Process process = start(folder, log, program.get().toString(), "-p", folder + "/", "-c", "nginx.conf");
            // nginx writes the file once it is listening.
            Await.until(() -> assertThat(Files.exists(folder.resolve("nginx.pid")) || !process.isAlive())
                    .isTrue());
            assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
            return new Nginx(process, reservation.getLocalPort());
        }
    }

    private static void configure(Path folder, int port, int galleyPort) throws IOException {
        String manual = Files.readString(Path.of(System.getProperty("galley.checkout"), "docs/nginx.conf"));
        assertThat(manual).contains("listen 443 ", "127.0.0.1:3000", "/etc/ssl/galley/");
        Files.writeString(
                folder.resolve("site.conf"),
                manual.replace("127.0.0.1:3000", "127.0.0.1:" + galleyPort)
                        .replace("listen 443 ", "listen 127.0.0.1:" + port + " reuseport ")
                        .replace("/etc/ssl/galley/", ""));
        Files.writeString(folder.resolve("nginx.conf"), """
                daemon off;
                master_process off;
                pid nginx.pid;
                error_log stderr;
                events {}
                http {
                    access_log off;
                    client_body_temp_path body;
                    proxy_temp_path proxy;
                    fastcgi_temp_path fastcgi;
                    uwsgi_temp_path uwsgi;
                    scgi_temp_path scgi;
                    include site.conf;
                }
                """);
    }

    private static Process start(Path folder, Path log, String... command) throws IOException {
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
