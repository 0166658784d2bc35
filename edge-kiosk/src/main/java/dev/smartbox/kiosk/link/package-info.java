/**
 * Everything that speaks to the hub: enrolment, the feed and uploads. Nothing that decides a swipe waits for it.
 */
@NullMarked
package dev.smartbox.kiosk.link;

import org.jspecify.annotations.NullMarked;
