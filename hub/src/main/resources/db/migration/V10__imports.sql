-- An import in the panel. file is set once its cards are hashed, and gives way to result once it has been applied.
CREATE TABLE imports (
    id         VARCHAR PRIMARY KEY,
    done       INT NOT NULL,
    total      INT NOT NULL,
    file       VARCHAR,
    result     VARCHAR,
    touched_at TIMESTAMP WITH TIME ZONE NOT NULL
);
