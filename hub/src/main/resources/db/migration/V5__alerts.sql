-- due_at is null once a message is delivered or given up. claimed_until is by the database's clock.
CREATE TABLE outbox (
    seq           BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    id            VARCHAR NOT NULL UNIQUE,
    channel       VARCHAR NOT NULL,
    payload       VARCHAR NOT NULL,
    due_at        TIMESTAMP WITH TIME ZONE,
    expires_at    TIMESTAMP WITH TIME ZONE NOT NULL,
    claimed_until TIMESTAMP WITH TIME ZONE,
    attempts      INT NOT NULL DEFAULT 0,
    delivered_at  TIMESTAMP WITH TIME ZONE,
    error         VARCHAR
);
CREATE INDEX outbox_by_due ON outbox (channel, due_at);

-- A visitor's report has the visitor's id.
INSERT INTO outbox (id, channel, payload, due_at, expires_at, attempts, delivered_at, error)
SELECT r.visitor_id, 'ERGOFLOW', '', r.due_at, v.valid_until + INTERVAL '7' DAY, r.attempts, r.delivered_at, r.error
FROM visitor_reports r JOIN visitors v ON v.id = r.visitor_id;
DROP TABLE visitor_reports;

-- emails are separated by commas. revision rises with each change of the settings, and round with each change of alerts.
CREATE TABLE alert_config (
    id              INT PRIMARY KEY CHECK (id = 1),
    emails          VARCHAR NOT NULL,
    language        VARCHAR NOT NULL,
    webhook_url     VARCHAR,
    sealed_secret   VARCHAR,
    heartbeat_url   VARCHAR,
    heartbeat_error VARCHAR,
    grace_seconds   INT NOT NULL,
    revision        BIGINT NOT NULL DEFAULT 0,
    round           BIGINT NOT NULL DEFAULT 0
);
INSERT INTO alert_config (id, emails, language, grace_seconds) VALUES (1, '', 'PL', 300);

-- The conditions that the hub follows. gone_at is set while the end of an announced one waits to be announced.
CREATE TABLE alerts (
    code       VARCHAR NOT NULL,
    subject    VARCHAR NOT NULL,
    since      TIMESTAMP WITH TIME ZONE NOT NULL,
    message    VARCHAR NOT NULL,
    noticed_at TIMESTAMP WITH TIME ZONE NOT NULL,
    announced  BOOLEAN NOT NULL,
    gone_at    TIMESTAMP WITH TIME ZONE,
    PRIMARY KEY (code, subject)
);

CREATE INDEX credentials_by_block ON credentials (blocked);
