/**
 * Adds and updates local people, and gives qualifications, from a spreadsheet. It writes {@code imports}, and people through
 * their own stores.
 */
@NullMarked
package dev.smartbox.hub.sources.imports;

import org.jspecify.annotations.NullMarked;
