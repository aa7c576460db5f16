/** The HTTP server: its socket, threads, token and limits. It knows no route. */
@NullMarked
package lcdgate.http.internal.server;

import org.jspecify.annotations.NullMarked;
