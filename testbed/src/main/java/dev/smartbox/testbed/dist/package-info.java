/**
 * Tarballs and Debian packages, from what has been built and the files in deploy/. It runs no other program.
 */
@NullMarked
package dev.smartbox.testbed.dist;

import org.jspecify.annotations.NullMarked;
