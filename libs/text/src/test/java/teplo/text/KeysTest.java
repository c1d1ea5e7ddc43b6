package teplo.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds every {@code Message.of} in the product's sources against the English bundles, reached by a test or not. */
class KeysTest {
    private static final Path ROOT = Path.of("../..");
    private static final Set<String> ADDERS =
            Set.of("name", "names", "count", "number", "quantity", "term", "message", "series");
    private static final Map<String, String> WORDINGS = new TreeMap<>();
    private static final List<Use> USES = new ArrayList<>();

    /** A key with each argument's name and the method that gave it. */
    private record Use(String file, String key, Map<String, String> arguments) {}

    @BeforeAll
    static void read() throws IOException {
        try (Stream<Path> bundles = Files.list(Path.of("src/main/resources/teplo/text/en"))) {
            for (Path bundle : bundles.toList()) {
                readBundle(bundle);
            }
        }
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask)
                    compiler.getTask(null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources()));
            for (CompilationUnitTree unit : task.parse()) {
                if (!unit.getImports().toString().contains("reactive.messaging.Message;")) {
                    new Uses().scan(unit, null);
                }
            }
        }
    }

    private static void readBundle(Path bundle) throws IOException {
        String area = bundle.getFileName().toString().replace(".properties", ".");
        try (Reader text = Files.newBufferedReader(bundle)) {
            new Properties() {
                @Override
                public synchronized Object put(Object key, Object wording) {
                    assertThat((String) key).startsWith(area).isNotIn(WORDINGS.keySet());
                    return WORDINGS.put((String) key, (String) wording);
                }
            }.load(text);
        }
    }

    private static List<Path> sources() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : Pattern.compile("<module>(.*)</module>")
                .matcher(Files.readString(ROOT.resolve("pom.xml")))
                .results()
                .map(found -> found.group(1))
                .toList()) {
            Path folder = ROOT.resolve(module).resolve("src/main/java");
            try (Stream<Path> files = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
                files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
            }
        }
        return sources;
    }

    @Test
    void everyUseHasAWordingWithTheSameArguments() {
        assertThat(USES).isNotEmpty();
        assertThat(USES.stream()
                        .filter(use -> !WORDINGS.containsKey(use.key)
                                || !use.arguments
                                        .keySet()
                                        .equals(Template.parse(WORDINGS.get(use.key))
                                                .arguments())))
                .isEmpty();
    }

    @Test
    void aKeysArgumentsHaveTheSameTypesWhereverItIsUsed() {
        Map<String, Use> first = new TreeMap<>();
        assertThat(USES.stream()
                        .filter(use -> !use.arguments.equals(first.computeIfAbsent(use.key, unused -> use).arguments)))
                .isEmpty();
    }

    @Test
    void everyWordingIsUsed() {
        List<String> used = USES.stream().map(Use::key).toList();
        assertThat(WORDINGS.keySet().stream().filter(key -> !key.contains(".term.") && !used.contains(key)))
                .isEmpty();
    }

    @Test
    void noWordingTypesAUnitAfterAnArgument() {
        assertThat(WORDINGS.values())
                .as("pass a quantity, so that its unit can change")
                .noneMatch(Pattern.compile("\\{\\w+(, *\\w+)*} ?(°C|K|kW|W|k?Pa|MPa|mm|m|kg|%)(?![\\w-])")
                        .asPredicate());
    }

    private static final class Uses extends TreePathScanner<Void, Void> {
        @Override
        public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
            String file = Path.of(getCurrentPath()
                            .getCompilationUnit()
                            .getSourceFile()
                            .getName())
                    .getFileName()
                    .toString();
            if (call.getMethodSelect().toString().equals("Message.of")) {
                String key = literal(call);
                if (!key.startsWith("?")
                        || !Set.of("Language.java", "MessageJson.java").contains(file)) {
                    USES.add(new Use(file, key, arguments(getCurrentPath())));
                }
            }
            return super.visitMethodInvocation(call, unused);
        }

        private static Map<String, String> arguments(TreePath start) {
            Map<String, String> arguments = new TreeMap<>();
            for (TreePath at = start.getParentPath();
                    at.getLeaf() instanceof MemberSelectTree method
                            && ADDERS.contains(method.getIdentifier().toString());
                    at = at.getParentPath().getParentPath()) {
                arguments.put(
                        literal((MethodInvocationTree) at.getParentPath().getLeaf()),
                        method.getIdentifier().toString());
            }
            return arguments;
        }

        private static String literal(MethodInvocationTree call) {
            ExpressionTree first = call.getArguments().get(0);
            return first instanceof LiteralTree text ? String.valueOf(text.getValue()) : "?" + first;
        }
    }
}
