/**
 * The records that travel between hub and kiosk, and their JSON. Readers ignore unknown fields, except in a rule.
 * A field added after a release must be nullable, so that older peers can leave it out.
 */
@NullMarked
package dev.smartbox.protocol.wire;

import org.jspecify.annotations.NullMarked;
