package dev.smartbox.hardware.decode;

import dev.smartbox.protocol.card.CardNumber;

/** A card's number under one choice of format and radix. */
public record Rendering(Format format, int radix, CardNumber number) {}
