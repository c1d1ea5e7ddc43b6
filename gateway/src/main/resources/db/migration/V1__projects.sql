CREATE TABLE project (
    id text PRIMARY KEY,
    owner text NOT NULL,
    idempotency_key text,
    -- Of the first request's body, to tell a repeat from another request under the same key.
    digest text NOT NULL,
    latest integer NOT NULL,
    created_at timestamptz NOT NULL DEFAULT clock_timestamp(),
    UNIQUE (owner, idempotency_key)
);
CREATE INDEX project_newest ON project (owner, created_at DESC);

CREATE TABLE revision (
    project text NOT NULL REFERENCES project ON DELETE CASCADE,
    number integer NOT NULL,
    name text NOT NULL,
    buildings integer NOT NULL,
    status text NOT NULL CHECK (status IN ('queued', 'running', 'done', 'failed')),
    phase text NOT NULL,
    wave integer NOT NULL,
    notices text NOT NULL,
    problems text NOT NULL DEFAULT '[]',
    refused boolean NOT NULL DEFAULT false,
    summary text,
    -- The project and its design, each as JSON compressed with Zstandard.
    source bytea NOT NULL,
    design bytea,
    created_at timestamptz NOT NULL DEFAULT clock_timestamp(),
    finished_at timestamptz,
    PRIMARY KEY (project, number)
);
CREATE INDEX revision_open ON revision (created_at) WHERE finished_at IS NULL;
ALTER TABLE revision ALTER source SET STORAGE EXTERNAL, ALTER design SET STORAGE EXTERNAL;

-- The outbox, and the answers from which any gateway can take a project further. Emptied when the revision ends.
CREATE TABLE task (
    id text PRIMARY KEY,
    project text NOT NULL,
    revision integer NOT NULL,
    wave integer NOT NULL,
    position integer NOT NULL,
    stage text NOT NULL,
    service text NOT NULL,
    topic text NOT NULL,
    request bytea,
    due_at timestamptz NOT NULL DEFAULT clock_timestamp(),
    sends integer NOT NULL DEFAULT 0,
    started_by text[] NOT NULL DEFAULT '{}',
    outcome text,
    answer bytea,
    answered_at timestamptz,
    FOREIGN KEY (project, revision) REFERENCES revision ON DELETE CASCADE
);
CREATE INDEX task_of_revision ON task (project, revision, wave);
CREATE INDEX task_due ON task (due_at) WHERE outcome IS NULL;
ALTER TABLE task ALTER request SET STORAGE EXTERNAL, ALTER answer SET STORAGE EXTERNAL;
