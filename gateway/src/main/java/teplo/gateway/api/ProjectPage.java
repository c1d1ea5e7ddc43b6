package teplo.gateway.api;

import java.util.List;
import teplo.gateway.design.Status;

/** Some of an owner's projects, newest first. */
record ProjectPage(List<Status> items, long total, int limit, int offset) {}
