package dev.smartbox.protocol.wire;

/** What a person is to SmartBox. */
public enum Role {
    EMPLOYEE,
    ADMIN,
    VISITOR
}
