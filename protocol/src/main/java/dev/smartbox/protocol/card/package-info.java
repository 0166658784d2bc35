/**
 * Card numbers, PINs and their hashes. Pure: no I/O, and nothing here prints a secret.
 */
@NullMarked
package dev.smartbox.protocol.card;

import org.jspecify.annotations.NullMarked;
