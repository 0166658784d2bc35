-- The kiosk programs that lately polled with this kiosk's token, as JSON.
ALTER TABLE machines ADD COLUMN processes VARCHAR;

-- The latest period in which a fault was seen. subject is a kiosk's id, or empty for the hub itself.
CREATE TABLE kiosk_signs (
    kind     VARCHAR NOT NULL,
    subject  VARCHAR NOT NULL,
    first_at TIMESTAMP WITH TIME ZONE NOT NULL,
    last_at  TIMESTAMP WITH TIME ZONE NOT NULL,
    PRIMARY KEY (kind, subject)
);

-- last_call_at is when the device first came to hand over its waiting events, after its token had ended.
ALTER TABLE machine_tokens ADD COLUMN ended_at TIMESTAMP WITH TIME ZONE;
ALTER TABLE machine_tokens ADD COLUMN last_call_at TIMESTAMP WITH TIME ZONE;
UPDATE machine_tokens
SET ended_at = (SELECT COALESCE(m.revoked_at, m.enrolled_at) FROM machines m WHERE m.id = machine_tokens.machine_id)
WHERE ended;
CREATE INDEX machine_tokens_by_machine ON machine_tokens (machine_id);

-- The event came with a token that had ended.
ALTER TABLE events ADD COLUMN sent_after_revocation BOOLEAN NOT NULL DEFAULT FALSE;
