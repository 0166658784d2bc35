package dev.smartbox.protocol.rule;

import java.util.List;

/** What a rule needs to know of the person who holds a card. */
public record Holder(String id, List<String> groups, boolean identityInDoubt) {}
