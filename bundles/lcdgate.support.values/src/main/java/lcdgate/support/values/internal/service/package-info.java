/** The components that connect the engine to other bundles' services. */
@NullMarked
package lcdgate.support.values.internal.service;

import org.jspecify.annotations.NullMarked;
