/**
 * Everything that speaks to the hub: enrollment, the feed and uploads. Nothing that decides a swipe waits for it.
 */
@NullMarked
package dev.smartbox.kiosk.link;

import org.jspecify.annotations.NullMarked;
