-- The groups whose loss of members a run has begun to hold. While a group is here, each further loss is held too.
CREATE TABLE half_held_groups (
    group_number VARCHAR NOT NULL,
    source_id    VARCHAR NOT NULL,
    PRIMARY KEY (group_number, source_id)
);

-- The uploads whose rows are still being stored, or are being deleted.
CREATE TABLE unused_uploads (
    id       VARCHAR PRIMARY KEY,
    sweep_at TIMESTAMP WITH TIME ZONE NOT NULL
);

-- Rows now belong to an upload, so that a list's next upload can be stored beside the one that waits.
CREATE TABLE upload_rows (
    upload_id     VARCHAR NOT NULL,
    source_id     VARCHAR NOT NULL,
    place         INT NOT NULL,
    name_key      VARCHAR NOT NULL,
    record_digest VARCHAR,
    content       VARCHAR NOT NULL,
    PRIMARY KEY (upload_id, place)
);
INSERT INTO upload_rows
SELECT u.id, r.source_id, r.place, r.name_key, r.record_digest, r.content
FROM waiting_upload_rows r JOIN waiting_uploads u ON u.source_id = r.source_id;
DROP TABLE waiting_upload_rows;
ALTER TABLE upload_rows RENAME TO waiting_upload_rows;
CREATE INDEX waiting_upload_rows_by_record ON waiting_upload_rows (record_digest);
CREATE INDEX waiting_upload_rows_by_name ON waiting_upload_rows (name_key);
