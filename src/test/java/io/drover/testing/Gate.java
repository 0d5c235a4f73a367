package io.drover.testing;

import io.drover.local.Loopback;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Forwards a loopback port to another, and can be shut: a server behind it is away without losing its memory. */
public final class Gate implements AutoCloseable {
    private final ServerSocket listener;
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private volatile boolean open = true;

    public Gate(int serverPort) throws IOException {
        listener = new ServerSocket(0, 50, InetAddress.getByName(Loopback.HOST));
        inBackground(() -> {
            while (true) {
                Socket client = listener.accept();
                if (open) {
                    Socket server = new Socket(Loopback.HOST, serverPort);
                    sockets.addAll(List.of(client, server));
                    inBackground(() -> pump(client, server));
                    inBackground(() -> pump(server, client));
                } else {
                    client.close();
                }
            }
        });
    }

    public int port() {
        return listener.getLocalPort();
    }

    public void shut() throws IOException {
        open = false;
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    public void open() {
        open = true;
    }

    private static void pump(Socket from, Socket to) throws IOException {
        try (to) {
            from.getInputStream().transferTo(to.getOutputStream());
        }
    }

    private interface Work {
        void run() throws IOException;
    }

    private static void inBackground(Work work) {
        Thread thread = new Thread(() -> {
            try {
                work.run();
            } catch (IOException e) {
                // Closing a socket is how each of these threads is ended.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        shut();
        listener.close();
    }
}
