package dev.smartbox.protocol.card;

/** What a person presents at a kiosk. */
public sealed interface Secret permits CardNumber, Pin {}
