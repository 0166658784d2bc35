/**
 * What needs attention, and how people hear of it. It reads across features. It writes only its own tables, the outbox,
 * and the time of each qualification's last warning. No alert holds a card number or a person's name.
 */
@NullMarked
package dev.smartbox.hub.health.alerts;

import org.jspecify.annotations.NullMarked;
