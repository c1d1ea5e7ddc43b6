package teplo.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import teplo.contracts.json.Json;
import teplo.contracts.project.Project;
import teplo.design.DirectRun;
import teplo.design.StreetGrid;

/** From submission to the downloaded design on a running stack, warm, beside the same work done in this JVM. */
public final class WholeSystemBenchmark {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final String api;

    interface Job {
        void run() throws IOException, InterruptedException;
    }

    WholeSystemBenchmark(String url) {
        api = url + "/api/v1";
    }

    /** Takes the gateway's URL; by default that of {@code teplo up}. */
    public static void main(String[] args) throws IOException, InterruptedException {
        WholeSystemBenchmark bench = new WholeSystemBenchmark(args.length > 0 ? args[0] : "http://127.0.0.1:8080");
        Path examples = Path.of(System.getProperty("teplo.root", "."), "examples");
        byte[] calculation = Files.readAllBytes(examples.resolve("calculations/plate-exchanger.yaml"));
        byte[] building = Files.readAllBytes(examples.resolve("one-building.yaml"));
        byte[] thousand = StreetGrid.project(1000, 0.05, 1);
        byte[] tenThousand = StreetGrid.project(10_000, 0.05, 1);
        byte[] city = StreetGrid.project(50_000, 0, 6);
        median(
                "single calculation",
                200,
                201,
                () -> bench.send(bench.post("/calculations/plate-exchanger", calculation)));
        median("one building", 20, 21, () -> bench.design(building));
        double large = median("10,000 buildings", 8, 5, () -> bench.design(tenThousand));
        double small = median("1,000 buildings", 3, 7, () -> bench.design(thousand));
        double direct = median(
                "10,000 in one JVM, file to file",
                4,
                5,
                () -> Json.TEXT.writeValue(
                        OutputStream.nullOutputStream(),
                        DirectRun.design(DirectRun.read(tenThousand).project())));
        Project read = DirectRun.read(tenThousand).project();
        double bare = median("10,000 in one JVM, calculations alone", 1, 5, () -> DirectRun.design(read));
        System.out.printf(
                Locale.ROOT,
                "10,000 over 1,000: %.1f; over one JVM: %.1f file to file, %.1f calculations alone%n",
                large / small,
                large / direct,
                large / bare);
        median("50,000 buildings, 6 sources", 0, 1, () -> bench.design(city));
    }

    static double median(String name, int warmUps, int runs, Job job) throws IOException, InterruptedException {
        double[] millis = new double[runs];
        for (int i = -warmUps; i < runs; i++) {
            long start = System.nanoTime();
            job.run();
            millis[Math.max(0, i)] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(millis);
        System.out.printf(Locale.ROOT, "%-40s %9.1f ms%n", name, millis[runs / 2]);
        return millis[runs / 2];
    }

    /** Gives the project's path. */
    String design(byte[] project) throws IOException, InterruptedException {
        return finish("/projects", project, "/design");
    }

    /** Submits a job, waits for it and downloads what it has made; gives its path. */
    String finish(String collection, byte[] body, String made) throws IOException, InterruptedException {
        String path = collection + "/" + send(post(collection, body)).path("id").asText();
        JsonNode job;
        do {
            job = send(request(path + "?wait=600"));
        } while (!job.has("finishedAt"));
        int status = HTTP.send(request(path + made).build(), HttpResponse.BodyHandlers.discarding())
                .statusCode();
        if (status != 200) {
            throw new IOException("nothing at " + made + ": " + job);
        }
        return path;
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(api + path));
    }

    private HttpRequest.Builder post(String path, byte[] body) {
        return request(path).POST(HttpRequest.BodyPublishers.ofByteArray(body));
    }

    private JsonNode send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> reply = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
        if (reply.statusCode() >= 300) {
            throw new IOException(reply.body());
        }
        return Json.TEXT.readTree(reply.body());
    }
}
