/**
 * The commands of {@code hub}. Each reads its options and calls the server package.
 */
@NullMarked
package dev.smartbox.hub.commands;

import org.jspecify.annotations.NullMarked;
