/** What a glass looks like: one layout, from which both the page and the PNG are drawn. */
@NullMarked
package lcdgate.http.internal.look;

import org.jspecify.annotations.NullMarked;
