/**
 * The hub's copy of each source's records and memberships, and of ErgoFlow's groups, with their dates. The rows and
 * uploads that wait are here too. A run deletes no record.
 */
@NullMarked
package dev.smartbox.hub.sources.mirror;

import org.jspecify.annotations.NullMarked;
