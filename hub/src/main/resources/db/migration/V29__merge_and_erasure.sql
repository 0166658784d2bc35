-- A merge and an erasure find every row about a person by an index.
CREATE INDEX source_records_by_previous_holder ON source_records (previous_user_id);
CREATE INDEX sync_changes_by_replaced_holder ON sync_changes (replaced_holder);
CREATE INDEX audit_by_actor ON audit (actor_id);
CREATE INDEX user_aliases_by_user ON user_aliases (user_id);

-- The few audit rows whose description has a person's name in it.
CREATE TABLE audit_naming_people (
    id VARCHAR PRIMARY KEY
);
INSERT INTO audit_naming_people SELECT id FROM audit WHERE description LIKE '%"audit.person"%';
