-- A sign before the number keeps a search for a whole word from finding it.
UPDATE users SET search = LEFT(search, LENGTH(search) - LENGTH(employee_number)) || '#' || employee_number
WHERE RIGHT(search, LENGTH(employee_number) + 1) = ' ' || employee_number;

-- USABLE: the person had a card that worked. Before site.history_since it is an estimate, as other periods are.
INSERT INTO periods (user_id, kind, subject, label, started_at)
SELECT u.id, 'USABLE', '', '', TIMESTAMP WITH TIME ZONE '1970-01-01 00:00:00+00' FROM users u
WHERE u.active AND EXISTS (SELECT 1 FROM credentials c WHERE c.user_id = u.id AND c.allowed AND NOT c.blocked);

-- The access report reads this index alone.
DROP INDEX periods_by_subject;
CREATE INDEX periods_by_subject ON periods (subject, kind, started_at, ended_at, user_id);
