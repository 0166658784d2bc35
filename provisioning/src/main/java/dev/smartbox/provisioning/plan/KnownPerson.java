package dev.smartbox.provisioning.plan;

/** A person in the hub, under the name to compare a record with. */
public record KnownPerson(String id, String name) {}
