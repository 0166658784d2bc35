/**
 * Where people come from: ErgoFlow, lists, directories and imports, with the mirror, runs and holds. It may use {@code
 * base} and {@code people}.
 */
@NullMarked
package dev.smartbox.hub.sources;

import org.jspecify.annotations.NullMarked;
