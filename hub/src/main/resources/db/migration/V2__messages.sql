-- A column that held an English sentence now holds a message as JSON. Older sentences stay as they are.

-- detail keeps its form for programs; description is what people read.
ALTER TABLE audit ADD COLUMN description VARCHAR;

-- The words of a run's error, in every language.
ALTER TABLE sync_runs ADD COLUMN search VARCHAR NOT NULL DEFAULT '';
UPDATE sync_runs SET search = LOWER(error) WHERE error IS NOT NULL;

-- detail keeps only former names.
ALTER TABLE sync_changes ADD COLUMN problem VARCHAR;
UPDATE sync_changes SET problem = detail, detail = '' WHERE outcome IN ('BAD_NUMBER', 'UNREADABLE_GROUP') AND detail <> '';

UPDATE attempts SET door = 'ENROLLMENT' WHERE door = 'ENROLMENT';
