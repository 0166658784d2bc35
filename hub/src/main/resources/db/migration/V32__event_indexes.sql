-- H2 writes a whole page for each new row of an index whose key is random. Events keep two of those: by id and by person.
DROP INDEX events_by_text;
DROP INDEX events_by_user;
-- The cause is here so that a search finds the swipes that are nobody's without reading their rows.
CREATE INDEX events_by_user ON events (user_id, filed_at DESC, cause, reason);
CREATE INDEX events_by_card ON events (card_hash);

-- The distinct texts of each person's events, which a search scans in their place. cause is the hub's, or else the
-- kiosk's reason, or else empty. There is no unique key, so that two uploads that bring the same new text neither wait
-- for each other nor fail.
DROP TABLE event_texts;
CREATE TABLE event_texts (
    user_id VARCHAR,
    search  VARCHAR NOT NULL,
    granted BOOLEAN NOT NULL,
    cause   VARCHAR NOT NULL
);
INSERT INTO event_texts SELECT DISTINCT user_id, search, granted, COALESCE(cause, reason, '') FROM events;
CREATE INDEX event_texts_by_user ON event_texts (user_id);

-- An arrival is found by the time of its event or record, and is deleted with it.
CREATE TABLE timed_event_arrivals (
    place    BIGINT PRIMARY KEY,
    id       VARCHAR NOT NULL,
    filed_at TIMESTAMP WITH TIME ZONE NOT NULL
);
INSERT INTO timed_event_arrivals SELECT a.place, a.id, e.filed_at FROM event_arrivals a LEFT JOIN events e ON e.id = a.id;
DROP TABLE event_arrivals;
ALTER TABLE timed_event_arrivals RENAME TO event_arrivals;
CREATE INDEX event_arrivals_by_time ON event_arrivals (filed_at);

CREATE TABLE timed_record_arrivals (
    place    BIGINT PRIMARY KEY,
    id       VARCHAR NOT NULL,
    filed_at TIMESTAMP WITH TIME ZONE NOT NULL
);
INSERT INTO timed_record_arrivals SELECT a.place, a.id, r.filed_at FROM record_arrivals a LEFT JOIN records r ON r.id = a.id;
DROP TABLE record_arrivals;
ALTER TABLE timed_record_arrivals RENAME TO record_arrivals;
CREATE INDEX record_arrivals_by_time ON record_arrivals (filed_at);
