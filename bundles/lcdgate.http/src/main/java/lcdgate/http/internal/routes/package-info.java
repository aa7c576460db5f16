/** What each route answers. */
@NullMarked
package lcdgate.http.internal.routes;

import org.jspecify.annotations.NullMarked;
