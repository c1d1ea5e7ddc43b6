package teplo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.stream.Stream;

/** What one run of the command line printed and returned. */
record Console(int exitCode, String out, String err) {
    static Console run(Map<String, String> environment, String input, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Teplo teplo = new Teplo(
                environment,
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                new PrintWriter(out),
                new PrintWriter(err));
        int exitCode = teplo.run(Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Console(exitCode, out.toString(), err.toString());
    }
}
