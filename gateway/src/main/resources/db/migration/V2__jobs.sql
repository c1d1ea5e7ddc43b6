-- Work on a revision that runs as waves of tasks. The revision's design is the job of kind 'design'.
CREATE TABLE job (
    id text PRIMARY KEY,
    kind text NOT NULL,
    -- Of the plan that made its tasks. Their requests and answers mean nothing to any other.
    version integer NOT NULL,
    lane text NOT NULL,
    project text NOT NULL,
    revision integer NOT NULL,
    status text NOT NULL CHECK (status IN ('queued', 'running', 'done', 'failed')),
    phase text NOT NULL,
    wave integer NOT NULL,
    problems text NOT NULL DEFAULT '[]',
    refused boolean NOT NULL DEFAULT false,
    -- For a kind that keeps them nowhere else; a design's are in its revision.
    input bytea,
    result bytea,
    created_at timestamptz NOT NULL DEFAULT clock_timestamp(),
    finished_at timestamptz,
    FOREIGN KEY (project, revision) REFERENCES revision ON DELETE CASCADE
);
CREATE INDEX job_of_revision ON job (project, revision);
CREATE INDEX job_open ON job (created_at) WHERE finished_at IS NULL;
ALTER TABLE job ALTER input SET STORAGE EXTERNAL, ALTER result SET STORAGE EXTERNAL;

INSERT INTO job (id, kind, version, lane, project, revision, status, phase, wave, problems, refused, created_at, finished_at)
SELECT project || '/' || number, 'design', 1, CASE WHEN buildings > 200 THEN 'large' ELSE 'small' END,
       project, number, status, phase, wave, problems, refused, created_at, finished_at
FROM revision;

ALTER TABLE revision
    DROP status, DROP phase, DROP wave, DROP problems, DROP refused, DROP created_at, DROP finished_at,
    -- The notices as messages; null where only their English was stored.
    ADD notice_texts text;

-- The tasks of version 1 are of no use to any later one: a gateway starts their jobs again.
DROP TABLE task;

-- The outbox, and the answers from which any gateway can take a job further. Emptied when the job ends or starts again.
CREATE TABLE task (
    id text PRIMARY KEY,
    job text NOT NULL REFERENCES job ON DELETE CASCADE,
    wave integer NOT NULL,
    position integer NOT NULL,
    stage text NOT NULL,
    service text NOT NULL,
    request bytea,
    due_at timestamptz NOT NULL DEFAULT clock_timestamp(),
    sends integer NOT NULL DEFAULT 0,
    started_by text[] NOT NULL DEFAULT '{}',
    outcome text,
    answer bytea,
    answered_at timestamptz
);
CREATE INDEX task_of_job ON task (job, wave);
CREATE INDEX task_due ON task (due_at) WHERE outcome IS NULL;
ALTER TABLE task ALTER request SET STORAGE EXTERNAL, ALTER answer SET STORAGE EXTERNAL;
