/**
 * Messages as codes with arguments, and the catalogue that turns them into Polish or English sentences.
 */
@NullMarked
package dev.smartbox.protocol.text;

import org.jspecify.annotations.NullMarked;
