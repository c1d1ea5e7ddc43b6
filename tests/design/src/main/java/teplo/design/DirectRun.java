package teplo.design;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import teplo.contracts.catalogue.CatalogueInfo;
import teplo.contracts.design.Design;
import teplo.contracts.json.Json;
import teplo.contracts.project.Project;
import teplo.contracts.service.Calculator;
import teplo.contracts.service.Service;
import teplo.contracts.stage.Stage;
import teplo.contracts.stage.Task;
import teplo.demand.DemandService;
import teplo.documents.export.Download;
import teplo.exchanger.ExchangerService;
import teplo.gateway.pipeline.Pipeline;
import teplo.intake.Intake;
import teplo.intake.Submission;
import teplo.network.NetworkService;
import teplo.text.Language;
import teplo.text.Text;

/**
 * Runs the design pipeline in one JVM and one thread, with no broker and no database: the yardstick of the benchmarks,
 * and the quick way for tests to get a design. The product itself never does this.
 */
public final class DirectRun {
    private static final List<Service> SERVICES =
            List.of(new DemandService(), new ExchangerService(), new NetworkService());
    static final List<CatalogueInfo> CATALOGUES = SERVICES.stream()
            .flatMap(service -> new Calculator(service).catalogues().stream())
            .toList();

    private DirectRun() {}

    /** Takes a project file, the design file to write, and the names of any downloads to write beside it. */
    public static void main(String[] args) throws IOException {
        Submission submission = read(Files.readAllBytes(Path.of(args[0])));
        Design design = design(
                submission.project(),
                (wave, seconds) -> System.out.printf(Locale.ROOT, "%-12s %.3f s%n", wave, seconds));
        Path target = Path.of(args[1]);
        Json.TEXT.writeValue(target.toFile(), design);
        for (Download download : Download.values()) {
            if (Arrays.asList(args).contains(download.fileName())) {
                try (OutputStream out =
                        new BufferedOutputStream(Files.newOutputStream(target.resolveSibling(download.fileName())))) {
                    download.write(design, submission::tree, Language.ENGLISH, out);
                }
            }
        }
        design.checks()
                .forEach(check -> System.out.println(Text.fill(
                        "{} {} ({}): {}",
                        check.severity(),
                        check.rule(),
                        check.subjects().size(),
                        check.message())));
    }

    /** Reads a project file as the gateway does. */
    public static Submission read(byte[] file) {
        return Intake.read(file, null, CATALOGUES);
    }

    /** Designs a project in YAML or JSON. */
    public static Design design(String text) {
        return design(read(text.getBytes(StandardCharsets.UTF_8)).project());
    }

    public static Design design(Project project) {
        return design(project, (wave, seconds) -> {});
    }

    /** Designs a project, and tells how many seconds each wave took. */
    public static Design design(Project project, BiConsumer<String, Double> timings) {
        return finished(project, timings).design();
    }

    static Pipeline finished(Project project, BiConsumer<String, Double> timings) {
        Pipeline pipeline = new Pipeline(project);
        for (List<Task> wave = pipeline.wave(); !wave.isEmpty(); wave = pipeline.wave()) {
            long start = System.nanoTime();
            pipeline.accept(answers(wave));
            timings.accept(wave.get(0).stage().name(), (System.nanoTime() - start) / 1e9);
        }
        return pipeline;
    }

    public static List<Object> answers(List<Task> tasks) {
        return tasks.stream()
                .map(task -> SERVICES.stream()
                        .flatMap(service -> service.stages().stream()
                                .filter(handler -> handler.stage().equals(task.stage()))
                                .map(handler -> answer(new Calculator(service), handler, task.request())))
                        .findFirst()
                        .orElseThrow(() -> new IllegalStateException(
                                "no service answers " + task.stage().name())))
                .toList();
    }

    private static <Q> Object answer(Calculator calculator, Stage.Handler<Q, ?> handler, Object request) {
        return calculator.answer(handler, handler.stage().request().cast(request));
    }
}
