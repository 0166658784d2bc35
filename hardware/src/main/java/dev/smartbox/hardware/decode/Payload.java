package dev.smartbox.hardware.decode;

/** What a reader sends for a card. */
public enum Payload {
    WIEGAND_FRAME,
    ID_BYTES,
    TEXT
}
