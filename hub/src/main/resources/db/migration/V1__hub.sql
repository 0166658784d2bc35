-- One set of SQL for H2 and PostgreSQL. A "search" column holds its row's words in lower case, without diacritics.

CREATE TABLE site (
    id                   INT PRIMARY KEY CHECK (id = 1),
    site_id              VARCHAR,
    salt                 VARCHAR,
    maintenance_pin_hash VARCHAR,
    swept_at             TIMESTAMP WITH TIME ZONE,
    leapt_to             TIMESTAMP WITH TIME ZONE
);
INSERT INTO site (id) VALUES (1);

CREATE TABLE leases (
    name       VARCHAR PRIMARY KEY,
    owner      VARCHAR,
    expires_at TIMESTAMP WITH TIME ZONE
);
INSERT INTO leases (name) VALUES ('SYNC'), ('ACCOUNTS');

CREATE TABLE audit (
    seq        BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    id         VARCHAR NOT NULL UNIQUE,
    at         TIMESTAMP WITH TIME ZONE NOT NULL,
    actor_id   VARCHAR NOT NULL,
    actor      VARCHAR NOT NULL,
    action     VARCHAR NOT NULL,
    subject_id VARCHAR NOT NULL,
    subject    VARCHAR NOT NULL,
    detail     VARCHAR NOT NULL,
    search     VARCHAR NOT NULL
);
CREATE INDEX audit_by_subject ON audit (subject_id);

CREATE TABLE feed_counter (
    id               INT PRIMARY KEY CHECK (id = 1),
    version          BIGINT NOT NULL,
    digest           BIGINT NOT NULL,
    settings_version BIGINT NOT NULL
);
INSERT INTO feed_counter VALUES (1, 0, 0, 0);

-- A removal has no payload. digest_after is the digest of the whole feed at this row's version.
CREATE TABLE feed (
    id           VARCHAR PRIMARY KEY,
    kind         VARCHAR NOT NULL,
    payload      VARCHAR,
    version      BIGINT NOT NULL UNIQUE,
    hash         BIGINT NOT NULL,
    digest_after BIGINT NOT NULL
);

-- secret_url is the address that the password or token was entered for, and the only one that it is sent to.
CREATE TABLE ergoflow_config (
    id                   INT PRIMARY KEY CHECK (id = 1),
    base_url             VARCHAR,
    email                VARCHAR,
    sealed_password      VARCHAR,
    sealed_token         VARCHAR,
    secret_url           VARCHAR,
    enabled              BOOLEAN NOT NULL,
    interval_minutes     INT NOT NULL,
    profile              VARCHAR,
    guard                VARCHAR,
    next_sync_at         TIMESTAMP WITH TIME ZONE,
    unknown_card_sync_at TIMESTAMP WITH TIME ZONE
);
INSERT INTO ergoflow_config (id, enabled, interval_minutes) VALUES (1, FALSE, 60);

CREATE TABLE ergoflow_pull (
    id        INT PRIMARY KEY CHECK (id = 1),
    pulled_at TIMESTAMP WITH TIME ZONE
);
INSERT INTO ergoflow_pull (id) VALUES (1);

-- last_seen_at is null while the last pull lists the row; ergoflow_pull then has the time. So a sync with no change
-- writes one row, not all of them.
CREATE TABLE ergoflow_users (
    user_number    VARCHAR PRIMARY KEY,
    written_number VARCHAR NOT NULL,
    name           VARCHAR NOT NULL,
    standing       VARCHAR NOT NULL,
    card_hash      VARCHAR,
    first_seen_at  TIMESTAMP WITH TIME ZONE NOT NULL,
    last_seen_at   TIMESTAMP WITH TIME ZONE,
    deactivated_at TIMESTAMP WITH TIME ZONE,
    search         VARCHAR NOT NULL
);
CREATE INDEX ergoflow_users_by_standing ON ergoflow_users (standing, search);
CREATE INDEX ergoflow_users_by_name ON ergoflow_users (search, user_number);

-- The counts spare pages a count of a large group. member_rows includes former members.
CREATE TABLE ergoflow_groups (
    group_number    VARCHAR PRIMARY KEY,
    name            VARCHAR NOT NULL,
    first_seen_at   TIMESTAMP WITH TIME ZONE NOT NULL,
    last_seen_at    TIMESTAMP WITH TIME ZONE NOT NULL,
    members_seen_at TIMESTAMP WITH TIME ZONE,
    member_count    INT NOT NULL DEFAULT 0,
    member_rows     INT NOT NULL DEFAULT 0,
    deactivated_at  TIMESTAMP WITH TIME ZONE,
    search          VARCHAR NOT NULL
);

-- last_seen_at is null while the person is a member; the group's members_seen_at then has the time.
CREATE TABLE ergoflow_members (
    group_number   VARCHAR NOT NULL,
    user_number    VARCHAR NOT NULL,
    first_seen_at  TIMESTAMP WITH TIME ZONE NOT NULL,
    last_seen_at   TIMESTAMP WITH TIME ZONE,
    deactivated_at TIMESTAMP WITH TIME ZONE,
    PRIMARY KEY (group_number, user_number)
);
CREATE INDEX ergoflow_members_by_user ON ergoflow_members (user_number);

-- doubted_name is the name that the person's rights were given under, while their identity is in doubt.
-- account_revision rises whenever the Keycloak account should change, and admin_term when the person stops being an admin.
CREATE TABLE users (
    id               VARCHAR PRIMARY KEY,
    email            VARCHAR NOT NULL UNIQUE,
    name             VARCHAR NOT NULL,
    role             VARCHAR NOT NULL,
    source           VARCHAR NOT NULL,
    employee_number  VARCHAR UNIQUE,
    upstream_allows  BOOLEAN NOT NULL,
    blocked          BOOLEAN NOT NULL,
    doubted_name     VARCHAR,
    account_revision BIGINT NOT NULL DEFAULT 1,
    admin_term       INT NOT NULL DEFAULT 0,
    search           VARCHAR NOT NULL
);
CREATE INDEX users_by_name ON users (search, id);
CREATE INDEX users_by_doubt ON users (doubted_name);
CREATE INDEX users_by_standing ON users (upstream_allows, blocked);

CREATE TABLE credentials (
    id         VARCHAR PRIMARY KEY,
    user_id    VARCHAR NOT NULL REFERENCES users (id),
    label      VARCHAR NOT NULL,
    value_hash VARCHAR NOT NULL UNIQUE,
    extra      BOOLEAN NOT NULL,
    blocked    BOOLEAN NOT NULL
);
CREATE INDEX credentials_by_user ON credentials (user_id);

-- What was last applied to Keycloak. A row outlives an erased user until their account is deleted.
-- sought_email is kept only until the account's id is known. holder rises with each "same person?" answered no.
CREATE TABLE accounts (
    user_id          VARCHAR PRIMARY KEY,
    keycloak_id      VARCHAR UNIQUE,
    sought_email     VARCHAR NOT NULL,
    applied_revision BIGINT NOT NULL DEFAULT 0,
    holder           BIGINT NOT NULL DEFAULT 0,
    applied_holder   BIGINT NOT NULL DEFAULT 0,
    enabled          BOOLEAN NOT NULL DEFAULT FALSE,
    failures         INT NOT NULL DEFAULT 0,
    failed_at        TIMESTAMP WITH TIME ZONE,
    failed_revision  BIGINT,
    retry_at         TIMESTAMP WITH TIME ZONE,
    error            VARCHAR
);

CREATE TABLE local_admin (
    id            INT PRIMARY KEY CHECK (id = 1),
    password_hash VARCHAR
);
INSERT INTO local_admin (id) VALUES (1);

-- An admin whom only Keycloak knows has no row in users. The local admin's session has no Keycloak columns.
-- A session ends with the admin_term that it was opened in, so an unblock does not bring it back.
CREATE TABLE sessions (
    token_hash       VARCHAR PRIMARY KEY,
    user_id          VARCHAR REFERENCES users (id) ON DELETE CASCADE,
    admin_term       INT,
    label            VARCHAR NOT NULL,
    keycloak_id      VARCHAR,
    keycloak_session VARCHAR,
    expires_at       TIMESTAMP WITH TIME ZONE NOT NULL
);

CREATE TABLE attempts (
    id      VARCHAR PRIMARY KEY,
    door    VARCHAR NOT NULL,
    address VARCHAR NOT NULL,
    at      TIMESTAMP WITH TIME ZONE NOT NULL
);
CREATE INDEX attempts_by_address ON attempts (door, address);

CREATE TABLE sync_runs (
    seq            BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    id             VARCHAR NOT NULL UNIQUE,
    started_by     VARCHAR NOT NULL,
    status         VARCHAR NOT NULL,
    started_at     TIMESTAMP WITH TIME ZONE NOT NULL,
    finished_at    TIMESTAMP WITH TIME ZONE,
    counts         VARCHAR NOT NULL,
    phase          VARCHAR NOT NULL,
    progress_done  INT NOT NULL,
    progress_total INT NOT NULL,
    change_rows    INT NOT NULL DEFAULT 0,
    error          VARCHAR,
    warning        VARCHAR
);
CREATE INDEX sync_runs_by_status ON sync_runs (status);

-- Where a number has since gone to someone else, former_holder is the user whom name stands for, and replaced_holder the
-- one whom detail names.
CREATE TABLE sync_changes (
    run_id          VARCHAR NOT NULL REFERENCES sync_runs (id) ON DELETE CASCADE,
    seq             INT NOT NULL,
    outcome         VARCHAR NOT NULL,
    user_number     VARCHAR,
    name            VARCHAR NOT NULL,
    detail          VARCHAR NOT NULL,
    former_holder   VARCHAR,
    replaced_holder VARCHAR,
    search          VARCHAR NOT NULL,
    PRIMARY KEY (run_id, seq)
);
CREATE INDEX sync_changes_by_user ON sync_changes (user_number);

CREATE TABLE machines (
    id              VARCHAR PRIMARY KEY,
    name            VARCHAR NOT NULL,
    rule            VARCHAR NOT NULL,
    code_hash       VARCHAR UNIQUE,
    code_expires_at TIMESTAMP WITH TIME ZONE,
    enrolled_at     TIMESTAMP WITH TIME ZONE,
    revoked_at      TIMESTAMP WITH TIME ZONE,
    last_seen_at    TIMESTAMP WITH TIME ZONE,
    cache_version   BIGINT NOT NULL DEFAULT 0,
    report          VARCHAR,
    search          VARCHAR NOT NULL
);

-- An ended token is kept, so that the kiosk that holds it can be told to empty its cache.
CREATE TABLE machine_tokens (
    token_hash VARCHAR PRIMARY KEY,
    machine_id VARCHAR NOT NULL REFERENCES machines (id),
    ended      BOOLEAN NOT NULL
);

-- pin_hash is null once the PIN has left the feed.
CREATE TABLE visitors (
    id           VARCHAR PRIMARY KEY,
    name         VARCHAR NOT NULL,
    machine_id   VARCHAR NOT NULL REFERENCES machines (id),
    valid_from   TIMESTAMP WITH TIME ZONE NOT NULL,
    valid_until  TIMESTAMP WITH TIME ZONE NOT NULL,
    pin_hash     VARCHAR UNIQUE,
    issued_at    TIMESTAMP WITH TIME ZONE NOT NULL,
    used_at      TIMESTAMP WITH TIME ZONE,
    withdrawn_at TIMESTAMP WITH TIME ZONE,
    search       VARCHAR NOT NULL
);

CREATE TABLE visitor_reports (
    visitor_id   VARCHAR PRIMARY KEY REFERENCES visitors (id) ON DELETE CASCADE,
    due_at       TIMESTAMP WITH TIME ZONE,
    attempts     INT NOT NULL,
    delivered_at TIMESTAMP WITH TIME ZONE,
    error        VARCHAR
);
CREATE INDEX visitor_reports_by_due ON visitor_reports (due_at);

CREATE TABLE decision_counts (
    machine_id VARCHAR NOT NULL,
    result     VARCHAR NOT NULL,
    total      BIGINT NOT NULL,
    PRIMARY KEY (machine_id, result)
);

-- filed_at orders events: the kiosk's time where it can be believed, else the time of arrival.
CREATE TABLE events (
    id            VARCHAR PRIMARY KEY,
    machine_id    VARCHAR NOT NULL,
    at            TIMESTAMP WITH TIME ZONE NOT NULL,
    filed_at      TIMESTAMP WITH TIME ZONE NOT NULL,
    granted       BOOLEAN NOT NULL,
    reason        VARCHAR,
    user_id       VARCHAR,
    name          VARCHAR,
    card_hash     VARCHAR,
    clock_trusted BOOLEAN NOT NULL,
    search        VARCHAR NOT NULL
);
CREATE INDEX events_by_time ON events (filed_at DESC, id DESC, granted);
CREATE INDEX events_by_user ON events (user_id, filed_at DESC, id DESC);
CREATE INDEX events_by_machine ON events (machine_id, filed_at DESC, id DESC);
CREATE INDEX events_by_outcome ON events (granted, filed_at DESC, id DESC);
CREATE INDEX events_by_machine_outcome ON events (machine_id, granted, filed_at DESC, id DESC);
CREATE INDEX events_by_text ON events (search, filed_at DESC, id DESC);

-- The distinct texts of events, which a search scans in their place. It has no unique key, so that two uploads that
-- bring the same new text neither wait for each other nor fail.
CREATE TABLE event_texts (
    search  VARCHAR NOT NULL,
    granted BOOLEAN NOT NULL
);
CREATE INDEX event_texts_by_text ON event_texts (search);

-- Only the random id, so that events which a kiosk sends later lose their name too.
CREATE TABLE erased_users (
    id VARCHAR PRIMARY KEY
);
