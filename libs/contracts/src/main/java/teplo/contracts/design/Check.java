package teplo.contracts.design;

import java.util.List;

/** A rule that the design falls short of, with every place where it does. The message describes the worst one. */
public record Check(String rule, Severity severity, List<String> subjects, String message, String remedy) {}
