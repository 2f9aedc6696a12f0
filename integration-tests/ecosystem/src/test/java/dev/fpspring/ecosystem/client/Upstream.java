package dev.fpspring.ecosystem.client;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;

/** A scripted server on loopback. It works on bare sockets, so it can stall anywhere and sees a client hang up. */
final class Upstream implements AutoCloseable {

    final List<String> requests = new CopyOnWriteArrayList<>();
    final List<Socket> connections = new CopyOnWriteArrayList<>();
    final CountDownLatch stalled = new CountDownLatch(1);
    final CountDownLatch clientHungUp = new CountDownLatch(1);

    private final Queue<Reply> script = new ConcurrentLinkedQueue<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final ServerSocket server;

    Upstream() {
        try {
            server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
        } catch (IOException error) {
            throw new IllegalStateException(error);
        }
        threads.execute(this::accept);
    }

    String url() {
        return "http://localhost:" + server.getLocalPort();
    }

    void willSend(Reply... replies) {
        script.addAll(List.of(replies));
    }

    /** Jetty's client notices that its body was given up only when more of it arrives. */
    boolean isHungUpOnWhileSendingMore() throws InterruptedException {
        try {
            for (int bytes = 0; bytes < 250 && !clientHungUp.await(20, TimeUnit.MILLISECONDS); bytes++) {
                connections.get(0).getOutputStream().write(' ');
            }
            return clientHungUp.getCount() == 0;
        } catch (IOException hungUp) {
            return true;
        }
    }

    private void accept() {
        try {
            while (true) {
                Socket socket = server.accept();
                connections.add(socket);
                threads.execute(() -> serve(socket));
            }
        } catch (IOException | RejectedExecutionException closed) {
            // The test is over.
        }
    }

    private void serve(Socket socket) {
        try (socket) {
            BufferedReader in =
                    new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.ISO_8859_1));
            for (String head = readHead(in); !head.isEmpty(); head = readHead(in)) {
                requests.add(head);
                Reply reply = script.remove();
                socket.getOutputStream().write(reply.bytes());
                if (reply.hangsUp()) {
                    return;
                }
                if (reply.stalls()) {
                    stalled.countDown();
                }
            }
            clientHungUp.countDown();
        } catch (IOException reset) {
            clientHungUp.countDown();
        }
    }

    /** The requests of these tests have no body. */
    private static String readHead(BufferedReader in) throws IOException {
        StringBuilder head = new StringBuilder();
        for (String line = in.readLine(); line != null && !line.isEmpty(); line = in.readLine()) {
            head.append(line).append('\n');
        }
        return head.toString();
    }

    @Override
    public void close() throws IOException {
        server.close();
        for (Socket socket : connections) {
            socket.close();
        }
        threads.shutdown();
    }
}
