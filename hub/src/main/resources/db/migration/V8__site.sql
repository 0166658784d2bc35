CREATE TABLE machine_groups (
    id                 VARCHAR PRIMARY KEY,
    name               VARCHAR NOT NULL,
    rule               VARCHAR NOT NULL,
    language           VARCHAR,
    relay_milliseconds INT,
    application_id     VARCHAR REFERENCES applications (id),
    locked_down        BOOLEAN NOT NULL,
    search             VARCHAR NOT NULL UNIQUE
);

ALTER TABLE site ADD COLUMN locked_down BOOLEAN NOT NULL DEFAULT FALSE;

-- A kiosk with no rule of its own has its group's.
ALTER TABLE machines ALTER COLUMN rule DROP NOT NULL;
ALTER TABLE machines ADD COLUMN group_id VARCHAR;
ALTER TABLE machines ADD COLUMN locked_down BOOLEAN NOT NULL DEFAULT FALSE;
CREATE INDEX machines_by_group ON machines (group_id);
CREATE INDEX machines_by_lockdown ON machines (locked_down);
CREATE INDEX machines_by_name ON machines (search);
ALTER TABLE machines ADD FOREIGN KEY (group_id) REFERENCES machine_groups (id);
ALTER TABLE machines ADD CONSTRAINT machines_have_a_rule CHECK (rule IS NOT NULL OR group_id IS NOT NULL);

-- What the kiosk's polls have shown; see SettingsConfirmation. features is null until the first poll.
ALTER TABLE machines ADD COLUMN features VARCHAR;
ALTER TABLE machines ADD COLUMN confirmed_setup VARCHAR;
ALTER TABLE machines ADD COLUMN confirmed_lockdown BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE machines ADD COLUMN confirmed_rank BIGINT NOT NULL DEFAULT 0;
UPDATE machines SET features = '' WHERE last_seen_at IS NOT NULL;

-- Whether the row is a person or a card with an end date.
ALTER TABLE feed ADD COLUMN has_end BOOLEAN NOT NULL DEFAULT FALSE;
CREATE INDEX feed_by_end ON feed (has_end);

-- subject is a kiosk's id, a group's id, or 'site'. Only a group has a name here.
CREATE TABLE rule_history (
    seq         BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    subject     VARCHAR NOT NULL,
    name        VARCHAR,
    rule        VARCHAR,
    group_id    VARCHAR,
    locked_down BOOLEAN NOT NULL,
    in_service  BOOLEAN NOT NULL,
    started_at  TIMESTAMP WITH TIME ZONE NOT NULL,
    ended_at    TIMESTAMP WITH TIME ZONE
);
CREATE INDEX rule_history_by_subject ON rule_history (subject, ended_at);
INSERT INTO rule_history (subject, locked_down, in_service, started_at)
VALUES ('site', FALSE, TRUE, TIMESTAMP WITH TIME ZONE '1970-01-01 00:00:00+00');
INSERT INTO rule_history (subject, rule, locked_down, in_service, started_at)
SELECT id, rule, FALSE, enrolled_at IS NOT NULL AND revoked_at IS NULL, CURRENT_TIMESTAMP FROM machines;

-- sender is null for someone in users, whose name is read from there. result is a list of messages.
CREATE TABLE machine_commands (
    seq        BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    id         VARCHAR NOT NULL UNIQUE,
    machine_id VARCHAR NOT NULL REFERENCES machines (id),
    type       VARCHAR NOT NULL,
    sender_id  VARCHAR NOT NULL,
    sender     VARCHAR,
    status     VARCHAR NOT NULL,
    sent_at    TIMESTAMP WITH TIME ZONE NOT NULL,
    expires_at TIMESTAMP WITH TIME ZONE NOT NULL,
    started_at TIMESTAMP WITH TIME ZONE,
    result     VARCHAR
);
CREATE INDEX machine_commands_by_machine ON machine_commands (machine_id, expires_at);
