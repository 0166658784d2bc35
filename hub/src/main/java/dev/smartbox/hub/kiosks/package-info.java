/**
 * Kiosks as the hub knows them: names, rules, enrollment, tokens and when each was last heard from.
 */
@NullMarked
package dev.smartbox.hub.kiosks;

import org.jspecify.annotations.NullMarked;
