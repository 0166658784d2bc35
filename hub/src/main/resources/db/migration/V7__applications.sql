-- redirect_uris is a JSON array.
CREATE TABLE applications (
    id                VARCHAR PRIMARY KEY,
    name              VARCHAR NOT NULL,
    client_id         VARCHAR NOT NULL UNIQUE,
    redirect_uris     VARCHAR NOT NULL,
    start_url         VARCHAR NOT NULL,
    session_seconds   INT NOT NULL,
    opens_relay       BOOLEAN NOT NULL,
    keycloak_audience VARCHAR,
    search            VARCHAR NOT NULL
);

ALTER TABLE machines ADD COLUMN application_id VARCHAR;
ALTER TABLE machines ADD FOREIGN KEY (application_id) REFERENCES applications (id) ON DELETE SET NULL;
