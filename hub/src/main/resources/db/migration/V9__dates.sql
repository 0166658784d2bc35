-- valid_until is the first instant at which a person or card no longer works. date_phase is what the hub has acted on.
ALTER TABLE users ADD COLUMN valid_from TIMESTAMP WITH TIME ZONE;
ALTER TABLE users ADD COLUMN valid_until TIMESTAMP WITH TIME ZONE;
ALTER TABLE users ADD COLUMN date_phase VARCHAR NOT NULL DEFAULT 'CURRENT';
CREATE INDEX users_by_start ON users (date_phase, valid_from);
CREATE INDEX users_by_end ON users (date_phase, valid_until);

ALTER TABLE credentials ADD COLUMN valid_until TIMESTAMP WITH TIME ZONE;
CREATE INDEX credentials_by_end ON credentials (allowed, valid_until);

-- A row with spelling_of is the hash of another spelling of that card's number.
ALTER TABLE credentials ADD COLUMN spelling_of VARCHAR;

-- The other spellings that a record's card matches, one on each line.
ALTER TABLE ergoflow_users ADD COLUMN spellings VARCHAR NOT NULL DEFAULT '';

-- A deleted group keeps its row, so that history still has its name.
CREATE TABLE local_groups (
    id         VARCHAR PRIMARY KEY,
    name       VARCHAR NOT NULL,
    search     VARCHAR NOT NULL,
    deleted_at TIMESTAMP WITH TIME ZONE
);

CREATE TABLE local_members (
    group_id VARCHAR NOT NULL REFERENCES local_groups (id),
    user_id  VARCHAR NOT NULL REFERENCES users (id) ON DELETE CASCADE,
    PRIMARY KEY (group_id, user_id)
);
CREATE INDEX local_members_by_user ON local_members (user_id);
