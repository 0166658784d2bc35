/** All requests to the hub: enrollment, the feed and uploads. A swipe never waits for them. */
@NullMarked
package dev.smartbox.kiosk.link;

import org.jspecify.annotations.NullMarked;
