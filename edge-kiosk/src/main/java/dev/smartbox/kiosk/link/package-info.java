/**
 * All requests to the hub: enrollment and joining, the feed, uploads, notes of stops, the data key's copy and an
 * update's files. A swipe never waits for them.
 */
@NullMarked
package dev.smartbox.kiosk.link;

import org.jspecify.annotations.NullMarked;
