package teplo.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import teplo.contracts.project.Project;
import teplo.contracts.study.StudyKind;
import teplo.design.DirectRun;
import teplo.design.DirectStudy;
import teplo.design.StreetGrid;
import teplo.text.Text;

/** Each study from its submission to its downloaded result on a running stack, warm, beside the design and beside plain solves. */
public final class StudiesBenchmark {
    private static final double LOOPS = 0.05;
    private static final int MOST_REPEATED_BUILDINGS = 2000;
    private static final int SAMPLE = 100;
    private static final List<StudyKind> KINDS =
            List.of(StudyKind.YEAR, StudyKind.OUTAGES, StudyKind.CAPACITY, StudyKind.SURGE);

    private StudiesBenchmark() {}

    /**
     * Takes the gateway's URL, and a number of buildings or a project file. The property {@code teplo.sample} is the most
     * cases of each kind to solve plainly, and {@code teplo.runs} how often to warm up and to measure.
     */
    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length < 1 || args.length > 2) {
            System.err.println("Usage: deploy/benchmarks/run studies URL [BUILDINGS or PROJECT_FILE]");
            System.exit(2);
        }
        String size = args.length > 1 ? args[1] : "1000";
        byte[] file = size.matches("\\d+")
                ? StreetGrid.project(Integer.parseInt(size), LOOPS, 1)
                : Files.readAllBytes(Path.of(size));
        Project project = DirectRun.read(file).project();
        boolean small = project.buildings().size() <= MOST_REPEATED_BUILDINGS;
        int runs = Integer.getInteger("teplo.runs", small ? 5 : 1);

        WholeSystemBenchmark stack = new WholeSystemBenchmark(args[0]);
        double designMs = WholeSystemBenchmark.median("design", 2 * runs, runs + 2, () -> stack.design(file));
        String studies = stack.design(file) + "/studies";
        Map<StudyKind, Double> studyMs = new LinkedHashMap<>();
        for (StudyKind kind : KINDS) {
            byte[] request = ("kind: " + Text.name(kind)).getBytes(StandardCharsets.UTF_8);
            studyMs.put(
                    kind,
                    WholeSystemBenchmark.median(
                            Text.name(kind), runs, runs, () -> stack.finish(studies, request, "/result")));
        }

        PlainStudies plain = new PlainStudies(
                DirectStudy.of(project).basis(),
                Integer.getInteger("teplo.sample", small ? Integer.MAX_VALUE : SAMPLE));
        System.out.printf(
                Locale.ROOT,
                "%n%d buildings%n%-9s %9s %9s %9s %9s%n",
                project.buildings().size(),
                "",
                "study, s",
                "/ design",
                "plain, s",
                "/ study");
        studyMs.forEach((kind, millis) -> System.out.printf(
                Locale.ROOT,
                "%-9s %9.2f %9.1f%s%n",
                Text.name(kind),
                millis / 1000,
                millis / designMs,
                plain.time(kind).map(timed -> beside(timed, millis / 1000)).orElse("")));
    }

    private static String beside(PlainStudies.Timed plain, double studyS) {
        return String.format(
                Locale.ROOT,
                " %9.1f %9.1f   %s",
                plain.allS(),
                plain.allS() / studyS,
                plain.solved() == plain.cases()
                        ? "all " + plain.cases() + " cases"
                        : "scaled up from " + plain.solved() + " of " + plain.cases() + " cases");
    }
}
