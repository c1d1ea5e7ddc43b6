package teplo.cli.terminal;

import java.io.PrintWriter;
import java.util.List;
import teplo.text.Language;
import teplo.text.Message;

/** Standard output or standard error, and the language in which it is read. */
public record Output(PrintWriter writer, Language language) {
    public void say(Message text) {
        line(words(text));
    }

    /** Says the heading, and each of the details indented under it. */
    public void say(Message heading, List<Message> details) {
        say(heading);
        details.forEach(detail -> line("  " + words(detail)));
    }

    /** Prints data, or a layout of {@link #words} and {@link #label}s. */
    public void line(String text) {
        writer.println(text);
    }

    public void blankLine() {
        writer.println();
    }

    public String words(Message text) {
        return language.render(text);
    }

    public String label(String english) {
        return language.label(english);
    }
}
