-- A person keeps one id, whatever happens to their card. FirstReleasePeople does the part that SQL cannot.

-- Periods that begin before history_since are estimates.
ALTER TABLE site ADD COLUMN people_upgraded BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE site ADD COLUMN history_since TIMESTAMP WITH TIME ZONE;

-- It rises when an admin changes something that a sync's plan rests on. A run that sees it rise plans again.
ALTER TABLE ergoflow_pull ADD COLUMN revision BIGINT NOT NULL DEFAULT 0;

-- user_id has held the number since held_since. previous_name is the record's name under previous_user_id.
ALTER TABLE ergoflow_users ADD COLUMN user_id VARCHAR;
ALTER TABLE ergoflow_users ADD COLUMN held_since TIMESTAMP WITH TIME ZONE;
ALTER TABLE ergoflow_users ADD COLUMN previous_user_id VARCHAR;
ALTER TABLE ergoflow_users ADD COLUMN previous_name VARCHAR;
UPDATE ergoflow_users e
SET user_id = (SELECT u.id FROM users u WHERE u.employee_number = e.user_number AND u.source = 'ERGOFLOW');
UPDATE ergoflow_users e SET name = (SELECT u.name FROM users u WHERE u.id = e.user_id) WHERE name = '' AND user_id IS NOT NULL;
UPDATE ergoflow_users e SET held_since = COALESCE(
    (SELECT MAX(r.started_at) FROM sync_changes c JOIN sync_runs r ON r.id = c.run_id
     WHERE c.user_number = e.user_number AND c.replaced_holder IS NOT NULL),
    (SELECT MAX(a.at) FROM audit a WHERE a.subject_id = e.user_id AND a.action = 'user.other-person'),
    first_seen_at)
WHERE user_id IS NOT NULL;
CREATE INDEX ergoflow_users_by_holder ON ergoflow_users (user_id);

-- doubted_name is now the earlier person's name in an open question. stopped: a question leads here from a blocked
-- person. active is Person.active(), for queries. former_holder marks a block that release 1.0.0 made by itself.
ALTER TABLE users ADD COLUMN stopped BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE users ADD COLUMN active BOOLEAN NOT NULL DEFAULT TRUE;
ALTER TABLE users ADD COLUMN former_holder BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE users ADD COLUMN name_key VARCHAR NOT NULL DEFAULT '';
ALTER TABLE users ADD COLUMN made_at TIMESTAMP WITH TIME ZONE;
ALTER TABLE users ADD COLUMN left_at TIMESTAMP WITH TIME ZONE;
UPDATE users SET active = FALSE WHERE blocked OR NOT upstream_allows;
UPDATE users u SET former_holder = TRUE
WHERE blocked AND source = 'MANUAL' AND email = id || '@smartbox.local'
    AND NOT EXISTS (SELECT 1 FROM credentials c WHERE c.user_id = u.id)
    AND NOT EXISTS (SELECT 1 FROM audit a WHERE a.subject_id = u.id AND a.action = 'user.add');
UPDATE users u SET
    made_at = (SELECT e.held_since FROM ergoflow_users e WHERE e.user_id = u.id),
    left_at = (SELECT COALESCE(e.deactivated_at, e.last_seen_at) FROM ergoflow_users e WHERE e.user_id = u.id)
WHERE source = 'ERGOFLOW';
DROP INDEX users_by_standing;
CREATE INDEX users_by_activity ON users (active);
CREATE INDEX users_by_name_key ON users (name_key);

-- allowed is false while the ErgoFlow record of this very card is switched off or gone.
ALTER TABLE credentials ADD COLUMN allowed BOOLEAN NOT NULL DEFAULT TRUE;
UPDATE credentials SET allowed = FALSE WHERE NOT extra AND user_id IN (SELECT id FROM users WHERE NOT upstream_allows);

-- The ids of people who were merged into others.
CREATE TABLE user_aliases (
    alias   VARCHAR PRIMARY KEY,
    user_id VARCHAR NOT NULL REFERENCES users (id) ON DELETE CASCADE
);

CREATE TABLE upstream_ids (
    user_id     VARCHAR NOT NULL REFERENCES users (id) ON DELETE CASCADE,
    upstream_id VARCHAR NOT NULL,
    PRIMARY KEY (user_id, upstream_id)
);
CREATE INDEX upstream_ids_by_id ON upstream_ids (upstream_id);

-- A question that was answered "no" is kept, so that it is not asked again.
CREATE TABLE identity_questions (
    id         VARCHAR PRIMARY KEY,
    kind       VARCHAR NOT NULL,
    earlier_id VARCHAR NOT NULL REFERENCES users (id) ON DELETE CASCADE,
    later_id   VARCHAR NOT NULL REFERENCES users (id) ON DELETE CASCADE,
    asked_at   TIMESTAMP WITH TIME ZONE NOT NULL,
    answered   BOOLEAN NOT NULL
);
CREATE INDEX identity_questions_by_earlier ON identity_questions (earlier_id);
CREATE INDEX identity_questions_by_later ON identity_questions (later_id);

-- When a person held a card, was in a group, was allowed or was blocked. subject is the card's id or the group's number.
CREATE TABLE periods (
    seq        BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    user_id    VARCHAR NOT NULL REFERENCES users (id) ON DELETE CASCADE,
    kind       VARCHAR NOT NULL,
    subject    VARCHAR NOT NULL,
    label      VARCHAR NOT NULL,
    card_hash  VARCHAR,
    started_at TIMESTAMP WITH TIME ZONE NOT NULL,
    ended_at   TIMESTAMP WITH TIME ZONE
);
INSERT INTO periods (user_id, kind, subject, label, card_hash, started_at)
SELECT c.user_id, 'CARD', c.id, c.label, c.value_hash, COALESCE(
    CASE WHEN c.extra
        THEN (SELECT MAX(a.at) FROM audit a WHERE a.subject_id = c.user_id AND a.action = 'card.add' AND a.detail = c.label)
        ELSE (SELECT e.held_since FROM ergoflow_users e WHERE e.user_id = c.user_id) END,
    CURRENT_TIMESTAMP)
FROM credentials c;
INSERT INTO periods (user_id, kind, subject, label, started_at, ended_at)
SELECT e.user_id, 'GROUP', m.group_number, '', GREATEST(m.first_seen_at, e.held_since), m.deactivated_at
FROM ergoflow_members m JOIN ergoflow_users e ON e.user_number = m.user_number
WHERE e.user_id IS NOT NULL AND (m.deactivated_at IS NULL OR m.first_seen_at >= e.held_since
    OR m.deactivated_at > e.held_since + INTERVAL '20' MINUTE);
INSERT INTO periods (user_id, kind, subject, label, started_at, ended_at)
SELECT user_id, 'ALLOWED', '', '', held_since, deactivated_at FROM ergoflow_users WHERE user_id IS NOT NULL;
INSERT INTO periods (user_id, kind, subject, label, started_at)
SELECT id, 'ALLOWED', '', '', CURRENT_TIMESTAMP FROM users WHERE source = 'MANUAL';
INSERT INTO periods (user_id, kind, subject, label, started_at)
SELECT id, 'BLOCKED', '', '', CURRENT_TIMESTAMP FROM users WHERE blocked;

-- The card of a number's last former holder, as far as the runs that are still kept tell.
INSERT INTO periods (user_id, kind, subject, label, card_hash, started_at, ended_at)
SELECT c.replaced_holder, 'CARD', c.replaced_holder, 'ErgoFlow #' || e.written_number, e.card_hash,
    COALESCE((SELECT MIN(own_run.started_at) FROM sync_changes own JOIN sync_runs own_run ON own_run.id = own.run_id
              WHERE own.former_holder = c.replaced_holder), r.started_at),
    r.started_at
FROM sync_changes c JOIN sync_runs r ON r.id = c.run_id JOIN ergoflow_users e ON e.user_number = c.user_number
WHERE r.started_at = e.held_since AND c.replaced_holder IN (SELECT id FROM users);
CREATE INDEX periods_by_user ON periods (user_id);
CREATE INDEX periods_by_subject ON periods (subject);
CREATE INDEX periods_by_card ON periods (card_hash);

-- user_id is whom a note is about. In notes from 1.0.0, replaced_holder is the other person whom detail names.
ALTER TABLE sync_changes RENAME COLUMN former_holder TO user_id;
UPDATE sync_changes c SET user_id = (SELECT e.user_id FROM ergoflow_users e WHERE e.user_number = c.user_number)
WHERE user_id IS NULL AND user_number IS NOT NULL;
CREATE INDEX sync_changes_by_person ON sync_changes (user_id);

ALTER TABLE events ADD COLUMN credential_id VARCHAR;

-- An account that still has its former holder's password is left with no owner, and so is deleted.
-- stand_in: it has a made-up address while an older account bars the right one.
UPDATE accounts SET user_id = 'former-' || user_id WHERE holder <> applied_holder;
ALTER TABLE accounts DROP COLUMN holder;
ALTER TABLE accounts DROP COLUMN applied_holder;
ALTER TABLE accounts ADD COLUMN stand_in BOOLEAN NOT NULL DEFAULT FALSE;
