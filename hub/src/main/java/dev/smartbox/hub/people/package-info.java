/**
 * SmartBox's users and their cards, and what of them the kiosks get. Every change locks the feed first and publishes
 * in the same transaction.
 */
@NullMarked
package dev.smartbox.hub.people;

import org.jspecify.annotations.NullMarked;
