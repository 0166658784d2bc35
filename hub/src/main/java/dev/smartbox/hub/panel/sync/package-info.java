/** The pages of the sources (ErgoFlow, lists and directories): their settings, uploads, runs, holds and records. */
@NullMarked
package dev.smartbox.hub.panel.sync;

import org.jspecify.annotations.NullMarked;
