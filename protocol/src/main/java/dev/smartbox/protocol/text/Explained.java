package dev.smartbox.protocol.text;

/** An exception that can be shown to a user in their language. */
public interface Explained {
    Message explanation();
}
