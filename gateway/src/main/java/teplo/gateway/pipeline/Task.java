package teplo.gateway.pipeline;

import teplo.contracts.stage.Stage;

/** One request to a service. */
public record Task(Stage<?, ?> stage, Object request) {}
