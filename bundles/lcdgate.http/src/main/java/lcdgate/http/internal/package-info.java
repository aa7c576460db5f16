/** The HTTP API and the browser page. */
@NullMarked
package lcdgate.http.internal;

import org.jspecify.annotations.NullMarked;
