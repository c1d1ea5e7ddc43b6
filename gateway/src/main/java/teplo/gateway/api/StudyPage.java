package teplo.gateway.api;

import java.util.List;
import teplo.gateway.study.StudyStatus;

/** Some of a project's studies, and how many there are. */
record StudyPage(List<StudyStatus> items, long total, int limit, int offset) {}
