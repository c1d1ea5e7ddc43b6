package teplo.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandler;
import java.net.http.HttpResponse.BodyHandlers;
import java.net.http.HttpResponse.BodySubscribers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import teplo.cli.terminal.Failure;
import teplo.text.Message;

/** The gateway's REST API. Once it has answered, a restart of it or of its database is waited out. */
public final class Gateway {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final Set<Integer> REFUSALS = Set.of(400, 413, 415, 422);
    private static final Set<Integer> BUSY = Set.of(429, 502, 503, 504);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final Address address;
    private final Optional<String> token;
    private final Consumer<Message> progress;
    private boolean hasAnswered;

    /** Where the gateway is now: a local one moves when {@code teplo up} gives it its lasting port. */
    public interface Address {
        /** The URL, without {@code /api/v1}. */
        URI get() throws IOException;
    }

    /** A project's design, or one of its studies. */
    public record Job(String id, String path) {}

    /** A client that sends the token, unless it is blank. */
    public Gateway(Address address, String token, Consumer<Message> progress) {
        if (!token.strip().matches("[!-~]*")) {
            throw Failure.of(Message.of("cli.token-malformed"));
        }
        this.address = address;
        this.token = Optional.of(token.strip()).filter(text -> !text.isEmpty());
        this.progress = progress;
    }

    /** The calculations on offer. */
    public JsonNode calculations() throws IOException, InterruptedException {
        return json(send("/calculations", request -> request, BodyHandlers.ofString(), true));
    }

    /** The result of one calculation. */
    public JsonNode calculate(String name, Upload input, boolean explain) throws IOException, InterruptedException {
        String path = "/calculations/" + segment(name) + (explain ? "?explain=true" : "");
        return json(send(path, input::post, BodyHandlers.ofString(), false));
    }

    /** Submits a project. However often the request is repeated, it makes one project. */
    public Job submit(Upload project) throws IOException, InterruptedException {
        return submit("/projects", "", project);
    }

    /** Starts a study of a project's design, likewise only once. */
    public Job study(Job project, String kind, Upload request) throws IOException, InterruptedException {
        return submit(project.path() + "/studies", "?kind=" + segment(kind), request);
    }

    private Job submit(String path, String query, Upload body) throws IOException, InterruptedException {
        String key = UUID.randomUUID().toString();
        UnaryOperator<HttpRequest.Builder> post = request -> body.post(request.header("Idempotency-Key", key));
        String id = json(send(path + query, post, BodyHandlers.ofString(), true))
                .path("id")
                .asText();
        return new Job(id, path + "/" + segment(id));
    }

    /** A job's status, as soon as it is final or the seconds have passed. */
    public JsonNode status(Job job, int waitSeconds) throws IOException, InterruptedException {
        String path = job.path() + "?wait=" + waitSeconds;
        return json(send(path, request -> request, BodyHandlers.ofString(), true));
    }

    /** Passes each of a job's events on until the stream ends. */
    public void follow(Job job, Consumer<JsonNode> listener) throws IOException, InterruptedException {
        HttpRequest request = request(job.path() + "/events")
                .header("Accept", "text/event-stream")
                .build();
        try (Stream<String> lines = http.send(request, BodyHandlers.ofLines()).body()) {
            lines.filter(line -> line.startsWith("data:"))
                    .map(line -> parse(line.substring("data:".length())))
                    .forEach(listener);
        }
    }

    /** Streams one of a job's files to disk. The target is replaced only by a whole file. */
    public void download(Job job, String name, Path target) throws IOException, InterruptedException {
        Path draft = target.resolveSibling("." + target.getFileName() + "." + UUID.randomUUID());
        BodyHandler<String> toFile = reply -> reply.statusCode() == 200
                ? BodySubscribers.mapping(BodySubscribers.ofFile(draft), file -> "")
                : BodySubscribers.ofString(UTF_8);
        try {
            send(job.path() + "/" + segment(name), request -> request, toFile, true);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private String send(String path, UnaryOperator<HttpRequest.Builder> method, BodyHandler<String> body, boolean retry)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        for (int attempt = 0; ; attempt++) {
            boolean patient = retry && System.nanoTime() - start < PATIENCE.toNanos();
            HttpRequest request = method.apply(request(path)).build();
            Message trouble;
            long pauseSeconds = 1;
            try {
                HttpResponse<String> reply = http.send(request, body);
                hasAnswered = true;
                if (reply.statusCode() / 100 == 2) {
                    return reply.body();
                }
                if (!patient || !BUSY.contains(reply.statusCode())) {
                    throw failure(reply);
                }
                trouble = detail(reply);
                pauseSeconds = retryAfterSeconds(reply);
            } catch (IOException e) {
                trouble = silence(e);
                if (!patient || !hasAnswered) {
                    throw Failure.of(trouble);
                }
            }
            if (attempt == 0) {
                progress.accept(Message.of("cli.trying-again")
                        .count("minutes", PATIENCE.toMinutes())
                        .message("trouble", trouble));
            }
            Thread.sleep(pauseSeconds * 1000);
        }
    }

    private Message silence(IOException failure) throws IOException {
        String url = address.get().toString();
        Message silence = hasAnswered
                ? Message.of("cli.gateway-silent").name("address", url)
                : Message.of("cli.no-gateway").name("address", url);
        String cause = failure.getMessage();
        return cause == null
                ? silence
                : Message.of("cli.with-cause")
                        .message("trouble", silence)
                        .message("cause", Message.verbatim(Printable.plain(cause)));
    }

    private HttpRequest.Builder request(String path) throws IOException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address.get() + "/api/v1" + path))
                .timeout(Duration.ofMinutes(10));
        token.ifPresent(secret -> request.header("Authorization", "Bearer " + secret));
        return request;
    }

    private static long retryAfterSeconds(HttpResponse<String> reply) {
        return reply.headers()
                .firstValue("Retry-After")
                .filter(seconds -> seconds.matches("[0-9]{1,9}"))
                .map(seconds -> Math.max(1, Math.min(30, Long.parseLong(seconds))))
                .orElse(1L);
    }

    private Failure failure(HttpResponse<String> reply) {
        if (reply.statusCode() == 401) {
            return Failure.of(token.isPresent() ? Message.of("cli.token-refused") : Message.of("cli.token-needed"));
        }
        JsonNode errors = parse(reply.body()).path("errors");
        boolean unknownCalculation = reply.statusCode() == 404
                && reply.request().method().equals("POST")
                && reply.uri().getPath().contains("/calculations/")
                && parse(reply.body()).has("title");
        if (REFUSALS.contains(reply.statusCode()) || unknownCalculation) {
            return errors.isEmpty() ? Failure.badInput(detail(reply)) : Faults.refusal(errors);
        }
        return Failure.of(detail(reply)).listing(Faults.lines(errors));
    }

    private static Message detail(HttpResponse<String> reply) {
        JsonNode problem = parse(reply.body());
        String detail = Printable.of(problem.hasNonNull("detail") ? problem.get("detail") : problem.path("title"));
        return detail.isEmpty()
                ? Message.of("cli.http-status")
                        .name("address", reply.uri().toString())
                        .count("status", reply.statusCode())
                : Message.verbatim(detail);
    }

    private JsonNode json(String body) throws IOException {
        JsonNode json = parse(body);
        if (!json.isContainerNode()) {
            throw Failure.of(Message.of("cli.not-a-gateway")
                    .name("address", address.get().toString()));
        }
        return json;
    }

    private static JsonNode parse(String text) {
        try {
            return JSON.readTree(text);
        } catch (JacksonException e) {
            return MissingNode.getInstance();
        }
    }

    private static String segment(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
