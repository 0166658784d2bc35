/**
 * Groups that admins keep in the hub, beside ErgoFlow's. It writes {@code local_groups}, and
 * members through the people package.
 */
@NullMarked
package dev.smartbox.hub.people.groups;

import org.jspecify.annotations.NullMarked;
