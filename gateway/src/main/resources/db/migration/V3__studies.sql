-- What studies take from the design, as the stages' records of that version. Without it, a study rebuilds it.
ALTER TABLE revision ADD basis bytea, ADD basis_version integer;
ALTER TABLE revision ALTER basis SET STORAGE EXTERNAL;

-- A job of the kind 'study'. Its request is the job's input, and its result the job's result.
CREATE TABLE study (
    id text PRIMARY KEY REFERENCES job ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
    kind text NOT NULL,
    project text NOT NULL,
    idempotency_key text,
    -- Its failed checks, once it is done.
    errors integer,
    warnings integer,
    UNIQUE (project, idempotency_key)
);
