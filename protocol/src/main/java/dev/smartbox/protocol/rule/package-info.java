/**
 * Who may use a kiosk and when: the one pure check that the kiosk decides by and the panel explains by.
 */
@NullMarked
package dev.smartbox.protocol.rule;

import org.jspecify.annotations.NullMarked;
