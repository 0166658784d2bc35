-- Work on the feed that an edit has left for later. A row has either a renamed group, whose members may lack its present name,
-- or a version: people's rows up to it are to be sent again, if the two rules see them differently or if there are no rules.
CREATE TABLE feed_renewals (
    id          VARCHAR PRIMARY KEY,
    group_key   VARCHAR,
    up_to       BIGINT,
    rule_before VARCHAR,
    rule_after  VARCHAR
);
INSERT INTO feed_renewals (id, group_key) SELECT id, group_key FROM group_renames;
DROP TABLE group_renames;

-- The version of the feed from which the device has all rows as its present rule sees them. Null while they are being renewed.
ALTER TABLE machine_tokens ADD COLUMN view_version BIGINT DEFAULT 0;
