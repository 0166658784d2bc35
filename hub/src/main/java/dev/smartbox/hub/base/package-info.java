/**
 * What every area builds on: the database, HTTP, TLS, backups, jobs, the audit list, the outbox and spreadsheets. It
 * uses no other area.
 */
@NullMarked
package dev.smartbox.hub.base;

import org.jspecify.annotations.NullMarked;
