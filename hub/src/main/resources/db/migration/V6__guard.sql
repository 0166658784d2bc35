-- Memberships that ErgoFlow has dropped, and that stay until an admin approves. Each also has a row in ergoflow_members.
CREATE TABLE held_members (
    group_number VARCHAR NOT NULL,
    user_number  VARCHAR NOT NULL,
    held_at      TIMESTAMP WITH TIME ZONE NOT NULL,
    PRIMARY KEY (user_number, group_number)
);

UPDATE sync_runs SET counts = REPLACE(counts, '}', ',"usersMoved":0,"groupsHeld":0}');
