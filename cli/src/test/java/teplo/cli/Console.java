package teplo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.stream.Stream;
import teplo.cli.terminal.Output;
import teplo.text.Language;

/** What one run of the command line printed and returned. */
record Console(int exitCode, String out, String err) {
    static Console run(Map<String, String> environment, String input, Object... arguments) {
        return run(Language.ENGLISH, environment, input, arguments);
    }

    static Console run(Language language, Map<String, String> environment, String input, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Teplo teplo = new Teplo(
                environment,
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                new Output(new PrintWriter(out), language),
                new Output(new PrintWriter(err), language));
        int exitCode = teplo.run(Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Console(exitCode, out.toString(), err.toString());
    }
}
