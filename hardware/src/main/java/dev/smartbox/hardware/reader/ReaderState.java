package dev.smartbox.hardware.reader;

import dev.smartbox.protocol.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * How a reader is doing.
 *
 * @param problem a sentence: why it is not connected, or why its last frame was refused
 * @param badFrames refused frames since the reader was started
 */
public record ReaderState(boolean connected, @Nullable Message problem, long badFrames) {}
