/** The module profiles that bundles and users supply. */
@NullMarked
package lcdgate.profiles.internal.catalog;

import org.jspecify.annotations.NullMarked;
