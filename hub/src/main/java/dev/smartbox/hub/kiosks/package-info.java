/**
 * Kiosks as the hub knows them: names, rules, groups, lockdown, commands, enrollment, tokens and health.
 */
@NullMarked
package dev.smartbox.hub.kiosks;

import org.jspecify.annotations.NullMarked;
