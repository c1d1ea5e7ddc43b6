package teplo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Answers each route with the replies queued for it, and then repeats the last. */
final class ScriptedGateway implements AutoCloseable {
    record Post(Headers headers, byte[] body) {}

    private record Reply(int status, String body) {}

    final List<Post> posts = new CopyOnWriteArrayList<>();
    private final Map<String, Deque<Reply>> replies = new ConcurrentHashMap<>();
    private final HttpServer server;

    ScriptedGateway() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/api/v1", this::answer);
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** Queues a reply, in which apostrophes stand for quotation marks. */
    ScriptedGateway on(String path, int status, String body) {
        replies.computeIfAbsent("/api/v1" + path, key -> new ArrayDeque<>())
                .add(new Reply(status, body.replace('\'', '"')));
        return this;
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            if (exchange.getRequestMethod().equals("POST")) {
                posts.add(new Post(
                        exchange.getRequestHeaders(), exchange.getRequestBody().readAllBytes()));
            }
            Deque<Reply> queue = replies.get(exchange.getRequestURI().getPath());
            Reply reply = queue == null ? new Reply(404, "") : queue.size() > 1 ? queue.remove() : queue.element();
            exchange.sendResponseHeaders(reply.status(), 0);
            exchange.getResponseBody().write(reply.body().getBytes(UTF_8));
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
