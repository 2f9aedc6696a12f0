/** What all the packages share. */
@NullMarked
package dev.fpspring;

import org.jspecify.annotations.NullMarked;
