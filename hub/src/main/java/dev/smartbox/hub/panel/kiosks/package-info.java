/** The pages of kiosks: their groups, rules, devices, joining and lockdown. */
@NullMarked
package dev.smartbox.hub.panel.kiosks;

import org.jspecify.annotations.NullMarked;
