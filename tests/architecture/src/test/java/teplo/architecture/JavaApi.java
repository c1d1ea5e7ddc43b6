package teplo.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** One version of the Java that is offered to other programs, as a jar. */
record JavaApi(Path jar) {
    /** The modules and their offered packages. */
    static final List<Part> OFFERED =
            List.of(new Part("libs/physics", "teplo/physics"), new Part("network-service", "teplo/network/solver"));

    record Part(String module, String folder) {
        String sourcePath() {
            return module + "/src/main/java/" + folder;
        }
    }

    static JavaApi ofThisBuild(Path jar) {
        List<String> arguments = new ArrayList<>(List.of("-cf", jar.toString()));
        OFFERED.forEach(part ->
                arguments.addAll(List.of("-C", Modules.classes(part.module()).toString(), part.folder())));
        run("jar", arguments);
        return new JavaApi(jar);
    }

    /** Compiles every source under a folder, in that folder. */
    static JavaApi compile(Path folder) throws IOException {
        String classes = folder.resolve("classes").toString();
        List<String> arguments = new ArrayList<>(List.of("--release", "17", "-encoding", "UTF-8", "-proc:none"));
        arguments.addAll(List.of("-d", classes));
        try (Stream<Path> files = Files.walk(folder)) {
            files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
        }
        run("javac", arguments);
        Path jar = folder.resolve("api.jar");
        run("jar", List.of("-cf", jar.toString(), "-C", classes, "."));
        return new JavaApi(jar);
    }

    /** The public classes and their public and protected members, one to a line, as {@code javap} declares them. */
    Set<String> signatures() {
        List<String> arguments = new ArrayList<>(List.of("-protected", "-constants", "-cp", jar.toString()));
        run("jar", List.of("-tf", jar.toString()))
                .filter(name -> name.endsWith(".class"))
                .forEach(name -> arguments.add(name.replace(".class", "")));
        Set<String> signatures = new TreeSet<>();
        String owner = "";
        for (String line : run("javap", arguments).toList()) {
            if (line.endsWith(" {")) {
                owner = line.startsWith("public") ? line.replaceFirst(".*?(class|interface) ([^ <]+).*", "$2") : "";
            }
            if (!owner.isEmpty() && line.matches(" *(public|protected) .*")) {
                signatures.add(owner + ": " + line.replaceFirst("( \\{|;)$", "").strip());
            }
        }
        return signatures;
    }

    /** japicmp's report of the classes that would break a program compiled against, or written for, the older API. */
    Optional<String> breaksSince(JavaApi older) {
        JarArchiveComparatorOptions settings = new JarArchiveComparatorOptions();
        List<JApiClass> broken =
                new ArrayList<>(new JarArchiveComparator(settings).compare(older.archive(), archive()));
        broken.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());
        Options report = Options.newDefault();
        report.setOutputOnlyModifications(true);
        return broken.isEmpty() ? Optional.empty() : Optional.of(new StdoutOutputGenerator(report, broken).generate());
    }

    private JApiCmpArchive archive() {
        return new JApiCmpArchive(jar.toFile(), "");
    }

    private static Stream<String> run(String tool, List<String> arguments) {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        int exitCode = ToolProvider.findFirst(tool).orElseThrow().run(out, out, arguments.toArray(String[]::new));
        assertThat(exitCode).as("%s: %s", tool, text).isZero();
        return text.toString().lines();
    }
}
