/**
 * People with their cards, groups and accounts, and the feed that kiosks get. It may use only {@code base}.
 *
 * <p>Every change locks the feed first. A change to a person is published in the same transaction. A new rule or a new
 * name of a group may reach many people, so {@code FeedKeeper} publishes it afterwards, in batches.
 */
@NullMarked
package dev.smartbox.hub.people;

import org.jspecify.annotations.NullMarked;
