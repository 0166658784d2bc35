package dev.smartbox.provisioning.plan;

import dev.smartbox.protocol.card.CardNumber;
import java.util.Map;
import java.util.Set;

/**
 * Whom the hub expects a pull to list. Rows shift between pages while HR edits, so a list that lacks any of these is
 * read a second time before they count as absent.
 *
 * @param members by group number, with an entry for every expected group
 */
public record ExpectedPeople(Set<CardNumber> people, Map<String, Set<CardNumber>> members) {}
